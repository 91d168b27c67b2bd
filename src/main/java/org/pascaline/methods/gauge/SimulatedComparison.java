package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.SimulatedManifold.ATMOSPHERE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.simulator.LoopbackServer;
import org.pascaline.instruments.simulator.MultimeterSimulator;
import org.pascaline.instruments.simulator.PaceSimulator;
import org.pascaline.instruments.simulator.Protocol;
import org.pascaline.instruments.simulator.Rpm4Simulator;
import org.pascaline.instruments.simulator.TextSimulator;
import org.pascaline.lab.register.Device;
import org.pascaline.method.Inputs;
import org.pascaline.method.SimulatedRig;
import org.pascaline.methods.gauge.SimulatedManifold.Element;
import org.pascaline.metrology.units.Unit;

/**
 * A controller, an absolute reference and four devices on one simulated manifold. The devices take
 * on the range of the plan. Every number is an assumption.
 */
final class SimulatedComparison implements SimulatedRig {
  static final Element GAUGE = new Element(6e-4, 1e-4, 2e-4);
  static final Element WORN_GAUGE = new Element(-3e-3, -4e-4, 8e-4);
  static final Element TRANSMITTER = new Element(-8e-4, 3e-4, 1.5e-4);

  private static final double FULL_SCALE = 21e6;

  /** The standard deviations of a reference and of a device, as parts of the span. */
  private static final double REFERENCE_NOISE = 2e-6;

  private static final double DEVICE_NOISE = 1e-5;

  private final SimulatedManifold manifold;
  private final SplittableRandom random;
  private final List<LoopbackServer> servers = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();

  /**
   * What the devices are made for, in pascals.
   *
   * @param zero what an absolute device reads when vented, and 0 for any other
   * @param width from the first point to the last; negative for a vacuum gauge
   */
  private record Range(double zero, double first, double width, double resolution) {}

  private volatile Range range = new Range(0, 0, 6e6, 100);
  private volatile Characteristic loop = new Characteristic(Unit.of("mA"), true, 4e-3, 16e-3 / 6e6);

  /** The pace is how many times faster than usual the pressure settles. */
  SimulatedComparison(long seed, double pace) {
    manifold = new SimulatedManifold(pace);
    random = new SplittableRandom(seed);
    PaceSimulator.Volume outlet = new SensedOutlet();
    add(
        "reference",
        "Reference controller",
        "druck-pace",
        200,
        "Pa",
        Map.of(),
        serial -> new PaceSimulator(serial, FULL_SCALE, outlet));
    addGauge("device", "Test gauge", GAUGE);
    addGauge("wornDevice", "Worn test gauge", WORN_GAUGE);
    add(
        "transmitter",
        "Transmitter, 4 to 20 mA, on a multimeter",
        "keysight-34401a",
        0.001,
        "mA",
        Map.of("function", "dc-current"),
        serial ->
            new MultimeterSimulator(
                serial, () -> 1e-7 * Math.rint(loop.signalAt(sensed(TRANSMITTER)) / 1e-7)));
    add(
        "absoluteReference",
        "Reference monitor, absolute",
        "fluke-rpm4",
        20,
        "Pa",
        Map.of(),
        serial -> new Rpm4Simulator(serial, () -> ATMOSPHERE + outlet.pressure()));
    add(
        "absoluteDevice",
        "Test monitor, absolute",
        "fluke-rpm4",
        0,
        "Pa",
        Map.of(),
        serial -> new Rpm4Simulator(serial, () -> shown(GAUGE) + ATMOSPHERE - range.zero()));
  }

  private void addGauge(String role, String name, Element element) {
    add(
        role,
        name,
        "text-meter",
        0,
        "Pa",
        Map.of("query", "P?", "unit", "bar", "identityQuery", "*IDN?"),
        serial ->
            new TextSimulator("\r\n", "\r\n")
                .on("*IDN?", () -> "SIMULATED,GAUGE," + serial)
                .on("P?", () -> String.format(Locale.ROOT, "%.8f", shown(element) / 1e5)));
  }

  private void add(
      String role,
      String name,
      String driver,
      double expanded,
      String unit,
      Map<String, String> settings,
      Function<String, Protocol> protocol) {
    String serial = SERIAL_PREFIX + "G" + (devices.size() + 1);
    LoopbackServer server = LoopbackServer.start(protocol.apply(serial));
    servers.add(server);
    devices.add(
        new Device(
            role,
            name + " (simulated)",
            serial,
            driver,
            server.address(),
            expanded,
            unit,
            settings));
  }

  private double sensed(Element element) {
    Range now = range;
    double distance = now.zero() + manifold.pressure() - now.first();
    boolean returning = manifold.isFalling() == (now.width() > 0);
    return now.first() + element.reading(distance, now.width(), returning) + noise(DEVICE_NOISE);
  }

  private double shown(Element element) {
    double digit = range.resolution();
    return digit * Math.rint(sensed(element) / digit);
  }

  private synchronized double noise(double part) {
    return random.nextGaussian(0, part * Math.abs(range.width()));
  }

  @Override
  public List<Device> devices() {
    return List.copyOf(devices);
  }

  @Override
  public ObjectNode examplePlan() {
    ObjectNode plan = Json.object().put(Declarations.DECISION_RULE.name(), "guard-band");
    plan.set(Declarations.SPAN.name(), StatedQuantity.json(60, "bar"));
    plan.set(Declarations.RESOLUTION.name(), StatedQuantity.json(0.001, "bar"));
    plan.set(Declarations.TOLERANCE.name(), StatedQuantity.json(0.09, "bar"));
    return plan;
  }

  @Override
  public void setUp(Inputs plan) {
    Schedule schedule = Schedule.of(plan);
    range =
        new Range(
            schedule.absolute() ? ATMOSPHERE : 0,
            schedule.first(),
            schedule.last() - schedule.first(),
            plan.quantity(Declarations.RESOLUTION).value());
    if (plan.choice(Declarations.OUTPUT).equals("current")) {
      loop = Characteristic.of(plan);
    }
  }

  SimulatedManifold manifold() {
    return manifold;
  }

  @Override
  public void close() {
    servers.forEach(LoopbackServer::close);
  }

  /** The manifold as a reference sees it, with noise. */
  private final class SensedOutlet implements PaceSimulator.Volume {
    @Override
    public double pressure() {
      return manifold.pressure() + noise(REFERENCE_NOISE);
    }

    @Override
    public void rampTo(double pressure) {
      manifold.rampTo(pressure);
    }

    @Override
    public void seal() {
      manifold.seal();
    }

    @Override
    public boolean isEmpty() {
      return manifold.isEmpty();
    }

    @Override
    public double lowest() {
      return manifold.lowest();
    }
  }
}
