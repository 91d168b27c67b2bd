package org.pascaline.methods.dropweight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pascaline.methods.dropweight.ModelDrop.value;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Connection;
import org.pascaline.instruments.Instrument;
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
import org.pascaline.method.Supervisor;
import org.pascaline.metrology.units.Unit;

/** The procedure on the simulated rig, through the real drivers. */
class DropProcedureTest implements Bench, Acquisition {
  private final SimulatedApparatus rig = new SimulatedApparatus(3);
  private final Map<String, Instrument> connected = new HashMap<>();
  private final Map<String, byte[]> files = new HashMap<>();
  private final ArrayNode records = Json.array();
  private final List<String> events = new ArrayList<>();
  private final List<Double> progress = new ArrayList<>();
  private final Set<String> plots = new HashSet<>();
  private final ObjectNode plan =
      Parameter.suggestions(Declarations.PARAMETERS).setAll(rig.examplePlan());
  private String abortAt = "never";
  private String absent = "";

  @AfterEach
  void close() {
    connected.values().forEach(Instrument::close);
    rig.close();
  }

  private Supervisor.Outcome carryOut() {
    Inputs inputs = Inputs.read(Declarations.PARAMETERS, plan);
    rig.setUp(inputs);
    return Supervisor.carryOut(new DropProcedure(), inputs, this, this, () -> {});
  }

  private Result evaluate() {
    ObjectNode run =
        Json.object()
            .put("method", "drop-weight")
            .setAll(Map.of("inputs", plan, "measurements", records));
    return new RunFile(run).evaluate(new DropWeight(), files::get);
  }

  @Test
  void rampAndDropsThenDropsOnTheStoredCurve() {
    plan.put("transducers", 2);
    assertThat(carryOut().fault()).isEmpty();
    Result result = evaluate();
    assertThat(value(result, "peakPressure")).isCloseTo(SimulatedCell.PEAK, withinPercentage(0.15));
    assertThat(value(result, "sensitivity"))
        .isCloseTo(SimulatedCell.SENSITIVITY, withinPercentage(0.15));
    assertThat(value(result, "hysteresis")).isCloseTo(0.004, within(5e-4));
    assertThat(value(result, "channelResonance_2"))
        .isCloseTo(1.11 * SimulatedCell.RESONANCE, withinPercentage(2));
    assertThat(ModelDrop.codes(result)).containsOnlyOnce("cavitation");
    assertThat(progress).isSorted();
    assertThat(plots).containsExactlyInAnyOrder("staticCurve", "path", "response");
    assertThat(events).filteredOn("dwell PT1M"::equals).hasSize(3);
    assertThat(events).filteredOn(event -> event.startsWith("Hang the ball")).hasSize(3);

    plan.putObject("staticCurve").set("content", result.offers().get(0).content());
    plan.putArray("dropHeights").add(StatedQuantity.json(0.25, "m"));
    records.removeAll();
    absent = "source";
    assertThat(carryOut().fault()).isEmpty();
    assertThat(value(evaluate(), "peakPressure"))
        .isCloseTo(SimulatedCell.PEAK / 2, withinPercentage(0.15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Static ramp: 200", "releasing"})
  void abortLeavesTheCellVentedAndTheBallHeld(String step) {
    abortAt = step;
    Supervisor.Outcome outcome = carryOut();
    assertThat(outcome.ending()).isEqualTo(Supervisor.Ending.ABORTED);
    assertThat(outcome.danger()).isEmpty();
    assertThat(rig.cell().pressure()).isZero();
    assertThat(rig.isHolding()).isTrue();
    abortAt = "never";
    assertThat(carryOut().fault()).isEmpty();
    assertThat(records.findValuesAsText("file").stream().distinct())
        .hasSize(records.size())
        .hasSize(4);
  }

  @Test
  void rampWithoutAReferenceDoesNotStart() {
    absent = "reference";
    Supervisor.Outcome outcome = carryOut();
    assertThat(outcome.ending()).isEqualTo(Supervisor.Ending.NOT_STARTED);
    assertThat(outcome.fault().orElseThrow()).hasMessageContaining("Reference gauge");
  }

  @Override
  public <T extends Instrument> T get(InstrumentRole<T> role) {
    SimulatedRig.Device device =
        rig.devices().stream()
            .filter(one -> one.role().equals(role.name()))
            .findFirst()
            .orElseThrow();
    return role.type()
        .cast(
            connected.computeIfAbsent(
                role.name(),
                name -> Drivers.named(device.driver()).connect(Connection.to(device.address()))));
  }

  @Override
  public <T extends Instrument> Optional<T> find(InstrumentRole<T> role) {
    return role.name().equals(absent) ? Optional.empty() : Optional.of(get(role));
  }

  @Override
  public Attendant operator() {
    return new Attendant() {
      @Override
      public double read(String request, Unit unit) {
        throw new AssertionError(request);
      }

      @Override
      public void carryOut(String request) {
        events.add(request);
      }
    };
  }

  @Override
  public void step(String description, double done) {
    progress.add(done);
    if (description.contains(abortAt)) {
      throw new Acquisition.Aborted();
    }
  }

  @Override
  public void pause(Duration duration) {
    Thread.onSpinWait();
  }

  @Override
  public void dwell(Duration duration) {
    events.add("dwell " + duration);
  }

  @Override
  public void reading(String label, double value, Unit displayUnit) {
    events.add(label);
  }

  @Override
  public void show(Plot plot) {
    plots.add(plot.name());
  }

  @Override
  public int keptBefore() {
    return records.size();
  }

  @Override
  public void keep(ObjectNode inputs, ObjectNode data, String fileName, byte[] file) {
    records.addObject().setAll(Map.of("inputs", inputs, "data", data));
    files.put(fileName, file);
  }
}
