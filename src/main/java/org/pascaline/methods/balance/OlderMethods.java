package org.pascaline.methods.balance;

import java.util.Arrays;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fitting.PolynomialFit;

/** The methods that the paper improves on. Both take a straight piston that obeys Lamé. */
record OlderMethods(Assembly assembly, Fluid fluid) {

  /** A_p0 from the jacket pressure at which a straight line through V reaches zero. */
  double heydemannWelch(Reduction reduction) {
    return area(reduction, closingPressure(reduction.isobar));
  }

  static double closingPressure(Isobar isobar) {
    PolynomialFit line = isobar.curve(isobar.roots(), 1);
    return -line.at(0).value() / line.slope(0).value();
  }

  /**
   * A_p0 by Legras, from the lowest and the highest jacket pressure. The gap starts at Lamé's width
   * and goes with that power of x, and the fluid is incompressible. NaN where no such gap exists.
   */
  double legras(Reduction reduction, int exponent) {
    int last = reduction.states.size() - 1;
    double[] jackets = reduction.isobar.jackets();
    double low = meanGap(reduction, 0, exponent);
    double high = meanGap(reduction, last, exponent);
    return low > high
        ? area(reduction, (jackets[last] * low - jackets[0] * high) / (low - high))
        : Double.NaN;
  }

  private double meanGap(Reduction reduction, int point, int exponent) {
    State state = reduction.corrected.get(point);
    double[] widths = new double[state.widths().length];
    Arrays.fill(widths, assembly.lameInlet(state.load()));
    if (widths[0] <= 0) {
      return Double.NaN;
    }
    try {
      State shaped =
          new Reshaping(fluid.incompressible(), exponent).toMeet(state, widths, state.fallRate());
      return Gap.mean(shaped.widths(), shaped.pressures());
    } catch (Refusal noSuchGap) {
      return Double.NaN;
    }
  }

  private double area(Reduction reduction, double closingPressure) {
    double radius = assembly.piston().outerRadius();
    return Math.PI
        * radius
        * radius
        * (1
            + assembly.lamePiston() * reduction.isobar.pressure()
            + reduction.jacketCoefficient * closingPressure);
  }
}
