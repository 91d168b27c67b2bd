package org.pascaline.methods.manometer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.simulator.PaceSimulator;
import org.pascaline.method.Inputs;

/**
 * The manometer in gauge mode, with the oil of the flotation rig and a controller. The columns
 * creep towards their place with each reading of the interferometer. Every number is an assumption.
 */
final class SimulatedManometer extends SimulatedInstruments {
  private static final double KELVINS = 293.81;
  private static final double AIR = 1.185;

  /** What the interferometer reads with the columns level, in metres. */
  private static final double ZERO = 3.2e-3;

  /** The part of its way that a column has left after a reading. */
  private static final double CREEP = 0.2;

  private volatile double applied;
  private double height;

  SimulatedManometer(long seed) {
    super("M", seed);
    addText(
        ManometerProcedure.INTERFEROMETER,
        0.2,
        "µm",
        Shown.MILLIMETRE,
        () -> ZERO + nextHeight() + noise(3e-8));
    addSensors(() -> KELVINS, () -> KELVINS);
    add(
        ManometerProcedure.SOURCE,
        "druck-pace",
        0,
        "Pa",
        Map.of(),
        serial -> new PaceSimulator(serial, 7e3, new Limb()));
  }

  private synchronized double nextHeight() {
    double density = SimulatedChamber.density(KELVINS, SimulatedChamber.ATMOSPHERE + applied / 2);
    double place = applied / ((density - AIR) * SimulatedChamber.GRAVITY);
    height = place + CREEP * (height - place);
    return height;
  }

  /** Sets the pressure, in pascals, as a hand on the regulator does. */
  void apply(double pressure) {
    applied = pressure;
  }

  double applied() {
    return applied;
  }

  @Override
  String name() {
    return "manometer";
  }

  @Override
  public ObjectNode examplePlan() {
    ObjectNode plan =
        fromSample(
            "manometer",
            ManometerInputs.BEFORE,
            ManometerInputs.GRAVITY,
            ManometerInputs.GAS_DENSITY,
            ManometerInputs.COLUMN_DEVIATION);
    ArrayNode pressures = plan.putArray(Series.PRESSURES.name());
    DoubleStream.of(100, 500, 1000, 1500, 2000)
        .forEach(p -> pressures.add(StatedQuantity.json(p, "Pa")));
    return plan;
  }

  @Override
  public void setUp(Inputs plan) {
    // Nothing is done by hand.
  }

  private final class Limb implements PaceSimulator.Volume {
    @Override
    public double pressure() {
      return applied;
    }

    @Override
    public void rampTo(double pressure) {
      apply(pressure);
    }

    @Override
    public void seal() {
      // A ramp takes no time, so there is none to end.
    }

    @Override
    public double lowest() {
      return -ReferenceManometer.RANGE;
    }
  }
}
