package org.pascaline.methods.balance;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;

/**
 * Finds the pressures at which the same mass flows through every part of the gap that they distort.
 * Newton's method works on the logarithm of each part's flow, ∫ρ/η dp over ∫dx/h³, because both
 * span many orders of magnitude.
 */
final class Flow {
  /** A gap counts as closed below this fraction of its width without load. */
  private static final double CLOSED = 0.02;

  private static final double TOLERANCE = 1e-8;
  private static final double SMALLEST_LOAD_STEP = 1e-3;
  private static final int MOST_LOAD_STEPS = 200;
  private static final int MOST_ITERATIONS = 25;

  private final Gap gap;
  private final Fluid fluid;
  private final int parts;

  Flow(Gap gap, Fluid fluid) {
    if (Arrays.stream(gap.widths()).anyMatch(width -> width <= 0)) {
      throw new Refusal("The gap is closed without any load: the piston is wider than the bore.")
          .at("profile");
    }
    this.gap = gap;
    this.fluid = fluid;
    parts = gap.stations().length - 1;
  }

  /** Raises the load from zero, in steps as large as converge. */
  State solve(Load load) {
    double[] shape = gap.unloadedFractions();
    double open = 1;
    double reached = 0;
    double step = 0.25;
    for (int i = 0; i < MOST_LOAD_STEPS && step >= SMALLEST_LOAD_STEP && open >= CLOSED; i++) {
      double next = Math.min(1, reached + step);
      Optional<State> state = iterate(load.times(next), shape);
      if (state.isEmpty()) {
        step = (next - reached) / 2;
        continue;
      }
      open = openness(state.get());
      if (next == 1 && open >= CLOSED) {
        return state.get();
      }
      shape = state.get().pressures();
      reached = next;
      step *= 1.5;
    }
    String where = Rounded.inUnit(reached * load.pressure(), Declarations.MEGAPASCAL, 3);
    // The steps stall just short of contact.
    throw new Refusal(
            open < 5 * CLOSED
                ? "The gap closes at about "
                    + where
                    + ". Lower the pressure or the jacket pressure, or check the gap's width."
                : "The iteration of flow and distortion does not converge beyond "
                    + where
                    + ". Check the fluid's data and the profile.")
        .at("At " + load.label());
  }

  /** The state under the same load as one of a similar gap, starting from that. */
  State solveNear(State near) {
    return solveNear(near, near.load());
  }

  /** The same, under a load that differs a little. */
  State solveNear(State near, Load load) {
    double[] known = near.gap().stations();
    double stretch = known[known.length - 1] / gap.stations()[parts];
    double[] shape =
        Arrays.stream(gap.stations())
            .map(x -> Grading.interpolated(known, near.pressures(), x * stretch))
            .toArray();
    return iterate(load, shape)
        .filter(state -> openness(state) >= CLOSED)
        .orElseGet(() -> solve(load));
  }

  private double openness(State state) {
    return IntStream.rangeClosed(0, parts)
        .mapToDouble(i -> state.widths()[i] / gap.widths()[i])
        .min()
        .orElseThrow();
  }

  private Optional<State> iterate(Load load, double[] shape) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The balance's model was interrupted");
    }
    double[] p = Arrays.stream(shape).map(y -> y / shape[0] * load.pressure()).toArray();
    p[parts] = 0;
    double[] h = gap.widthsUnder(load, p);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (!Arrays.stream(h).allMatch(width -> width > 0)) {
        break;
      }
      DMatrixRMaj logFlows = new DMatrixRMaj(parts, 1);
      DMatrixRMaj jacobian = linearised(p, h, logFlows);
      double highest = CommonOps_DDRM.elementMax(logFlows);
      if (!Double.isFinite(CommonOps_DDRM.elementSum(logFlows))) {
        break;
      }
      if (highest - CommonOps_DDRM.elementMin(logFlows) < TOLERANCE) {
        double density = fluid.density().applyAsDouble(load.pressure());
        return Optional.of(
            new State(gap, load, p, h, Math.exp(highest) / (6 * gap.radius() * density)));
      }
      DMatrixRMaj excess = new DMatrixRMaj(parts, 1);
      CommonOps_DDRM.add(logFlows, -highest);
      if (!CommonOps_DDRM.solve(jacobian, logFlows, excess)) {
        break;
      }
      double[] full = p.clone();
      for (int i = 1; i < parts; i++) {
        full[i] -= excess.get(i) * load.pressure();
      }
      double[] fullWidths = gap.widthsUnder(load, full);
      double damping = 1;
      for (int i = 0; i <= parts; i++) {
        damping = Math.min(damping, allowed(h[i], fullWidths[i]));
        if (i < parts) {
          damping = Math.min(damping, allowed(p[i] - p[i + 1], full[i] - full[i + 1]));
        }
      }
      for (int i = 0; i <= parts; i++) {
        p[i] += damping * (full[i] - p[i]);
        h[i] += damping * (fullWidths[i] - h[i]);
      }
    }
    return Optional.empty();
  }

  /** The part of a step that leaves a positive quantity at least a fifth of itself. */
  private static double allowed(double now, double then) {
    return then >= 0.2 * now ? 1 : 0.8 * now / (now - then);
  }

  /**
   * Fills in the logarithm of each part's flow, and returns its derivatives by p/p0 at the inner
   * stations. The inlet's pressure is fixed, so column 0 stands for the common flow.
   */
  private DMatrixRMaj linearised(double[] p, double[] h, DMatrixRMaj logFlows) {
    DMatrixRMaj opening = gap.bore().byGap().copy();
    CommonOps_DDRM.subtractEquals(opening, gap.piston().byGap());
    DMatrixRMaj jacobian = new DMatrixRMaj(parts, parts);
    for (int i = 0; i < parts; i++) {
      double potential = fluid.potential(p[i + 1], p[i]);
      logFlows.set(i, Math.log(potential / gap.resistance(h, i)));
      double byThis = p[0] * (2 / h[i] - 1 / (h[i] + h[i + 1]));
      double byNext = p[0] * (2 / h[i + 1] - 1 / (h[i] + h[i + 1]));
      for (int j = 1; j < parts; j++) {
        jacobian.set(i, j, byThis * opening.get(i, j) + byNext * opening.get(i + 1, j));
      }
      jacobian.add(i, i, p[0] * fluid.fluidity(p[i]) / potential);
      if (i + 1 < parts) {
        jacobian.add(i, i + 1, -p[0] * fluid.fluidity(p[i + 1]) / potential);
      }
      jacobian.set(i, 0, -1);
    }
    return jacobian;
  }
}
