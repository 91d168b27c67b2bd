package org.pascaline.methods.ultrasonic;

import java.util.function.DoubleSupplier;
import org.pascaline.instruments.simulator.PaceSimulator;

/**
 * The paper's chamber with its oil, whose properties are the printed Eqs. 2 and 3. The path and the
 * volume are the paper's too; every other number is an assumption.
 */
final class SimulatedChamber implements PaceSimulator.Volume {
  static final double PATH = 10.278e-3;
  static final double VOLUME = 22e-6;
  static final double DIAMETER = 16e-3;
  static final double RESISTANCE = 100;
  static final double PRESSURE_COEFFICIENT = 2.4e-11;
  static final double TEMPERATURE_COEFFICIENT = 1e-5;
  static final double ROOM = 293.15;
  static final double ATMOSPHERE = 101_325;

  private static final double[] SPEED = {
    1556.1007,
    3.5558133,
    -5.2591231,
    -0.0046743392,
    0.070266476,
    0.0082758464,
    3.8777839e-6,
    -0.0005704745,
    -3.0256387e-5,
    -9.7492135e-6
  };
  private static final double[] DENSITY = {
    938.58048,
    0.57383355,
    0.04310836,
    -0.0012712514,
    -0.020868499,
    0.0035779617,
    2.1460142e-6,
    0.00015282847,
    -4.147052e-5,
    -1.8226879e-6
  };

  /** The rig's seconds in a real one, as for a simulated bench's waits. */
  private static final double PACE = 300;

  // In the rig's time: pascals a second, seconds, and kelvins a pascal.
  private static final double RAMP = 10e6;
  private static final double THERMAL_LAG = 6;
  private static final double HEATING = 0.1e-6;

  private final DoubleSupplier bath;
  private long updated = System.nanoTime();
  private double pressure;
  private double target;
  private double temperature = ROOM;

  SimulatedChamber(DoubleSupplier bath) {
    this.bath = bath;
  }

  static double speed(double absolute, double temperature) {
    return cubic(SPEED, absolute, temperature);
  }

  static double density(double absolute, double temperature) {
    return cubic(DENSITY, absolute, temperature);
  }

  private static double cubic(double[] c, double pascals, double kelvins) {
    double p = pascals / 1e6;
    double t = kelvins - 273.15;
    return c[0]
        + p * (c[1] + p * (c[3] + p * c[6] + t * c[9]))
        + t * (c[2] + t * (c[4] + t * c[7] + p * c[8]))
        + c[5] * p * t;
  }

  /** Lets the rig's time pass. Compression warms the oil, and the bath takes that away. */
  synchronized void advance(double seconds) {
    double change = Math.max(-RAMP * seconds, Math.min(RAMP * seconds, target - pressure));
    pressure = Math.abs(change) < Math.abs(target - pressure) ? pressure + change : target;
    double around = bath.getAsDouble();
    temperature =
        around + (temperature + HEATING * change - around) * Math.exp(-seconds / THERMAL_LAG);
  }

  private void catchUp() {
    long now = System.nanoTime();
    advance(PACE * (now - updated) / 1e9);
    updated = now;
  }

  @Override
  public synchronized double pressure() {
    catchUp();
    return pressure;
  }

  @Override
  public synchronized void rampTo(double setPoint) {
    catchUp();
    target = setPoint;
  }

  @Override
  public synchronized void seal() {
    target = pressure();
  }

  synchronized double temperature() {
    catchUp();
    return temperature;
  }

  synchronized double resistance() {
    return RESISTANCE
        * (1 + PRESSURE_COEFFICIENT * pressure())
        * (1 + TEMPERATURE_COEFFICIENT * (temperature - ROOM));
  }

  synchronized double travel() {
    double shrunk = density(ATMOSPHERE, ROOM) / density(ATMOSPHERE + pressure(), temperature);
    return VOLUME * (1 - shrunk) / (Math.PI / 4 * DIAMETER * DIAMETER);
  }

  synchronized double speed() {
    return speed(ATMOSPHERE + pressure(), temperature);
  }
}
