package org.pascaline.methods.dropweight;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pascaline.instruments.simulator.PaceSimulator;

/**
 * A cell of sebacate, in SI. Resonance, hysteresis and expansion are the paper's; the other numbers
 * are assumptions that give pulses like its Fig. 2.
 */
final class SimulatedCell implements PaceSimulator.Volume {
  static final double SENSITIVITY = 12e-9;

  /** From 1 m. The fluid is nearly a linear spring, so it goes as the root of the height. */
  static final double PEAK = 360e6;

  static final double RESONANCE = 10.5e3;

  private static final double WIDTH = 4.5e-3;
  private static final double HYSTERESIS = 0.004;
  private static final double INDEX = 1.449;
  private static final double WINDOWS = 0.201e-12 * (INDEX - 1);

  /** Higher drops throw the piston past its rest, and the fluid cavitates. */
  private static final double CAVITATING_HEIGHT = 0.9;

  private volatile double pressure;

  @Override
  public double pressure() {
    return pressure;
  }

  @Override
  public void rampTo(double pressure) {
    this.pressure = pressure;
  }

  @Override
  public void seal() {
    // Its ramps take no time, so none is under way.
  }

  double staticPath() {
    return fluidPath(pressure) + WINDOWS * pressure;
  }

  private static double fluidPath(double pressure) {
    return 2e-3 * StrictMath.log1p(pressure / 160e6);
  }

  /** The paper's Eq. 5, with Ardia's polynomial integrated at 20 °C. */
  private static double rescaling(double pressure) {
    double p = pressure / 1e6;
    double warming = p * (0.0761589 + p * (5.73116e-5 - p * 7.771e-8));
    return indexChange(0.46e-3 * p) / indexChange(0.46e-3 * p - 8e-4 * warming);
  }

  private static double indexChange(double compression) {
    double refraction = (INDEX * INDEX - 1) / (INDEX * INDEX + 2) * StrictMath.exp(compression);
    return Math.sqrt((1 + 2 * refraction) / (1 - refraction)) - INDEX;
  }

  /** The four channels in volts, against the time since the impact. */
  static List<DoubleUnaryOperator> drop(double height, double metresPerVolt) {
    double peak = PEAK * Math.sqrt(height);
    DoubleUnaryOperator pulse =
        t -> t <= 0 || t >= WIDTH ? 0 : peak * StrictMath.sin(Math.PI * t / WIDTH);
    double dark = height > CAVITATING_HEIGHT ? WIDTH + 0.7e-3 : Double.POSITIVE_INFINITY;
    DoubleUnaryOperator path =
        t -> {
          double p = pulse.applyAsDouble(t);
          if (p < 1) {
            return t < dark
                ? 0
                : 60e-6
                    * StrictMath.sin(2e3 * (t - dark))
                    * StrictMath.cos(17e3 * t)
                    / metresPerVolt;
          }
          double lag = 0.75 * HYSTERESIS * StrictMath.cos(Math.PI * t / WIDTH);
          return (fluidPath(p) / rescaling(p) + WINDOWS * p) * (1 + lag) / metresPerVolt;
        };
    // The paper's two channels differ in length by a factor of 1.11.
    return List.of(
        path,
        t -> t < dark ? 1 : 0.02,
        transducer(pulse, peak, SENSITIVITY, RESONANCE),
        transducer(pulse, peak, 0.8 * SENSITIVITY, 1.11 * RESONANCE));
  }

  private static DoubleUnaryOperator transducer(
      DoubleUnaryOperator pulse, double peak, double sensitivity, double resonance) {
    return t ->
        t <= 0
            ? 0
            : sensitivity
                * (pulse.applyAsDouble(t)
                    + 0.012
                        * peak
                        * StrictMath.exp(-t / 0.5e-3)
                        * StrictMath.sin(2 * Math.PI * resonance * t));
  }
}
