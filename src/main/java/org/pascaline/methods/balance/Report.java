package org.pascaline.methods.balance;

import static org.pascaline.methods.balance.Declarations.MEGAPASCAL;
import static org.pascaline.methods.balance.Declarations.MICROMETRE;
import static org.pascaline.methods.balance.Declarations.PER_MEGAPASCAL;
import static org.pascaline.methods.balance.Declarations.SPEED;
import static org.pascaline.methods.balance.Declarations.SQUARE_MILLIMETRE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pascaline.method.Findings;
import org.pascaline.method.Output;
import org.pascaline.method.Plot;
import org.pascaline.method.Plot.Axis;
import org.pascaline.method.Plot.Series;
import org.pascaline.method.Quantity;
import org.pascaline.method.Table;
import org.pascaline.method.Table.Column;
import org.pascaline.metrology.units.Unit;

/** The quantities, tables, plots and warnings of {@code balance-model}. */
record Report(Assembly assembly, List<Solution> solutions) {
  static final Output AREA = new Output("effectiveArea", "Effective area", SQUARE_MILLIMETRE);
  static final Output COEFFICIENT =
      new Output("distortionCoefficient", "Distortion coefficient", PER_MEGAPASCAL);
  static final Output FALL_RATE = new Output("fallRate", "Fall rate", SPEED);

  private static final double DOUBTFUL_FALL_RATE = 0.05;

  Findings findings() {
    Findings findings = new Findings();
    addQuantities(findings, COEFFICIENT, PER_MEGAPASCAL, State::distortionCoefficient);
    addQuantities(findings, AREA, SQUARE_MILLIMETRE, State::effectiveArea);
    addQuantities(findings, FALL_RATE, SPEED, State::fallRate);
    findings.conclude(
        (quantities, conclusions) -> {
          conclusions.table(states(quantities));
          conclusions.table(checks());
        });
    findings.plot(plot("gap", "Gap width", MICROMETRE, State::widths));
    findings.plot(plot("pressure", "Pressure", MEGAPASCAL, State::pressures));
    for (Solution solution : solutions) {
      if (solution.meshError(State::fallRate) > DOUBTFUL_FALL_RATE * solution.fine().fallRate()) {
        findings.warn(
            "mesh-error",
            "At "
                + solution.fine().load().label()
                + ", the fall rate moves by more than 5 % when the elements are halved.");
      }
    }
    if (solutions.get(0).varied().isEmpty()) {
      findings.warn(
          "exact-inputs", "No input has an uncertainty, so the budgets hold the mesh error only.");
    }
    return findings;
  }

  private void addQuantities(
      Findings findings, Output output, Unit unit, ToDoubleFunction<State> result) {
    for (int i = 0; i < solutions.size(); i++) {
      Solution solution = solutions.get(i);
      String name = output.name() + "_" + (i + 1);
      String label = output.label() + " at " + solution.fine().load().label();
      findings.quantity(name, label, unit, solution.linearised(name, unit, result));
    }
  }

  private Table states(List<Quantity> quantities) {
    List<Column> columns = loads();
    int count = solutions.size();
    columns.addAll(withExpanded(AREA, quantities.subList(count, 2 * count)));
    columns.addAll(withExpanded(COEFFICIENT, quantities.subList(0, count)));
    columns.addAll(withExpanded(FALL_RATE, quantities.subList(2 * count, 3 * count)));
    return new Table("states", "Effective area and fall rate", true, columns);
  }

  static List<Column> withExpanded(Output output, List<Quantity> quantities) {
    double[] values = quantities.stream().mapToDouble(q -> q.estimate().value()).toArray();
    Column column = Column.of(output.name(), output.label(), quantities.get(0).unit(), values);
    return List.of(
        column,
        column.expanded(quantities.stream().mapToDouble(q -> q.estimate().expanded()).toArray()));
  }

  private Table checks() {
    List<Column> columns = loads();
    columns.addAll(
        List.of(
            column(
                    "lameCoefficient",
                    "Coefficient by Lamé",
                    PER_MEGAPASCAL,
                    s -> assembly.lameCoefficient(s.fine().load().jacketRatio()))
                .toPlaces(3),
            column(
                    "coefficientMeshError",
                    "Mesh error of the coefficient",
                    PER_MEGAPASCAL,
                    s -> s.meshError(State::distortionCoefficient))
                .inTwoDigits(),
            column(
                    "fallRateMeshError",
                    "Mesh error of the fall rate",
                    SPEED,
                    s -> s.meshError(State::fallRate))
                .inTwoDigits(),
            column("narrowestGap", "Narrowest gap", MICROMETRE, s -> s.fine().narrowest())
                .toPlaces(3)));
    return new Table("checks", "Lamé's formulas and the mesh error", true, columns);
  }

  private List<Column> loads() {
    return new ArrayList<>(
        List.of(
            column("pressure", "Pressure", MEGAPASCAL, s -> s.fine().load().pressure()),
            column(
                "jacketPressure",
                "Jacket pressure",
                MEGAPASCAL,
                s -> s.fine().load().jacketPressure())));
  }

  private Column column(String name, String label, Unit unit, ToDoubleFunction<Solution> value) {
    return Column.of(name, label, unit, solutions.stream().mapToDouble(value).toArray());
  }

  private Plot plot(String name, String label, Unit unit, Function<State, double[]> y) {
    return new Plot(
        name,
        label + " along the cylinder",
        true,
        Axis.linear("Distance from the inlet", Unit.of("mm")),
        Axis.linear(label, unit),
        solutions.stream()
            .map(Solution::fine)
            .map(
                state ->
                    Series.of(
                        state.load().label(),
                        state.load().jacketRatio() == 0 ? Plot.Style.LINE : Plot.Style.DASHED,
                        state.gap().stations(),
                        y.apply(state)))
            .toList(),
        List.of());
  }
}
