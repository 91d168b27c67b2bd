package org.pascaline.methods.manometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pascaline.methods.manometer.Runs.codes;
import static org.pascaline.methods.manometer.Runs.estimate;
import static org.pascaline.methods.manometer.Runs.flotation;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.Shared;
import org.pascaline.formats.Json;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Estimate;

class FlotationDensityTest {
  private static final String NO_WINDOW = "'risingTemperature': null, 'sinkingTemperature': null";
  private static final String SHELL =
      "'standardCompressibility': null, 'sphere': {'youngsModulus': {'value': 114, 'unit': 'GPa'},"
          + " 'poissonRatio': 0.34, 'radius': {'value': 28.8, 'unit': 'mm'},"
          + " 'wallThickness': {'value': 1.92, 'unit': 'mm'}}";

  @ParameterizedTest
  @ValueSource(strings = {"gauge-mode", "absolute-mode"})
  void meetsTheReferenceCase(String name) throws IOException {
    Path folder = Shared.path("cases/manometer/" + name);
    JsonNode checks = Json.parse(Files.readAllBytes(folder.resolve("case.json"))).get("checks");
    Result result =
        new RunFile(Json.parse(Files.readAllBytes(folder.resolve("run.json"))))
            .evaluate(new FlotationDensity(), file -> new byte[0]);

    Estimate density = estimate(result, "liquidDensity");
    assertThat(density.value()).isCloseTo(checks.at("/0/value").asDouble(), within(1e-8));
    assertThat(density.standard()).isCloseTo(checks.at("/1/value").asDouble(), withinPercentage(2));
  }

  @Test
  void hasTheRowsOfTable1() {
    Result result = flotation("");
    double[] rows = result.table("sources").orElseThrow().column("standard").values();

    assertThat(rows)
        .containsExactly(
            new double[] {13e-4, 7e-4, 1e-4, 1e-4, 21e-4, 4e-4, 4e-4, 35e-4}, within(1e-4));
    assertThat(Arrays.stream(rows).reduce(0, Math::hypot))
        .isCloseTo(estimate(result, "liquidDensity").standard(), within(1e-12))
        .isCloseTo(0.0044, within(0.00005));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aThermometerThatReadsHighIsCorrected() {
    Result result = flotation("'thermometerError': {'value': 150, 'unit': 'mK', 'standard': 3.5}");

    assertThat(estimate(result, "flotationTemperature").value()).isCloseTo(293.65, within(1e-9));
    assertThat(estimate(result, "liquidDensity").value())
        .isCloseTo(829.67 * (1 - 25.8e-6 * 0.5 + 0.13e-9 * 675 - 0.65e-9 * 2000), within(1e-9));
  }

  @Test
  void theShellGivesTheCompressibility() {
    Estimate found = estimate(flotation(SHELL), "standardCompressibility");

    // 3 × 0.66 / 114 GPa × 7.5
    assertThat(found.value()).isCloseTo(0.130263e-9, withinPercentage(0.001));
    assertThat(found.standard()).isCloseTo(0.15 * found.value(), withinPercentage(0.001));
    assertThatThrownBy(() -> flotation(SHELL.replace("1.92", "3")))
        .hasMessageContaining("wallThickness");
  }

  @Test
  void aLogGivesTheZeroOfSpeedThoughTheSphereRestsOnItsStops() {
    Result result = logged(20.6537, 1, 0, NO_WINDOW);

    assertThat(estimate(result, "flotationTemperature").value()).isCloseTo(293.8037, within(2e-5));
    assertThat(result.warnings()).isEmpty();
    assertThat(codes(logged(20.6537, 1, 0, "'sinkingTemperature': {'value': 20.65, 'unit': '°C'}")))
        .containsExactly("outside-window");
  }

  @Test
  void aNoisyLogCoversTheTruth() {
    String exact = ", 'thermometerError': null, 'bathInhomogeneity': null, 'bathInstability': null";
    Estimate found = estimate(logged(20.6537, 1, 0.015, NO_WINDOW + exact), "flotationTemperature");

    assertThat(found.value()).isCloseTo(293.8037, within(found.expanded()));
    assertThat(found.expanded()).isLessThan(0.001);
  }

  @Test
  void aLogThatShowsNoFlotationIsRefused() {
    assertThatThrownBy(() -> logged(20.62, 1, 0, NO_WINDOW))
        .hasMessageContaining("does not bracket");
    assertThatThrownBy(() -> logged(20.9, 1, 0.005, NO_WINDOW))
        .hasMessageContaining("clear of its stops");
    assertThatThrownBy(() -> logged(20.6537, -1, 0, NO_WINDOW))
        .hasMessageContaining("counts upwards");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'sinkingTemperature': {'value': 20.63, 'unit': '°C'} | must be above",
        "'sinkingTemperature': {'value': 20.64, 'unit': '°C'} | must be above",
        "'sinkingTemperature': null | sinkingTemperature",
        NO_WINDOW + " | logged heights",
        "'standardCompressibility': null | standardCompressibility",
        "'chamberPressure': {'value': 2, 'unit': 'kPa'} | chamberPressure",
        "'liquidExpansion': {'value': 2e-5, 'unit': '1/K'} | must exceed",
        "'standardDensity': {'value': 0.83, 'unit': 'kg/m3'} | standardDensity"
      })
  void badInputIsRefusedByName(String change, String message) {
    assertThatThrownBy(() -> flotation(change))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  /** A bath that swings about 20.65 °C, and a sphere between stops at 0 and 10 mm. */
  private static Result logged(double floatsAt, int sign, double noise, String changes) {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("Time [s],Height [mm],Temperature [°C]\n");
    double height = 10;
    for (int second = 0; second < 12_000; second++) {
      if (second % 20 == 0) {
        csv.append(
            second
                + ","
                + sign * (height + noise * random.nextGaussian())
                + ","
                + bath(second)
                + "\n");
      }
      height = Math.max(0, Math.min(10, height - 0.6 * (bath(second + 0.5) - floatsAt)));
    }
    return Runs.withTable(
        new FlotationDensity(), Runs.sample("flotation-density", changes), csv.toString());
  }

  private static double bath(double seconds) {
    return 20.65 - 0.02 * Math.cos(seconds / 800);
  }
}
