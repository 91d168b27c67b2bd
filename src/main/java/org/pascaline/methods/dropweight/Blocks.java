package org.pascaline.methods.dropweight;

import java.util.Arrays;
import org.pascaline.metrology.signal.Trace;
import org.pascaline.metrology.uncertainty.Spread;

/** Averages of neighbouring samples. */
final class Blocks {
  private Blocks() {}

  /** The means of at most that many stretches, whose lengths differ by at most one. */
  static double[] means(double[] values, int most) {
    int count = Math.min(most, values.length);
    Trace trace = new Trace(0, 1, values);
    double[] means = new double[count];
    Arrays.setAll(
        means,
        k ->
            trace.mean(
                (int) ((long) k * values.length / count),
                (int) ((k + 1L) * values.length / count)));
    return means;
  }

  /** The standard deviation of the samples' mean, from stretches, since noise may be filtered. */
  static Spread ofMean(double[] values) {
    return Spread.typeA(means(values, 16));
  }
}
