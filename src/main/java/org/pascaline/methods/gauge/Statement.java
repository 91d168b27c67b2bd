package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.CAPABILITY;
import static org.pascaline.methods.gauge.Declarations.DECISION_RULE;
import static org.pascaline.methods.gauge.Declarations.RELATIVE_CAPABILITY;
import static org.pascaline.methods.gauge.Declarations.SPAN;
import static org.pascaline.methods.gauge.Declarations.TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Parameter;
import org.pascaline.method.Plot;
import org.pascaline.method.Quantity;
import org.pascaline.method.Table;
import org.pascaline.method.Table.Column;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** What the certificate says of the points: errors, stated uncertainties and conformity. */
final class Statement {
  private final ErrorModel model;
  private final Inputs inputs;
  private final Readings readings;
  private final Sequence sequence;
  private final List<Estimate> errors;
  final Column reference;
  private final Column error;
  final double[] stated;

  /** The quantities are the errors, in the order of the points. */
  Statement(ErrorModel model, List<Quantity> quantities) {
    this.model = model;
    sequence = model.sequence;
    inputs = model.inputs;
    readings = model.readings;
    errors = quantities.stream().map(Quantity::estimate).toList();
    error = column("error", "Error", point -> model.tidy(errors.get(point).value()));
    reference =
        column("reference", "Reference", point -> model.reference(point).value())
            .roundedLike(error);
    stated = values(this::statedUncertainty);
  }

  void addTo(Findings findings) {
    Column mean = column("mean", "Mean reading", readings::mean).roundedLike(error);
    Column statedColumn = new Column("stated", "Stated U", readings.unit(), stated, "error");
    findings.table(
        new Table(
            model.stage.name("errors"),
            model.stage.title("Errors of indication"),
            true,
            List.of(
                reference,
                mean,
                error,
                statedColumn,
                Column.of(
                        "k",
                        "k",
                        Unit.ONE,
                        values(point -> Math.rint(100 * errors.get(point).k()) / 100))
                    .toPlaces(2))));
    if (inputs.has(TOLERANCE)) {
      judge(findings, statedColumn);
    }
    if (model.characteristic.isTransmitter()) {
      new FittedLine(model, this).addTo(findings);
    }
    List<Column> columns = new ArrayList<>(List.of(reference, mean, error));
    columns.add(
        column(
            "repeatability", "Repeatability", point -> model.tidy(readings.repeatability(point))));
    if (readings.hasRemounting()) {
      columns.add(
          column(
              "reproducibility",
              "Reproducibility",
              point -> model.tidy(readings.reproducibility(point))));
    }
    columns.add(
        column("hysteresis", "Hysteresis", point -> model.tidy(readings.hysteresis(point))));
    columns.add(
        new Column(
            "expanded",
            "Calculated U",
            readings.unit(),
            values(point -> errors.get(point).expanded()),
            "error"));
    columns.add(statedColumn);
    findings.table(
        new Table(
            model.stage.name("points"), model.stage.title("Points in detail"), false, columns));
    findings.plot(curve());
  }

  private double statedUncertainty(int point) {
    return DoubleStream.of(
            errors.get(point).expanded(),
            sequence.leastUncertainty * inputs.quantity(SPAN).value(),
            orZero(CAPABILITY),
            orZero(RELATIVE_CAPABILITY) * Math.abs(reference.values()[point]))
        .max()
        .orElseThrow();
  }

  private double orZero(Parameter parameter) {
    return inputs.has(parameter) ? inputs.quantity(parameter).value() : 0;
  }

  private void judge(Findings findings, Column statedColumn) {
    double tolerance = inputs.quantity(TOLERANCE).value();
    boolean guarded = inputs.choice(DECISION_RULE).equals("guard-band");
    List<String> verdicts =
        IntStream.range(0, stated.length)
            .mapToObj(
                point ->
                    model.tidy(
                                Math.abs(error.values()[point])
                                    + (guarded ? stated[point] : 0)
                                    - tolerance)
                            <= 0
                        ? "Pass"
                        : "Fail")
            .toList();
    int failed = Collections.frequency(verdicts, "Fail");
    String title =
        model.stage.title(
                failed == 0
                    ? "The device passes at every point"
                    : "The device fails at " + failed + " of " + stated.length + " points")
            + ": tolerance ±"
            + Rounded.inUnit(tolerance, readings.unit(), 7)
            + (guarded ? ", with a guard band of U" : ", by simple acceptance")
            + " (ILAC G8)";
    Column probability =
        Column.of(
                "probability",
                "Probability of conformance",
                Unit.of("%"),
                values(point -> probability(point, tolerance)))
            .toPlaces(1);
    findings.table(
        new Table(
            model.stage.name("conformity"),
            title,
            true,
            List.of(reference, error, statedColumn, probability),
            verdicts));
    if (Arrays.stream(stated).anyMatch(expanded -> expanded > tolerance)
        && failed < stated.length
        && !guarded) {
      findings.warn(
          "weak-decision",
          "The stated uncertainty is larger than the tolerance, so a pass says little.");
    }
    if (failed > 0) {
      findings.warn("out-of-tolerance", title + ".");
    }
  }

  /** For a normal distribution with the stated uncertainty; to 0.1 %. */
  private double probability(int point, double tolerance) {
    NormalDistribution belief =
        new NormalDistribution(error.values()[point], stated[point] / errors.get(point).k());
    return Math.rint(1000 * belief.probability(-tolerance, tolerance)) / 1000;
  }

  private Plot curve() {
    double[] x = rising(reference.values());
    List<Plot.Series> series = new ArrayList<>();
    series.add(
        new Plot.Series("Error", Plot.Style.LINE, x, rising(error.values()), rising(stated)));
    if (inputs.has(TOLERANCE)) {
      double tolerance = inputs.quantity(TOLERANCE).value();
      series.add(Plot.Series.of("Upper limit", Plot.Style.DASHED, x, values(point -> tolerance)));
      series.add(Plot.Series.of("Lower limit", Plot.Style.DASHED, x, values(point -> -tolerance)));
    }
    return new Plot(
        model.stage.name("errors"),
        model.stage.title("Error of indication"),
        true,
        Plot.Axis.linear("Reference pressure", readings.unit()),
        Plot.Axis.linear("Error", readings.unit()),
        series,
        List.of());
  }

  /** A vacuum gauge's points fall, and a plot's must rise. */
  private double[] rising(double[] column) {
    return readings.reference(1) > readings.reference(0)
        ? column
        : values(point -> column[column.length - 1 - point]);
  }

  private Column column(String name, String label, IntToDoubleFunction value) {
    return Column.of(name, label, readings.unit(), values(value));
  }

  double[] values(IntToDoubleFunction value) {
    return IntStream.range(0, readings.points()).mapToDouble(value).toArray();
  }
}
