package org.pascaline.method;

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
import org.pascaline.formats.Json;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Connection;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.Traffic;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.metrology.units.Unit;

/** Carries out a method's procedure on its simulated rig, through the real drivers. */
public class SimulatedSession implements Bench, Acquisition, Attendant, AutoCloseable {
  public final ObjectNode plan;
  public final ArrayNode measurements = Json.array();
  public final List<String> requests = new ArrayList<>();
  public final Set<String> plots = new HashSet<>();
  public final Set<String> absent = new HashSet<>();
  public String abortAt = "never";

  private final Method method;
  private final SimulatedRig rig;
  private final Map<String, Instrument> connected = new HashMap<>();
  private final Map<String, byte[]> files = new HashMap<>();

  public SimulatedSession(Method method, long seed) {
    this.method = method;
    rig = method.procedure().orElseThrow().simulate(seed);
    plan = Parameter.suggestions(method.parameters()).setAll(rig.examplePlan());
  }

  public Supervisor.Outcome run() {
    Inputs inputs = Inputs.read(method.parameters(), plan);
    rig.setUp(inputs);
    return Supervisor.carryOut(method.procedure().orElseThrow(), inputs, this, this, () -> {});
  }

  public Result evaluate() {
    ObjectNode run = Json.object().put("method", method.name());
    run.setAll(Map.of("inputs", plan, "measurements", measurements));
    return new RunFile(run).evaluate(method, files::get);
  }

  @Override
  public <T extends Instrument> T get(InstrumentRole<T> role) {
    return role.type().cast(connected.computeIfAbsent(role.name(), this::connect));
  }

  private Instrument connect(String role) {
    SimulatedRig.Device device =
        rig.devices().stream().filter(one -> one.role().equals(role)).findFirst().orElseThrow();
    return Drivers.named(device.driver())
        .connect(
            new Connection(
                device.address(), device.settings(), Double.POSITIVE_INFINITY, Traffic.NONE, this));
  }

  @Override
  public <T extends Instrument> Optional<T> find(InstrumentRole<T> role) {
    return absent.contains(role.name()) ? Optional.empty() : Optional.of(get(role));
  }

  @Override
  public Attendant operator() {
    return this;
  }

  @Override
  public double read(String request, Unit unit) {
    throw new AssertionError(request);
  }

  @Override
  public void carryOut(String request) {
    requests.add(request);
  }

  @Override
  public boolean isSimulated() {
    return true;
  }

  @Override
  public void byHand(String what, double value) {
    rig.byHand(what, value);
  }

  @Override
  public void step(String description, double progress) {
    if (description.contains(abortAt)) {
      throw new Acquisition.Aborted();
    }
  }

  @Override
  public void pause(Duration duration) {
    Thread.onSpinWait();
  }

  @Override
  public void reading(String label, double value, Unit displayUnit) {}

  @Override
  public void show(Plot plot) {
    plots.add(plot.name());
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
    connected.values().forEach(Instrument::close);
    rig.close();
  }
}
