package org.pascaline.methods.balance;

import static java.util.Objects.requireNonNull;
import static org.pascaline.methods.balance.JacketDeclarations.EXPANSION;
import static org.pascaline.methods.balance.JacketDeclarations.GRAVITY;
import static org.pascaline.methods.balance.JacketDeclarations.LOGGING_INTERVAL;
import static org.pascaline.methods.balance.JacketDeclarations.LOGGING_TIME;
import static org.pascaline.methods.balance.JacketDeclarations.PARAMETERS;
import static org.pascaline.methods.balance.JacketDeclarations.PLANNED_PRESSURES;
import static org.pascaline.methods.balance.JacketDeclarations.SETTLING_TIME;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Pt100;
import org.pascaline.instruments.simulator.LoopbackServer;
import org.pascaline.instruments.simulator.MultimeterSimulator;
import org.pascaline.instruments.simulator.PaceSimulator;
import org.pascaline.instruments.simulator.Protocol;
import org.pascaline.instruments.simulator.TextSimulator;
import org.pascaline.lab.register.Device;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Samples;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.uncertainty.Input;

/** The instruments around a simulated assembly, on loopback. Their uncertainties are assumed. */
final class SimulatedBalance implements SimulatedRig {
  /** How the instruments with a text profile begin to say what they are. */
  static final String IDENTITY = "SIMULATED,";

  private static final double FULL_SCALE = 250e6;
  private static final String QUERY = "READ?";

  private final SimulatedAssembly assembly;
  private final Map<String, LoopbackServer> servers = new HashMap<>();
  private final List<Device> devices = new ArrayList<>();

  SimulatedBalance(long seed) {
    assembly =
        new SimulatedAssembly(Assembly.of(Inputs.read(PARAMETERS, sample()), Input::value), seed);
    add(
        JacketProcedure.SOURCE,
        "druck-pace",
        0.05,
        Map.of(),
        new PaceSimulator(serial(), FULL_SCALE, assembly));
    addText(
        JacketProcedure.DISPLACEMENT, "text-meter", 0.2, "mm", 4, () -> 1e3 * assembly.position());
    addPt100(JacketProcedure.THERMOMETER, assembly::temperature);
    addPt100(JacketProcedure.REFERENCE_THERMOMETER, () -> Weighing.ROOM);
    addText(JacketProcedure.BAROMETER, "text-gauge", 0, "hPa", 1, () -> 1013 + assembly.noise(0.1));
    addText(JacketProcedure.HYGROMETER, "text-meter", 0, "%", 1, () -> 45 + assembly.noise(0.2));
    addText(JacketProcedure.SCALE, "text-meter", 0, "g", 2, () -> 1e3 * assembly.trim());
  }

  private static ObjectNode sample() {
    return Json.parse(Samples.read("balance-jacket/run.json")).withObject("inputs");
  }

  /** Of the next instrument. */
  private String serial() {
    return SERIAL_PREFIX + "J" + (devices.size() + 1);
  }

  private void addPt100(InstrumentRole<?> role, DoubleSupplier temperature) {
    add(
        role,
        "keysight-34401a-pt100",
        0,
        Map.of(),
        new MultimeterSimulator(
            serial(), () -> Pt100.resistance(temperature.getAsDouble() + assembly.noise(0.003))));
  }

  private void addText(
      InstrumentRole<?> role,
      String driver,
      double percent,
      String unit,
      int places,
      DoubleSupplier value) {
    String identity = IDENTITY + role.name() + "," + serial();
    add(
        role,
        driver,
        percent,
        Map.of("query", QUERY, "unit", unit, "identityQuery", "*IDN?"),
        new TextSimulator("\r\n", "\r\n")
            .on("*IDN?", () -> identity)
            .on(
                QUERY,
                () ->
                    BigDecimal.valueOf(value.getAsDouble())
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString()));
  }

  private void add(
      InstrumentRole<?> role,
      String driver,
      double percent,
      Map<String, String> settings,
      Protocol instrument) {
    LoopbackServer server = LoopbackServer.start(instrument);
    servers.put(role.name(), server);
    devices.add(
        new Device(
            role.name(),
            role.label() + ", jacket rig (simulated)",
            serial(),
            driver,
            server.address(),
            percent,
            "%",
            settings));
  }

  @Override
  public List<Device> devices() {
    return List.copyOf(devices);
  }

  @Override
  public ObjectNode examplePlan() {
    ObjectNode plan = sample();
    plan.set(GRAVITY.name(), StatedQuantity.json(SimulatedAssembly.GRAVITY, "m/s2"));
    plan.set(
        EXPANSION.name(),
        StatedQuantity.json(SimulatedAssembly.EXPANSION, "1/K").put("standard", 5e-7));
    ArrayNode pressures = plan.putArray(PLANNED_PRESSURES.name());
    DoubleStream.of(200, 300, 400)
        .forEach(pressure -> pressures.add(StatedQuantity.json(pressure, "MPa")));
    plan.set(SETTLING_TIME.name(), StatedQuantity.json(20, "s"));
    plan.set(LOGGING_TIME.name(), StatedQuantity.json(60, "s"));
    plan.set(LOGGING_INTERVAL.name(), StatedQuantity.json(3, "s"));
    return plan;
  }

  @Override
  public void setUp(Inputs plan) {
    assembly.setUp(Schedule.of(plan));
  }

  void switchOff(InstrumentRole<?> role) {
    requireNonNull(servers.get(role.name())).close();
  }

  @Override
  public void close() {
    servers.values().forEach(LoopbackServer::close);
  }
}
