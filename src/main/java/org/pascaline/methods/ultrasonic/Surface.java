package org.pascaline.methods.ultrasonic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.pascaline.method.Findings;
import org.pascaline.method.Liquid;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fitting.LinearFit;
import org.pascaline.metrology.fitting.Observations;
import org.pascaline.metrology.uncertainty.Coverage;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The cubic through one measured property (Eqs. 2 and 3), with the doubt about its form. */
final class Surface {
  /** The chance that sound points give an outlier, or a true cubic a lack of fit. */
  private static final double FALSE_ALARM = 0.001;

  /** Of the value: a smaller deviation is below what a rig of this kind can mean. */
  private static final double NEGLIGIBLE = 2e-4;

  private static final int MOST_OUTLIERS = 10;

  /** Where 1, y, y², y³ and y⁴ stand among the coefficients. */
  private static final int[] POWERS_OF_Y = {0, 2, 5, 9, 14};

  final Property property;
  private final Grid grid;
  private final List<Point> points;
  private final double[][] design;
  private final double[] values;
  private final LinearFit cubic;
  private final List<Uncertain> coefficients;

  Surface(Grid grid, Property property, Function<Point, Uncertain> measured, Findings findings) {
    this.grid = grid;
    this.property = property;
    points = grid.points();
    design = points.stream().map(point -> grid.terms(point, 0, 0)).toArray(double[][]::new);
    values = points.stream().map(measured).mapToDouble(Uncertain::value).toArray();
    int[] rows = IntStream.range(0, values.length).toArray();
    int[] cubicTerms = IntStream.range(0, Grid.COEFFICIENTS).toArray();
    LinearFit plain =
        fit(rows, cubicTerms)
            .orElseThrow(
                () ->
                    new Refusal(
                        "The grid is too small for the cubic fit: its points leave a term open."
                            + " Measure at least "
                            + Grid.LEVELS
                            + " pressures on each isotherm."));
    // An error of the pressure or the temperature moves a point along the surface's slope.
    List<Uncertain> observations = new ArrayList<>();
    for (Point point : points) {
      observations.add(
          measured
              .apply(point)
              .minus(
                  point.pressure().minus(point.p()).times(valueOf(plain, grid.terms(point, 1, 0))))
              .minus(
                  point
                      .temperature()
                      .minus(point.t())
                      .times(valueOf(plain, grid.terms(point, 0, 1)))));
    }
    cubic =
        LinearFit.of(
            part(rows, cubicTerms),
            Observations.unweighted(observations)
                .named(property.key + "Fit", "Fit of the " + noun()));
    coefficients = new ArrayList<>(cubic.coefficients().stream().map(Surface::flattened).toList());
    coefficients.addAll(
        Collections.nCopies(Liquid.COEFFICIENTS - Grid.COEFFICIENTS, Uncertain.exact(0)));

    int[] quarticTerms =
        IntStream.range(0, Liquid.COEFFICIENTS)
            .filter(k -> k != Grid.COEFFICIENTS || grid.pressures() > Grid.LEVELS)
            .filter(k -> k != Liquid.COEFFICIENTS - 1 || grid.checksTemperatureSlope())
            .toArray();
    Optional<LinearFit> quartic = fit(rows, quarticTerms);
    quartic.ifPresent(richer -> doubtTheForm(richer, quarticTerms, findings));
    // Against the quartic, a corner that the cubic misses is no outlier.
    findOutliers(
        rows,
        quartic.filter(richer -> richer.dof() >= 10).isPresent() ? quarticTerms : cubicTerms,
        findings);
    if (!grid.checksTemperatureSlope()) {
      doubtBetweenIsotherms();
    }
  }

  /** As a {@link Liquid} takes them. */
  List<Uncertain> coefficients() {
    return List.copyOf(coefficients);
  }

  /** In the order of the grid's points. */
  double[] measured() {
    return values.clone();
  }

  double[] residuals() {
    return cubic.residuals();
  }

  double scatter() {
    return cubic.residualStandardDeviation();
  }

  private String noun() {
    return property.label.toLowerCase(Locale.ROOT);
  }

  /** Where a quartic fits significantly better, its difference is one standard uncertainty. */
  private void doubtTheForm(LinearFit quartic, int[] terms, Findings findings) {
    int added = cubic.dof() - quartic.dof();
    double left = quartic.residualStandardDeviation() * quartic.residualStandardDeviation();
    double gain = (scatter() * scatter() * cubic.dof() - left * quartic.dof()) / added;
    boolean rounding = scatter() < 1e-10 * values[0];
    if (rounding
        || (left > 0
            && new FDistribution(null, added, quartic.dof()).cumulativeProbability(gain / left)
                < 1 - FALSE_ALARM)) {
      return;
    }
    Input form =
        new Input(
            property.key + "Form",
            "Form of the " + noun() + " surface",
            Unit.ONE,
            0,
            Spread.standard(1));
    for (int i = 0; i < terms.length; i++) {
      add(
          terms[i],
          form.times(quartic.coefficients().get(i).value() - coefficients.get(terms[i]).value()));
    }
    if (scatter() > NEGLIGIBLE * values[0]) {
      findings.warn(
          "lack-of-fit",
          "A cubic does not follow the "
              + noun()
              + " within its scatter. The budgets hold its"
              + " difference from a quartic; a narrower range would lessen that.");
    }
  }

  /**
   * Four isotherms cannot see a quartic that vanishes on all of them. Assumption: its coefficient
   * is no larger than the cubic's.
   */
  private void doubtBetweenIsotherms() {
    double[] product = {1, 0, 0, 0, 0};
    for (List<Point> isotherm : grid.isotherms()) {
      double root =
          isotherm.stream()
              .mapToDouble(point -> grid.terms(point, 0, 0)[2])
              .average()
              .orElseThrow();
      for (int power = product.length - 1; power >= 0; power--) {
        product[power] = (power > 0 ? product[power - 1] : 0) - root * product[power];
      }
    }
    Input unseen =
        new Input(
            property.key + "BetweenIsotherms",
            property.label + " between the isotherms",
            property.unit,
            0,
            Spread.within(
                Distribution.RECTANGULAR, Math.abs(coefficients.get(POWERS_OF_Y[3]).value())));
    for (int power = 0; power < product.length; power++) {
      add(POWERS_OF_Y[power], unseen.times(product[power]));
    }
  }

  /** Each is set aside for the search only, so that it hides no other. */
  private void findOutliers(int[] all, int[] terms, Findings findings) {
    int[] rows = all;
    LinearFit fit = fit(rows, terms).orElseThrow();
    for (int found = 0; found < MOST_OUTLIERS && fit.dof() > 1; found++) {
      double[] scores =
          Arrays.stream(fit.studentisedResiduals())
              .map(r -> Double.isNaN(r) ? 0 : Math.abs(r))
              .toArray();
      int worst =
          IntStream.range(0, scores.length)
              .reduce((a, b) -> scores[b] > scores[a] ? b : a)
              .orElseThrow();
      if (scores[worst] < Coverage.factor(1 - FALSE_ALARM / rows.length, fit.dof() - 1)) {
        return;
      }
      int row = rows[worst];
      rows = Arrays.stream(rows).filter(other -> other != row).toArray();
      Optional<LinearFit> others = fit(rows, terms);
      if (others.isEmpty()) {
        return;
      }
      fit = others.get();
      double deviation = values[row] - valueOf(fit, part(new int[] {row}, terms)[0]);
      if (Math.abs(deviation) < NEGLIGIBLE * values[row]) {
        return;
      }
      Point point = points.get(row);
      findings.warn(
          "outlier",
          "The "
              + noun()
              + " of "
              + point.name()
              + ", at "
              + Shown.state(point.p(), point.t())
              + ", lies "
              + Rounded.inUnit(Math.abs(deviation), property.unit, 2)
              + (deviation > 0 ? " above" : " below")
              + " the surface through the others. It stays in until it is excluded with a reason.");
    }
  }

  private void add(int index, Uncertain term) {
    coefficients.set(index, coefficients.get(index).plus(term));
  }

  /** Of plain numbers; empty if those rows do not fix those terms and a scatter. */
  private Optional<LinearFit> fit(int[] rows, int[] terms) {
    try {
      return Optional.of(
          LinearFit.of(
              part(rows, terms),
              Observations.unweighted(Arrays.stream(rows).mapToDouble(i -> values[i]).toArray())));
    } catch (Refusal undetermined) {
      return Optional.empty();
    }
  }

  private double[][] part(int[] rows, int[] terms) {
    return Arrays.stream(rows)
        .mapToObj(row -> Arrays.stream(terms).mapToDouble(k -> design[row][k]).toArray())
        .toArray(double[][]::new);
  }

  private static double valueOf(LinearFit fit, double[] terms) {
    return fit.at(Arrays.copyOf(terms, fit.coefficients().size())).value();
  }

  /** To first order in its inputs, so that later budgets need not walk through every point. */
  private static Uncertain flattened(Uncertain value) {
    Uncertain sum = Uncertain.exact(value.value());
    for (Map.Entry<Input, Double> entry : value.sensitivities().entrySet()) {
      Input input = entry.getKey();
      if (input.spread().standard() > 0) {
        sum = sum.plus(input.minus(input.value()).times(entry.getValue()));
      }
    }
    return sum;
  }
}
