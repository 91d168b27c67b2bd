package org.pascaline.methods.crossfloat;

import static org.pascaline.methods.crossfloat.FloatProcedure.AIR_THERMOMETER;
import static org.pascaline.methods.crossfloat.FloatProcedure.BAROMETER;
import static org.pascaline.methods.crossfloat.FloatProcedure.HYGROMETER;
import static org.pascaline.methods.crossfloat.FloatProcedure.POSITION;
import static org.pascaline.methods.crossfloat.FloatProcedure.REFERENCE_THERMOMETER;
import static org.pascaline.methods.crossfloat.FloatProcedure.TEST_THERMOMETER;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.simulator.LoopbackServer;
import org.pascaline.instruments.simulator.TextSimulator;
import org.pascaline.lab.register.Device;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.MassSet;
import org.pascaline.method.Parameter;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.fluids.Sebacate;

/**
 * Two balances on one line, with their instruments on loopback. Every constant is assumed. The
 * forward model is written out here, so that it does not share the evaluation's code.
 */
final class SimulatedBalances implements SimulatedRig {
  static final double TEST_AREA = 4.9033e-6;
  static final double TEST_DISTORTION = 0.65e-12;

  private static final double REFERENCE_AREA = 8.39432e-6;
  private static final double REFERENCE_DISTORTION = 0.72e-12;
  private static final double REFERENCE_CELSIUS = 20.6;
  private static final double TEST_CELSIUS = 21.3;
  private static final double EXPANSION = 9e-6;
  private static final double GRAVITY = 9.812533;
  private static final double METAL = 7920;
  private static final double TENSION = 0.031;
  private static final double LEVEL = 0.12;

  /** The density that goes with the room's readings below. */
  private static final double AIR = 1.1865;

  /** The fall rate for each pascal: through the gap, and to the other balance. */
  private static final double LEAK = 3e-14;

  private static final double COUPLING = 2e-9;

  private final Map<Device, LoopbackServer> servers = new LinkedHashMap<>();
  private final Map<String, Double> byHand = new HashMap<>();
  private final SplittableRandom noise;
  private double position;

  SimulatedBalances(long seed) {
    noise = new SplittableRandom(seed);
    add(REFERENCE_THERMOMETER, "thermometer", "°C", 0.02, () -> noisy(REFERENCE_CELSIUS, 0.005));
    add(TEST_THERMOMETER, "thermometer", "°C", 0.02, () -> noisy(TEST_CELSIUS, 0.005));
    add(POSITION, "meter", "mm", 0, () -> noisy(1e3 * fall(), 0.001));
    add(BAROMETER, "gauge", "hPa", 0.2, () -> noisy(1005, 0.02));
    add(AIR_THERMOMETER, "thermometer", "°C", 0.2, () -> noisy(20.7, 0.02));
    add(HYGROMETER, "meter", "%", 0, () -> noisy(45, 0.2));
  }

  private void add(
      InstrumentRole<?> role, String kind, String unit, double expanded, Supplier<Double> reading) {
    String serial = SERIAL_PREFIX + "X" + (servers.size() + 1);
    LoopbackServer server =
        LoopbackServer.start(
            new TextSimulator("\r\n", "\r\n")
                .on("ID?", () -> serial)
                .on("READ?", () -> String.format(Locale.ROOT, "%.4f", reading.get())));
    servers.put(
        new Device(
            role.name(),
            role.label() + " (simulated)",
            serial,
            "text-" + kind,
            server.address(),
            expanded,
            unit.equals("°C") ? "K" : unit,
            Map.of("query", "READ?", "identityQuery", "ID?", "unit", unit)),
        server);
  }

  private synchronized double noisy(double value, double deviation) {
    return noise.nextGaussian(value, deviation);
  }

  /** The position one second later. */
  private synchronized double fall() {
    double test = pressure(FloatSeries.TEST_LOAD, TEST_AREA, TEST_DISTORTION, TEST_CELSIUS);
    double reference =
        pressure(
            FloatSeries.REFERENCE_LOAD, REFERENCE_AREA, REFERENCE_DISTORTION, REFERENCE_CELSIUS);
    double line =
        reference - (Sebacate.density(Math.min(reference, 500e6)) - AIR) * GRAVITY * LEVEL;
    position -=
        LEAK * test + byHand.getOrDefault(FloatSeries.CONNECTED, 0.0) * COUPLING * (test - line);
    return position;
  }

  private double pressure(String load, double area, double distortion, double celsius) {
    double force =
        byHand.getOrDefault(load, 0.0) * GRAVITY * (1 - AIR / METAL)
            + TENSION * Math.sqrt(4 * Math.PI * area);
    double pressure = 0;
    for (int i = 0; i < 6; i++) {
      pressure = force / (area * (1 + distortion * pressure) * (1 + EXPANSION * (celsius - 20)));
    }
    return pressure;
  }

  @Override
  public synchronized void byHand(String what, double value) {
    byHand.put(what, value);
    position = 0;
  }

  @Override
  public synchronized void setUp(Inputs plan) {
    byHand.clear();
  }

  @Override
  public List<Device> devices() {
    return List.copyOf(servers.keySet());
  }

  @Override
  public ObjectNode examplePlan() {
    ObjectNode plan = Json.object().put(Declarations.FLUID.name(), "sebacate");
    state(plan, Declarations.AREA, 1e6 * REFERENCE_AREA, "mm2", 8e-5);
    state(plan, Declarations.DISTORTION, 7.2e-7, "1/MPa", 5e-8);
    state(plan, Declarations.REFERENCE_EXPANSION, EXPANSION, "1/K", 5e-7);
    state(plan, Declarations.TEST_EXPANSION, EXPANSION, "1/K", 5e-7);
    state(plan, Declarations.GRAVITY, GRAVITY, "m/s2", 5e-6);
    state(plan, Declarations.SURFACE_TENSION, TENSION, "N/m", 0.002);
    state(plan, Declarations.LEVEL, LEVEL, "m", 0.001);
    plan.set(FloatPlan.NOMINAL_AREA.name(), StatedQuantity.json(4.903, "mm2"));
    IntStream.of(20, 40, 60, 80, 100)
        .forEach(
            p -> plan.withArray(FloatPlan.PRESSURES.name()).add(StatedQuantity.json(p, "MPa")));
    plan.set(Declarations.REFERENCE_SET.name(), massSet("Masses of the reference", "R", 16));
    plan.set(Declarations.TEST_SET.name(), massSet("Masses of the test balance", "T", 9));
    return plan;
  }

  private static void state(
      ObjectNode plan, Parameter input, double value, String unit, double standard) {
    plan.set(input.name(), StatedQuantity.json(value, unit).put("standard", standard));
  }

  /** A piston with its carrier, discs of 5 kg, and smaller pieces down to 10 g. */
  private static ObjectNode massSet(String name, String letter, int discs) {
    ObjectNode content = Json.object();
    state(content, MassSet.DENSITY, METAL, "kg/m3", 20);
    ArrayNode pieces = content.putArray("pieces");
    List<Double> masses = new ArrayList<>(List.of(1.0));
    masses.addAll(Collections.nCopies(discs, 5.0));
    masses.addAll(List.of(2.0, 2.0, 1.0, 0.5, 0.2, 0.2, 0.1, 0.05, 0.02, 0.02, 0.01));
    for (int i = 0; i < masses.size(); i++) {
      double kilograms = masses.get(i);
      pieces
          .addObject()
          .put("name", i == 0 ? "Piston" : letter + i)
          .put("fixed", i == 0)
          .set(
              "mass",
              StatedQuantity.json(kilograms, "kg")
                  .put("standard", Math.max(1e-7, kilograms / 1e6)));
    }
    return Json.object().put("name", name + " (simulated)").set("content", content);
  }

  @Override
  public void close() {
    servers.values().forEach(LoopbackServer::close);
  }
}
