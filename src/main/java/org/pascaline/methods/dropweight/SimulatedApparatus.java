package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.DropProcedure.DIGITIZER;
import static org.pascaline.methods.dropweight.DropProcedure.REFERENCE;
import static org.pascaline.methods.dropweight.DropProcedure.RELEASE;
import static org.pascaline.methods.dropweight.DropProcedure.SOURCE;
import static org.pascaline.methods.dropweight.DropProcedure.VIBROMETER;
import static org.pascaline.methods.dropweight.DropProcedure.VOLTMETER;
import static org.pascaline.methods.dropweight.DropProcedure.heights;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.simulator.CoilSimulator;
import org.pascaline.instruments.simulator.LoopbackServer;
import org.pascaline.instruments.simulator.MultimeterSimulator;
import org.pascaline.instruments.simulator.OscilloscopeSimulator;
import org.pascaline.instruments.simulator.PaceSimulator;
import org.pascaline.instruments.simulator.PolytecSimulator;
import org.pascaline.instruments.simulator.Protocol;
import org.pascaline.instruments.simulator.Rpm4Simulator;
import org.pascaline.lab.register.Device;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.SimulatedRig;

/** The drop weight's instruments on loopback, around one simulated cell. Their noise is assumed. */
final class SimulatedApparatus implements SimulatedRig {
  private final SimulatedCell cell = new SimulatedCell();
  private final Map<Device, LoopbackServer> servers = new LinkedHashMap<>();
  private final Deque<Double> heights = new ConcurrentLinkedDeque<>();
  private volatile double scale = 500e-6;
  private volatile boolean holding;

  SimulatedApparatus(long seed) {
    SplittableRandom gauge = new SplittableRandom(seed);
    SplittableRandom meter = gauge.split();
    OscilloscopeSimulator digitizer =
        new OscilloscopeSimulator(SERIAL_PREFIX + "D6", 2e-3, gauge.nextLong());
    add(
        VIBROMETER,
        "Vibrometer",
        "polytec-ofv5000",
        0,
        serial -> new PolytecSimulator(serial, () -> 400));
    add(SOURCE, "Spindle pump", "druck-pace", 0, serial -> new PaceSimulator(serial, 800e6, cell));
    add(
        REFERENCE,
        "High-pressure reference",
        "fluke-rpm4",
        0.1,
        serial ->
            new Rpm4Simulator(
                serial, () -> gauge.nextGaussian(Adiabat.ATMOSPHERE + cell.pressure(), 5e3)));
    add(
        VOLTMETER,
        "Voltmeter",
        "keysight-34401a",
        0.01,
        serial ->
            new MultimeterSimulator(
                serial, () -> meter.nextGaussian(cell.staticPath(), 0.15e-6) / scale));
    add(
        RELEASE,
        "Release magnet",
        "modbus-valve",
        0,
        serial ->
            new CoilSimulator(
                open -> {
                  Double height = open && holding ? heights.poll() : null;
                  holding = !open;
                  if (height != null) {
                    digitizer.apply(SimulatedCell.drop(height, scale), 2e-3);
                  }
                }));
    add(DIGITIZER, "Four-channel oscilloscope", "keysight-infiniivision", 0.2, serial -> digitizer);
  }

  private void add(
      InstrumentRole<?> role,
      String name,
      String driver,
      double percent,
      Function<String, Protocol> protocol) {
    String serial = SERIAL_PREFIX + "D" + (servers.size() + 1);
    LoopbackServer server = LoopbackServer.start(protocol.apply(serial));
    servers.put(
        new Device(
            role.name(), name + " (simulated)", serial, driver, server.address(), percent, "%"),
        server);
  }

  @Override
  public List<Device> devices() {
    return List.copyOf(servers.keySet());
  }

  @Override
  public ObjectNode examplePlan() {
    return Json.object()
        .put(Declarations.RAMP_STEPS.name(), 20)
        .set(Declarations.RAMP_TIME.name(), StatedQuantity.json(10, "min"));
  }

  @Override
  public void setUp(Inputs plan) {
    heights.clear();
    heights.addAll(heights(plan));
    scale = plan.quantity(Declarations.VIBROMETER_SCALE).value();
  }

  SimulatedCell cell() {
    return cell;
  }

  boolean isHolding() {
    return holding;
  }

  @Override
  public void close() {
    servers.values().forEach(LoopbackServer::close);
  }
}
