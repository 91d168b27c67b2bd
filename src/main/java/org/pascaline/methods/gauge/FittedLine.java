package org.pascaline.methods.gauge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pascaline.method.Findings;
import org.pascaline.method.Table;
import org.pascaline.metrology.fitting.Observations;
import org.pascaline.metrology.fitting.PolynomialFit;
import org.pascaline.metrology.uncertainty.Correlations;
import org.pascaline.metrology.uncertainty.Coverage;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** A transmitter's characteristic: the straight line through its mean outputs, by least squares. */
final class FittedLine {
  private final ErrorModel model;
  private final Statement statement;
  private final PolynomialFit fit;

  FittedLine(ErrorModel model, Statement statement) {
    this.model = model;
    this.statement = statement;
    // The fit takes exact abscissas, so the reference's uncertainty moves to the outputs.
    List<Uncertain> outputs =
        IntStream.range(0, model.readings.points())
            .mapToObj(
                point -> {
                  Uncertain reference = model.reference(point);
                  return model
                      .output(point)
                      .minus(
                          reference.minus(reference.value()).times(model.characteristic.slope()));
                })
            .toList();
    Observations observed = Observations.unweighted(outputs);
    fit =
        PolynomialFit.of(
            statement.reference.values(),
            outputs.size() > 2 ? observed : observed.propagatedOnly(),
            1);
  }

  void addTo(Findings findings) {
    Unit unit = model.characteristic.unit();
    double[] pressures = statement.reference.values();
    Table.Column reference =
        Table.Column.of("reference", "Reference", statement.reference.unit(), pressures);
    Table.Column output =
        Table.Column.of(
            "output", "Mean output", unit, statement.values(point -> model.output(point).value()));
    Table.Column stated =
        output.expanded(
            statement.values(
                point -> statement.stated[point] * Math.abs(model.characteristic.slope())));
    Table.Column fitted =
        Table.Column.of(
                "fitted",
                "Fitted line",
                unit,
                statement.values(point -> fit.at(pressures[point]).value()))
            .roundedLike(output);
    Table.Column deviation =
        Table.Column.of("deviation", "Output less line", unit, fit.residuals()).roundedLike(output);
    findings.table(
        new Table(
            model.stage.name("outputs"),
            model.stage.title("Output of the transmitter"),
            true,
            List.of(
                reference,
                reference.expanded(
                    statement.values(point -> 2 * model.reference(point).standard())),
                output,
                stated,
                fitted,
                deviation)));

    Unit perPressure = Unit.of("(" + unit.symbol() + ")/" + model.readings.unit().symbol());
    List<Table.Column> columns = new ArrayList<>(coefficient(0, "offset", "Output at zero", unit));
    columns.addAll(
        coefficient(
            1,
            "slope",
            "Slope",
            Unit.find(unit.symbol() + "/" + model.readings.unit().symbol()).orElse(perPressure)));
    findings.table(
        new Table(
            model.stage.name("characteristic"),
            model.stage.title("Fitted characteristic") + " (U for 95.45 % coverage)",
            true,
            columns));
  }

  private List<Table.Column> coefficient(int power, String name, String label, Unit unit) {
    Estimate estimate =
        Estimate.of(fit.coefficients().get(power), Coverage.DEFAULT, Correlations.NONE);
    Table.Column column = Table.Column.of(name, label, unit, new double[] {estimate.value()});
    return List.of(column, column.expanded(new double[] {estimate.expanded()}));
  }
}
