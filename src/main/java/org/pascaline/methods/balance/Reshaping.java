package org.pascaline.methods.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.pascaline.metrology.Refusal;

/** Eq. 10: h* = h + Δh (x/l)^exponent, with the Δh that gives a measured fall rate. */
record Reshaping(Fluid fluid, int exponent) {
  private static final int MOST_ITERATIONS = 200;

  /** Starts from these widths. The state lends its stations, its load and its ∫ρ/η dp. */
  State toMeet(State state, double[] widths, double fallRate) {
    Gap gap = state.gap();
    double[] x = gap.stations();
    double[] shape =
        Arrays.stream(x).map(place -> Math.pow(place / x[x.length - 1], exponent)).toArray();
    double[] known = state.pressures();
    double potential =
        IntStream.range(1, x.length)
            .mapToDouble(i -> fluid.potential(known[i], known[i - 1]))
            .sum();
    double flow = 6 * gap.radius() * fallRate * fluid.density().applyAsDouble(known[0]);

    double[] h = new double[x.length];
    UnivariateFunction excess =
        change -> {
          Arrays.setAll(h, i -> widths[i] + change * shape[i]);
          return Math.log(flow * resistance(gap, h) / potential);
        };
    double touching =
        IntStream.range(1, x.length).mapToDouble(i -> widths[i] / shape[i]).min().orElseThrow();
    double narrowest = -touching * (1 - 1e-9);
    double widest = touching;
    while (excess.value(widest) > 0 && widest < gap.radius()) {
      widest *= 2;
    }
    if (!(excess.value(narrowest) > 0 && excess.value(widest) <= 0)) {
      throw new Refusal(
              "No correction of the gap gives the measured fall rate. Check it and \"gapWidth\".")
          .at("At " + state.load().label());
    }
    double change =
        new BrentSolver(1e-14, 1e-13 * touching, 1e-14)
            .solve(MOST_ITERATIONS, excess, narrowest, widest);
    Arrays.setAll(h, i -> widths[i] + change * shape[i]);
    return new State(gap, state.load(), pressures(state, h, flow), h, fallRate);
  }

  private static double resistance(Gap gap, double[] h) {
    double sum = 0;
    for (int i = 0; i < h.length - 1; i++) {
      sum += gap.resistance(h, i);
    }
    return sum;
  }

  /** From the outlet upwards, each by Newton's method on ∫ρ/η dp. */
  private double[] pressures(State state, double[] h, double flow) {
    double[] p = new double[h.length];
    p[0] = state.load().pressure();
    for (int i = h.length - 2; i > 0; i--) {
      double wanted = flow * state.gap().resistance(h, i);
      p[i] = p[i + 1];
      double step = p[0];
      for (int iteration = 0; Math.abs(step) > 1e-9 * p[0]; iteration++) {
        if (iteration == MOST_ITERATIONS) {
          throw new Refusal(
                  "The pressure in the corrected gap does not converge. Check the fluid's data.")
              .at("At " + state.load().label());
        }
        double next = p[i] + (wanted - fluid.potential(p[i + 1], p[i])) / fluid.fluidity(p[i]);
        step = Math.max(p[i + 1], Math.min(p[0], next)) - p[i];
        p[i] = Math.min(p[0], p[i] + step);
      }
    }
    return p;
  }
}
