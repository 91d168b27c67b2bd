package org.pascaline.methods.ultrasonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Connection;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Method;
import org.pascaline.method.Parameter;
import org.pascaline.method.Plot;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.SimulatedRig;
import org.pascaline.method.Supervisor;
import org.pascaline.metrology.units.Unit;

/** Both procedures on the simulated rig, through the real drivers. */
class BenchTest implements Bench, Acquisition {
  private final Map<String, Instrument> connected = new HashMap<>();
  private final Map<String, byte[]> files = new HashMap<>();
  private final ArrayNode kept = Json.array();
  private final Map<String, Plot> plots = new HashMap<>();
  private Method method;
  private SimulatedBench rig;
  private ObjectNode plan;
  private Consumer<String> atStep = step -> {};

  private void open(Method chosen) {
    method = chosen;
    rig = (SimulatedBench) chosen.procedure().orElseThrow().simulate(1);
    plan = Parameter.suggestions(chosen.parameters()).setAll(rig.examplePlan());
  }

  private Supervisor.Outcome carryOut() {
    Inputs inputs = Inputs.read(method.parameters(), plan);
    rig.setUp(inputs);
    return Supervisor.carryOut(method.procedure().orElseThrow(), inputs, this, this, () -> {});
  }

  private Result evaluate() {
    return new RunFile(Json.object().setAll(Map.of("inputs", plan, "measurements", kept)))
        .evaluate(method, files::get);
  }

  private void assertSafe() {
    assertThat(rig.chamber().pressure()).isZero();
    assertThat(get(GridProcedure.BATH).isRunning()).isFalse();
  }

  @AfterEach
  void disconnect() {
    connected.values().forEach(Instrument::close);
    rig.close();
  }

  @Test
  void aScanInWaterFindsThePath() {
    open(new SoundSpeed());
    plan.put("water", true);
    assertThat(carryOut().fault().orElseThrow()).hasMessageContaining("Leave the stated one out");
    plan.remove("pathLength");
    assertThat(carryOut().fault()).isEmpty();
    assertThat(Runs.estimate(evaluate(), "pathLength").value()).isCloseTo(10.278e-3, within(1e-6));
  }

  @Test
  void aGridThatIsStoppedResumesAtTheNextPointAndGivesThePapersOil() {
    open(new LiquidProperties());
    atStep =
        step -> {
          if (step.equals("Point 10 of 24: measuring")) {
            throw new Aborted();
          }
        };
    assertThat(carryOut().ending()).isEqualTo(Supervisor.Ending.ABORTED);
    assertSafe();
    assertThat(kept).hasSize(9);
    atStep = step -> {};
    assertThat(carryOut().fault()).isEmpty();
    assertSafe();
    assertThat(files).hasSize(24);
    assertThat(plots).containsOnlyKeys("signals", "isotherms");
    Result result = evaluate();
    assertThat(Runs.codes(result)).containsOnly("poorly-supported");
    // The paper's Tables I to III at 210 MPa and 50 °C; the bench stands 0.1 MPa higher.
    assertThat(Runs.column(result, "soundSpeed")[23]).isCloseTo(2023.5, within(0.6));
    assertThat(Runs.column(result, "density")[23]).isCloseTo(1003.76, within(0.2));
    assertThat(Runs.column(result, "heatCapacityRatio")[23]).isCloseTo(1.4772, withinPercentage(1));
    ((ObjectNode) kept.get(3)).put("excluded", "A bubble");
    assertThat(Runs.column(evaluate(), "density")).hasSize(23);
  }

  @Test
  void aLostEchoStopsTheRunAndVents() {
    open(new LiquidProperties());
    atStep = step -> rig.couple(step.startsWith("Point 3") ? 0 : 1);
    assertThat(carryOut().fault().orElseThrow()).hasMessageContaining("No echo");
    assertThat(kept).hasSize(2);
    assertSafe();
  }

  @Test
  void aWrongManganinConstantStopsTheRun() {
    open(new LiquidProperties());
    plan.set("manganinCoefficient", StatedQuantity.json(0.24, "1/GPa"));
    assertThat(carryOut().fault().orElseThrow()).hasMessageContaining("manganin gauge gives");
    assertSafe();
  }

  @Test
  void theBathIsStoppedEvenIfTheSourceIsLost() {
    open(new LiquidProperties());
    atStep =
        step -> {
          if (step.startsWith("Point 3")) {
            rig.switchOff(GridProcedure.SOURCE);
          }
        };
    assertThat(carryOut().danger().orElseThrow()).hasMessageContaining("may still hold pressure");
    assertThat(get(GridProcedure.BATH).isRunning()).isFalse();
  }

  @Test
  void aPlanTooSmallForTheFitIsNotStarted() {
    open(new LiquidProperties());
    plan.set("pressureStep", StatedQuantity.json(105, "MPa"));
    Supervisor.Outcome outcome = carryOut();
    assertThat(outcome.ending()).isEqualTo(Supervisor.Ending.NOT_STARTED);
    assertThat(outcome.fault().orElseThrow()).hasMessageContaining("grid is too small");
  }

  @Override
  public <T extends Instrument> T get(InstrumentRole<T> role) {
    return role.type().cast(connected.computeIfAbsent(role.name(), this::connect));
  }

  private Instrument connect(String role) {
    SimulatedRig.Device device =
        rig.devices().stream().filter(d -> d.role().equals(role)).findFirst().orElseThrow();
    Connection connection = Connection.to(device.address());
    for (Map.Entry<String, String> setting : device.settings().entrySet()) {
      connection = connection.with(setting.getKey(), setting.getValue());
    }
    return Drivers.named(device.driver()).connect(connection);
  }

  @Override
  public void step(String description, double progress) {
    atStep.accept(description);
  }

  @Override
  public void pause(Duration duration) {
    rig.chamber().advance(duration.toMillis() / 1e3);
  }

  @Override
  public void reading(String label, double value, Unit displayUnit) {
    assertThat(value).as(label).isFinite();
  }

  @Override
  public void show(Plot plot) {
    plots.put(plot.name(), plot);
  }

  @Override
  public int keptBefore() {
    return kept.size();
  }

  @Override
  public void keep(ObjectNode inputs, ObjectNode data, String fileName, byte[] file) {
    kept.addObject().setAll(Map.of("inputs", inputs, "data", data));
    files.put(fileName, file);
  }
}
