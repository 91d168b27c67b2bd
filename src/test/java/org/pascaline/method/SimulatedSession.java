package org.pascaline.method;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.function.Consumer;
import org.pascaline.formats.Json;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Connection;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.Traffic;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.metrology.units.Unit;

/** Carries out a procedure on its simulated rig, where a test may exchange any instrument. */
public class SimulatedSession implements Bench, Acquisition, Attendant, AutoCloseable {
  public final ObjectNode plan;
  public final Map<String, Instrument> instruments = new HashMap<>();
  public final Set<String> absent = new HashSet<>();
  public final List<String> requests = new ArrayList<>();
  public final Map<String, Plot> plots = new HashMap<>();
  public final ArrayNode measurements = Json.array();
  public final Map<String, byte[]> files = new HashMap<>();
  public final SimulatedRig rig;
  public Consumer<String> atStep = step -> {};
  public Consumer<String> atRequest = request -> {};

  protected double limit = Double.POSITIVE_INFINITY;
  protected final Method method;

  public SimulatedSession(Method method, SimulatedRig rig) {
    this.method = method;
    this.rig = rig;
    plan = Parameter.suggestions(method.parameters()).setAll(rig.examplePlan());
  }

  public Supervisor.Outcome carryOut() {
    Inputs inputs = Inputs.read(method.parameters(), plan);
    rig.setUp(inputs);
    return Supervisor.carryOut(method.procedure().orElseThrow(), inputs, this, this, () -> {});
  }

  public Result evaluate() {
    return new RunFile(Json.object().setAll(Map.of("inputs", plan, "measurements", measurements)))
        .evaluate(method, files::get);
  }

  protected Optional<SimulatedRig.Device> device(InstrumentRole<?> role) {
    return rig.devices().stream()
        .filter(device -> device.role().equals(role.name()) && !absent.contains(role.name()))
        .findFirst();
  }

  @Override
  public <T extends Instrument> T get(InstrumentRole<T> role) {
    return find(role).orElseThrow();
  }

  @Override
  public <T extends Instrument> Optional<T> find(InstrumentRole<T> role) {
    device(role)
        .ifPresent(
            device ->
                instruments.computeIfAbsent(
                    role.name(),
                    name ->
                        Drivers.named(device.driver())
                            .connect(
                                new Connection(
                                    device.address(),
                                    device.settings(),
                                    limit,
                                    Traffic.NONE,
                                    this))));
    return Optional.ofNullable(instruments.get(role.name())).map(role.type()::cast);
  }

  @Override
  public Attendant operator() {
    return this;
  }

  @Override
  public void carryOut(String request) {
    requests.add(request);
    atRequest.accept(request);
  }

  @Override
  public void step(String description, double progress) {
    atStep.accept(description);
  }

  @Override
  public void byHand(String what, double value) {
    rig.byHand(what, value);
  }

  @Override
  public void pause(Duration duration) {}

  @Override
  public boolean isSimulated() {
    return true;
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
    return measurements.size();
  }

  @Override
  public void keep(ObjectNode inputs, ObjectNode data, String fileName, byte[] file) {
    measurements.addObject().setAll(Map.of("inputs", inputs, "data", data));
    files.put(fileName, file);
  }

  @Override
  public void close() {
    instruments.values().forEach(Instrument::close);
    rig.close();
  }

  public void abortAt(String words) {
    atStep =
        step -> {
          if (step.contains(words)) {
            throw new Aborted();
          }
        };
  }

  @Override
  public double read(String request, Unit unit) {
    throw new AssertionError(request);
  }
}
