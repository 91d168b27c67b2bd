package org.pascaline.lab.runs;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.method.CalibrationCurve;

/**
 * An instrument in its role, as the register had it on the day of the run.
 *
 * @param calibrationId the calibration in force on that day, if it has dated ones
 * @param curve that calibration as in {@code run.json}
 */
@Embeddable
public record UsedInstrument(
    String role,
    long instrumentId,
    @Embedded InstrumentData data,
    @Nullable Long calibrationId,
    @JsonRawValue @Nullable String curve) {
  public UsedInstrument(String role, long instrumentId, InstrumentData data) {
    this(role, instrumentId, data, null, null);
  }

  public Optional<CalibrationCurve> calibrationCurve() {
    return Optional.ofNullable(curve).map(text -> CalibrationCurve.read(Json.parse(text), ""));
  }

  /** What it brings to the input that its role names. */
  ObjectNode error() {
    return curve != null
        ? (ObjectNode) Json.parse(curve)
        : StatedQuantity.json(0, data.unit()).put("expanded", data.expanded()).put("k", data.k());
  }
}
