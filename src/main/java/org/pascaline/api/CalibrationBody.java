package org.pascaline.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.equipment.Calibration;

/** A standard's calibration. {@code driftPerYear} is in the curve's {@code errorUnit}. */
record CalibrationBody(
    long id,
    long instrument,
    String certificate,
    LocalDate calibratedOn,
    LocalDate due,
    JsonNode curve,
    double driftPerYear,
    @Nullable Long sourceRun,
    @Nullable String pdfSha256,
    String withdrawn,
    @Nullable LocalDate outOfToleranceOn,
    String finding) {

  static CalibrationBody of(Calibration calibration) {
    Calibration.Values values = calibration.values();
    return new CalibrationBody(
        calibration.id(),
        calibration.instrumentId(),
        values.certificate(),
        values.calibratedOn(),
        values.due(),
        values.curve().json(),
        values.curve().withDrift(values.driftPerYear()).json().path("drift").asDouble(),
        values.sourceRun(),
        calibration.pdfSha256(),
        calibration.withdrawn(),
        calibration.outOfToleranceOn(),
        calibration.finding());
  }
}
