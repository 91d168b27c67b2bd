package org.pascaline.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.formats.Json;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** Expected values are worked by hand. */
class CorrectionTest {
  /** The errors are reading² / 1000. */
  private static final String CURVE =
      """
      {"unit": "kPa", "errorUnit": "Pa", "k": 2, "drift": 3, "points": [
        {"reading": 0, "error": 0, "expanded": 2},
        {"reading": 100, "error": 10, "expanded": 4},
        {"reading": 200, "error": 40, "expanded": 8}]}
      """;

  private static Correction read(String json) {
    return new StandardError(Kind.Scalar.measured("Pa", -100, 100))
        .read(Json.parse(json), "e", "Gauge", "inputs.e");
  }

  @Test
  void betweenPointsTheBowOfTheParabolaIsABudgetLine() {
    Uncertain error = read(CURVE).errorAt(150e3);
    assertThat(error.value()).isCloseTo(25, within(1e-9));
    // The parabola gives 22.5.
    assertThat(error.standard()).isCloseTo(Math.sqrt(9 + (2.5 * 2.5 + 9) / 3), within(1e-9));
    assertThat(read(CURVE).errorAt(100e3).standard()).isCloseTo(Math.sqrt(4 + 3), within(1e-9));
  }

  @Test
  void theStandardDoesNotAverageOut() {
    Correction correction = read(CURVE.replace("\"drift\": 3,", ""));
    assertThat(
            Uncertain.mean(List.of(correction.errorAt(100e3), correction.errorAt(200e3)))
                .standard())
        .isCloseTo(3, within(1e-9));
  }

  @Test
  void aPartIsOfTheReading() {
    Uncertain error = read("{\"value\": 0.1, \"unit\": \"%\", \"standard\": 0.01}").errorAt(2000);
    assertThat(error.value()).isCloseTo(2, within(1e-12));
    assertThat(error.standard()).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void aReadingOutsideTheRangeNeedsLeave() {
    assertThatThrownBy(() -> read(CURVE).errorAt(202e3))
        .hasMessageContaining("outside the calibrated range, 0 to 200 kPa");
    assertThat(read(CURVE.replace("\"k\"", "\"beyondRange\": true, \"k\"")).errorAt(300e3).value())
        .isCloseTo(40, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "reading": 200 | "reading": 100      | 100 kPa is given twice
          "expanded": 4  | "expanded": 0       | an uncertainty above zero
          "drift": 3     | "drift": -3         | cannot be negative
          "drift": 3     | "high": 300         | reaches beyond the points
          "drift": 3     | "drfit": 3          | Did you mean "drift"
          "Pa"           | "K"                 | do not fit readings in kPa
          """)
  void aBadCurveIsRefusedByName(String good, String bad, String cause) {
    assertThatThrownBy(() -> read(CURVE.replace(good, bad)))
        .hasMessageContainingAll("inputs.e", cause);
  }

  @Property(tries = 100, seed = "6")
  void aCurveSurvivesItsJsonAndStaysBetweenItsPoints(
      @ForAll @DoubleRange(min = -50, max = 50) double first,
      @ForAll @DoubleRange(min = -50, max = 50) double second,
      @ForAll @DoubleRange(min = 0, max = 1) double part) {
    CalibrationCurve curve =
        new CalibrationCurve(
            Unit.of("psi"),
            2,
            List.of(
                new CalibrationCurve.Point(1e5, second, 1),
                new CalibrationCurve.Point(0, first, 1)));
    assertThat(CalibrationCurve.read(curve.json(), "").at(1e5 * part).error())
        .isCloseTo(first + part * (second - first), within(1e-9));
  }
}
