package org.pascaline.methods.crossfloat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.pascaline.formats.Fields;
import org.pascaline.formats.Json;
import org.pascaline.method.Archive;
import org.pascaline.method.StoredKind;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * What a cross-float found of a balance, for later runs in which it is the reference.
 *
 * @param area A0, correlated with the distortion λ and the thermal expansion α
 * @param lowest and {@code highest} are the pressures between which it was floated, in pascals
 */
record BalanceCalibration(
    Uncertain area, Uncertain distortion, Uncertain expansion, double lowest, double highest) {
  static final StoredKind<BalanceCalibration> KIND =
      new StoredKind<>("balance-calibration", "balance calibration", BalanceCalibration::read);

  /** Assumption: the line holds this part of the highest pressure beyond its points. */
  private static final double MARGIN = 0.02;

  private static final Unit PRESSURE = Unit.of("MPa");

  private static BalanceCalibration read(JsonNode content, String name, String label) {
    Fields fields = Fields.of(content, "", List.of("lowest", "highest", "archive"));
    List<Uncertain> values = Archive.read(fields.get("archive"), name, label);
    if (values.size() != 3 || !(values.get(0).value() > 0)) {
      throw new Refusal("It must hold a positive area, the distortion and the expansion.");
    }
    return new BalanceCalibration(
        values.get(0),
        values.get(1),
        values.get(2),
        fields.number("lowest"),
        fields.number("highest"));
  }

  JsonNode json() {
    return Json.object()
        .put("lowest", lowest)
        .put("highest", highest)
        .set("archive", Archive.write(List.of(area, distortion, expansion)));
  }

  /** Refuses a pressure at which the balance was not calibrated. */
  void requireCovers(double pascals) {
    if (pascals < lowest - MARGIN * highest || pascals > highest * (1 + MARGIN)) {
      throw new Refusal(
          "The reference balance is calibrated from "
              + Rounded.inUnit(lowest, PRESSURE, 4)
              + " to "
              + Rounded.inUnit(highest, PRESSURE, 4)
              + ", but "
              + Rounded.inUnit(pascals, PRESSURE, 4)
              + " is asked of it.");
    }
  }
}
