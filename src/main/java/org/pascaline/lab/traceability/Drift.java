package org.pascaline.lab.traceability;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.method.Plot;
import org.pascaline.method.Quantity;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Unit;

/**
 * How something moved from one calibration to the next. All numbers are in SI.
 *
 * @param plot its y axis has the unit in which changes are shown
 * @param changes the oldest first
 */
public record Drift(Plot plot, List<Change> changes) {
  /** The name of the plot of error curves. */
  public static final String CURVES = "errors";

  private static final int MOST_CURVES = 6;

  /**
   * From one certificate to the next.
   *
   * @param reading where a curve moved most; null for a single quantity
   * @param expanded of the change, for k = 2, taking the two calibrations as independent
   * @param perYear null for two of one day
   */
  public record Change(
      String from,
      String to,
      long days,
      @Nullable Double reading,
      double change,
      double expanded,
      @Nullable Double perYear) {}

  /** What a certificate says of its day. */
  record Dated<T>(String certificate, LocalDate day, T value) {}

  /** Of a standard, from its calibrations that stand. */
  public static Optional<Drift> ofCalibrations(List<Calibration> newestFirst) {
    return ofCurves(
        newestFirst.stream()
            .filter(calibration -> calibration.withdrawn().isEmpty())
            .map(Calibration::values)
            .map(values -> new Dated<>(values.certificate(), values.calibratedOn(), values.curve()))
            .toList());
  }

  /** Curves of another kind of quantity than the newest are left out. */
  static Optional<Drift> ofCurves(List<Dated<CalibrationCurve>> newestFirst) {
    if (newestFirst.isEmpty()) {
      return Optional.empty();
    }
    CalibrationCurve newest = newestFirst.get(0).value();
    List<Dated<CalibrationCurve>> alike =
        newestFirst.stream()
            .filter(dated -> dated.value().unit().dimension().equals(newest.unit().dimension()))
            .filter(dated -> dated.value().isRelative() == newest.isRelative())
            .toList();
    List<Change> changes = new ArrayList<>();
    for (int i = alike.size() - 1; i > 0; i--) {
      largest(alike.get(i), alike.get(i - 1)).ifPresent(changes::add);
    }
    List<Plot.Series> series =
        IntStream.range(0, Math.min(MOST_CURVES, alike.size()))
            .mapToObj(i -> series(alike.get(i), i == 0))
            .toList();
    Plot.Axis x = Plot.Axis.linear("Reading", newest.unit());
    Plot.Axis y = Plot.Axis.linear("Error", newest.errorUnit());
    return Optional.of(
        new Drift(new Plot(CURVES, "Error curves", false, x, y, series, List.of()), changes));
  }

  /** Of a quantity that certificates state, of which there is at least one. */
  static Drift ofQuantity(List<Dated<Quantity>> newestFirst) {
    List<Dated<Quantity>> all = new ArrayList<>(newestFirst);
    Collections.reverse(all);
    List<Change> changes = new ArrayList<>();
    for (int i = 1; i < all.size(); i++) {
      Estimate before = all.get(i - 1).value().estimate();
      Estimate after = all.get(i).value().estimate();
      double u = Math.hypot(before.expanded() / before.k(), after.expanded() / after.k());
      changes.add(change(all.get(i - 1), all.get(i), null, after.value() - before.value(), u));
    }
    Quantity newest = newestFirst.get(0).value();
    Plot.Series series =
        new Plot.Series(
            newest.label(),
            Plot.Style.POINTS,
            all.stream().mapToDouble(dated -> year(dated.day())).toArray(),
            all.stream().mapToDouble(dated -> dated.value().estimate().value()).toArray(),
            all.stream().mapToDouble(dated -> dated.value().estimate().expanded()).toArray());
    Plot.Axis x = Plot.Axis.linear("Year", Unit.ONE);
    Plot.Axis y = Plot.Axis.linear(newest.label(), newest.unit());
    return new Drift(
        new Plot(newest.name(), newest.label(), false, x, y, List.of(series), List.of()), changes);
  }

  /** Both are straight between their points, so they differ most at a point of one of them. */
  private static Optional<Change> largest(
      Dated<CalibrationCurve> earlier, Dated<CalibrationCurve> later) {
    CalibrationCurve a = earlier.value();
    CalibrationCurve b = later.value();
    return DoubleStream.concat(readings(a), readings(b))
        .filter(reading -> a.covers(reading) && b.covers(reading))
        .mapToObj(
            reading ->
                change(
                    earlier,
                    later,
                    reading,
                    b.at(reading).error() - a.at(reading).error(),
                    Math.hypot(a.at(reading).expanded() / a.k(), b.at(reading).expanded() / b.k())))
        .max(Comparator.comparingDouble(change -> Math.abs(change.change())));
  }

  private static Change change(
      Dated<?> earlier, Dated<?> later, @Nullable Double reading, double change, double u) {
    long days = ChronoUnit.DAYS.between(earlier.day(), later.day());
    Double perYear = days == 0 ? null : change * Time.DAYS_IN_A_YEAR / (double) days;
    return new Change(
        earlier.certificate(), later.certificate(), days, reading, change, 2 * u, perYear);
  }

  /** A single point holds for the whole range. */
  private static DoubleStream readings(CalibrationCurve curve) {
    return curve.points().size() == 1 && Double.isFinite(curve.low())
        ? DoubleStream.of(curve.low(), curve.high())
        : curve.points().stream().mapToDouble(CalibrationCurve.Point::reading);
  }

  private static Plot.Series series(Dated<CalibrationCurve> dated, boolean newest) {
    CalibrationCurve curve = dated.value();
    double[] x = readings(curve).toArray();
    return new Plot.Series(
        dated.day().toString(),
        x.length == 1 ? Plot.Style.POINTS : Plot.Style.LINE,
        x,
        DoubleStream.of(x).map(reading -> curve.at(reading).error()).toArray(),
        DoubleStream.of(x).filter(reading -> newest).map(r -> curve.at(r).expanded()).toArray());
  }

  private static double year(LocalDate day) {
    return day.getYear() + (day.getDayOfYear() - 1.0) / day.lengthOfYear();
  }
}
