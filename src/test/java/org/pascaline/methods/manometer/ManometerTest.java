package org.pascaline.methods.manometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pascaline.methods.manometer.Runs.codes;
import static org.pascaline.methods.manometer.Runs.estimate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.metrology.Refusal;

class ManometerTest {
  private static final double G = 9.812533;

  /** The sample's flotation by Eq. 4, at 20.65 °C and 100 kPa. */
  private static final double DENSITY = 829.655080667;

  private static final String ABSOLUTE =
      "'pressureMode': 'absolute', 'gasDensity': null, 'ambientPressure': null,"
          + " 'residualPressure': {'value': 0.02, 'unit': 'Pa', 'standard': 0.002}";

  @Test
  void theSampleIsEvaluated() {
    Result result =
        new RunFile(Runs.sample("manometer", ""))
            .evaluate(new Manometer(), name -> Samples.read("manometer/" + name));

    assertThat(result.table("pressures").orElseThrow().column("pressure").values())
        .containsExactly(new double[] {100, 250, 500, 1000, 1500, 2000}, within(0.1));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void gaugePressureIsCorrectedForGasTemperatureAndCompression() {
    Result result = series("", "", "200,20.85");

    // Half the column adds 814 Pa to the ambient 100.2 kPa.
    double density = DENSITY * (1 - 725e-6 * 0.2 + 0.65e-9 * 1014);
    assertThat(estimate(result, "pressure_1").value())
        .isCloseTo((density - 1.185) * G * 0.2, within(1e-6));
    assertThat(codes(result)).containsExactly("same-density");
    assertThat(contribution(result, "flotations.flotationDeviation"))
        .isCloseTo(DENSITY * 725e-6 * 0.01 / Math.sqrt(3) * G * 0.2, withinPercentage(0.1));
  }

  @Test
  void absolutePressureAddsTheResidualOne() {
    Result result = series(ABSOLUTE, "", "100,20.65");

    double density = DENSITY * (1 + 0.65e-9 * (407 - 100_000));
    assertThat(estimate(result, "pressure_1").value())
        .isCloseTo(density * G * 0.1 + 0.02, within(1e-6));
    assertThat(codes(result)).contains("other-mode");
  }

  @Test
  void sharedInputsDoNotAverageOutAndTheDifferenceIsADrift() {
    Result result = series("", window(20.67, 20.69), "200,20.65");

    // Floating 30 mK warmer, the liquid has grown denser by the difference of the expansions.
    double change = DENSITY * (725e-6 - 25.8e-6) * 0.03;
    assertThat(estimate(result, "densityChange").value()).isCloseTo(change, withinPercentage(0.01));
    assertThat(contribution(result, "densityDrift"))
        .isCloseTo(change / Math.sqrt(12) * G * 0.2, withinPercentage(0.01));
    assertThat(contribution(result, "flotations.standardDensity"))
        .isCloseTo(0.00133 * G * 0.2, withinPercentage(0.01));
    assertThat(contribution(result, "densityAfter.flotationDeviation"))
        .isCloseTo(0.003473 / 2 * G * 0.2, withinPercentage(0.1));
    assertThat(contribution(result, "flotations.thermometerError")).isLessThan(1e-6);
    assertThat(codes(result)).containsExactly("density-drift");
  }

  @Test
  void anotherThermometerDoesNotCancel() {
    Result result =
        series(
            "'sameThermometer': null, 'thermometerError': {'value': 0, 'unit': 'mK', 'standard':"
                + " 3.5}",
            window(20.641, 20.661),
            "200,20.65");

    for (String input : List.of("thermometerError", "flotations.thermometerError")) {
      assertThat(contribution(result, input)).isCloseTo(0.002105 * G * 0.2, withinPercentage(0.1));
    }
  }

  @Test
  void aRestatedStandardKeepsItsLargerUncertainty() {
    Result result =
        series(
            "",
            "'standardDensity': {'value': 829.671, 'unit': 'kg/m3', 'standard': 0.002}",
            "200,20.65");

    assertThat(contribution(result, "flotations.standardDensity"))
        .isCloseTo(0.002 * G * 0.2, withinPercentage(0.01));
    assertThat(estimate(result, "densityChange").value()).isCloseTo(0.001, within(1e-7));
    assertThat(codes(result)).containsExactly("restated-input");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'gasDensity': null | 100,20.65 | Gauge mode needs",
        "'pressureMode': 'absolute' | 100,20.65 | Absolute mode takes no",
        "'sameThermometer': false | 100,20.65 | sameThermometer",
        "'sameThermometer': true | 300,20.65 | Row 2: The pressure",
        "'sameThermometer': true | 100,27 | more than 5 K",
        "'sameThermometer': true | 100,293.8 | data.temperature, row 2",
        ABSOLUTE + " | -5,20.65 | negative"
      })
  void badInputIsRefusedByName(String change, String row, String message) {
    assertThatThrownBy(() -> series(change, "", "10,20.65\n" + row))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void anotherLiquidOrADamagedDensityIsRefused() {
    assertThatThrownBy(() -> series("", window(23, 23.02), "100,21"))
        .hasMessageContaining("same filling");
    assertThatThrownBy(
            () ->
                Flotation.KIND.read(
                    Runs.json("{'content': {'inputs': [], 'values': []}}"),
                    "d",
                    "D",
                    "densityAfter"))
        .hasMessageContaining("densityAfter.content");
  }

  private static String window(double rising, double sinking) {
    return "'risingTemperature': {'value': "
        + rising
        + ", 'unit': '°C'},"
        + " 'sinkingTemperature': {'value': "
        + sinking
        + ", 'unit': '°C'}";
  }

  private static Result series(String changes, String changesAfter, String rows) {
    ObjectNode run = Runs.sample("manometer", changes);
    Map.of("densityBefore", "", "densityAfter", changesAfter)
        .forEach(
            (name, changed) ->
                run.withObjectProperty("inputs")
                    .putObject(name)
                    .set("content", Runs.flotation(changed).offers().get(0).content()));
    return Runs.withTable(
        new Manometer(), run, "Height [mm],Temperature [°C]\n" + rows + "\n1.5,20.65\n");
  }

  private static double contribution(Result result, String input) {
    return estimate(result, "pressure_1").budget().stream()
        .filter(line -> line.input().equals(input))
        .findFirst()
        .orElseThrow()
        .contribution();
  }
}
