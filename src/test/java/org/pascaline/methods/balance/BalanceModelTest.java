package org.pascaline.methods.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pascaline.Shared;
import org.pascaline.formats.Json;
import org.pascaline.method.Plot;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;

class BalanceModelTest {
  private static final double RADIUS = 1.25e-3;

  private static JsonNode read(Path file) throws IOException {
    return Json.parse(Files.readString(file));
  }

  private static Result evaluate(JsonNode run) {
    return new RunFile(run).evaluate(new BalanceModel(), name -> new byte[0]);
  }

  /** The sample at one pressure without jacket, with exact inputs and then these changes. */
  private static Result sample(double megapascals, String changes) throws IOException {
    JsonNode run = read(Path.of("samples/balance-model/run.json"));
    run.findParents("standard").forEach(input -> ((ObjectNode) input).remove("standard"));
    ObjectNode inputs = (ObjectNode) run.get("inputs");
    inputs.remove("jacketRatios");
    inputs.set("pressures", json("[" + amount(megapascals, "MPa") + "]"));
    inputs.setAll((ObjectNode) json("{" + changes + "}"));
    return evaluate(run);
  }

  private static JsonNode json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }

  private static String amount(double value, String unit) {
    return "{'value': " + value + ", 'unit': '" + unit + "'}";
  }

  private static double first(Result result, String column) {
    return result.table("states").orElseThrow().column(column).values()[0];
  }

  private static String taper(double outlet) {
    String row = "{'position': %s, 'piston': %s, 'bore': %s}";
    String none = amount(0, "µm");
    return "'profile': [%s, %s]"
        .formatted(
            row.formatted(amount(0, "mm"), none, none),
            row.formatted(amount(20, "mm"), amount(outlet, "µm"), none));
  }

  private static String layer(double outer) {
    return "{'outerRadius': %s, 'youngModulus': %s, 'poissonRatio': 0.2}"
        .formatted(amount(outer, "mm"), amount(600, "GPa"));
  }

  @Test
  void agreesWithTheIndependentModel() throws IOException {
    Path folder = Shared.path("cases/balance/model");
    Table states = evaluate(read(folder.resolve("run.json"))).table("states").orElseThrow();
    JsonNode checks = read(folder.resolve("case.json")).get("checks");
    assertThat(checks).hasSize(2 * states.rows());
    for (int i = 0; i < checks.size(); i++) {
      JsonNode check = checks.get(i);
      for (String key : List.of("pressure", "jacketPressure")) {
        assertThat(states.column(key).values()[i / 2])
            .isCloseTo(check.get("at").get(key).asDouble(), within(1.0));
      }
      double value = check.get("value").asDouble();
      double allowed =
          check.path("absolute").asDouble() + check.path("relative").asDouble() * value;
      assertThat(states.column(check.get("column").asText()).values()[i / 2])
          .isCloseTo(value, within(allowed));
    }
  }

  @Test
  void atLowPressureTheFallRateAndTheBudgetAreThoseOfAStraightGap() throws IOException {
    Result result = sample(0.01, "'gapWidth': {'value': 0.5, 'unit': 'µm', 'standard': 0.05}");
    assertThat(first(result, "fallRate"))
        .isCloseTo(
            1e4 * Math.pow(0.5e-6, 3) / (6 * RADIUS * 0.021554 * 0.02), withinPercentage(0.02));
    assertThat(result.quantity("effectiveArea_1").orElseThrow().estimate().standard())
        .isCloseTo(Math.PI * RADIUS * 0.05e-6, withinPercentage(0.01));
    // The fall rate goes with the cube of a gap that is known to 10 %.
    assertThat(result.quantity("fallRate_1").orElseThrow().estimate().standard())
        .isCloseTo(0.3 * first(result, "fallRate"), withinPercentage(0.1));
  }

  /** In a linear taper from h1 to h2, ⟨h⟩ is their harmonic mean, and ⟨u⟩ is h1 − ⟨h⟩. */
  @Test
  void aTaperContributesItsShapeTerm() throws IOException {
    double mean = 2 * 0.5e-6 * 0.3e-6 / 0.8e-6;
    assertThat(first(sample(0.01, taper(0.2)), "effectiveArea") / (Math.PI * RADIUS * RADIUS) - 1)
        .isCloseTo((2 * (0.5e-6 - mean) + mean) / RADIUS, within(5e-8));
  }

  /** The oil is invented: its viscosity rises a million times. */
  @Test
  void aTabulatedFluidConvergesAtOneGigapascal() throws IOException {
    String row = "{'pressure': %s, 'density': %s, 'viscosity': %s}";
    String table =
        "'fluid': 'table', 'fluidTable': [%s, %s]"
            .formatted(
                row.formatted(amount(0, "MPa"), amount(900, "kg/m³"), amount(0.02, "Pa s")),
                row.formatted(amount(1, "GPa"), amount(1150, "kg/m³"), amount(2e4, "Pa s")));
    Result result = sample(1000, table);
    // The flow equation, integrated over the plotted gap, against ∫ρ/η dp in closed form.
    Plot.Series gap = result.plots().get(0).series().get(0);
    double resistance = 0;
    for (int i = 1; i < gap.x().length; i++) {
      resistance += (gap.x()[i] - gap.x()[i - 1]) / Math.pow((gap.y()[i] + gap.y()[i - 1]) / 2, 3);
    }
    double scale = 1e9 / Math.log(1e6);
    double potential = scale * (900 + 250e-9 * scale) / 0.02;
    assertThat(first(result, "fallRate"))
        .isCloseTo(potential / (6 * RADIUS * 1150 * resistance), withinPercentage(0.1));
    Table checks = result.table("checks").orElseThrow();
    assertThat(checks.column("coefficientMeshError").values()[0])
        .isLessThan(0.01 * first(result, "distortionCoefficient"));
  }

  @Test
  void refusesWhatCannotBeModelled() {
    assertRefused(400, "'jacketRatios': [0.8]", "The gap closes at about");
    assertRefused(100, taper(0.6), "closed without any load");
    assertRefused(100, "'jacketEnd': " + amount(21, "mm"), "The jacket must end");
    assertRefused(100, "'sealRadius': " + amount(11, "mm"), "The seal must lie");
    assertRefused(
        100, "'heldFace': 'inlet', 'sealRadius': " + amount(3, "mm"), "A held inlet face");
    assertRefused(501, "", "pressures[0]: 501 MPa is beyond the fluid's data");
    assertRefused(100, "'fluid': 'table'", "fluidTable");
    assertRefused(
        100,
        "'cylinderLayers': [" + layer(6) + ", " + layer(5) + "]",
        "cylinderLayers[1]: The layers overlap");
    assertRefused(
        100,
        "'piston': {'youngModulus': " + amount(600, "GPa") + ", 'poissonRatio': 0.6}",
        "piston.poissonRatio: 0.6 is outside");
  }

  @Test
  void anIterationThatFailsGivesNoNumber() {
    Layer cylinder = new Layer(RADIUS, 0.01, 600e9, 0.2);
    Assembly assembly =
        new Assembly(new Layer(0, RADIUS, 600e9, 0.2), List.of(cylinder), 1e-6, 0.02);
    Fluid freezing = new Fluid(p -> 900, p -> p < 50e6 ? 0.02 : Double.POSITIVE_INFINITY, 1e9);
    Flow flow = new Flow(new Mesher(1, Profile.STRAIGHT, Faces.PLAIN).gap(assembly), freezing);
    assertThatThrownBy(() -> flow.solve(new Load(100e6, 0)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("does not converge");
  }

  private static void assertRefused(double megapascals, String changes, String message) {
    assertThatThrownBy(() -> sample(megapascals, changes))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
