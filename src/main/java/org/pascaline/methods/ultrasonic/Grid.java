package org.pascaline.methods.ultrasonic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pascaline.method.Liquid;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * Points that can carry a cubic surface.
 *
 * @param isotherms by rising temperature, each by rising pressure
 * @param pressures how many different ones there are
 */
record Grid(List<List<Point>> isotherms, int pressures, Liquid.Range range) {
  /** Of a cubic in two variables. */
  static final int COEFFICIENTS = 10;

  /** Different values that a cubic needs of each variable. */
  static final int LEVELS = 4;

  /** In kelvins: points this close are of one isotherm. */
  static final double SAME_TEMPERATURE = 0.5;

  /** The same for pressures, as a part of their span. */
  private static final double SAME_PRESSURE = 0.005;

  static Grid of(List<Point> points) {
    DoubleSummaryStatistics p = points.stream().mapToDouble(Point::p).summaryStatistics();
    DoubleSummaryStatistics t = points.stream().mapToDouble(Point::t).summaryStatistics();
    List<List<Point>> isotherms = levels(points, Point::t, SAME_TEMPERATURE);
    int pressures = levels(points, Point::p, SAME_PRESSURE * (p.getMax() - p.getMin())).size();
    requireEnough(points.size(), pressures, isotherms.size());
    isotherms.forEach(isotherm -> isotherm.sort(Comparator.comparingDouble(Point::p)));
    return new Grid(
        isotherms, pressures, new Liquid.Range(p.getMin(), p.getMax(), t.getMin(), t.getMax()));
  }

  static void requireEnough(int points, int pressures, int temperatures) {
    if (points <= COEFFICIENTS || pressures < LEVELS || temperatures < LEVELS) {
      throw new Refusal(
          "The grid is too small for the cubic fit: it has too few points, pressures or"
              + " temperatures. It needs at least "
              + (COEFFICIENTS + 1)
              + " points, at "
              + LEVELS
              + " pressures and on "
              + LEVELS
              + " isotherms, and has "
              + points
              + ", at "
              + pressures
              + " and on "
              + temperatures
              + ".");
    }
  }

  List<Point> points() {
    return isotherms.stream().flatMap(List::stream).toList();
  }

  /** With four isotherms, a cubic passes through all of them and nothing checks its slope. */
  boolean checksTemperatureSlope() {
    return isotherms.size() > LEVELS;
  }

  static double temperature(List<Point> isotherm) {
    return isotherm.stream().mapToDouble(Point::t).average().orElseThrow();
  }

  /** What the coefficients of a surface multiply at a point, in the derivative of those orders. */
  double[] terms(Point point, int byPressure, int byTemperature) {
    return range
        .terms(Uncertain.exact(point.p()), Uncertain.exact(point.t()), byPressure, byTemperature)
        .stream()
        .mapToDouble(Uncertain::value)
        .toArray();
  }

  private static List<List<Point>> levels(
      List<Point> points, ToDoubleFunction<Point> value, double width) {
    List<List<Point>> levels = new ArrayList<>();
    double start = Double.NaN;
    for (Point point : points.stream().sorted(Comparator.comparingDouble(value)).toList()) {
      if (levels.isEmpty() || value.applyAsDouble(point) - start > width) {
        start = value.applyAsDouble(point);
        levels.add(new ArrayList<>());
      }
      levels.get(levels.size() - 1).add(point);
    }
    return levels;
  }
}
