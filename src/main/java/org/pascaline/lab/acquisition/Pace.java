package org.pascaline.lab.acquisition;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Estimates the time that a run still needs. Times are in nanoseconds from any origin. */
final class Pace {
  /** Of the whole run: less says too little. */
  private static final double ENOUGH = 0.03;

  private double first;
  private long firstAt;
  private double last;
  private long lastAt;

  /** A resumed run leaps to where it was, so the pace counts from the first step above 0. */
  void reached(double fraction, long now) {
    if (first == 0) {
      first = fraction;
      firstAt = now;
    }
    if (fraction > last) {
      last = fraction;
      lastAt = now;
    }
  }

  /** Null while there is too little to go by, and once the estimate has run out. */
  @Nullable Duration remaining(long now) {
    if (last - first < ENOUGH) {
      return null;
    }
    long left = (long) ((double) (lastAt - firstAt) * (1 - last) / (last - first)) - (now - lastAt);
    return left > 0 ? Duration.ofNanos(left) : null;
  }
}
