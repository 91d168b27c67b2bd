package org.pascaline.methods.ultrasonic;

import java.util.Arrays;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.signal.Trace;

/**
 * The sent pulse, cut out of its record.
 *
 * @param gate its samples, with a margin
 * @param first and {@code last} are the samples of the gate between which it is strong
 */
record Burst(Trace gate, int first, int last) {
  /** Of the peak: where a pulse begins and ends. */
  private static final double EDGE = 0.1;

  /** The first burst that is nearly as strong as any. A window may be all pulse, without quiet. */
  static Burst in(Trace record, boolean windowed) {
    Spectra spectra = new Spectra(record.size() + record.size() / 4);
    double[] analytic = spectra.analytic(spectra.of(record));
    double[] envelope = new double[record.size()];
    Arrays.setAll(envelope, i -> Math.sqrt(Spectra.power(analytic, i)));
    double peak = Arrays.stream(envelope).max().orElseThrow();
    double noise = windowed ? 0 : Spectra.noiseUnder(envelope);
    if (!(peak > 6 * noise)) {
      throw new Refusal(
          "No sent pulse stands out of the noise. Check the column, or give \"sentWindow\".");
    }
    double edge = Math.max(EDGE * peak, 2 * noise);
    int first = 0;
    while (envelope[first] < 0.8 * peak) {
      first++;
    }
    int last = first;
    while (first > 0 && envelope[first - 1] > edge) {
      first--;
    }
    while (last < envelope.length - 1 && envelope[last + 1] > edge) {
      last++;
    }
    int margin = (last - first) / 4 + 4;
    int from = Math.max(0, first - margin);
    return new Burst(
        cut(record, from, Math.min(record.size(), last + 1 + margin)), first - from, last - from);
  }

  /** In samples. */
  int duration() {
    return last - first + 1;
  }

  static Trace cut(Trace trace, int from, int to) {
    return new Trace(
        trace.time(from), trace.interval(), Arrays.copyOfRange(trace.values(), from, to));
  }
}
