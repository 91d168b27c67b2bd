package org.pascaline.methods.gauge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.formats.Json;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;

/** Expected values are worked by hand from the definitions in docs/gauge-comparison.md. */
class GaugeComparisonTest {
  private static final String C = "'sequence': 'C'";
  private static final String TWO_SERIES = "0,0,0;100,101,103";

  /** Everything is in Pa. Rows are parted by semicolons; single quotes stand for double ones. */
  private static Result evaluate(String inputs, String rows, String more) {
    ObjectNode run =
        json(
            "'method': 'gauge-comparison', 'inputs': {'pressureMode': 'gauge', 'indication':"
                + " 'digital', 'span': {'value': 100, 'unit': 'Pa'}, 'resolution': {'value': 1,"
                + " 'unit': 'Pa'}, 'referenceScale': {'value': 1, 'unit': '1', 'standard': 0.01},"
                + " 'coverageFactor': 2}"
                + more);
    run.withObject("inputs").setAll(json(inputs));
    ObjectNode data = run.putObject("data");
    data.putObject("reference").put("file", "f").put("column", "Reference");
    StringBuilder csv = new StringBuilder("Reference [Pa]");
    for (int i = 1; i < rows.split(";", -1)[0].split(",", -1).length; i++) {
      csv.append(",M").append(i).append(" [Pa]");
      data.withArray("series").addObject().put("file", "f").put("column", "M" + i);
    }
    byte[] file = (csv + "\n" + rows.replace(';', '\n') + "\n").getBytes(UTF_8);
    return new RunFile(run).evaluate(new GaugeComparison(), name -> file);
  }

  private static ObjectNode json(String fields) {
    return (ObjectNode) Json.parse("{" + fields.replace('\'', '"') + "}");
  }

  private static Table table(Result result, String name) {
    return result.tables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static void assertTop(Result result, String column, double expected) {
    assertThat(table(result, "points").column(column).values()[1])
        .as(column)
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void sequenceAWithRemounting() {
    // Zeroed on 1, 2 and 0, the series read 100, 104, 101, 107, 105 and 106.
    Result result = evaluate("'sequence': 'A'", "0,1,2,2,4,0,0;100,101,105,103,109,105,106", "");
    assertTop(result, "error", (306.0 / 3 + 317.0 / 3) / 2 - 100);
    assertTop(result, "hysteresis", 11.0 / 3);
    assertTop(result, "repeatability", 3);
    assertTop(result, "reproducibility", 5);
    assertTop(result, "expanded", 2 * Math.sqrt(1 + (1 + 4 + 121.0 / 9 + 9 + 25) / 12));
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("few-points");
  }

  @Test
  void absoluteModeZeroesNothingAndAPointerCountsTwice() {
    Result result =
        evaluate(
            C + ", 'pressureMode': 'absolute', 'indication': 'analogue'",
            "10,12,12;100,102,102",
            "");
    assertTop(result, "error", 2);
    assertTop(result, "expanded", 2 * Math.sqrt(1 + 4.0 / 12));
  }

  @Test
  void everyDigitDownToTheUncertaintyIsPrinted() {
    Result result =
        evaluate(
            "'sequence': 'A', 'referenceScale': 1, 'resolution': {'value': 1e-4, 'unit': 'Pa'}",
            "0,0,0,0,0;100.0001,100.0004,100.0004,100.0004,100.0004",
            "");
    assertThat(table(result, "errors").printed(1))
        .containsExactly("100.000100", "100.000400", "0.000300", "0.000058", "2.00");
  }

  /**
   * One measurement for each table. Its columns "R…" are the reference's, the others the device's.
   */
  private static Result evaluateTables(String inputs, String... tables) {
    ObjectNode run =
        json(
            "'method': 'gauge-comparison', 'inputs': {'sequence': 'C', 'pressureMode': 'gauge',"
                + " 'indication': 'digital', 'span': {'value': 100, 'unit': 'kPa'}, 'resolution':"
                + " {'value': 1, 'unit': 'Pa'}, 'referenceScale': 1, 'coverageFactor': 2}");
    run.withObject("inputs").setAll(json(inputs));
    for (int i = 0; i < tables.length; i++) {
      ObjectNode measurement = run.withArray("measurements").addObject();
      if (tables.length > 1) {
        measurement.putObject("inputs").put("stage", i == 0 ? "as-found" : "as-left");
      }
      for (String heading : tables[i].split(";", -1)[0].split(",", -1)) {
        measurement
            .withObject("data")
            .withArray(heading.startsWith("R") ? "reference" : "series")
            .addObject()
            .put("file", "" + i)
            .put("column", heading.split(" ", -1)[0]);
      }
    }
    return new RunFile(run)
        .evaluate(
            new GaugeComparison(),
            name -> (tables[Integer.parseInt(name)].replace(';', '\n') + "\n").getBytes(UTF_8));
  }

  @Test
  void aTransmitterGetsItsErrorsAndAFittedLine() {
    Result result =
        evaluateTables(
            "'output': 'current', 'meterError': {'value': 0.01, 'unit': 'mA', 'standard': 0.0016}",
            "R [kPa],M1 [mA],M2 [mA];0,4.03,4.03;50,12.11,12.11;100,20.07,20.07");
    // 0.08 mA of 16 mA is 0.5 % of the span, and 0.0016 mA stands for 10 Pa.
    assertTop(result, "error", 500);
    assertTop(result, "expanded", 2 * Math.sqrt(100 + 1 / 12.0));
    Table line = table(result, "characteristic");
    assertThat(line.column("slope").values()[0]).isCloseTo(16.04e-3 / 1e5, withinPercentage(1e-8));
    assertThat(line.column("offset").values()[0]).isCloseTo(4.04e-3, withinPercentage(1e-8));
    assertThat(table(result, "outputs").column("deviation").values()[1])
        .isCloseTo(0.04e-3, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"voltage, V", "ratio, mV/V"})
  void otherOutputsNeedTheirNominalEnds(String output, String unit) {
    String table = "R [bar],M1 [" + unit + "],M2 [" + unit + "];0,0,0;1,2.02,2.02";
    assertTop(
        evaluateTables("'output': '" + output + "', 'outputAtStart': 0, 'outputAtEnd': 2", table),
        "error",
        1000);
    assertThatThrownBy(() -> evaluateTables("'output': '" + output + "'", table))
        .hasMessageContaining("outputAtStart");
    assertThatThrownBy(() -> evaluateTables("", table)).hasMessageContaining("For a transmitter");
  }

  @Test
  void asFoundAndAsLeftAreJudgedApart() {
    Result result =
        evaluateTables(
            "'tolerance': {'value': 1, 'unit': 'kPa'}, 'decisionRule': 'simple'",
            "R [kPa],M1 [kPa],M2 [kPa];0,0,0;100,102,102",
            "R [kPa],M1 [kPa],M2 [kPa];0,0,0;100,100.5,100.5");
    assertThat(table(result, "conformity").rowLabels()).containsExactly("Pass", "Pass");
    assertThat(table(result, "conformityAsFound").rowLabels()).containsExactly("Pass", "Fail");
    assertThat(new GaugeComparison().curve(result).orElseThrow().at(100_500).error())
        .isCloseTo(500, within(1e-6));
  }

  @Test
  void aReferenceThatWandersBetweenSeriesIsNoHysteresis() {
    Result result =
        evaluateTables("", "R1 [Pa],R2 [Pa],M1 [Pa],M2 [Pa];2,2,0,0;99002,101002,99005,101005");
    assertTop(result, "reference", 100_000);
    assertTop(result, "error", 5);
    assertTop(result, "hysteresis", 0);
  }

  @Test
  void theHeadOfFluidLowersThePressureAtAHigherDevice() {
    String table = "R [kPa],M1 [kPa],M2 [kPa];0,0,0;100,100,100";
    String height =
        "'height': {'value': 0.5, 'unit': 'm'}, 'gravity': {'value': 9.81, 'unit': 'm/s2'},"
            + " 'medium': ";
    // Air has 1.204 kg/m³ at 20 °C and 101.325 kPa, and nitrogen 1.165 kg/m³.
    Result oil =
        evaluateTables(
            height + "'liquid', 'liquidDensity': {'value': 900, 'unit': 'kg/m3'}", table);
    assertThat(table(oil, "points").column("error").values()[1])
        .isCloseTo((900 - 1.204) * 9.81 * 0.5, within(0.01));
    Result gas = evaluateTables(height + "'nitrogen'", table);
    assertThat(table(gas, "points").column("error").values()[1])
        .isCloseTo((1.165 * 201.325 / 101.325 - 1.204) * 9.81 * 0.5, within(0.01));
  }

  @Test
  void aVacuumGaugeGoesDown() {
    Result result = evaluate(C, "0,0,0;-100,-101,-103", "");
    assertTop(result, "error", -2);
    assertThat(result.plots().get(0).series().get(0).x()).isSorted();
  }

  @Test
  void noLessIsStatedThanTheSequenceAndTheCapabilityAllow() {
    String fine = C + ", 'referenceScale': 1, 'resolution': {'value': 0.01, 'unit': 'Pa'}";
    String rows = "0,0,0;100,100,100";
    Result result = evaluate(fine, rows, "");
    assertTop(result, "stated", 0.3);
    assertThat(result.warnings()).extracting(Warning::code).contains("exact-reference");
    assertTop(
        evaluate(fine + ", 'capability': {'value': 0.5, 'unit': 'Pa'}", rows, ""), "stated", 0.5);
    assertTop(
        evaluate(fine + ", 'relativeCapability': {'value': 0.7, 'unit': '%'}", rows, ""),
        "stated",
        0.7);
  }

  @Test
  void theLaboratorysContributionsAndTheCoverageFactorReachTheTable() {
    Result result =
        evaluate(
            C + ", 'coverageFactor': 3",
            TWO_SERIES,
            ", 'contributions': [{'quantity': 'error', 'label': 'Head', 'unit': 'Pa', 'standard':"
                + " 2}]");
    assertTop(result, "stated", 3 * Math.sqrt(1 + 5.0 / 12 + 4));
    assertThatThrownBy(() -> evaluate(C, TWO_SERIES, ", 'coverage': 0.99"))
        .hasMessageContaining("twice");
  }

  /** The error is 2, and u is 1.190. The last probability is Φ(2.016) from a table. */
  @ParameterizedTest
  @CsvSource({
    "simple, 2, Pass, 0.5",
    "simple, 1.999, Fail, 0.499",
    "guard-band, 2, Fail, 0.5",
    "guard-band, 4.4, Pass, 0.978"
  })
  void conformityFollowsTheRule(String rule, double tolerance, String verdict, double probability) {
    Table table =
        table(
            evaluate(
                C
                    + ", 'decisionRule': '"
                    + rule
                    + "', 'tolerance': {'value': "
                    + tolerance
                    + ", 'unit': 'Pa'}",
                TWO_SERIES,
                ""),
            "conformity");
    assertThat(table.rowLabels()).containsExactly("Pass", verdict);
    assertThat(table.column("probability").values()[1]).isEqualTo(probability);
  }

  @Test
  void aZeroOffsetOfAnyCycleChangesNothingInGaugeMode() {
    SplittableRandom random = new SplittableRandom(6);
    for (int trial = 0; trial < 50; trial++) {
      int a = random.nextInt(-9, 9);
      int b = random.nextInt(-9, 9);
      String rows =
          String.format(Locale.ROOT, "0,%d,%d,%d;100,%d,%d,%d", a, a, b, 101 + a, 104 + a, 103 + b);
      Result result = evaluate("'sequence': 'B'", rows, "");
      assertTop(result, "error", 3);
      assertTop(result, "expanded", 2 * Math.sqrt(1 + (1 + 9 + 4) / 12.0));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0,0;50,,50;100,100,100 | \"M1\" has a missing or overloaded reading at point 2",
        "0,0,0;100,100,9.9E37 | \"M2\" has a missing or overloaded reading at point 2",
        "0,0,0,0;100,100,100,100 | Sequence C has 2 series, not 3",
        "10,10,10;100,100,100 | does not start at 0",
        "0,0,0;100,100,100;50,50,50 | turns back at point 3",
        "0,0,100;100,100,0 | \"M2\" reads 100 Pa at point 1",
        "0,0,0;1000,1000,1000 | more than the span"
      })
  void refusesReadingsThatCannotBeRight(String rows, String cause) {
    assertThatThrownBy(() -> evaluate(C, rows, ""))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }
}
