package org.pascaline.methods.gauge;

import static java.util.Objects.requireNonNull;
import static org.pascaline.methods.gauge.Declarations.METER_ERROR;
import static org.pascaline.methods.gauge.Declarations.MODE;
import static org.pascaline.methods.gauge.Declarations.SPAN;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pascaline.formats.Channel;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * A complete set of readings, and what DKD-R 6-1 derives from it at each point. All in pascals: a
 * transmitter's output counts as the pressure that it should stand for.
 */
final class Readings {
  // Assumptions, as parts of the span: how near 0 a reference and a device read when vented, and
  // how far off a reading must be to be a mistake.
  private static final double REFERENCE_VENTED = 0.01;
  private static final double DEVICE_VENTED = 0.05;
  private static final double IMPLAUSIBLE = 0.25;

  private final Columns columns;
  private final Characteristic characteristic;
  private final boolean zeroed;
  private final double[] reference;

  /** By series and point, each moved to the point's one reference pressure. */
  private final double[][] device;

  Readings(Columns columns, Characteristic characteristic, Inputs inputs) {
    this.columns = columns;
    this.characteristic = characteristic;
    zeroed = inputs.choice(MODE).equals("gauge");
    reference = new double[columns.points()];
    Arrays.setAll(reference, this::commonReference);
    DoubleUnaryOperator meter =
        characteristic.isTransmitter() && inputs.has(METER_ERROR)
            ? signal ->
                signal
                    - inputs
                        .correction(METER_ERROR)
                        .reading(characteristic.unit())
                        .errorAt(signal)
                        .value()
            : signal -> signal;
    device = new double[columns.series.size()][points()];
    for (int number = 0; number < device.length; number++) {
      for (int point = 0; point < points(); point++) {
        device[number][point] =
            characteristic.pressureOf(meter.applyAsDouble(signal(number, point)))
                - (applied(number, point) - reference[point]);
      }
    }
    double span = inputs.quantity(SPAN).value();
    checkStart(span);
    checkOrder();
    checkPlausible(span);
  }

  private double signal(int number, int point) {
    return columns.series.get(number).values()[point];
  }

  /** In gauge mode a reference that was read with each series is zeroed as the device is. */
  private double applied(int number, int point) {
    return columns.referenceOf(number).values()[point] - referenceZero(number);
  }

  private double referenceZero(int number) {
    return zeroed ? columns.referenceOf(number - number % 2).values()[0] : 0;
  }

  private double commonReference(int point) {
    if (zeroed && point == 0) {
      return 0;
    }
    return columns.references.size() == 1
        ? applied(0, point)
        : weighted(number -> applied(number, point));
  }

  private void checkStart(double span) {
    boolean vented =
        columns.references.size() == 1
            ? referenceZero(0) == 0
            : Math.abs(referenceZero(0)) <= REFERENCE_VENTED * span
                || Math.abs(device[0][0]) <= DEVICE_VENTED * span;
    if (!vented) {
      throw Columns.refusal(
          columns.referenceOf(0), "does not start at 0, where a cycle in gauge mode is zeroed");
    }
  }

  private void checkOrder() {
    double direction = Math.signum(reference[1] - reference[0]);
    for (int point = 0; point < points(); point++) {
      if (!zeroed && reference[point] < 0) {
        throw Columns.refusal(
            columns.referenceOf(0), "has a negative absolute pressure at point " + (point + 1));
      }
      if (point > 0 && (reference[point] - reference[point - 1]) * direction <= 0) {
        throw Columns.refusal(
            columns.referenceOf(0),
            "repeats or turns back at point "
                + (point + 1)
                + ". Give each point one row, in order");
      }
    }
  }

  /** Refuses a reading so far off that its unit, its row or its digits must be wrong. */
  private void checkPlausible(double span) {
    double covered = Math.abs(reference[points() - 1] - reference[0]);
    if (covered > (1 + IMPLAUSIBLE) * span) {
      throw new Refusal(
              "The points cover "
                  + Rounded.inUnit(covered, unit(), 7)
                  + ", far more than the span. Check its value and its unit.")
          .at("inputs.span");
    }
    for (int number = 0; number < device.length; number++) {
      Channel column = columns.series.get(number);
      for (int point = 0; point < points(); point++) {
        // The nominal slope moves a reading to the common pressure, which holds only nearby.
        if (Math.abs(applied(number, point) - reference[point]) > DEVICE_VENTED * span) {
          throw Columns.refusal(
              columns.referenceOf(number),
              "lies too far from the other series at point "
                  + (point + 1)
                  + ". Give each point one row");
        }
        if (Math.abs(device[number][point] - reference[point]) > IMPLAUSIBLE * span) {
          throw Columns.refusal(
              column,
              "reads "
                  + Rounded.inUnit(signal(number, point), requireNonNull(column.unit()), 7)
                  + " at point "
                  + (point + 1)
                  + ", where the reference is "
                  + Rounded.inUnit(reference[point], unit(), 7)
                  + ". Check the unit, the row and the span");
        }
      }
    }
  }

  int points() {
    return reference.length;
  }

  /** The device's own unit of pressure, or for a transmitter the reference's. */
  Unit unit() {
    return requireNonNull(
        (characteristic.isTransmitter() ? columns.references : columns.series).get(0).unit());
  }

  double reference(int point) {
    return reference[point];
  }

  /** What the reference read when vented, which {@link #reference} is without. */
  double referenceZero() {
    return weighted(this::referenceZero);
  }

  /** What the device read when vented, which {@link #mean} is without. */
  double deviceZero() {
    return weighted(this::deviceZero);
  }

  boolean isZeroed() {
    return zeroed;
  }

  boolean hasRepeat() {
    return device.length > 2;
  }

  boolean hasRemounting() {
    return device.length > 4;
  }

  double mean(int point) {
    return weighted(number -> value(number, point));
  }

  /** As the meter showed it. */
  double meanSignal(int point) {
    return weighted(number -> signal(number, point));
  }

  /** The largest change of the first point over one cycle. */
  double zeroDrift() {
    return cycles(0).max().orElseThrow();
  }

  double hysteresis(int point) {
    return cycles(point).average().orElseThrow();
  }

  double repeatability(int point) {
    return againstFirstCycle(2, point);
  }

  double reproducibility(int point) {
    return againstFirstCycle(4, point);
  }

  private double deviceZero(int number) {
    return zeroed ? device[number - number % 2][0] : 0;
  }

  private double value(int number, int point) {
    return device[number][point] - deviceZero(number);
  }

  /** Up and down weigh equally, however many series each has. */
  private double weighted(IntToDoubleFunction ofSeries) {
    return (meanOfEverySecond(0, ofSeries) + meanOfEverySecond(1, ofSeries)) / 2;
  }

  private double meanOfEverySecond(int first, IntToDoubleFunction ofSeries) {
    return IntStream.iterate(first, i -> i < columns.series.size(), i -> i + 2)
        .mapToDouble(ofSeries)
        .average()
        .orElseThrow();
  }

  private DoubleStream cycles(int point) {
    return IntStream.range(0, device.length / 2)
        .mapToDouble(cycle -> Math.abs(value(2 * cycle + 1, point) - value(2 * cycle, point)));
  }

  /** The larger of the differences up and down; NaN where that cycle was not measured. */
  private double againstFirstCycle(int first, int point) {
    return IntStream.range(first, Math.min(first + 2, device.length))
        .mapToDouble(i -> Math.abs(value(i, point) - value(i - first, point)))
        .max()
        .orElse(Double.NaN);
  }
}
