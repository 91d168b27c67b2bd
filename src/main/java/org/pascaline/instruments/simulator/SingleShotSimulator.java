package org.pascaline.instruments.simulator;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/**
 * An oscilloscope that takes single records of 12 bits, triggered by a rising edge on channel 1.
 * Each make knows its commands in the one spelling that its driver uses.
 */
public abstract class SingleShotSimulator extends LineProtocol {
  static final int WORDS = 1 << 16;
  private static final int LEVELS = 1 << 12;

  /** How finely, in seconds, the trigger watches its input. */
  private static final double TRIGGER_STEP = 1e-7;

  final Deque<String> errors = new ArrayDeque<>();

  /** The volts from the lowest word to the highest. */
  final double[] ranges = {40, 40, 40, 40};

  double span = 1e-3;
  double position;
  double level;
  int points = 1000;
  int source;
  boolean running;
  boolean triggerEvent;

  private final double noise;
  private final long seed;
  private List<DoubleUnaryOperator> recorded = List.of();
  private double triggerTime;
  private long records;

  SingleShotSimulator(double noise, long seed) {
    super("\n");
    this.noise = noise;
    this.seed = seed;
  }

  /**
   * Puts a transient on the inputs. It is lost unless the instrument is armed and it triggers.
   *
   * @param channels the volts of each channel against seconds
   * @param duration the seconds from 0 within which it may trigger
   */
  public final synchronized void apply(List<DoubleUnaryOperator> channels, double duration) {
    for (int step = 0; running && step * TRIGGER_STEP < duration; step++) {
      if (channels.get(0).applyAsDouble(step * TRIGGER_STEP) > level) {
        triggerTime = step * TRIGGER_STEP;
        recorded = List.copyOf(channels);
        records++;
        triggerEvent = true;
        running = false;
      }
    }
  }

  final void single() {
    running = true;
    recorded = List.of();
  }

  final boolean holdsRecord() {
    return !recorded.isEmpty();
  }

  final double start() {
    return position - span / 2;
  }

  /** Takes a setting that is simulated in one value only. */
  final void fixed(Pattern known, String header, String argument) {
    if (!known.matcher((header + " " + argument).strip()).matches()) {
      errors.add("-113,\"Undefined header\"");
    }
  }

  final double inRange(String argument, double least, double most, double unchanged) {
    double value = number(argument);
    if (value >= least && value <= most) {
      return value;
    }
    errors.add("-222,\"Data out of range\"");
    return unchanged;
  }

  final void select(String channel) {
    source = (int) inRange(channel.replaceFirst("^CH(AN)?", ""), 1, ranges.length, source + 1) - 1;
  }

  final String nextError() {
    return errors.isEmpty() ? "+0,\"No error\"" : errors.remove();
  }

  /**
   * A block of samples of the source, from the first up to, but without, the end.
   *
   * @param zero the word for 0 V
   */
  final String block(int first, int end, int zero, ByteOrder order) {
    ByteBuffer words = ByteBuffer.allocate(2 * Math.max(0, end - first)).order(order);
    // Seeded by the record, so that fetching it again gives the same samples.
    SplittableRandom random =
        new SplittableRandom(seed + 2 * records + source % 2 + ((long) (source / 2) << 32));
    for (int i = 0; i < end && holdsRecord(); i++) {
      double scatter = noise * random.nextGaussian();
      if (i >= first) {
        double time = triggerTime + position - span / 2 + i * span / points;
        double volts =
            scatter + (source < recorded.size() ? recorded.get(source).applyAsDouble(time) : 0);
        long code = Math.round((volts / ranges[source] + 0.5) * LEVELS);
        // Keysight reserves the lowest word for a missing sample.
        long word = Math.max(1, Math.min(LEVELS - 1, code)) * (WORDS / LEVELS);
        words.putShort((short) (word - WORDS / 2 + zero));
      }
    }
    return String.format(Locale.ROOT, "#8%08d", words.capacity())
        + new String(words.array(), StandardCharsets.ISO_8859_1);
  }

  static String scientific(double value) {
    return String.format(Locale.ROOT, "%.8E", value);
  }
}
