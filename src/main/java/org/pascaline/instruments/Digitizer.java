package org.pascaline.instruments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Records one transient on several channels with a common time base. Channels count from 1. */
public interface Digitizer extends Instrument {

  /**
   * What to record. It is triggered by a rising edge on channel 1.
   *
   * @param ranges in volts, one for each channel, which spans plus and minus that
   * @param interval between samples, in seconds
   * @param before seconds to record before the trigger
   * @param after seconds to record after the trigger
   * @param triggerLevel in volts
   */
  record Setup(
      List<Double> ranges, double interval, double before, double after, double triggerLevel) {
    public Setup {
      ranges = List.copyOf(ranges);
    }
  }

  /**
   * The samples of one channel.
   *
   * @param start the time of the first sample, in seconds from the trigger
   */
  @SuppressWarnings("ArrayRecordComponent") // Many samples: never boxed, never compared.
  record Trace(double start, double interval, double[] volts) {
    /** Of the range: a sample beyond this may have been clipped. */
    private static final double RAIL = 0.99;

    public double time(int sample) {
      return start + sample * interval;
    }

    public double[] times() {
      return IntStream.range(0, volts.length).mapToDouble(this::time).toArray();
    }

    /** Whether it comes near either end of that range, in volts. */
    public boolean isClippedAt(double range) {
      return Arrays.stream(volts).anyMatch(sample -> Math.abs(sample) >= RAIL * range);
    }

    /** Faults unless the other channel was sampled at the same instants. */
    public void requireTimeBaseOf(Trace other) {
      if (start != other.start
          || interval != other.interval
          || volts.length != other.volts.length) {
        throw new InstrumentFault("The channels of the digitizer differ in their time base.");
      }
    }
  }

  /** Starts a single acquisition, which forgets the one before. */
  void arm(Setup setup);

  /** Whether a trigger would now be accepted, or has been. */
  boolean isArmed();

  /** Whether the acquisition was triggered and has ended. */
  boolean isComplete();

  /** A channel of the completed acquisition, over the span that was asked for. */
  Trace fetch(int channel);
}
