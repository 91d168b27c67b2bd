package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.Declarations.AMBIENT_READING;
import static org.pascaline.methods.dropweight.Declarations.DEGREE;
import static org.pascaline.methods.dropweight.Declarations.INDEX;
import static org.pascaline.methods.dropweight.Declarations.PRESSURE_SCALE;
import static org.pascaline.methods.dropweight.Declarations.REFERENCE_ERROR;
import static org.pascaline.methods.dropweight.Declarations.STATIC_PATH;
import static org.pascaline.methods.dropweight.Declarations.STATIC_PRESSURE;
import static org.pascaline.methods.dropweight.Declarations.TEMPERATURE;
import static org.pascaline.methods.dropweight.Declarations.VIBROMETER_SCALE;
import static org.pascaline.methods.dropweight.Declarations.VOLTMETER_ERROR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pascaline.formats.Channel;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.fitting.Observations;
import org.pascaline.metrology.fitting.PolynomialFit;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Dimension;

/** The static curve that a ramp gives, with the errors of the standards that read it. */
final class StaticFit {
  static final int HIGHEST_DEGREE = 8;

  private static final int FEWEST_POINTS = 6;

  /** A longer log is averaged down to this, which also tames noise that neighbours share. */
  private static final int MOST_POINTS = 400;

  /** Of the top: how far the curve may be extended down to ambient pressure. */
  private static final double HIGHEST_START = 0.15;

  /** The reference's uncertainty is smooth, so this many points carry it into the curve. */
  private static final int NODES = 24;

  private final Inputs inputs;
  private final double[] readings;
  private final double[] pressures;
  private final double[] paths;
  private final double top;
  private final PolynomialFit fit;
  private final StaticCurve curve;

  StaticFit(Measurement ramp) {
    inputs = ramp.inputs();
    Channel column = ramp.channel(STATIC_PRESSURE);
    double[] x = Shown.values(column, Dimension.PRESSURE);
    double[] y = Shown.values(ramp.channel(STATIC_PATH), Dimension.LENGTH);
    if (x.length != y.length) {
      throw Shown.refusal(
          column, "It has " + x.length + " readings, but the static path has " + y.length + ".");
    }
    int[] rows =
        IntStream.range(0, x.length)
            .filter(i -> Double.isFinite(x[i] + y[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .mapToInt(i -> i)
            .toArray();
    long distinct =
        Arrays.stream(rows).mapToDouble(i -> x[i]).distinct().limit(MOST_POINTS).count();
    if (distinct < FEWEST_POINTS) {
      throw Shown.refusal(
          column,
          "The static curve needs at least "
              + FEWEST_POINTS
              + " different pressures, and has "
              + distinct
              + ".");
    }
    readings = Blocks.means(Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(), MOST_POINTS);
    paths = Blocks.means(Arrays.stream(rows).mapToDouble(i -> y[i]).toArray(), MOST_POINTS);
    pressures = Arrays.stream(readings).map(reading -> pressure(reading).value()).toArray();
    top = pressure(x[rows[rows.length - 1]]).value();
    if (top <= 0 || Math.abs(pressures[0]) > HIGHEST_START * top) {
      throw Shown.refusal(
          column,
          "The static ramp must rise from near ambient pressure, but runs from "
              + Shown.pressure(pressures[0])
              + " to "
              + Shown.pressure(top)
              + ".");
    }
    // The decoder may count either way.
    double sign = paths[paths.length - 1] < paths[0] ? -1 : 1;
    Arrays.setAll(paths, i -> sign * paths[i]);
    fit =
        inputs.has(DEGREE)
            ? fitOf(inputs.count(DEGREE))
            : bestFit((int) Math.min(HIGHEST_DEGREE, distinct / 2));
    curve = withStandards().rising();
  }

  StaticCurve curve() {
    return curve;
  }

  double[] pressures() {
    return pressures;
  }

  double[] paths() {
    double zero = fit.at(0).value();
    return Arrays.stream(paths).map(path -> path - zero).toArray();
  }

  double[] residuals() {
    return fit.residuals();
  }

  /** The ambient reading takes the reference's offset away, but none of its uncertainty. */
  private Uncertain pressure(double reading) {
    double zero = inputs.has(AMBIENT_READING) ? inputs.quantity(AMBIENT_READING).value() : 0;
    if (inputs.has(AMBIENT_READING)
        && inputs.has(REFERENCE_ERROR)
        && inputs.correction(REFERENCE_ERROR).covers(zero)) {
      zero -= inputs.correction(REFERENCE_ERROR).errorAt(zero).value();
    }
    Uncertain pressure = inputs.corrected(Uncertain.exact(reading), REFERENCE_ERROR).minus(zero);
    return inputs.has(PRESSURE_SCALE) ? pressure.times(inputs.quantity(PRESSURE_SCALE)) : pressure;
  }

  private PolynomialFit fitOf(int degree) {
    return PolynomialFit.of(
        Arrays.stream(pressures).map(p -> p / top).toArray(),
        Observations.unweighted(paths).named("staticFit", "Static fit"),
        degree);
  }

  /** One degree above Schwarz's choice, so that the term in doubt shows in the uncertainty. */
  private PolynomialFit bestFit(int highest) {
    List<PolynomialFit> fits = IntStream.rangeClosed(1, highest).mapToObj(this::fitOf).toList();
    int n = paths.length;
    PolynomialFit best =
        Collections.min(
            fits,
            Comparator.comparingDouble(
                one ->
                    n
                            * StrictMath.log(
                                one.dof() * StrictMath.pow(one.residualStandardDeviation(), 2))
                        - one.dof() * StrictMath.log(n)));
    return fits.get(Math.min(highest - 1, fits.indexOf(best) + 1));
  }

  private StaticCurve withStandards() {
    int degree = fit.coefficients().size() - 1;
    int nodes = Math.min(NODES, readings.length - 1);
    double[] parts = new double[nodes];
    List<Uncertain> shifts = new ArrayList<>();
    for (int i = 0; i < nodes; i++) {
      int row = (i + 1) * (readings.length - 1) / nodes;
      parts[i] = pressures[row] / top;
      shifts.add(
          pressure(readings[row]).minus(pressures[row]).times(-fit.slope(parts[i]).value() / top));
    }
    List<Uncertain> moved =
        PolynomialFit.throughOrigin(parts, Observations.unweighted(shifts).propagatedOnly(), degree)
            .coefficients();
    Uncertain gain = Uncertain.exact(1);
    if (inputs.has(VOLTMETER_ERROR)) {
      double volts =
          (paths[paths.length - 1] - paths[0]) / inputs.quantity(VIBROMETER_SCALE).value();
      gain = gain.minus(inputs.correction(VOLTMETER_ERROR).relativeErrorAt(volts));
    }
    List<Uncertain> coefficients = new ArrayList<>();
    for (int k = 1; k <= degree; k++) {
      coefficients.add(linearised(fit.coefficients().get(k).plus(moved.get(k)).times(gain)));
    }
    return new StaticCurve(
        top, coefficients, inputs.quantity(INDEX).value(), inputs.quantity(TEMPERATURE).value());
  }

  /** As a stored curve is, so that both give the same budgets, and quickly. */
  private static Uncertain linearised(Uncertain model) {
    Uncertain sum = Uncertain.exact(model.value());
    for (Map.Entry<Input, Double> term : model.sensitivities().entrySet()) {
      sum = sum.plus(term.getKey().minus(term.getKey().value()).times(term.getValue()));
    }
    return sum;
  }
}
