package org.pascaline.methods.balance;

import java.util.List;
import org.pascaline.metrology.fitting.LinearFit;
import org.pascaline.metrology.fitting.Observations;

/** The paper's three fits of A_p0 = A0 (1 + λ p0). */
enum Regression {
  /** A0 is fixed. */
  ELEVEN(11),
  /** A0 is fixed, and each point weighs (p_j/p0)². */
  TWELVE(12),
  /** The same weights, and A0 is fitted too. */
  THIRTEEN(13);

  /** λ and its standard deviation; NaN where the points do not give them. */
  record Slope(double value, double deviation, int dof) {
    static final Slope NONE = new Slope(Double.NaN, Double.NaN, 0);
  }

  /** One A_p0/A0 − 1, and the load that it was found under. */
  record Excess(Load load, double value) {}

  /** Keeps the columns of the design near 1. */
  private static final double SCALE = 1e8;

  final int number;

  Regression(int number) {
    this.number = number;
  }

  Slope fit(List<Excess> all) {
    List<Excess> used =
        all.stream().filter(one -> this == ELEVEN || one.load.jacketRatio() != 0).toList();
    boolean onePressure = used.stream().map(one -> one.load.pressure()).distinct().count() < 2;
    if ((this == THIRTEEN && onePressure)
        || !used.stream().allMatch(one -> Double.isFinite(one.value))) {
      return Slope.NONE;
    }
    double[][] design =
        used.stream()
            .mapToDouble(one -> one.load.pressure() / SCALE)
            .mapToObj(p -> this == THIRTEEN ? new double[] {p, 1} : new double[] {p})
            .toArray(double[][]::new);
    LinearFit fit =
        LinearFit.of(
            design,
            Observations.weighted(
                    used.stream().mapToDouble(Excess::value).toArray(),
                    used.stream()
                        .mapToDouble(
                            one -> this == ELEVEN ? 1 : 1 / Math.abs(one.load.jacketRatio()))
                        .toArray())
                .scaledByBirgeRatio());
    double divisor = SCALE * (1 + (this == THIRTEEN ? fit.coefficients().get(1).value() : 0));
    return new Slope(
        fit.coefficients().get(0).value() / divisor,
        Math.sqrt(fit.covariance()[0][0]) / divisor,
        fit.dof());
  }
}
