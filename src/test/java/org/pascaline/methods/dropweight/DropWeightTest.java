package org.pascaline.methods.dropweight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pascaline.methods.dropweight.ModelDrop.budget;
import static org.pascaline.methods.dropweight.ModelDrop.codes;
import static org.pascaline.methods.dropweight.ModelDrop.estimate;
import static org.pascaline.methods.dropweight.ModelDrop.value;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.Inputs;
import org.pascaline.method.Liquid;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.BudgetLine;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

class DropWeightTest {
  private final ModelDrop model = new ModelDrop(7);

  private Result assertFound(double percent) {
    Result result = model.evaluate();
    assertThat(value(result, "peakPressure"))
        .isCloseTo(model.peak * 1e6, withinPercentage(percent));
    assertThat(value(result, "rescalingFactor"))
        .isCloseTo(model.rescaling(model.peak), withinPercentage(0.02));
    assertThat(value(result, "pulseWidth")).isCloseTo(model.width, withinPercentage(1));
    assertThat(value(result, "halfWidth")).isCloseTo(model.width * 2 / 3, withinPercentage(1));
    return result;
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(model::evaluate).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "300, 4.5e-3, 2e-6, 0.1, 1, 0.012, true",
    "395, 6e-3, 1e-5, 0.1, -1, 0.012, true",
    "20, 4e-3, 1e-6, 0.1, 1, -0.02, false",
    "150, 2e-3, 2e-5, 0.1, -1, -0.004, false",
    "250, 5e-3, 2e-6, 5, 1, 0.012, false",
    "250, 5e-3, 5e-5, 0, 1, 0.012, false",
    "250, 5e-3, 2e-7, 0, 1, 0.012, false"
  })
  void findsThePulse(
      double peak,
      double width,
      double interval,
      double noise,
      double polarity,
      double sensitivity,
      boolean withStrength) {
    model.peak = peak;
    model.width = width;
    model.interval = interval;
    model.noise = noise;
    model.polarity = polarity;
    model.sensitivity = sensitivity;
    model.withStrength = withStrength;
    Result result = assertFound(0.1);
    assertThat(value(result, "sensitivity")).isCloseTo(sensitivity / 1e6, withinPercentage(0.1));
    assertThat(codes(result)).isEqualTo(withStrength ? List.of() : List.of("no-signal-strength"));
  }

  @Test
  void budgetIsComplete() {
    assertThat(budget(model.evaluate(), "peakPressure"))
        .contains(
            "refractiveIndex",
            "isothermalCompressibility",
            "thermalExpansion",
            "temperature",
            "heatingScale",
            "staticPressureScale",
            "cellExpansion",
            "pathHysteresis",
            "peakPath",
            "pathZero")
        .anyMatch(name -> name.startsWith("staticFit"));
  }

  @Test
  void referenceErrorCorrectsThePressure() {
    model.referenceScale = 1 / 1.01;
    model.with("'referenceError': {'value': 0.990099, 'unit': '%', 'standard': 0.2}");
    BudgetLine line =
        estimate(assertFound(0.05), "peakPressure").budget().stream()
            .filter(one -> one.input().equals("referenceError"))
            .findFirst()
            .orElseThrow();
    assertThat(Math.abs(line.contribution())).isCloseTo(0.002 * 300e6, withinPercentage(15));
  }

  /** The method's description gives 34.65 K for 20 °C and 400 MPa. */
  @Test
  void warmingIsArdias() {
    Adiabat.Compression compression =
        new Adiabat(Inputs.read(Declarations.PARAMETERS, model.inputs)).at(Uncertain.exact(400e6));
    assertThat(compression.isothermal().minus(compression.adiabatic()).value() / 8e-4)
        .isCloseTo(34.65, within(0.015));
    assertThat(compression.ratio().value()).isCloseTo(0.184 / (0.184 - 8e-4 * 34.65), within(1e-4));
    model.top = 500;
    model.peak = 450;
    assertThat(codes(assertFound(0.1))).containsExactly("heating-extrapolated");
  }

  @ParameterizedTest
  @CsvSource({"1.332, 0.35, 2.1e-4, 998, 4184, 11e3", "1.471, 0.2, 4.85e-4, 1261, 2377, 14e3"})
  void waterAndGlycerol(
      double index,
      double kappa,
      double alpha,
      double density,
      double heatCapacity,
      double resonance) {
    model.index = index;
    model.kappa = kappa / 1e3;
    model.resonance = resonance;
    model.adiabatic =
        p -> p * (kappa / 1e3 - 1e6 * 293.15 * alpha * alpha / density / heatCapacity);
    model.with("'compressionHeating': 'heat-capacity', 'refractiveIndex': " + index);
    model.inputs.setAll(
        Map.of(
            "isothermalCompressibility",
            StatedQuantity.json(kappa, "1/GPa"),
            "thermalExpansion",
            StatedQuantity.json(alpha, "1/K"),
            "density",
            StatedQuantity.json(density, "kg/m3"),
            "heatCapacity",
            StatedQuantity.json(heatCapacity, "J/(kg K)")));
    assertThat(value(assertFound(0.05), "channelResonance"))
        .isCloseTo(resonance, withinPercentage(1));
    model
        .with("'compressionHeating': 'adiabatic-compressibility'")
        .inputs
        .set(
            "adiabaticCompressibility",
            StatedQuantity.json(model.adiabatic.applyAsDouble(1), "1/MPa"));
    assertFound(0.05);
  }

  /** Its density is linear in p and T, and v is constant, so that dρ = dp/v² along the adiabat. */
  @Test
  void storedFluid() {
    List<Uncertain> speed =
        new ArrayList<>(Collections.nCopies(Liquid.COEFFICIENTS, Uncertain.exact(0)));
    List<Uncertain> density = new ArrayList<>(speed);
    speed.set(0, new Input("speed", "Speed", Unit.of("m/s"), 1700, Spread.standard(1)));
    density.set(0, Uncertain.exact(960));
    density.set(1, Uncertain.exact(80));
    density.set(2, Uncertain.exact(-30));
    Liquid liquid = new Liquid("Oil", new Liquid.Range(0, 400e6, 273.15, 353.15), speed, density);
    model.isothermal = p -> Math.log1p(0.4 * p / 895.04);
    model.adiabatic = p -> Math.log1p(1e6 * p / 1700 / 1700 / 895.04);
    model.inputs.putObject("fluid").set("content", liquid.content());
    assertRefused("stored fluid is chosen");
    model.with("'compressionHeating': 'fluid'");
    assertThat(budget(assertFound(0.05), "peakPressure"))
        .contains("fluid.speed")
        .doesNotContain("heatingScale", "isothermalCompressibility");
    model.top = 500;
    model.peak = 450;
    assertRefused("outside the fluid's range");
  }

  @Test
  void twoTransducersWithHysteresisAndABow() {
    model.transducers = 2;
    model.hysteresis = 0.004;
    assertThat(value(model.evaluate(), "hysteresis")).isCloseTo(0.004, within(2e-4));
    model.hysteresis = 0.047;
    assertThat(codes(model.evaluate())).contains("large-hysteresis");
    model.hysteresis = 0;
    model.ringing = 0;
    model.bow = 0.02;
    Result result = model.evaluate();
    // Over a half sine, the line through x + b x² has the slope 1 + 8b/3π.
    double slope = 1 + 0.02 * 8 / (3 * Math.PI);
    assertThat(value(result, "sensitivity_2")).isCloseTo(-5e-9 * slope, withinPercentage(0.03));
    assertThat(value(result, "linearity"))
        .isCloseTo(-0.02 * Math.pow(4 / (3 * Math.PI), 2), within(2e-4));
    assertThat(result.quantity("channelResonance")).isEmpty();
  }

  @Test
  void trustedTransducerGivesTheCompressibilities() {
    model.with(
        "'thermalExpansion': {'value': 0.0007, 'unit': '1/K'}, 'trustedSensitivity': {'value':"
            + " 0.012, 'unit': 'V/MPa', 'standard': 1e-5}");
    Table table = model.evaluate().table("compressibilityRatio").orElseThrow();
    for (int row = 2; row < table.rows(); row++) {
      double p = table.column("pressure").values()[row] / 1e6;
      assertThat(table.column("compressibilityRatio").values()[row])
          .isCloseTo(model.kappa * p / model.adiabatic.applyAsDouble(p), withinPercentage(0.15));
    }
  }

  @Test
  void storedCurveGivesTheSameResult() {
    ObjectNode run = model.run();
    Estimate direct = estimate(model.evaluate(run), "peakPressure");
    ObjectNode ramp = run.deepCopy();
    ramp.withObjectProperty("data").retain("staticPressure", "staticPath");
    model
        .inputs
        .putObject("staticCurve")
        .set("content", model.evaluate(ramp).offers().get(0).content());
    assertRefused("both a static ramp and a stored");
    run.withObjectProperty("data").remove(List.of("staticPressure", "staticPath"));
    model.files.put("drop.csv", freshDrop());
    Estimate later = estimate(model.evaluate(run), "peakPressure");
    assertThat(later.value()).isCloseTo(direct.value(), withinPercentage(1e-7));
    assertThat(later.standard()).isCloseTo(direct.standard(), withinPercentage(1e-6));
    model.with("'temperature': {'value': 23, 'unit': '°C'}");
    assertThat(codes(model.evaluate(run))).containsExactly("other-temperature");
    model.with("'refractiveIndex': 1.33");
    assertThatThrownBy(() -> model.evaluate(run)).hasMessageContaining("another fluid");
    model.inputs.remove("staticCurve");
    assertThatThrownBy(() -> model.evaluate(run)).hasMessageContaining("no static curve");
  }

  private static byte[] freshDrop() {
    ModelDrop same = new ModelDrop(7);
    same.run();
    return same.files.get("drop.csv");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dropouts(boolean withStrength) {
    model.withStrength = withStrength;
    model.darkFrom = 4.7e-3;
    assertThat(codes(assertFound(0.05))).contains("cavitation");
    for (double from : new double[] {0.3e-3, 2.2e-3, 4.1e-3}) {
      model.darkFrom = from;
      model.darkUntil = from + 1e-4;
      assertRefused("lost within the pulse");
    }
  }

  @Test
  void dropoutBeforeThePulse() {
    model.darkFrom = -1.5e-3;
    model.darkUntil = -1e-3;
    assertThat(codes(assertFound(0.05))).containsExactly("early-dropout");
    model.darkUntil = 1e-3;
    assertRefused("lost within the pulse");
  }

  @ParameterizedTest
  @CsvSource({
    "410, 2e-3, 1e-2, 9, beyond the range of the static curve",
    "0, 2e-3, 1e-2, 9, No pulse",
    "300, 2e-3, 5e-3, 9, does not return",
    "300, 2e-3, 1e-2, 3.8, clipped",
    "300, -1e-4, 1e-2, 9, baseline"
  })
  void refusals(double peak, double before, double length, double rail, String cause) {
    model.peak = peak;
    model.before = before;
    model.length = length;
    model.rail = rail;
    assertRefused(cause);
  }

  @Test
  void rescalingTheCellTooIsBudgeted() {
    model.inputs.remove("cellTreatment");
    Estimate peak = estimate(model.evaluate(), "peakPressure");
    BudgetLine line =
        peak.budget().stream()
            .filter(one -> one.input().equals("rescaledCell"))
            .findFirst()
            .orElseThrow();
    assertThat(peak.value() - 300e6)
        .isCloseTo(Math.sqrt(3) * Math.abs(line.contribution()), withinPercentage(5));
  }

  /** The expected values are those of the forward model behind the sample. */
  @Test
  void sample() {
    Result result =
        new RunFile(Json.parse(Samples.read("drop-weight/run.json")))
            .evaluate(new DropWeight(), name -> Samples.read("drop-weight/" + name));
    assertThat(value(result, "peakPressure")).isCloseTo(340e6, withinPercentage(0.1));
    assertThat(value(result, "sensitivity")).isCloseTo(12e-9, withinPercentage(0.1));
    assertThat(result.table("drops").orElseThrow().rows()).isEqualTo(3);
    assertThat(result.warnings()).isEmpty();
  }
}
