package org.pascaline.methods.dropweight;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.pascaline.formats.Fields;
import org.pascaline.formats.Json;
import org.pascaline.method.Archive;
import org.pascaline.method.StoredKind;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * The change of optical path with static pressure above ambient.
 *
 * @param top the highest pressure of its ramp
 * @param coefficients of p/top, (p/top)² and so on
 * @param index and {@code temperature} tell which fluid it holds for
 */
record StaticCurve(double top, List<Uncertain> coefficients, double index, double temperature) {
  static final StoredKind<StaticCurve> KIND =
      new StoredKind<>("static-curve", "static curve", StaticCurve::read);

  private static final int CHECKED_POINTS = 64;

  StaticCurve {
    coefficients = List.copyOf(coefficients);
  }

  private static StaticCurve read(JsonNode content, String name, String label) {
    Fields fields =
        Fields.of(content, "", List.of("top", "refractiveIndex", "temperature", "coefficients"));
    List<Uncertain> coefficients = Archive.read(fields.get("coefficients"), name, label);
    if (fields.number("top") <= 0 || coefficients.size() > StaticFit.HIGHEST_DEGREE) {
      throw new Refusal(
          "A static curve needs a positive \"top\", and at most "
              + StaticFit.HIGHEST_DEGREE
              + " coefficients.");
    }
    return new StaticCurve(
            fields.number("top"),
            coefficients,
            fields.number("refractiveIndex"),
            fields.number("temperature"))
        .rising();
  }

  JsonNode json() {
    return Json.object()
        .put("top", top)
        .put("refractiveIndex", index)
        .put("temperature", temperature)
        .set("coefficients", Archive.write(coefficients));
  }

  Uncertain at(Uncertain pressure) {
    Uncertain part = pressure.over(top);
    Uncertain path = Uncertain.exact(0);
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      path = path.plus(coefficients.get(k)).times(part);
    }
    return path;
  }

  Uncertain at(double pressure) {
    return at(Uncertain.exact(pressure));
  }

  /** Refuses a curve that does not give one pressure for each path. */
  StaticCurve rising() {
    for (int i = 0; i < CHECKED_POINTS; i++) {
      double pressure = top * i / CHECKED_POINTS;
      if (at(pressure + top / CHECKED_POINTS).value() <= at(pressure).value()) {
        throw new Refusal(
            "The static curve does not rise steadily: it turns near "
                + Shown.pressure(pressure)
                + ". Check the columns, and whether the vibrometer lost count during the ramp.");
      }
    }
    return this;
  }
}
