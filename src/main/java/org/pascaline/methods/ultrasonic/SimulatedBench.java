package org.pascaline.methods.ultrasonic;

import static java.util.Objects.requireNonNull;
import static org.pascaline.methods.ultrasonic.Declarations.FREQUENCY;
import static org.pascaline.methods.ultrasonic.Declarations.MANGANIN_COEFFICIENT;
import static org.pascaline.methods.ultrasonic.Declarations.MANGANIN_DRIFT;
import static org.pascaline.methods.ultrasonic.Declarations.MANGANIN_RESISTANCE;
import static org.pascaline.methods.ultrasonic.Declarations.MOLAR_MASS;
import static org.pascaline.methods.ultrasonic.Declarations.PATH_LENGTH;
import static org.pascaline.methods.ultrasonic.Declarations.PISTON_DIAMETER;
import static org.pascaline.methods.ultrasonic.Declarations.PRESSURE_STEP;
import static org.pascaline.methods.ultrasonic.Declarations.PYCNOMETER_DENSITY;
import static org.pascaline.methods.ultrasonic.Declarations.SAMPLE_VOLUME;
import static org.pascaline.methods.ultrasonic.Declarations.SETTLING_TIME;
import static org.pascaline.methods.ultrasonic.Declarations.WATER;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.FilterInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Pt100;
import org.pascaline.instruments.simulator.JulaboSimulator;
import org.pascaline.instruments.simulator.LoopbackServer;
import org.pascaline.instruments.simulator.MultimeterSimulator;
import org.pascaline.instruments.simulator.OscilloscopeSimulator;
import org.pascaline.instruments.simulator.PaceSimulator;
import org.pascaline.instruments.simulator.Protocol;
import org.pascaline.instruments.simulator.TextSimulator;
import org.pascaline.lab.register.Device;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** The instruments around a simulated chamber, on loopback. Noise and uncertainties are assumed. */
final class SimulatedBench implements SimulatedRig {
  private static final double FULL_SCALE = 250e6;

  // In volts.
  private static final double SENT_AMPLITUDE = 2;
  private static final double DIRECT = 0.4;
  private static final double TRIPLE_TRANSIT = 0.15;
  private static final double CROSSTALK = 0.1;
  private static final double OFFSET = 0.03;
  private static final double NOISE = 4e-3;

  /** The middle of the burst, in seconds from when the digitizer starts to watch. */
  private static final double MIDDLE = 50e-6;

  /** The third instrument of the grid's rig, whose numbers begin at 3. */
  private final JulaboSimulator bath = new JulaboSimulator(SERIAL_PREFIX + "U5");

  private final SimulatedChamber chamber = new SimulatedChamber(bath::temperature);
  private final Map<String, LoopbackServer> servers = new HashMap<>();
  private final List<Device> devices = new ArrayList<>();
  private final SplittableRandom random;
  private final boolean grid;
  private volatile double frequency = 5e6;
  private volatile double coupling = 1;
  private volatile boolean water;

  /** A grid's rig has the pressure and the bath too, and serial numbers of its own. */
  SimulatedBench(long seed, boolean grid) {
    this.grid = grid;
    random = new SplittableRandom(seed);
    long digitizerSeed = random.nextLong();
    add(
        Capture.DIGITIZER,
        "Oscilloscope on the pulser",
        "keysight-infiniivision",
        0.005,
        "%",
        Map.of(),
        serial -> pulsed(new OscilloscopeSimulator(serial, NOISE, digitizerSeed)));
    add(
        Capture.THERMOMETER,
        "Pt100 in the cell",
        "keysight-34401a-pt100",
        0.04,
        "K",
        Map.of(),
        serial ->
            new MultimeterSimulator(
                serial, () -> Pt100.resistance(chamber.temperature() + noise(0.002))));
    if (grid) {
      add(GridProcedure.BATH, "Bath", "julabo", 0, "K", Map.of(), serial -> bath);
      add(
          GridProcedure.SOURCE,
          "Hydraulic press",
          "druck-pace",
          0,
          "Pa",
          Map.of(),
          serial -> new PaceSimulator(serial, FULL_SCALE, chamber));
      add(
          GridProcedure.MULTIMETER,
          "Multimeter on the manganin gauge",
          "keysight-34401a",
          0.0004,
          "Ω",
          Map.of("function", "four-wire-ohms"),
          serial -> new MultimeterSimulator(serial, () -> chamber.resistance() + noise(3e-5)));
      add(
          GridProcedure.DISPLACEMENT,
          "Digital caliper",
          "text-meter",
          0.01,
          "mm",
          Map.of("query", "X?", "unit", "mm", "identityQuery", "*IDN?"),
          serial ->
              new TextSimulator("\r\n", "\r\n")
                  .on("*IDN?", () -> "SIMULATED,CALIPER," + serial)
                  .on(
                      "X?",
                      () ->
                          String.format(
                              Locale.ROOT, "%.2f", 1e3 * chamber.travel() + noise(0.003))));
    }
  }

  private void add(
      InstrumentRole<?> role,
      String name,
      String driver,
      double expanded,
      String unit,
      Map<String, String> settings,
      Function<String, Protocol> instrument) {
    String serial = SERIAL_PREFIX + "U" + (devices.size() + (grid ? 3 : 1));
    LoopbackServer server = LoopbackServer.start(instrument.apply(serial));
    servers.put(role.name(), server);
    String title = name + (grid ? ", liquid rig" : "") + " (simulated)";
    devices.add(
        new Device(role.name(), title, serial, driver, server.address(), expanded, unit, settings));
  }

  private synchronized double noise(double deviation) {
    return random.nextGaussian(0, deviation);
  }

  /** The pulser runs freely, so a burst has come by the end of any command. */
  @SuppressWarnings("InputStreamSlowMultibyteRead") // The simulator reads byte by byte.
  private Protocol pulsed(OscilloscopeSimulator digitizer) {
    return (in, out) ->
        digitizer.serve(
            new FilterInputStream(in) {
              @Override
              public int read() throws IOException {
                int next = super.read();
                if (next == '\n') {
                  digitizer.apply(signals(), 2 * MIDDLE);
                }
                return next;
              }
            },
            out);
  }

  private List<DoubleUnaryOperator> signals() {
    double speed =
        water ? Cell.speedInWater(Uncertain.exact(chamber.temperature())).value() : chamber.speed();
    double flight = SimulatedChamber.PATH / speed;
    double coupled = coupling;
    return List.of(
        time -> SENT_AMPLITUDE * burst(time),
        time ->
            OFFSET
                + CROSSTALK * burst(time)
                + coupled
                    * (DIRECT * burst(time - flight) + TRIPLE_TRANSIT * burst(time - 3 * flight)));
  }

  private double burst(double time) {
    double cycles = (time - MIDDLE) * frequency;
    return Math.abs(cycles) > 5 ? 0 : Math.exp(-cycles * cycles) * Math.cos(2 * Math.PI * cycles);
  }

  @Override
  public List<Device> devices() {
    return List.copyOf(devices);
  }

  @Override
  public ObjectNode examplePlan() {
    ObjectNode plan = Json.object();
    state(plan, PATH_LENGTH, SimulatedChamber.PATH, 1e-3);
    if (grid) {
      state(plan, MOLAR_MASS, 0.65497, 0);
      state(plan, PRESSURE_STEP, 42e6, 0);
      state(plan, SETTLING_TIME, 15, 0);
      state(plan, MANGANIN_RESISTANCE, SimulatedChamber.RESISTANCE, 2e-6);
      state(plan, MANGANIN_COEFFICIENT, SimulatedChamber.PRESSURE_COEFFICIENT, 1e-3);
      state(plan, MANGANIN_DRIFT, SimulatedChamber.TEMPERATURE_COEFFICIENT, 0.01);
      state(
          plan,
          PYCNOMETER_DENSITY,
          SimulatedChamber.density(SimulatedChamber.ATMOSPHERE, SimulatedChamber.ROOM),
          1e-4);
      state(plan, SAMPLE_VOLUME, SimulatedChamber.VOLUME, 2e-3);
      state(plan, PISTON_DIAMETER, SimulatedChamber.DIAMETER, 2e-4);
    }
    return plan;
  }

  private static void state(ObjectNode plan, Parameter parameter, double value, double relative) {
    Unit unit = ((Kind.Scalar) parameter.kind()).unit();
    double shown = new BigDecimal(unit.fromSi(value), new MathContext(6)).doubleValue();
    ObjectNode quantity = StatedQuantity.json(shown, unit.symbol());
    if (relative > 0) {
      quantity.put("standard", new BigDecimal(relative * shown, new MathContext(2)).doubleValue());
    }
    plan.set(parameter.name(), quantity);
  }

  @Override
  public void setUp(Inputs plan) {
    frequency = plan.quantity(FREQUENCY).value();
    water = plan.flag(WATER);
  }

  SimulatedChamber chamber() {
    return chamber;
  }

  /** At 0, no sound reaches the receiver. */
  void couple(double part) {
    coupling = part;
  }

  void switchOff(InstrumentRole<?> role) {
    requireNonNull(servers.get(role.name())).close();
  }

  @Override
  public void close() {
    servers.values().forEach(LoopbackServer::close);
  }
}
