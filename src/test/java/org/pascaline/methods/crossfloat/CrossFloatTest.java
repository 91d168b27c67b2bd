package org.pascaline.methods.crossfloat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pascaline.Shared;
import org.pascaline.formats.Json;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.fluids.Sebacate;
import org.pascaline.metrology.uncertainty.Estimate;

class CrossFloatTest {
  private static final double AREA = 4.9e-6;
  private static final double DISTORTION = 6.5e-13;
  private static final double[] PRESSURES = {20, 40, 60, 80, 100, 120, 140, 160};

  @Test
  void meetsTheReferenceCase() throws IOException {
    Path folder = Shared.path("cases/balance/cross-float");
    byte[] table = Files.readAllBytes(folder.resolve("balances.csv"));
    Result result =
        new RunFile(Json.parse(Files.readAllBytes(folder.resolve("run.json"))))
            .evaluate(new CrossFloat(), name -> table);

    assertThat(area(result).value()).isCloseTo(4.90256e-6, withinPercentage(2.5e-4));
    assertThat(area(result).standard()).isCloseTo(4.90256e-11, withinPercentage(10));
    assertThat(distortion(result).value()).isCloseTo(4.4e-13, within(1e-14));
    assertThat(distortion(result).standard()).isCloseTo(5.1e-14, withinPercentage(8));
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("exact-masses");
  }

  @Test
  void theSampleCoversWhatItWasMadeFrom() {
    Result result =
        evaluate(inputs -> {}, new String(Samples.read("cross-float/loads.csv"), UTF_8));

    assertThat(area(result).value()).isCloseTo(4.9033e-6, withinPercentage(3e-4));
    assertThat(distortion(result).value()).isCloseTo(6.5e-13, within(4e-14));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void invertsTheForwardModelAndKeepsTheReferencesUncertainty() {
    Result result = evaluate(inputs -> {}, loads(i -> 0, PRESSURES));

    assertThat(area(result).value()).isCloseTo(AREA, withinPercentage(1e-7));
    assertThat(distortion(result).value()).isCloseTo(DISTORTION, within(1e-17));
    // The reference's area, both mass sets, both thermometers and both expansions, in ppm.
    double ppm = DoubleStream.of(80 / 9.80665, 1, 2.5, 0.45, 0.45, 0.5, 1.5).reduce(0, Math::hypot);
    assertThat(area(result).standard()).isCloseTo(AREA * ppm * 1e-6, withinPercentage(0.1));
    assertThat(distortion(result).standard()).isCloseTo(5e-14, withinPercentage(0.5));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void theCorrelationOfScatterAloneIsThatOfAStraightLine() {
    Result result =
        evaluate(
            inputs ->
                inputs.forEach(
                    input -> {
                      if (input instanceof ObjectNode quantity) {
                        quantity.remove("standard");
                      }
                    }),
            loads(i -> i % 2 == 0 ? 5e-5 : -5e-5, PRESSURES));

    // −mean(p) / √mean(p²)
    assertThat(result.table("covariance").orElseThrow().column("correlation").values()[0])
        .isCloseTo(-90 / Math.sqrt(10_200), within(1e-4));
  }

  @Test
  void anOutlierAndABendAreNamed() {
    assertThat(
            evaluate(inputs -> {}, loads(i -> i == 2 ? 5e-5 : i % 2 * 1e-6, PRESSURES)).warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).startsWith("Row 3 is"));
    assertThat(
            evaluate(inputs -> {}, loads(i -> i * i * 1e-6 + i % 2 * 1e-7, PRESSURES)).warnings())
        .extracting(Warning::code)
        .containsExactly("curved-area");
  }

  @Test
  void anotherLiquidGoesBeyondTheDataOfSebacate() {
    String high = loads(i -> 0, 200, 400, 600);
    assertThatThrownBy(() -> evaluate(inputs -> {}, high))
        .hasMessageContainingAll("Row 3", "sebacate");
    assertThatThrownBy(() -> evaluate(inputs -> inputs.put("fluid", "other"), high))
        .hasMessageContaining("fluidDensity");

    Result result =
        evaluate(
            inputs ->
                inputs
                    .put("fluid", "other")
                    .putObject("fluidDensity")
                    .put("value", 1050)
                    .put("unit", "kg/m3"),
            high);
    assertThat(area(result).value()).isCloseTo(AREA, withinPercentage(1e-4));
  }

  @Test
  void badTablesAreRefusedByPlace() {
    String sound = loads(i -> 0, PRESSURES);
    Map.of(
            loads(i -> 0, 20, 40),
            "Too few points",
            loads(i -> 0, 100, 100, 101),
            "Too few different pressures",
            loads(i -> i == 4 ? 0.01 : 0, PRESSURES),
            "Row 5: The area is",
            sound + "-3.5,21.0,2.5,23.0\n",
            "Row 9: \"referenceMass\" is",
            sound + "3.5,21.0,2.5,296.0\n",
            "Row 9: \"testTemperature\" is",
            sound + "3.5,21.0,,23.0\n",
            "Row 9: \"testMass\" has no value",
            sound.replace("Test mass [kg]", "Test mass [N]"),
            "\"testMass\" needs a unit")
        .forEach(
            (table, message) ->
                assertThatThrownBy(() -> evaluate(inputs -> {}, table))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(message));
  }

  /**
   * The loads that give these pressures in MPa with the sample's inputs, each test load a part off.
   */
  private static String loads(IntToDoubleFunction error, double... megapascals) {
    StringBuilder csv =
        new StringBuilder(
            "Reference mass [kg],Reference temperature [°C],Test mass [kg],Test temperature"
                + " [°C]\n");
    for (int i = 0; i < megapascals.length; i++) {
      double p = megapascals[i] * 1e6;
      double head = (Sebacate.density(Math.min(p, 499e6)) - 1.19) * 9.812533 * 0.05;
      double test = mass(p - head, AREA, DISTORTION, 3) * (1 + error.applyAsDouble(i));
      csv.append(mass(p, 9.80665e-6, 8e-13, 1) + ",21.0," + test + ",23.0\n");
    }
    return csv.toString();
  }

  private static double mass(double p, double area, double distortion, double warming) {
    double force = p * area * (1 + distortion * p) * (1 + 9e-6 * warming);
    return (force - 0.031 * 2 * Math.sqrt(Math.PI * area)) / (9.812533 * (1 - 1.19 / 7920));
  }

  private static Result evaluate(Consumer<ObjectNode> change, String table) {
    JsonNode run = Json.parse(Samples.read("cross-float/run.json"));
    change.accept((ObjectNode) run.get("inputs"));
    return new RunFile(run).evaluate(new CrossFloat(), name -> table.getBytes(UTF_8));
  }

  private static Estimate area(Result result) {
    return result.quantity("zeroPressureArea").orElseThrow().estimate();
  }

  private static Estimate distortion(Result result) {
    return result.quantity("distortionCoefficient").orElseThrow().estimate();
  }
}
