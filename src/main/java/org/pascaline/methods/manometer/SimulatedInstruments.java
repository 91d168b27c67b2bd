package org.pascaline.methods.manometer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pascaline.formats.Json;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.simulator.LoopbackServer;
import org.pascaline.instruments.simulator.Protocol;
import org.pascaline.instruments.simulator.Rpm4Simulator;
import org.pascaline.instruments.simulator.TextSimulator;
import org.pascaline.lab.register.Device;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Parameter;
import org.pascaline.method.Samples;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.units.Unit;

/** The instruments of a simulated rig, on loopback. Noise and uncertainties are assumed. */
abstract class SimulatedInstruments implements SimulatedRig {
  private final String letter;
  private final SplittableRandom random;
  private final List<LoopbackServer> servers = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();

  /** The letter is that of its serial numbers. */
  SimulatedInstruments(String letter, long seed) {
    this.letter = letter;
    random = new SplittableRandom(seed);
  }

  /** The expanded uncertainty is in the unit, and 0 for an instrument that is no standard. */
  final void add(
      InstrumentRole<?> role,
      String driver,
      double expanded,
      String unit,
      Map<String, String> settings,
      Function<String, Protocol> instrument) {
    String serial = SERIAL_PREFIX + letter + (devices.size() + 1);
    LoopbackServer server = LoopbackServer.start(instrument.apply(serial));
    servers.add(server);
    devices.add(
        new Device(
            role.name(),
            role.label() + ", " + name() + " (simulated)",
            serial,
            driver,
            server.address(),
            expanded,
            unit,
            settings));
  }

  /** What tells its instruments from those of the other rig. */
  abstract String name();

  /** Two thermometers that are a little off, and a barometer. */
  final void addSensors(DoubleSupplier first, DoubleSupplier second) {
    addText(
        Thermometers.FIRST,
        7,
        "mK",
        Shown.CELSIUS,
        () -> first.getAsDouble() + 1.5e-3 + noise(3e-4));
    addText(
        Thermometers.SECOND,
        7,
        "mK",
        Shown.CELSIUS,
        () -> second.getAsDouble() - 0.5e-3 + noise(3e-4));
    add(
        Barometer.ROLE,
        "fluke-rpm4",
        20,
        "Pa",
        Map.of(),
        serial -> new Rpm4Simulator(serial, () -> SimulatedChamber.ATMOSPHERE + noise(2)));
  }

  /** A thermometer or a meter behind a text profile, which replies in the unit {@code shown}. */
  final void addText(
      InstrumentRole<?> role, double expanded, String unit, Unit shown, DoubleSupplier value) {
    add(
        role,
        role.type() == Meter.class ? "text-meter" : "text-thermometer",
        expanded,
        unit,
        Map.of("query", "READ?", "unit", shown.symbol(), "identityQuery", "*IDN?"),
        serial ->
            new TextSimulator("\r\n", "\r\n")
                .on("*IDN?", () -> "SIMULATED,SENSOR," + serial)
                .on(
                    "READ?",
                    () -> String.format(Locale.ROOT, "%.5f", shown.fromSi(value.getAsDouble()))));
  }

  final synchronized double noise(double deviation) {
    return random.nextGaussian(0, deviation);
  }

  /** Copies inputs from the sample of a method. */
  static ObjectNode fromSample(String method, Parameter... parameters) {
    ObjectNode inputs = Json.parse(Samples.read(method + "/run.json")).withObject("inputs");
    return inputs.retain(Stream.of(parameters).map(Parameter::name).toList());
  }

  @Override
  public final List<Device> devices() {
    return List.copyOf(devices);
  }

  @Override
  public final void close() {
    servers.forEach(LoopbackServer::close);
  }
}
