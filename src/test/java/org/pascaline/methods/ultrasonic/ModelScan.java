package org.pascaline.methods.ultrasonic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pascaline.method.Result;

/** A forward model of a scan that shares nothing with the simulator. Times are in cycles. */
final class ModelScan {
  enum Shape {
    GAUSSIAN,
    HANN,
    RECTANGULAR,
    RINGING
  }

  Shape shape = Shape.HANN;
  double frequency = 5e6;
  double samplesInACycle = 20;
  double cycles = 4;
  double flight = 34.85;
  double gain = 0.2;
  double echo = 0.4;
  double crosstalk;
  double offset;
  double noise = 0.004;

  /** The samples over which the receiver averages its noise. */
  int smoothing = 1;

  double interval() {
    return 1 / frequency / samplesInACycle;
  }

  double seconds() {
    return flight / frequency;
  }

  Result evaluate(String inputs, SplittableRandom random) {
    return Runs.scans(inputs, interval(), sent(random), received(random));
  }

  double[] sent(SplittableRandom random) {
    return sampled(t -> 2 * burst(t) - offset + random.nextGaussian(0, 0.005));
  }

  double[] received(SplittableRandom random) {
    double[] record =
        sampled(
            t ->
                offset
                    + crosstalk * burst(t)
                    + gain * (burst(t - flight) + echo * burst(t - 3 * flight)));
    double[] white = new double[record.length + smoothing];
    Arrays.setAll(white, i -> random.nextGaussian(0, noise / Math.sqrt(smoothing)));
    Arrays.setAll(record, i -> record[i] + Arrays.stream(white, i, i + smoothing).sum());
    return record;
  }

  private double[] sampled(DoubleUnaryOperator signal) {
    return IntStream.range(0, (int) ((3.3 * flight + 2 * cycles + 8) * samplesInACycle))
        .mapToDouble(i -> signal.applyAsDouble(i / samplesInACycle - cycles / 2 - 5.13))
        .toArray();
  }

  private double burst(double t) {
    double x = t / cycles;
    boolean on = x >= 0 && x <= 1;
    double envelope =
        switch (shape) {
          case GAUSSIAN -> Math.exp(-12 * (x - 0.5) * (x - 0.5));
          case HANN -> on ? Math.pow(Math.sin(Math.PI * x), 2) : 0;
          case RECTANGULAR -> on ? 1 : 0;
          case RINGING -> x > 0 ? 14 * x * Math.exp(-5 * x) : 0;
        };
    return envelope * Math.sin(2 * Math.PI * t);
  }
}
