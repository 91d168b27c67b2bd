package org.pascaline.methods.manometer;

/**
 * The paper's sphere in an oil, in a bath. Its time passes only when it is told to, so a busy
 * computer changes nothing. All is in SI, and every number but the sphere's is an assumption.
 */
final class SimulatedChamber {
  static final double ATMOSPHERE = 100e3;
  static final double GRAVITY = 9.812533;
  static final double DEPTH = 0.245;
  static final double UPPER_STOP = 0.02;

  private static final double RADIUS = 0.0288;

  /** The oil's viscosity, times the factor by which the near walls add to Stokes's drag. */
  private static final double DRAG_VISCOSITY = 0.1 * 10;

  /** How much warmer the bath is than its own display says. */
  private static final double OFFSET = 0.013;

  private static final double BATH_LAG = 120;

  private final double liquidLag;
  private double bath = 293.15;
  private double liquid = bath;
  private double height = UPPER_STOP;

  /** The lag is the time constant with which the liquid follows the bath. */
  SimulatedChamber(double liquidLag) {
    this.liquidLag = liquidLag;
  }

  /** The oil's true density. */
  static double density(double kelvins, double pascals) {
    return 829.659 * (1 - 7.25e-4 * (kelvins - 293.8) + 0.65e-9 * (pascals - ATMOSPHERE));
  }

  synchronized void advance(double seconds, double setPoint) {
    int steps = (int) Math.ceil(seconds);
    double step = seconds / steps;
    for (int i = 0; i < steps; i++) {
      bath += (setPoint + OFFSET - bath) * step / BATH_LAG;
      liquid += (bath - liquid) * step / liquidLag;
      double pressure = ATMOSPHERE + density(liquid, ATMOSPHERE) * GRAVITY * DEPTH;
      double sphere = 829.67 * (1 - 25.8e-6 * (liquid - 293.15) + 0.13e-9 * (pressure - 101_325));
      double speed =
          2
              * RADIUS
              * RADIUS
              * GRAVITY
              * (density(liquid, pressure) - sphere)
              / (9 * DRAG_VISCOSITY);
      height = Math.max(0, Math.min(UPPER_STOP, height + speed * step));
    }
  }

  /** Of the bath, where the thermometers are. */
  synchronized double temperature() {
    return bath;
  }

  /** Above the lower stop. */
  synchronized double height() {
    return height;
  }
}
