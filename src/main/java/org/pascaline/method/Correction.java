package org.pascaline.method;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * The error of a standard, as lines of a budget. All readings share the same inputs, so the
 * standard's uncertainty never averages out.
 */
public final class Correction {
  private final String label;
  private final boolean relative;
  private final Input calibration;
  private final @Nullable CalibrationCurve curve;
  private final Input interpolation;
  private final Input drift;

  /** One error for all readings. */
  Correction(Input error, boolean relative) {
    this(error, relative, null, 0);
  }

  private Correction(
      Input calibration, boolean relative, @Nullable CalibrationCurve curve, double largestBow) {
    this.label = calibration.label();
    this.relative = relative;
    this.calibration = calibration;
    this.curve = curve;
    interpolation = rectangle("interpolation", largestBow);
    drift = rectangle("drift", curve == null ? 0 : curve.drift());
  }

  /** The inputs have the largest size on the curve, and each reading takes its part of that. */
  static Correction of(CalibrationCurve curve, String name, String label) {
    List<CalibrationCurve.Point> points = curve.points();
    double largestBow =
        IntStream.range(1, points.size())
            .mapToDouble(
                i -> curve.bow((points.get(i - 1).reading() + points.get(i).reading()) / 2))
            .reduce(0, Math::max);
    Spread spread = Spread.expanded(curve.expanded().getMax(), curve.k());
    return new Correction(
        new Input(name, label, curve.errorUnit(), 0, spread),
        curve.isRelative(),
        curve,
        largestBow);
  }

  private Input rectangle(String what, double halfWidth) {
    return new Input(
        calibration.name() + "." + what,
        label + ": " + what,
        calibration.unit(),
        0,
        Spread.within(Distribution.RECTANGULAR, halfWidth));
  }

  /** Whether it states any uncertainty. */
  public boolean isUncertain() {
    return calibration.spread().standard() > 0;
  }

  public boolean covers(double reading) {
    return curve == null || curve.covers(reading);
  }

  /** Refuses a standard that was calibrated for another kind of quantity. */
  public Correction reading(Unit unit) {
    Unit own = curve != null ? curve.unit() : relative ? unit : calibration.unit();
    if (!own.dimension().equals(unit.dimension())) {
      throw new Refusal(
          label
              + " is stated for readings in "
              + own.symbol()
              + ", but these are in "
              + unit.symbol()
              + ".");
    }
    return this;
  }

  /** Reading less true value. Refuses a reading outside the range. */
  public Uncertain errorAt(double reading) {
    return relative ? stated(reading).times(reading) : stated(reading);
  }

  /** The error as a part of the reading. */
  public Uncertain relativeErrorAt(double reading) {
    return relative ? stated(reading) : stated(reading).over(reading);
  }

  /** The true value for a reading. */
  public Uncertain corrected(Uncertain reading) {
    return reading.minus(errorAt(reading.value()));
  }

  private Uncertain stated(double reading) {
    if (curve == null) {
      return calibration;
    }
    if (!curve.covers(reading) && !curve.beyondRange()) {
      throw new Refusal(
          curve.outsideRange(label) + " It is " + Rounded.inUnit(reading, curve.unit(), 7) + ".");
    }
    CalibrationCurve.Point point = curve.at(reading);
    Uncertain error =
        calibration.times(point.expanded() / curve.expanded().getMax()).plus(point.error());
    double largestBow = Math.sqrt(3) * interpolation.spread().standard();
    if (largestBow > 0) {
      error = error.plus(interpolation.times(curve.bow(reading) / largestBow));
    }
    return curve.drift() > 0 ? error.plus(drift) : error;
  }
}
