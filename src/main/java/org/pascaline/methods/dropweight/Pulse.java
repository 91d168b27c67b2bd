package org.pascaline.methods.dropweight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pascaline.formats.Channel;
import org.pascaline.formats.TimeBase;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fitting.Observations;
import org.pascaline.metrology.fitting.PolynomialFit;
import org.pascaline.metrology.signal.Noise;
import org.pascaline.metrology.signal.Trace;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Dimension;
import org.pascaline.metrology.units.Rounded;

/** The first pulse in a record of optical path, with the baseline before it. */
final class Pulse {
  private static final int FEWEST_SAMPLES = 32;
  private static final int FEWEST_IN_BASELINE = 8;

  /** Of the largest excursion: a smaller one is no pulse. */
  private static final double TRIGGER = 0.05;

  /** Of the height: this near its baseline, the pulse is over. */
  private static final double FOOT = 0.02;

  private final Channel channel;
  private final Trace trace;
  private final double[] y;
  private final BitSet lost = new BitSet();
  private final boolean monitored;

  // The samples from quiet to onset are the baseline, and those from onset to end the pulse.
  private int quiet;
  private int onset;
  private int end;
  private double sign;
  private double zero;
  private double noise;
  private double height;

  Pulse(Channel path, Optional<Channel> strength, double threshold) {
    channel = path;
    y = Shown.values(path, Dimension.LENGTH);
    if (!(path.time() instanceof TimeBase.Even time)) {
      throw Shown.refusal(
          path,
          "It needs even time steps. Add a time column or state the sampling \"interval\", and"
              + " check that no row is missing.");
    }
    trace = new Trace(time.start(), time.interval(), y);
    monitored = strength.isPresent();
    for (int i = 0; i < y.length; i++) {
      if (!Double.isFinite(y[i])) {
        lost.set(i);
      }
    }
    strength.ifPresent(one -> markWeak(one, threshold));
    find();
    requireUnclipped(path, y);
    if (!monitored) {
      requireSmooth();
    }
  }

  /** The samples of another channel; refuses one that was not sampled with the path. */
  double[] alongside(Channel other) {
    boolean together =
        other.time() instanceof TimeBase.Even time
            && Math.abs(time.start() - trace.start()) < trace.interval() / 2
            && Math.abs(time.interval() / trace.interval() - 1) * y.length < 0.5;
    if (!together || other.values().length != y.length) {
      throw Shown.refusal(other, "It must be sampled at the same times as the optical path.");
    }
    return other.values();
  }

  private void markWeak(Channel strength, double threshold) {
    double[] level = alongside(strength);
    double[] sorted =
        Arrays.stream(Blocks.means(level, 200))
            .map(Math::abs)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double least = sorted.length == 0 ? 0 : threshold * sorted[sorted.length * 19 / 20];
    for (int i = 0; i < level.length; i++) {
      if (!(Math.abs(level[i]) > least)) {
        lost.set(i);
      }
    }
  }

  /** The vibrometer loses count with its signal, so each unbroken stretch has its own zero. */
  private void find() {
    record Stretch(int from, int to, double excursion) {}
    List<Stretch> stretches = new ArrayList<>();
    int from = lost.nextClearBit(0);
    while (from < y.length) {
      int to = lost.nextSetBit(from) < 0 ? y.length : lost.nextSetBit(from);
      if (to - from >= 2 * FEWEST_IN_BASELINE) {
        double excursion = 0;
        for (int i = from; i < to; i++) {
          excursion = Math.max(excursion, Math.abs(y[i] - y[from]));
        }
        stretches.add(new Stretch(from, to, excursion));
      }
      from = lost.nextClearBit(to);
    }
    double largest = stretches.stream().mapToDouble(Stretch::excursion).max().orElse(0);
    for (Stretch stretch : stretches) {
      int lead =
          stretch.from()
              + Math.max(FEWEST_IN_BASELINE, Math.min(1000, (stretch.to() - stretch.from()) / 50));
      zero = trace.median(stretch.from(), lead);
      noise = roughness(stretch.from() + 3, lead);
      double trigger = Math.max(TRIGGER * largest, 15 * noise);
      for (int i = stretch.from(); i < stretch.to(); i++) {
        if (Math.abs(y[i] - zero) > trigger) {
          delimit(stretch.from(), i, stretch.to(), trigger);
          return;
        }
      }
    }
    throw lost.isEmpty()
        ? Shown.refusal(
            channel, "No pulse stands out from a quiet baseline. Check the column and the trigger.")
        : signalLost(lost.nextSetBit(0));
  }

  private void delimit(int from, int triggered, int to, double trigger) {
    sign = Math.signum(y[triggered] - zero);
    end = triggered;
    while (end < to && change(end) > Math.min(trigger / 2, Math.max(FOOT * height, 2 * noise))) {
      height = Math.max(height, change(end++));
    }
    if (end == to) {
      throw to < y.length
          ? signalLost(to)
          : Shown.refusal(
              channel,
              "The path does not return to its baseline: the record ends, or the signal is lost,"
                  + " within the pulse.");
    }
    int foot = triggered;
    while (foot > from && change(foot) > 2 * noise + 1e-4 * height) {
      foot--;
    }
    onset = foot - (end - foot) / 100;
    // No longer than the pulse, so that a drift has no time to move the zero.
    quiet = Math.max(from, onset - Math.max(FEWEST_SAMPLES, size()));
    if (onset - quiet < Math.max(FEWEST_IN_BASELINE, size() / 50)
        || trace.scatter(quiet, onset) > 5 * noise + 0.005 * height) {
      throw from > 0
          ? signalLost(from - 1)
          : Shown.refusal(
              channel,
              "There is no quiet baseline before the pulse. Record more before the trigger.");
    }
    if (end - foot < FEWEST_SAMPLES) {
      throw Shown.refusal(
          channel,
          "The pulse at "
              + time(triggered)
              + " has fewer than "
              + FEWEST_SAMPLES
              + " samples. Sample faster, or check the signal for dropouts.");
    }
    zero = trace.mean(quiet, onset);
    noise = trace.scatter(quiet, onset);
  }

  /** Without a record of its strength, a lost signal shows as a jump or a burst of noise. */
  private void requireSmooth() {
    int length = 16;
    int first = crossing(0.1, onset, 1) + 3;
    double[] roughness = new double[Math.max(0, crossing(0.1, end - 1, -1) - first) / length];
    for (int k = 0; k < roughness.length; k++) {
      roughness[k] = roughness(first + k * length, first + (k + 1) * length);
    }
    double usual =
        roughness.length == 0 ? 0 : new Trace(0, 1, roughness).median(0, roughness.length);
    double limit = 6 * Math.max(noise, usual) + height * (1e-4 + 100 / StrictMath.pow(size(), 3));
    for (int k = 0; k < roughness.length; k++) {
      if (roughness[k] > limit) {
        throw signalLost(first + k * length);
      }
    }
    // A count that jumps through the baseline ends the pulse early.
    if (change(end - 1) - change(end) > 8 * noise + 20 * height / size()) {
      throw signalLost(end);
    }
  }

  /** The noise from third differences, so that an edge of the pulse does not pass for noise. */
  private double roughness(int from, int to) {
    double squares = 0;
    for (int i = from; i < to; i++) {
      double third = y[i] - 3 * y[i - 1] + 3 * y[i - 2] - y[i - 3];
      squares += third * third;
    }
    return Math.sqrt(squares / 20 / (to - from));
  }

  /** Equal samples near the top, for longer than the baseline's noise or a rounded peak allows. */
  void requireUnclipped(Channel source, double[] values) {
    int run = longestRun(values, crossing(0.5, onset, 1), crossing(0.5, end - 1, -1));
    if (run > 0.15 * size()
        || (run > 0.02 * size() && run > 3 * longestRun(values, quiet, onset) + 4)) {
      throw Shown.refusal(
          source,
          "It stands still for "
              + run
              + " samples within the pulse: it is clipped, or its signal is lost. Check the range"
              + " and the connection.");
    }
  }

  private static int longestRun(double[] values, int from, int to) {
    int longest = 1;
    int run = 1;
    for (int i = from + 1; i < to; i++) {
      run = values[i] == values[i - 1] ? run + 1 : 1;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  private int crossing(double part, int from, int direction) {
    int i = from;
    while (i >= onset && i < end && change(i) < part * height) {
      i += direction;
    }
    return Math.max(onset, Math.min(end - 1, i));
  }

  private Refusal signalLost(int sample) {
    return Shown.refusal(
        channel,
        "The vibrometer's signal is lost within the pulse, at "
            + time(sample)
            + ": after such a dropout the optical path is unknown. Check the alignment, let bubbles"
            + " clear, and repeat the drop.");
  }

  String time(int sample) {
    return Rounded.inUnit(trace.time(sample), Shown.MILLISECOND, 4);
  }

  /** From the baseline, and positive in the pulse. */
  double change(int sample) {
    return sign * (y[sample] - zero);
  }

  /**
   * The top of a quartic through the upper part of the pulse, since the highest sample is biased.
   */
  Uncertain peak(String name, String label) {
    int middle = (crossing(0.93, onset, 1) + crossing(0.93, end - 1, -1)) / 2;
    int half = Math.max(4, middle - crossing(0.93, onset, 1));
    double[] samples =
        IntStream.rangeClosed(Math.max(onset, middle - half), Math.min(end - 1, middle + half))
            .asDoubleStream()
            .toArray();
    double[] x = Blocks.means(samples, 64);
    double[] top = Blocks.means(Arrays.stream(samples).map(i -> change((int) i)).toArray(), 64);
    PolynomialFit fit = PolynomialFit.of(x, Observations.unweighted(top).named(name, label), 4);
    double low = x[0];
    double high = x[x.length - 1];
    for (int i = 0; i < 16; i++) {
      double between = (low + high) / 2;
      if (fit.slope(between).value() > 0) {
        low = between;
      } else {
        high = between;
      }
    }
    Uncertain peak = fit.at(low);
    Estimate estimate = Estimate.of(peak);
    return new Input(
        name,
        label,
        Shown.MICROMETRE,
        peak.value(),
        new Spread(estimate.standard(), Distribution.T, fit.dof()));
  }

  /** The first sample after the pulse at which the signal is lost. */
  Optional<Integer> lossAfter() {
    int found = lost.nextSetBit(end);
    // Unmonitored, the sign is a path well below that of ambient pressure, or a jump.
    double limit = 10 * noise + 0.01 * height;
    int last = found < 0 ? y.length : found;
    for (int i = end + size() / 20; !monitored && i < last; i++) {
      if (change(i) < -limit - FOOT * height
          || Math.abs(y[i] - y[i - 1]) > limit + 20 * height / size()
          || (i % 16 == 0
              && i + 16 < last
              && Math.abs(change(i)) < FOOT * height
              && Noise.fast(trace, i, i + 16) > 8 * noise + 2e-4 * height)) {
        return Optional.of(i);
      }
    }
    return found < 0 ? Optional.empty() : Optional.of(found);
  }

  boolean isLostBefore() {
    return lost.previousSetBit(onset) >= 0;
  }

  boolean isMonitored() {
    return monitored;
  }

  double[] baseline(double[] values) {
    return Arrays.copyOfRange(values, quiet, onset);
  }

  Trace trace() {
    return trace;
  }

  int quiet() {
    return quiet;
  }

  int onset() {
    return onset;
  }

  int end() {
    return end;
  }

  int size() {
    return end - onset;
  }
}
