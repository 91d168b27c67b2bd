package org.pascaline.methods.gauge;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.Waiting;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Connection;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.Traffic;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Parameter;
import org.pascaline.method.Plot;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.SimulatedRig;
import org.pascaline.method.Station;
import org.pascaline.method.Supervisor;
import org.pascaline.methods.gauge.SimulatedManifold.Element;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Unit;

/** The procedure against the simulated rig, through the real drivers. */
class ComparisonProcedureTest {
  private static final GaugeComparison METHOD = new GaugeComparison();

  private final SimulatedComparison rig = new SimulatedComparison(1, 1000);
  private final Map<String, Instrument> connected = new HashMap<>();
  private final List<String> steps = new ArrayList<>();
  private final List<String> requests = new ArrayList<>();
  private Consumer<String> atStep = step -> {};
  private Duration patience = Duration.ofSeconds(30);

  @AfterEach
  void close() {
    connected.values().forEach(Instrument::close);
    rig.close();
  }

  /** One device's run, which remembers what it was told. */
  private final class Trial implements Bench, Acquisition, Attendant {
    final ObjectNode plan = rig.examplePlan().setAll(Parameter.suggestions(METHOD.parameters()));
    final Map<String, String> roles = new HashMap<>(Map.of("reference", "reference"));
    final ArrayNode measurements = Json.array();
    final Map<String, byte[]> files = new HashMap<>();
    @Nullable Plot plot;
    boolean adjusted;

    /** Single quotes stand for double ones. */
    Trial(String device, String changes) {
      roles.put("device", device);
      plan.set("referenceError", StatedQuantity.json(0, "Pa").put("expanded", 20).put("k", 2));
      plan.setAll((ObjectNode) Json.parse("{" + changes.replace('\'', '"') + "}"));
    }

    Station station() {
      Inputs inputs = Inputs.read(METHOD.parameters(), plan);
      rig.setUp(inputs);
      return new Station("", inputs, this, this);
    }

    Result result() {
      ObjectNode run = Json.object().put("method", METHOD.name());
      run.set("inputs", plan);
      run.set("measurements", measurements);
      return new RunFile(run).evaluate(METHOD, files::get);
    }

    @Override
    public <T extends Instrument> T get(InstrumentRole<T> role) {
      return find(role).orElseThrow();
    }

    @Override
    public <T extends Instrument> Optional<T> find(InstrumentRole<T> role) {
      return Optional.ofNullable(roles.get(role.name()))
          .map(
              name ->
                  role.type()
                      .cast(
                          connected.computeIfAbsent(name, ComparisonProcedureTest.this::connect)));
    }

    @Override
    public Attendant operator() {
      return this;
    }

    @Override
    public double read(String request, Unit unit) {
      throw new AssertionError(request);
    }

    /** Works the pump, a little off the mark. */
    @Override
    public void carryOut(String request) {
      requests.add(request);
      Matcher pressure = Pattern.compile("Go to (\\S+) bar").matcher(request);
      if (pressure.find()) {
        rig.manifold().rampTo(1.003e5 * Double.parseDouble(pressure.group(1)));
      } else if (request.matches("Vent.*|.*vent the.*")) {
        rig.manifold().rampTo(0);
      }
    }

    @Override
    public boolean decide(String question) {
      return adjusted;
    }

    @Override
    public void step(String description, double progress) {
      steps.add(description);
      atStep.accept(description);
    }

    @Override
    public void pause(Duration duration) {
      LockSupport.parkNanos(200_000);
    }

    @Override
    public void reading(String label, double value, Unit displayUnit) {}

    @Override
    public void show(Plot shown) {
      plot = shown;
    }

    @Override
    public int keptBefore() {
      return measurements.size();
    }

    @Override
    public void keep(ObjectNode inputs, ObjectNode data, String fileName, byte[] file) {
      measurements.addObject().setAll(Map.of("inputs", inputs, "data", data));
      files.put(fileName, file);
    }
  }

  private Instrument connect(String name) {
    SimulatedRig.Device device =
        rig.devices().stream().filter(d -> d.role().equals(name)).findFirst().orElseThrow();
    return Drivers.named(device.driver())
        .connect(
            new Connection(
                device.address(), device.settings(), 1e8, Traffic.NONE, Attendant.ABSENT));
  }

  private Supervisor.Outcome carryOut(Trial... trials) {
    return Supervisor.carryOut(
        new ComparisonProcedure(patience),
        Stream.of(trials).map(Trial::station).toList(),
        () -> {});
  }

  private void complete(Trial... trials) {
    assertThat(carryOut(trials))
        .isEqualTo(
            new Supervisor.Outcome(Supervisor.Ending.COMPLETE, Optional.empty(), Optional.empty()));
    assertVented();
  }

  private void assertVented() {
    assertThat(Waiting.until(rig.manifold()::pressure, pressure -> pressure == 0)).isZero();
  }

  private static void assertTruth(
      Trial trial, Element element, double first, double last, int points) {
    org.pascaline.method.Table table = trial.result().table("points").orElseThrow();
    double[] reference = table.column("reference").values();
    assertThat(reference).hasSize(points);
    assertThat(reference[points - 1]).isCloseTo(last, withinPercentage(0.5));
    for (int i = 0; i < points; i++) {
      assertThat(table.column("error").values()[i])
          .isCloseTo(
              element.error(reference[i] - first, last - first),
              within(table.column("expanded").values()[i]));
    }
    // Otherwise the comparison above would hold for any result.
    assertThat(table.column("expanded").values()[points - 1])
        .isLessThan(Math.abs(element.error(last - first, last - first)) / 3);
  }

  @Test
  void oneSequenceFindsTheErrorsOfThreeDevices() {
    Trial gauge = new Trial("device", "");
    Trial worn = new Trial("wornDevice", "");
    Trial transmitter = new Trial("transmitter", "'output': 'current'");
    complete(gauge, worn, transmitter);
    assertTruth(gauge, SimulatedComparison.GAUGE, 0, 60e5, 9);
    assertTruth(worn, SimulatedComparison.WORN_GAUGE, 0, 60e5, 9);
    assertTruth(transmitter, SimulatedComparison.TRANSMITTER, 0, 60e5, 9);
    assertThat(worn.result().table("points").orElseThrow().column("hysteresis").values()[4])
        .isCloseTo(8e-4 * 60e5, withinPercentage(10));
    assertThat(steps)
        .containsSubsequence(
            "Preload 2 of 2",
            "M1 up, 0 bar",
            "M1 up, 60 bar",
            "M2 down, 60 bar",
            "M2 down, 0 bar",
            "M3 up, 7.5 bar",
            "Venting");
    assertThat(gauge.measurements.get(0).get("inputs")).isEmpty();
    assertThat(requireNonNull(gauge.plot).series())
        .extracting(Plot.Series::label)
        .containsExactly("M1 up", "M2 down", "M3 up", "Upper limit", "Lower limit");
    assertThat(gauge.plot.series().get(2).y()[8]).isCloseTo(6e-4 * 60e5, within(400.0));
  }

  @Test
  void aVacuumGaugeGoesDownFromZero() {
    Trial trial =
        new Trial(
            "wornDevice",
            "'sequence': 'C', 'rangeStart': {'value': -1, 'unit': 'bar'}, 'span': {'value': 1,"
                + " 'unit': 'bar'}, 'resolution': {'value': 1, 'unit': 'Pa'}");
    complete(trial);
    assertTruth(trial, SimulatedComparison.WORN_GAUGE, 0, -0.9e5, 5);
  }

  @Test
  void aGaugeControllerServesAnAbsoluteReference() {
    Trial trial =
        new Trial(
            "absoluteDevice",
            "'pressureMode': 'absolute', 'sequence': 'A', 'remounting': 'yes', 'points': 3");
    trial.roles.putAll(Map.of("reference", "absoluteReference", "source", "reference"));
    complete(trial);
    assertTruth(trial, SimulatedComparison.GAUGE, 5e3, 60e5, 3);
    assertThat(trial.measurements.at("/0/data/series")).hasSize(6);
    assertThat(requests).singleElement().asString().contains("mount it again");
  }

  @Test
  void withoutAControllerTheOperatorSetsEachPressure() {
    Trial trial =
        new Trial(
            "transmitter", "'sequence': 'C', 'points': 3, 'preloads': 0, 'output': 'current'");
    trial.roles.put("reference", "device");
    complete(trial);
    assertThat(requests)
        .startsWith("Vent.", "Go to 30 bar.", "Go to 60 bar.", "Go to 30 bar.", "Vent.");
    assertThat(trial.result().table("points").orElseThrow().column("reference").values()[2])
        .isCloseTo(60e5 * 1.003 * (1 + 6e-4), within(500.0));
  }

  @Test
  void anAbortLeavesItVentedAndTheResumedRunGoesOnAfterTheKeptStage() {
    String plan = "'sequence': 'C', 'points': 3, 'adjustment': 'ask'";
    Trial adjusted = new Trial("device", plan);
    Trial untouched = new Trial("wornDevice", plan);
    adjusted.adjusted = true;
    atStep =
        step -> {
          if (step.equals("As left: M2 down, 60 bar")) {
            assertThat(rig.manifold().pressure()).isCloseTo(60e5, withinPercentage(1));
            throw new Acquisition.Aborted();
          }
        };
    assertThat(carryOut(adjusted, untouched).ending()).isEqualTo(Supervisor.Ending.ABORTED);
    assertThat(rig.manifold().pressure()).isZero();
    atStep = step -> assertThat(step).doesNotContain("As found");
    complete(adjusted, untouched);
    assertThat(adjusted.measurements.findValuesAsText("stage"))
        .containsExactly("as-found", "as-left");
    assertThat(untouched.measurements.findValuesAsText("stage")).containsExactly("as-found");
    assertThat(adjusted.result().table("errorsAsFound")).isPresent();
  }

  @Test
  void aPressureThatNeverSettlesIsAFaultAndKeepsNothing() {
    patience = Duration.ofMillis(300);
    Trial trial = new Trial("device", "'stability': {'value': 0.001, 'unit': 'Pa'}");
    assertThat(carryOut(trial).fault().orElseThrow()).hasMessageContaining("did not become stable");
    assertThat(trial.files).isEmpty();
    assertVented();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          reference | device | 'pressureMode': 'absolute' | controller, which reads gauge pressure
          absoluteReference | device | "" | Reference: It reads absolute pressure
          transmitter | device | "" | Reference: It reads in mA
          reference | transmitter | "" | It reads in mA, but the plan needs bar
          reference | device | 'output': 'current' | It reads in bar, but the plan needs mA
          """)
  void anImpossibleCombinationMovesNothing(
      String reference, String device, String plan, String cause) {
    Trial trial = new Trial(device, plan);
    trial.roles.put("reference", reference);
    Supervisor.Outcome outcome = carryOut(trial);
    assertThat(outcome.ending()).isEqualTo(Supervisor.Ending.NOT_STARTED);
    assertThat(outcome.fault().orElseThrow()).hasMessageContaining(cause);
    assertThat(steps).allMatch(step -> step.startsWith("Checking"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'remounting': 'yes' | Only sequence A
          'rangeStart': {'value': -1, 'unit': 'bar'} | both sides of zero
          'rangeStart': {'value': 50, 'unit': 'bar'} | far more than the span
          'testPressures': [{'value': 1, 'unit': 'bar'}, {'value': 2, 'unit': 'bar'}] | the first is 0
          'testPressures': [{'value': 0, 'unit': 'bar'}, {'value': 0, 'unit': 'bar'}] | No. 2 repeats
          'testPressures': [{'value': 0, 'unit': 'bar'}, {'value': 61, 'unit': 'bar'}] | No. 2 is outside
          """)
  void anImpossiblePlanIsRefused(String changes, String cause) {
    Inputs plan = Inputs.read(METHOD.parameters(), new Trial("device", changes).plan);
    assertThatThrownBy(() -> new ComparisonProcedure().check(plan))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }
}
