package org.pascaline.methods.ultrasonic;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.pascaline.metrology.signal.Trace;

/** Fourier transforms of one length. Complex values lie in pairs: real part, imaginary part. */
final class Spectra {
  /** Setting a short transform up takes longer than running it, and a grid runs hundreds. */
  private static final Map<Integer, DoubleFFT_1D> SHORT = new ConcurrentHashMap<>();

  private static final int LONGEST_KEPT = 1 << 15;

  final int length;
  private final DoubleFFT_1D transform;

  /** With room for at least that many samples. */
  Spectra(int samples) {
    length = 2 * Integer.highestOneBit(Math.max(2, samples - 1));
    transform =
        length <= LONGEST_KEPT
            ? SHORT.computeIfAbsent(length, n -> new DoubleFFT_1D(n))
            : new DoubleFFT_1D(length);
  }

  /** The positive frequencies of the samples less their mean: half the analytic signal's. */
  double[] of(Trace trace) {
    double mean = trace.mean(0, trace.size());
    double[] bins = new double[length];
    for (int i = 0; i < trace.size(); i++) {
      bins[i] = trace.values()[i] - mean;
    }
    transform.realForward(bins);
    bins[0] = 0;
    bins[1] = 0;
    return bins;
  }

  /** The analytic signal that has those positive frequencies. */
  double[] analytic(double[] bins) {
    double[] signal = new double[2 * length];
    for (int i = 0; i < length; i++) {
      signal[i] = 2 * bins[i];
    }
    transform.complexInverse(signal, true);
    return signal;
  }

  /** The spectrum of the cross-correlation, which peaks at the lag of the second. */
  static double[] cross(double[] first, double[] second) {
    double[] product = new double[first.length];
    for (int i = 0; i < product.length; i += 2) {
      product[i] = second[i] * first[i] + second[i + 1] * first[i + 1];
      product[i + 1] = second[i + 1] * first[i] - second[i] * first[i + 1];
    }
    return product;
  }

  static double power(double[] pairs, int index) {
    return pairs[2 * index] * pairs[2 * index] + pairs[2 * index + 1] * pairs[2 * index + 1];
  }

  /** Of a bin, in radians per sample. */
  double frequency(int bin) {
    return 2 * Math.PI * bin / length;
  }

  /** The standard deviation of noise, from its envelope (Rayleigh's law) where that is quiet. */
  static double noiseUnder(double[] envelope) {
    double[] sorted = new double[Math.min(envelope.length, 500)];
    Arrays.setAll(sorted, i -> envelope[(int) ((long) i * envelope.length / sorted.length)]);
    Arrays.sort(sorted);
    return sorted[sorted.length / 5] / Math.sqrt(-2 * StrictMath.log(0.8));
  }
}
