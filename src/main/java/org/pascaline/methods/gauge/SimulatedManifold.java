package org.pascaline.methods.gauge;

import org.pascaline.instruments.simulator.PaceSimulator;

/**
 * The gas in a manifold, in real time, and the sensing elements on it. Pressures are gauge, in
 * pascals. Every number is an assumption.
 */
final class SimulatedManifold implements PaceSimulator.Volume {
  static final double ATMOSPHERE = 99_200;

  /** Of the exponential approach to a set point, in seconds: far quicker than a real one. */
  private static final double TIME_CONSTANT = 0.015;

  /** What is left of a step when the controller has settled. */
  private static final double SETTLED = 0.01;

  /**
   * A sensing element. Its error and its hysteresis are parabolas over its range.
   *
   * @param gain its relative error
   * @param bow its departure from a line at half the range, as a part of the span
   * @param hysteresis how much more it reads there after a fall, as a part of the span
   */
  record Element(double gain, double bow, double hysteresis) {
    /** The mean of up and down, at a distance from the first point of a range of that width. */
    double error(double distance, double width) {
      return gain * distance + bow * arch(distance, width);
    }

    double reading(double distance, double width, boolean returning) {
      return distance
          + error(distance, width)
          + (returning ? 0.5 : -0.5) * hysteresis * arch(distance, width);
    }

    private static double arch(double distance, double width) {
      return 4 * distance * Math.max(0, 1 - distance / width);
    }
  }

  private final double pace;
  private double from;
  private double to;
  private long start;
  private boolean falling;

  /** The pace is how many times faster than usual it settles. */
  SimulatedManifold(double pace) {
    this.pace = pace;
  }

  @Override
  public synchronized double pressure() {
    double left =
        (from - to) * StrictMath.exp(-pace * (System.nanoTime() - start) / 1e9 / TIME_CONSTANT);
    return Math.abs(left) < SETTLED || from == to ? to : to + left;
  }

  /** Whether the pressure last went down. */
  synchronized boolean isFalling() {
    return falling;
  }

  @Override
  public synchronized void rampTo(double pressure) {
    if (pressure != to) {
      from = pressure();
      falling = pressure < from;
      to = pressure;
      start = System.nanoTime();
    }
  }

  @Override
  public synchronized void seal() {
    to = pressure();
    from = to;
  }

  @Override
  public boolean isEmpty() {
    return pressure() == 0;
  }

  @Override
  public double lowest() {
    return 1e3 - ATMOSPHERE;
  }
}
