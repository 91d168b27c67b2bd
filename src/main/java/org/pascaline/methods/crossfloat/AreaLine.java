package org.pascaline.methods.crossfloat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pascaline.method.Findings;
import org.pascaline.method.Plot;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fitting.Observations;
import org.pascaline.metrology.fitting.PolynomialFit;
import org.pascaline.metrology.uncertainty.Coverage;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The test balance's area against pressure, A0 (1 + λ p), by unweighted least squares. */
final class AreaLine {
  static final Unit AREA = Unit.of("mm2");
  private static final Unit PRESSURE = Unit.of("MPa");
  private static final Unit PPM = Unit.of("ppm");

  /** No balance strays from its line by this part of its area; a wrong entry does. */
  private static final double BLUNDER = 1e-3;

  /** A departure below this part of the area is the rounding of the masses. */
  private static final double NEGLIGIBLE = 1e-8;

  /** The chance that sound data draw a warning. */
  private static final double FALSE_ALARM = 0.002;

  private final List<Equilibrium> points;
  private final double[] pressures;
  private final double[] areas;
  private final PolynomialFit fit;
  private final double[] residuals;

  AreaLine(List<Equilibrium> points) {
    this.points = points;
    pressures = points.stream().mapToDouble(point -> point.pressure().value()).toArray();
    areas = points.stream().mapToDouble(point -> point.area().value()).toArray();
    if (points.size() < 3) {
      throw new Refusal(
          "Too few points: A0, λ and their scatter need 3, and there are " + points.size() + ".");
    }
    DoubleSummaryStatistics range = Arrays.stream(pressures).summaryStatistics();
    requireSpread(range.getMin(), range.getMax());
    fit =
        PolynomialFit.of(
            pressures,
            Observations.unweighted(points.stream().map(Equilibrium::area).toList())
                .named("line", "Line of the area"),
            1);
    double mean = Arrays.stream(areas).average().orElseThrow();
    residuals = Arrays.stream(fit.residuals()).map(residual -> residual / mean).toArray();
    int worst = largest(residuals);
    if (Math.abs(residuals[worst]) > BLUNDER) {
      throw new Refusal(
              "The area is "
                  + Rounded.inUnit(Math.abs(residuals[worst]), Unit.of("%"), 2)
                  + " off the line, so the balances were not in equilibrium. Check both masses.")
          .at(points.get(worst).place());
    }
    if (!(zeroPressureArea().value() > 0
        && Math.abs(distortion().value()) * range.getMax() < 0.05)) {
      throw new Refusal(
          "The test balance's area changes by more than 5 % with pressure. Check the masses.");
    }
  }

  static void requireSpread(double lowest, double highest) {
    if (lowest > 0.9 * highest) {
      throw new Refusal(
          "Too few different pressures: all are within a tenth of the highest, so A0 cannot be told"
              + " from λ.");
    }
  }

  Uncertain zeroPressureArea() {
    return fit.coefficients().get(0);
  }

  Uncertain distortion() {
    return fit.coefficients().get(1).over(zeroPressureArea());
  }

  BalanceCalibration calibration(Uncertain expansion) {
    DoubleSummaryStatistics range = Arrays.stream(pressures).summaryStatistics();
    return new BalanceCalibration(
        zeroPressureArea(), distortion(), expansion, range.getMin(), range.getMax());
  }

  void warn(Findings findings) {
    double[] studentised = fit.studentisedResiduals();
    for (int i = 0; i < studentised.length && fit.dof() > 1; i++) {
      if (Math.abs(residuals[i]) > NEGLIGIBLE
          && Math.abs(studentised[i])
              > Coverage.factor(1 - FALSE_ALARM / points.size(), fit.dof() - 1)) {
        findings.warn(
            "outlier",
            points.get(i).place()
                + " is "
                + Rounded.inUnit(residuals[i], PPM, 2)
                + " off the line, far more than the others. It is kept in the fit.");
      }
    }
    long levels =
        Arrays.stream(pressures)
            .mapToLong(p -> Math.round(100 * p / pressures[largest(pressures)]))
            .distinct()
            .count();
    if (levels < 4) {
      findings.warn(
          "few-pressures",
          "With fewer than 4 different pressures, nothing checks that the area is linear.");
      return;
    }
    PolynomialFit parabola = PolynomialFit.of(pressures, Observations.unweighted(areas), 2);
    Uncertain bend = parabola.coefficients().get(2);
    if (Math.abs(residuals[largest(residuals)]) > NEGLIGIBLE
        && Math.abs(bend.value())
            > Coverage.factor(1 - FALSE_ALARM, parabola.dof()) * bend.standard()) {
      findings.warn(
          "curved-area",
          "The area is not linear in pressure. The budget takes the residuals for scatter, and so"
              + " understates the uncertainty of A0 and λ.");
    }
  }

  Table table() {
    Table.Column area = Table.Column.of("area", "Area at 20 °C", AREA, areas);
    return new Table(
        "points",
        "Effective area at each point",
        true,
        List.of(
            Table.Column.of("pressure", "Pressure", PRESSURE, pressures),
            area,
            area.expanded(points.stream().mapToDouble(point -> expanded(point.area())).toArray()),
            Table.Column.of("residual", "Residual", PPM, residuals).toPlaces(1)));
  }

  List<Plot> plots() {
    int[] order =
        IntStream.range(0, pressures.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> pressures[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] x = pick(pressures, order);
    double[] grid =
        IntStream.rangeClosed(0, 10).mapToDouble(i -> x[x.length - 1] * i / 10).toArray();
    List<Uncertain> line = Arrays.stream(grid).mapToObj(fit::at).toList();
    Plot.Axis axis = Plot.Axis.linear("Pressure", PRESSURE);
    return List.of(
        new Plot(
            "area",
            "Effective area against pressure",
            true,
            axis,
            Plot.Axis.linear("Area at 20 °C", AREA),
            List.of(
                new Plot.Series(
                    "Fitted",
                    Plot.Style.LINE,
                    grid,
                    line.stream().mapToDouble(Uncertain::value).toArray(),
                    line.stream().mapToDouble(this::expanded).toArray()),
                Plot.Series.of("Measured", Plot.Style.POINTS, x, pick(areas, order))),
            List.of()),
        new Plot(
            "residuals",
            "Residuals of the area",
            true,
            axis,
            Plot.Axis.linear("Residual", PPM),
            List.of(
                Plot.Series.of(
                    "Measured less fitted", Plot.Style.POINTS, x, pick(residuals, order))),
            List.of()));
  }

  private double expanded(Uncertain value) {
    return Estimate.of(value).expanded();
  }

  private static double[] pick(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
  }

  private static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(values[i])))
        .orElseThrow();
  }
}
