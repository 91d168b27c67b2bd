package org.pascaline.methods.balance;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pascaline.formats.Channel;
import org.pascaline.formats.TimeBase;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;

/** A straight line through the logged positions of a falling piston. */
final class Fall {
  static final int FEWEST_SAMPLES = 5;
  static final int MOST_SAMPLES = 100_000;

  /** Of the fall rate: the largest standard deviation of the line's slope. */
  private static final double UNSTEADY = 0.05;

  private final SimpleRegression line = new SimpleRegression();
  private final double start;
  private final double end;

  Fall(double[] times, double[] positions) {
    for (int i = 0; i < times.length; i++) {
      line.addData(times[i], positions[i]);
    }
    start = times[0];
    end = times[times.length - 1];
  }

  static Fall of(Channel log) {
    double[] positions = log.values();
    if (positions.length < FEWEST_SAMPLES || positions.length > MOST_SAMPLES) {
      throw new Refusal(
          "A log needs "
              + FEWEST_SAMPLES
              + " to "
              + MOST_SAMPLES
              + " positions, not "
              + positions.length
              + ".");
    }
    for (int i = 0; i < positions.length; i++) {
      if (!Double.isFinite(positions[i])) {
        throw new Refusal("The position is missing in sample " + (i + 1) + ".");
      }
    }
    if (log.time() instanceof TimeBase.Uneven uneven) {
      return new Fall(uneven.times(), positions);
    }
    if (log.time() instanceof TimeBase.Even even) {
      return new Fall(
          IntStream.range(0, positions.length).mapToDouble(i -> i * even.interval()).toArray(),
          positions);
    }
    throw new Refusal("The log of the position needs a time column or an \"interval\".");
  }

  double at(double time) {
    return line.predict(time);
  }

  /** As it was read, positive downwards. */
  double rate() {
    return -line.getSlope();
  }

  /** Corrected for the gauge's error. Refuses a piston that does not fall steadily. */
  Uncertain rate(Inputs inputs) {
    if (!(rate() > 0)) {
      throw new Refusal(
          "The fall rate must be positive. Check that the piston is free, and that the position"
              + " counts upwards.");
    }
    if (line.getSlopeStdErr() > UNSTEADY * rate()) {
      throw new Refusal(
          "The log does not give the fall rate to 5 %. Log for longer, and keep the piston off its"
              + " stops.");
    }
    return corrected(inputs, start).minus(corrected(inputs, end)).over(end - start);
  }

  private Uncertain corrected(Inputs inputs, double time) {
    return inputs.corrected(Uncertain.exact(at(time)), JacketDeclarations.POSITION_ERROR);
  }
}
