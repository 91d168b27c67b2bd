package org.pascaline.methods.ultrasonic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pascaline.methods.ultrasonic.Runs.TABLE;
import static org.pascaline.methods.ultrasonic.Runs.codes;
import static org.pascaline.methods.ultrasonic.Runs.column;
import static org.pascaline.methods.ultrasonic.Runs.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.formats.Json;
import org.pascaline.method.Liquid;
import org.pascaline.method.Quantity;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Uncertain;

class LiquidPropertiesTest {
  private static final String OIL =
      new String(Samples.read("liquid-properties/dag-oil.csv"), UTF_8);
  private static final Result PAPER =
      new RunFile(Json.parse(Samples.read("liquid-properties/run.json")))
          .evaluate(new LiquidProperties(), name -> OIL.getBytes(UTF_8));
  private static final Map<String, Double> PERCENT =
      Map.of(
          "heatCapacityRatio",
          0.3,
          "freePathLength",
          1.3,
          "vanDerWaalsB",
          0.6,
          "surfaceTension",
          2.0,
          "debyeTemperature",
          0.2);

  @ParameterizedTest
  @CsvFileSource(resources = "/ultrasonic/paper-tables.csv")
  void givesThePapersTables(
      String property, double pressure, double at20, double at30, double at40, double at50) {
    double[] printed = {at20, at30, at40, at50};
    for (int isotherm = 0; isotherm < printed.length; isotherm++) {
      int row = 22 * isotherm + (int) (pressure / 10);
      assertThat(column(PAPER, "pressure")[row]).isCloseTo(pressure * 1e6, within(1.0));
      assertThat(column(PAPER, property)[row])
          .isCloseTo(printed[isotherm], withinPercentage(PERCENT.get(property)));
    }
  }

  @Test
  void theMisprintStandsOutUntilItIsExcludedOrMended() {
    assertThat(PAPER.warnings())
        .filteredOn(w -> w.code().equals("outlier"))
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("row 20", "40 MPa and 50 °C");
    Result without =
        Runs.grid(", 'excludedRows': [{'row': 20, 'reason': 'A misprint'}]", TABLE, OIL);
    assertThat(codes(without)).doesNotContain("outlier");
    assertThat(without.warnings().get(0).message()).endsWith("row 20: A misprint");
    assertThat(column(without, "density")).hasSize(87);
    assertThat(codes(Runs.grid("", TABLE, OIL.replace("1542.2", "1545.2"))))
        .doesNotContain("outlier")
        .contains("poorly-supported", "unstated-uncertainty");
  }

  @Test
  void theTableTheBudgetsAndTheSavedFluidAgree() {
    int middle = 22 + 10;
    for (Quantity quantity : PAPER.quantities()) {
      assertThat(column(PAPER, quantity.name() + "Expanded")[middle])
          .isCloseTo(quantity.estimate().expanded(), withinPercentage(0.01));
    }
    Liquid fluid = Liquid.KIND.reader().read(PAPER.offers().get(0).content(), "fluid", "Oil");
    Estimate saved = Estimate.of(fluid.expansion(Uncertain.exact(100e6), Uncertain.exact(303.15)));
    assertThat(saved.value()).isCloseTo(column(PAPER, "expansion")[middle], withinPercentage(1e-6));
    assertThat(saved.expanded())
        .isCloseTo(column(PAPER, "expansionExpanded")[middle], withinPercentage(0.01));
    // The paper states 0.3 %.
    assertThat(estimate(PAPER, "soundSpeed").expanded())
        .isCloseTo(0.003 * 1778.1, withinPercentage(1));
  }

  /**
   * Tait's equation with constants like water's, in other units and any order. No cubic fits it.
   */
  @Test
  void anotherLiquidGivesItsClosedForms() {
    List<String> rows = new ArrayList<>();
    for (double t = 280; t <= 340; t += 12) {
      for (double p = 0; p <= 200e6; p += 12.5e6) {
        rows.add(
            p / 1e5
                + ";"
                + t
                + ";"
                + (1.5 + 1.7e-9 * p + 0.002 * (t - 300))
                + ";"
                + tait(p, t) / 1e3);
      }
    }
    Collections.shuffle(rows, new java.util.Random(1));
    Result result =
        Runs.grid(
            "",
            TABLE,
            "Pressure [bar];Temperature [K];Sound speed [km/s];Density [g/cm3]\n"
                + String.join("\n", rows));
    assertThat(codes(result)).doesNotContain("outlier");
    int held = 0;
    for (int row = 0; row < rows.size(); row++) {
      double p = column(result, "pressure")[row];
      double t = column(result, "temperature")[row];
      double density = tait(p, t);
      double isothermal = (tait(p + 1e3, t) - tait(p - 1e3, t)) / 2e3 / density;
      double error = Math.abs(column(result, "isothermalCompressibility")[row] - isothermal);
      held += error <= column(result, "isothermalCompressibilityExpanded")[row] ? 1 : 0;
      assertThat(error).isLessThan(0.01 * isothermal);
      assertThat(column(result, "expansion")[row]).isCloseTo(4e-4, withinPercentage(0.5));
    }
    assertThat(held).isGreaterThan((int) (0.9 * rows.size()));
    double p = 100e6;
    double speed = 1500 + 170 + 8;
    double gap = (tait(p + 1e3, 304) - tait(p - 1e3, 304)) / 2e3 - 1 / (speed * speed);
    double capacity = 304 * 16e-8 / gap;
    assertThat(estimate(result, "heatCapacity").value()).isCloseTo(capacity, withinPercentage(2));
    assertThat(estimate(result, "nonlinearity").value())
        .isCloseTo(
            2 * tait(p, 304) * speed * 1.7e-6 + 2 * speed * 304 * 4e-4 / capacity * 2,
            withinPercentage(0.2));
  }

  private static double tait(double p, double t) {
    return 1000 * Math.exp(-4e-4 * (t - 300)) / (1 - 0.15 * Math.log(1 + p / 300e6));
  }

  @ParameterizedTest
  @CsvSource({"'^[^,]*,50,.*'", "'^([3-9]0|...),.*'", "'^([4-9]0|...),.*|^[123]0,[345]0,.*'"})
  void aGridTooSmallIsRefused(String dropped) {
    String few =
        OIL.lines()
            .filter(line -> !line.matches(dropped) || line.startsWith("0.1,2"))
            .collect(Collectors.joining("\n"));
    assertThatThrownBy(() -> Runs.grid("", TABLE, few)).hasMessageContaining("grid is too small");
  }

  @Test
  void badTablesAreRefusedByName() {
    assertThatThrownBy(() -> Runs.grid("", TABLE, OIL.replace("1542.2", "")))
        .hasMessageContainingAll("row 20", "Sound speed");
    assertThatThrownBy(() -> Runs.grid("", TABLE, OIL.replace("[MPa]", "[mm]")))
        .hasMessageContainingAll("Pressure", "mm");
    assertThatThrownBy(() -> Runs.grid("", TABLE, OIL.replace("kg/m3", "g/cm3")))
        .hasMessageContainingAll("Density", "outside");
    assertThatThrownBy(
            () -> Runs.grid(", 'excludedRows': [{'row': 89, 'reason': 'x'}]", TABLE, OIL))
        .hasMessageContaining("row 89");
    assertThatThrownBy(() -> Runs.grid(", 'excludedRows': [{'row': 1, 'reason': ' '}]", TABLE, OIL))
        .hasMessageContaining("reason");
  }
}
