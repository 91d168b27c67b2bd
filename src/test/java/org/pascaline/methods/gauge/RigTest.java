package org.pascaline.methods.gauge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.formats.Json;
import org.pascaline.method.ExampleMasses;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.methods.crossfloat.ReferenceBalanceTest;
import org.pascaline.methods.manometer.TestBench;
import org.pascaline.metrology.uncertainty.BudgetLine;
import org.pascaline.metrology.uncertainty.Estimate;

/** A pressure balance and the manometer as the reference. */
class RigTest {
  private static final GaugeComparison METHOD = new GaugeComparison();
  private static final String LOADS =
      """
      Reference [kg],Temperature [°C],Up [bar],Down [bar]
      0,21,0,0
      5.5,21.5,54.00,54.02
      10.2,22,100.10,100.10
      """;
  private static final String HEIGHTS =
      """
      Reference [mm],Temperature [°C],Up [Pa],Down [Pa]
      0,20.65,0,0
      123,20.66,1000.3,1000.5
      246,20.75,2000.1,2000.1
      """;

  private final SimulatedComparison rig = new SimulatedComparison(1, 1e6);
  private final TestBench bench = new TestBench(METHOD, rig);

  @AfterEach
  void close() {
    bench.close();
  }

  private void balance() {
    bench.plan.setAll(ReferenceBalanceTest.plan());
    bench.state(
        "'sequence': 'C', 'span': {'value': 100, 'unit': 'bar'}, 'gravity': {'value': 9.81, 'unit':"
            + " 'm/s2', 'standard': 2e-5}, 'pistonTemperatureError': {'value': 0, 'unit': 'mK',"
            + " 'standard': 100}");
    bench.absent.add("reference");
  }

  private void manometer() {
    bench.plan.setAll(Json.parse(Samples.read("manometer/run.json")).withObject("inputs"));
    bench.state(
        "'sequence': 'C', 'span': {'value': 2000, 'unit': 'Pa'}, 'resolution': {'value': 0.01,"
            + " 'unit': 'Pa'}, 'sameThermometer': 'yes'");
    bench.absent.add("reference");
  }

  private Result upload(String csv) {
    ObjectNode data = bench.measurements.removeAll().addObject().putObject("data");
    data.putObject("reference").put("file", "f").put("column", "Reference");
    if (csv.contains("Temperature")) {
      data.putObject("temperature").put("file", "f").put("column", "Temperature");
    }
    Stream.of("Up", "Down")
        .forEach(name -> data.withArray("series").addObject().put("file", "f").put("column", name));
    bench.files.put("f", csv.getBytes(UTF_8));
    return bench.evaluate();
  }

  private static Estimate error(Result result, int point) {
    return result.quantity("error_" + point).orElseThrow().estimate();
  }

  private static double contribution(Estimate error, String input) {
    return error.budget().stream()
        .filter(line -> line.input().matches(input))
        .mapToDouble(BudgetLine::contribution)
        .reduce(0, Math::hypot);
  }

  /** The equation of the balance in {@link ReferenceBalanceTest#plan}, as a quadratic. */
  private static double onBalance(double kilograms, double celsius) {
    double force = kilograms * 9.81 * (1 - 1.2 / 7920) + 0.03 * Math.sqrt(4 * Math.PI * 1e-5);
    double rigid = force / (1e-5 * (1 + 9e-6 * (celsius - 20)));
    return 2 * rigid / (1 + Math.sqrt(1 + 4e-12 * rigid));
  }

  /**
   * With the mean of the sample's two flotations: 829.6550807 at 20.650 and 829.6549736 at 20.655
   * °C.
   */
  private static double onManometer(double metres, double celsius) {
    double squeezed = 0.65e-9 * (200 + 829.6 * 9.8125 * metres / 2);
    double density =
        (829.6550807 * (1 - 7.25e-4 * (celsius - 20.65) + squeezed)
                + 829.6549736 * (1 - 7.25e-4 * (celsius - 20.655) + squeezed))
            / 2;
    return (density - 1.185) * 9.812533 * metres;
  }

  @Test
  void aBalanceGivesThePressuresAndItsWholeBudget() {
    balance();
    Result result = upload(LOADS);
    assertThat(error(result, 2).value()).isCloseTo(54.01e5 - onBalance(5.5, 21.5), within(1e-3));
    double p = onBalance(10.2, 22);
    Estimate top = error(result, 3);
    assertThat(top.value()).isCloseTo(100.1e5 - p, within(1e-3));
    // Resolution; masses, their buoyancy, gravity and temperature; A0 and λ, which share one input.
    double relative =
        DoubleStream.of(1e-6, 1.2 * 10 / 7920 / 7920, 2e-5 / 9.81, 0.1 * 9e-6, 1e-5 - 1e-12 * p)
            .reduce(0, Math::hypot);
    assertThat(top.standard())
        .isCloseTo(Math.hypot(100 / Math.sqrt(12), relative * p), withinPercentage(0.02));
    assertThat(contribution(error(result, 2), "referenceBalance.*"))
        .isCloseTo(5.394e6 * (1e-5 - 5.394e-6), withinPercentage(0.1));
  }

  @Test
  void theManometerGivesThePressuresAndItsWholeBudget() {
    manometer();
    Result result = upload(HEIGHTS);
    assertThat(error(result, 2).value())
        .isCloseTo(1000.4 - onManometer(0.123, 20.66), within(1e-6));
    Estimate top = error(result, 3);
    assertThat(top.value()).isCloseTo(2000.1 - onManometer(0.246, 20.75), within(1e-6));
    double potential = 9.812533 * 0.246;
    assertThat(contribution(top, "flotations.standardDensity"))
        .isCloseTo(0.00133 * potential, withinPercentage(0.1));
    assertThat(contribution(top, ".*flotationDeviation"))
        .isCloseTo(0.6015 * 0.02 / Math.sqrt(24) * potential, withinPercentage(0.1));
    assertThat(contribution(top, "heightError"))
        .isCloseTo(828.4 * 9.8125 * 1e-7, withinPercentage(0.1));
    assertThat(contribution(top, "flotations.thermometerError")).isLessThan(1e-5);
  }

  @Test
  void thePointsShareTheRigsInputs() {
    manometer();
    bench.state(
        "'sameThermometer': null, 'rigThermometerError': {'value': 0, 'unit': 'mK', 'standard':"
            + " 5}");
    upload(HEIGHTS);
    Measurement measurement =
        new RunFile(
                Json.object()
                    .setAll(Map.of("inputs", bench.plan, "measurements", bench.measurements)))
            .read(METHOD, bench.files::get)
            .measurements()
            .get(0);
    ErrorModel model = new ErrorModel(measurement, new Stage("", false), new Findings());
    assertThat(model.reference(2).sensitivities().keySet())
        .containsExactlyInAnyOrderElementsOf(model.reference(1).sensitivities().keySet());
    assertThat(contribution(Estimate.of(model.error(2)), "thermometerError"))
        .isCloseTo(0.005 * 0.6015 * 9.8125 * 0.246, withinPercentage(0.1));
  }

  @Test
  void theManometerServesInAbsoluteMode() {
    manometer();
    bench.state(
        "'pressureMode': 'absolute', 'gasDensity': null, 'ambientPressure': null,"
            + " 'residualPressure': {'value': 0.5, 'unit': 'Pa'}");
    double density =
        (829.6550807 + 829.6549736 * (1 + 7.25e-4 * 0.005)) / 2 * (1 + 0.65e-9 * (50 - 1e5));
    assertThat(error(upload(HEIGHTS.replace("0,20.65,0,0", "12,20.65,98,98")), 1).value())
        .isCloseTo(98 - density * 9.812533 * 0.012 - 0.5, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "true | 'gravity': null | needs the local \"gravity\"",
        "true | 'massSet': null | \"massSet\"",
        "true | 'pressureMode': 'absolute' | gauge pressures only",
        "true | 'referenceScale': 1 | \"referenceScale\" (Scale factor of the reference) belong to"
            + " two",
        "true | 'heightScale': 1 | \"heightScale\" (Reference manometer: scale factor of the"
            + " height) belong to two",
        "false | 'densityAfter': null | \"densityAfter\"",
        "false | 'densityBefore': null | \"densityBefore\"",
        "false | 'gasDensity': null | needs \"gasDensity\"",
        "false | 'sameThermometer': 'no' | \"thermometerError\""
      })
  void refusesMixturesAndMissingParts(boolean balance, String change, String reason) {
    if (balance) {
      balance();
    } else {
      manometer();
    }
    bench.state(change);
    assertThatThrownBy(() -> upload(balance ? LOADS : HEIGHTS)).hasMessageContaining(reason);
  }

  @Test
  void refusesColumnsThatDoNotFitTheRig() {
    balance();
    assertThatThrownBy(() -> upload(HEIGHTS)).hasMessageContaining("is read in kg");
    assertThatThrownBy(() -> upload(LOADS.replace("Temperature", "Room")))
        .hasMessageContaining("\"temperature\"");
    assertThatThrownBy(() -> upload(LOADS.replace(",22,", ",220,")))
        .hasMessageContaining("point 3: The temperature");
    assertThatThrownBy(() -> upload(LOADS.replace("10.2,", "22.5,")))
        .hasMessageContaining("point 3: The reference balance is calibrated from");
    assertThatThrownBy(() -> upload(LOADS.replace("\n0,", "\n2.5,")))
        .hasMessageContaining("does not start at 0");
  }

  private void assertFindsTheErrorOfTheGauge(double span) {
    assertThat(bench.carryOut().fault()).isEmpty();
    Result result = bench.evaluate();
    for (int point = 2; point <= 5; point++) {
      double pressure =
          result.table("points").orElseThrow().column("reference").values()[point - 1];
      assertThat(pressure).isCloseTo(span * (point - 1) / 4, withinPercentage(2));
      assertThat(error(result, point).value())
          .isCloseTo(SimulatedComparison.GAUGE.error(pressure, span), within(5e-5 * span));
    }
    assertThat(bench.plots.get("errors").series().get(0).y()[4])
        .isCloseTo(6e-4 * span, within(1e-4 * span));
  }

  @Test
  void onTheBenchTheOperatorIsToldWhichPiecesToLoad() {
    balance();
    Map<String, Double> pieces = new HashMap<>();
    bench
        .plan
        .at("/massSet/content/pieces")
        .forEach(
            piece -> pieces.put(piece.path("name").asText(), piece.at("/mass/value").asDouble()));
    bench.atRequest =
        request -> {
          Matcher load = Pattern.compile("Piston[^.]*").matcher(request);
          rig.manifold()
              .rampTo(
                  load.find()
                      ? onBalance(
                          Stream.of(load.group().split(", ")).mapToDouble(pieces::get).sum(), 20.66)
                      : 0);
        };
    assertFindsTheErrorOfTheGauge(100e5);
    assertThat(bench.requests.get(0))
        .isEqualTo(
            "Load Piston, P1, P5, P6, P8, P9. Go to 100 bar, float the piston and wait 30 s.");
    assertThat(bench.requests).anyMatch(request -> request.startsWith("Take off P1, "));
    assertThat(bench.requests).filteredOn(request -> request.contains("temperature")).hasSize(2);
  }

  @Test
  void onTheBenchTheInterferometerIsZeroedAndRead() {
    manometer();
    double perMetre = onManometer(0.2, 20.66) / 0.2;
    bench.instruments.put(
        "interferometer",
        TestBench.length(false, () -> 0.004 + rig.manifold().pressure() / perMetre));
    bench.atRequest =
        request -> {
          Matcher asked = Pattern.compile("Go to (\\d+) Pa").matcher(request);
          rig.manifold().rampTo(asked.find() ? Double.parseDouble(asked.group(1)) : 0);
        };
    assertFindsTheErrorOfTheGauge(2000);
  }

  @Test
  void aBenchThatDoesNotFitTheRigIsNotStarted() {
    bench.absent.add("reference");
    assertThat(bench.carryOut().fault().orElseThrow())
        .hasMessageContaining("names no balance or manometer");
    manometer();
    assertThat(bench.carryOut().fault().orElseThrow())
        .hasMessageContaining("role \"Interferometer\"");
    bench.absent.clear();
    assertThat(bench.carryOut().fault().orElseThrow()).hasMessageContaining("Leave it empty");
    bench.state("'span': {'value': 5, 'unit': 'kPa'}");
    assertThat(bench.carryOut().fault().orElseThrow()).hasMessageContaining("range of 2 kPa");
    assertThat(bench.requests).isEmpty();
  }

  @Test
  void devicesShareAManifoldOnlyWithOneRig() {
    balance();
    Inputs one = Inputs.read(METHOD.parameters(), bench.plan);
    assertThat(
            new ComparisonProcedure().difference(one, Inputs.read(METHOD.parameters(), bench.plan)))
        .isEmpty();
    bench.plan.set("massSet", ExampleMasses.input(4, 3, 2, 1, 0.5, 0.2, 0.2, 0.1, 0.05));
    assertThat(
            new ComparisonProcedure().difference(one, Inputs.read(METHOD.parameters(), bench.plan)))
        .contains("the balance or the manometer");
  }
}
