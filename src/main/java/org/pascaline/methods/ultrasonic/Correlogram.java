package org.pascaline.methods.ultrasonic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pascaline.method.Plot;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.signal.Trace;

/**
 * The cross-correlation of the analytic signals of a burst and a record. A shift is the sample of
 * the record on which the burst's gate begins.
 */
final class Correlogram {
  /** In standard deviations. Noise alone passes it about once in 10⁹ independent lags. */
  private static final double DETECTION = 6.5;

  /** Of the strongest later arrival: less is taken for a stray path, such as through the wall. */
  private static final double DIRECT = 0.2;

  /** Of the highest peak: less may be a side lobe of the transform. */
  private static final double SIDE_LOBE = 0.003;

  private final Burst burst;
  private final Trace record;
  private final double[] correlation;
  private final double[] envelope;
  private final int lowest;

  Correlogram(Burst burst, Trace record) {
    this.burst = burst;
    this.record = record;
    Spectra spectra = new Spectra(record.size() + burst.gate().size());
    correlation = spectra.analytic(Spectra.cross(spectra.of(burst.gate()), spectra.of(record)));
    lowest = 1 - burst.gate().size();
    envelope = new double[record.size() - lowest];
    Arrays.setAll(envelope, i -> Math.sqrt(Spectra.power(correlation, wrapped(i + lowest))));
  }

  /** The time between the pulses at a shift. */
  double lag(double shift) {
    return record.time(shift) - burst.gate().start();
  }

  /** The strongest peak, for a record that a window has cut to one pulse. */
  int strongest() {
    return peaks(0).stream()
        .max(Comparator.comparingDouble(this::height))
        .orElseThrow(() -> noEcho(" in \"receivedWindow\", after the sent pulse"));
  }

  /** The first arrival after the crosstalk, since echoes can only come later. */
  int firstArrival(Consumer<Warning> warn) {
    double[] inside = Arrays.copyOfRange(envelope, -lowest, Math.max(record.size(), 1 - lowest));
    double highest = Arrays.stream(envelope).max().orElseThrow();
    List<Integer> peaks =
        peaks(Math.max(DETECTION * Spectra.noiseUnder(inside), SIDE_LOBE * highest));
    peaks.removeIf(peak -> !standsAlone(peak));
    int strongest =
        peaks.stream()
            .max(Comparator.comparingDouble(this::height))
            .orElseThrow(() -> noEcho(" after the sent pulse"));
    int first =
        peaks.stream()
            .filter(
                peak ->
                    height(peak) >= DIRECT * height(strongest) || isTripleTransit(strongest, peak))
            .findFirst()
            .orElseThrow();
    int rival = first != strongest ? strongest : peaks.get(0);
    if (rival != first && height(rival) > DIRECT / 4 * height(first)) {
      warn.accept(
          new Warning(
              "ambiguous-echo",
              "The arrival after "
                  + Shown.time(lag(first))
                  + " was taken, but there is "
                  + (rival > first ? "a stronger" : "an earlier")
                  + " one after "
                  + Shown.time(lag(rival))
                  + ". \"receivedWindow\" chooses between them."));
    }
    if (first + burst.last() >= record.size()) {
      throw new Refusal("The record ends within the received pulse. Record for longer.");
    }
    return first;
  }

  static Refusal noEcho(String where) {
    return new Refusal(
        "No echo: no received pulse stands out of the noise"
            + where
            + ". Check the receiver's signal, the coupling and the length of the record.");
  }

  /** The shift of the envelope's top, between samples. */
  double top(int peak) {
    double bend = 2 * height(peak) - height(peak - 1) - height(peak + 1);
    return peak + (bend > 0 ? (height(peak + 1) - height(peak - 1)) / (2 * bend) : 0);
  }

  /** The shift nearest to the envelope's top at which the carriers are in phase. */
  double inPhase(int peak, int sign) {
    double top = top(peak);
    double best = Double.NaN;
    for (int shift = peak - burst.gate().size(); shift < peak + burst.gate().size(); shift++) {
      double before = sign * correlation[2 * wrapped(shift) + 1];
      double after = sign * correlation[2 * wrapped(shift + 1) + 1];
      if (before <= 0 && after > 0) {
        double crossing = shift + before / (before - after);
        if (Double.isNaN(best) || Math.abs(crossing - top) < Math.abs(best - top)) {
          best = crossing;
        }
      }
    }
    if (Double.isNaN(best)) {
      throw noEcho(" with the sent pulse's carrier");
    }
    return best;
  }

  /** The correlation and its envelope around a shift, with the peak as 1. */
  List<Plot.Series> around(int peak, int sign) {
    int[] shifts =
        IntStream.rangeClosed(peak - burst.duration(), peak + burst.duration()).toArray();
    double[] lags = Arrays.stream(shifts).mapToDouble(this::lag).toArray();
    return List.of(
        Plot.Series.of(
            "Correlation",
            Plot.Style.LINE,
            lags,
            Arrays.stream(shifts)
                .mapToDouble(s -> sign * correlation[2 * wrapped(s)] / height(peak))
                .toArray()),
        Plot.Series.of(
            "Envelope",
            Plot.Style.DASHED,
            lags,
            Arrays.stream(shifts).mapToDouble(s -> height(s) / height(peak)).toArray()));
  }

  /** The tops of the envelope within half a pulse either way. Crosstalk has next to no lag. */
  private List<Integer> peaks(double threshold) {
    int reach = burst.duration() / 2 + 1;
    List<Integer> peaks = new ArrayList<>();
    for (int shift = lowest; shift < record.size(); shift++) {
      double height = height(shift);
      if (height > threshold && lag(shift) > reach * record.interval()) {
        int step = 1;
        while (step <= reach && height > height(shift - step) && height >= height(shift + step)) {
          step++;
        }
        if (step > reach) {
          peaks.add(shift);
        }
      }
    }
    return peaks;
  }

  /** A ripple on the slope of a greater peak, or on a drifting baseline, does not. */
  private boolean standsAlone(int peak) {
    return IntStream.of(-1, 1)
        .allMatch(
            side ->
                IntStream.rangeClosed(1, burst.duration())
                    .anyMatch(step -> height(peak + side * step) < 0.7 * height(peak)));
  }

  private boolean isTripleTransit(int echo, int direct) {
    return Math.abs(lag(echo) / lag(direct) - 3) < 0.03;
  }

  private double height(int shift) {
    return shift < lowest || shift >= record.size() ? 0 : envelope[shift - lowest];
  }

  private int wrapped(int shift) {
    return shift & (correlation.length / 2 - 1);
  }
}
