package org.pascaline.methods.dropweight;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.pascaline.metrology.signal.Trace;

/** Finds the oscillation in what a transducer shows beyond the optical pressure. */
final class Ringing {
  // The band that is searched, in hertz. The paper finds 10.5 kHz to 14 kHz.
  private static final double LOWEST = 3e3;
  private static final double HIGHEST = 40e3;

  /** Longer records are averaged down to this. */
  private static final int MOST_SAMPLES = 2048;

  /** Of the median power: white noise passes this once in 2^25 frequencies. */
  private static final double SIGNIFICANT = 25;

  private Ringing() {}

  static Optional<Double> frequency(double[] residuals, double duration) {
    double[] y = Blocks.means(residuals, MOST_SAMPLES);
    double[] padded = new double[4 * MOST_SAMPLES];
    double mean = Arrays.stream(y).average().orElseThrow();
    // Half a Hann window: the impact starts the ringing, so the beginning must keep its weight.
    for (int i = 0; i < y.length; i++) {
      padded[i] = (y[i] - mean) * (1 + StrictMath.cos(Math.PI * i / y.length));
    }
    new DoubleFFT_1D(padded.length).realForward(padded);
    double step = y.length / duration / padded.length;
    int first = (int) Math.ceil(LOWEST / step);
    int count = (int) Math.min(HIGHEST / step, padded.length / 2.0) - first;
    if (count < 16) {
      return Optional.empty();
    }
    double[] power =
        IntStream.range(first, first + count)
            .mapToDouble(i -> padded[2 * i] * padded[2 * i] + padded[2 * i + 1] * padded[2 * i + 1])
            .toArray();
    int peak =
        IntStream.range(0, count).reduce((a, b) -> power[b] > power[a] ? b : a).orElseThrow();
    // The tail of a slow departure is highest at the band's edge.
    if (peak * step < 2 / duration
        || peak == count - 1
        || power[peak] <= SIGNIFICANT * new Trace(0, 1, power).median(0, count)) {
      return Optional.empty();
    }
    double bend = power[peak - 1] - 2 * power[peak] + power[peak + 1];
    return Optional.of(step * (first + peak + (power[peak - 1] - power[peak + 1]) / (2 * bend)));
  }
}
