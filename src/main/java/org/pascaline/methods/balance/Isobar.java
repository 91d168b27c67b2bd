package org.pascaline.methods.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fitting.Observations;
import org.pascaline.metrology.fitting.PolynomialFit;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.units.Rounded;

/** The points under one load, by rising jacket pressure. */
record Isobar(double pressure, List<Point> points) {
  static final int MOST = 20;

  /** I(p_j) is fitted with a cubic. */
  static final int FEWEST_JACKET_PRESSURES = 4;

  /** Pressures that differ by less than this part belong to one load. */
  static final double SAME_PRESSURE = 0.005;

  /** Of their range: jacket pressures that are nearer count as repeats. */
  private static final double SAME_JACKET = 0.05;

  /** Sorts points of any order, and refuses those that cannot give the derivatives. */
  static List<Isobar> of(List<Point> all) {
    List<List<Point>> groups = new ArrayList<>();
    double lowest = 0;
    for (Point point : all.stream().sorted(Comparator.comparingDouble(Point::pressure)).toList()) {
      if (point.pressure() > lowest * (1 + SAME_PRESSURE)) {
        lowest = point.pressure();
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(point);
    }
    if (groups.size() > MOST) {
      throw new Refusal(
          "A run takes up to "
              + MOST
              + " pressures, each with several jacket pressures, and this has "
              + groups.size()
              + ".");
    }
    return groups.stream().map(Isobar::checked).toList();
  }

  private static Isobar checked(List<Point> points) {
    double lowest = points.get(0).pressure();
    double mean =
        lowest
            + points.stream()
                .mapToDouble(point -> point.pressure() - lowest)
                .average()
                .orElseThrow();
    Comparator<Point> order =
        Comparator.<Point>comparingDouble(point -> point.jacket().value())
            .thenComparingDouble(point -> point.fallRate().value());
    Isobar isobar = new Isobar(mean, points.stream().sorted(order).toList());
    try {
      requireEnough(isobar.jackets());
      isobar.requireSlowing();
      if (!(isobar.jacketCoefficient() > 0)) {
        throw new Refusal(
            "The effective area must shrink as the jacket pressure rises. Check the areas or the"
                + " trim masses.");
      }
    } catch (Refusal refusal) {
      throw refusal.at("At " + isobar.label());
    }
    return isobar;
  }

  /** Takes rising jacket pressures or ratios. */
  static void requireEnough(double[] jackets) {
    double near = SAME_JACKET * (jackets[jackets.length - 1] - jackets[0]);
    int distinct = 1;
    double last = jackets[0];
    for (double jacket : jackets) {
      if (jacket - last > near) {
        distinct++;
        last = jacket;
      }
    }
    if (distinct < FEWEST_JACKET_PRESSURES) {
      throw new Refusal(
          "Too few jacket pressures: each pressure needs at least "
              + FEWEST_JACKET_PRESSURES
              + " different ones, not "
              + distinct
              + ".");
    }
  }

  /** Noise may turn the order of close neighbours, but no other. */
  private void requireSlowing() {
    double[] jackets = jackets();
    double[] roots = roots();
    double apart = 2 * SAME_JACKET * (jackets[jackets.length - 1] - jackets[0]);
    for (int high = 1; high < jackets.length; high++) {
      for (int low = high - 1; low >= 0; low--) {
        if (jackets[high] - jackets[low] > apart && roots[high] >= roots[low]) {
          throw new Refusal(
              "The fall rate must decrease as the jacket pressure rises, but that of "
                  + points.get(high).place()
                  + " is not below that of "
                  + points.get(low).place()
                  + ". Look for a leak or a changing temperature.");
        }
      }
    }
  }

  String label() {
    return Rounded.inUnit(pressure, Declarations.MEGAPASCAL, 5);
  }

  double[] each(ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).toArray();
  }

  double[] jackets() {
    return each(point -> point.jacket().value());
  }

  /** V, the cube roots of the fall rates. */
  double[] roots() {
    return each(point -> Math.cbrt(point.fallRate().value()));
  }

  List<Load> loads() {
    return points.stream().map(this::load).toList();
  }

  Load load(Point point) {
    return new Load(pressure, point.jacket().value() / pressure);
  }

  /** Relative to the straight line's area without jacket pressure. */
  double[] areaChanges() {
    double free = areaLine().at(0).value();
    return each(point -> point.area().value() / free - 1);
  }

  Isobar map(UnaryOperator<Point> change) {
    return new Isobar(pressure, points.stream().map(change).toList());
  }

  /** A polynomial in the jacket pressure through one value for each point. */
  PolynomialFit curve(double[] values, int degree) {
    // Stated weights let the curve pass through as many points as it has terms.
    return PolynomialFit.of(jackets(), Observations.weighted(values, each(point -> 1)), degree);
  }

  PolynomialFit areaLine() {
    return PolynomialFit.of(
        jackets(), Observations.unweighted(each(point -> point.area().value())), 1);
  }

  /** n, from one straight line. */
  double jacketCoefficient() {
    PolynomialFit line = areaLine();
    return -line.slope(0).value() / line.at(0).value();
  }

  Spread jacketScatter() {
    PolynomialFit line = areaLine();
    return new Spread(line.slope(0).standard() / line.at(0).value(), Distribution.T, line.dof());
  }
}
