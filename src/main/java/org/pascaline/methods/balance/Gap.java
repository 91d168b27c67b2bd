package org.pascaline.methods.balance;

import java.util.Arrays;

/**
 * The gap of a meshed assembly, at stations from the inlet to the outlet.
 *
 * @param deviations of the piston's radius
 * @param widths without any load
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Gap(
    double radius,
    double[] stations,
    double[] deviations,
    double[] widths,
    Compliance piston,
    Compliance bore) {

  double[] widthsUnder(Load load, double[] pressures) {
    double[] ofPiston = piston.displacements(pressures, load);
    double[] loaded = bore.displacements(pressures, load);
    Arrays.setAll(loaded, i -> widths[i] + loaded[i] - ofPiston[i]);
    return loaded;
  }

  /** ∫dx/h³ from a station to the next, between which the width is linear. */
  double resistance(double[] h, int i) {
    double product = h[i] * h[i + 1];
    return (stations[i + 1] - stations[i]) * (h[i] + h[i + 1]) / (2 * product * product);
  }

  /** The fraction of the pressure that is left at each station, as the pressure tends to zero. */
  double[] unloadedFractions() {
    double[] sums = new double[stations.length];
    for (int i = sums.length - 2; i >= 0; i--) {
      sums[i] = sums[i + 1] + resistance(widths, i);
    }
    return Arrays.stream(sums).map(sum -> sum / sums[0]).toArray();
  }

  double zeroPressureArea() {
    return area(unloadedFractions(), new double[stations.length], widths);
  }

  /** π r0² (1 + D + S + V·I). */
  double area(double[] pressures, double[] distortions, double[] h) {
    double[] terms = new double[h.length];
    Arrays.setAll(terms, i -> 2 * distortions[i] + 2 * deviations[i] + h[i]);
    return Math.PI * radius * (radius + mean(terms, pressures));
  }

  /** ⟨y⟩ = (1/p0) ∫ y dp. */
  static double mean(double[] y, double[] pressures) {
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      double fall = pressures[Math.max(0, i - 1)] - pressures[Math.min(y.length - 1, i + 1)];
      sum += y[i] * fall / 2;
    }
    return sum / pressures[0];
  }
}
