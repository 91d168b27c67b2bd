package org.pascaline.methods.balance;

import static org.pascaline.methods.balance.Declarations.MEGAPASCAL;
import static org.pascaline.methods.balance.Declarations.PER_MEGAPASCAL;
import static org.pascaline.methods.balance.Declarations.SPEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pascaline.method.Quantity;
import org.pascaline.method.Table;
import org.pascaline.method.Table.Column;
import org.pascaline.methods.balance.Regression.Slope;
import org.pascaline.methods.balance.Terms.Equation;
import org.pascaline.metrology.units.Unit;

/** The tables of {@code balance-jacket}, for free deformation and for the jacket ratio in use. */
record JacketTables(JacketBudget budget, OlderMethods older, double ratio) {

  /** Takes the finished n of each isobar. */
  Table isobars(List<Quantity> coefficients) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        ofIsobars(
            "pressure",
            "Pressure",
            MEGAPASCAL,
            budget.fine,
            one -> Cells.digits(one.isobar.pressure(), 5)));
    columns.addAll(Report.withExpanded(BalanceJacket.JACKET, coefficients));
    columns.add(
        ofIsobars(
                "modelCoefficient",
                "n of the model",
                PER_MEGAPASCAL,
                budget.ideal,
                one -> one.jacketCoefficient)
            .roundedLike(columns.get(1)));
    columns.add(
        ofIsobars(
            "closingPressure",
            "Jacket pressure to close, extrapolated",
            MEGAPASCAL,
            budget.fine,
            one -> Cells.digits(OlderMethods.closingPressure(one.isobar), 3)));
    return new Table("jacketCoefficients", "Jacket coefficient n at each pressure", true, columns);
  }

  private static Column ofIsobars(
      String name,
      String label,
      Unit unit,
      Experiment experiment,
      ToDoubleFunction<Reduction> value) {
    return Column.of(
        name, label, unit, experiment.reductions().stream().mapToDouble(value).toArray());
  }

  /** The paper's Table 2. */
  Table contributions() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    addMode(rows, "Free", 0);
    addMode(rows, "Controlled", ratio);
    Experiment fine = budget.fine;
    double largest = 0;
    for (Reduction reduction : fine.reductions()) {
      double pressure = reduction.isobar.pressure();
      double modelled =
          fine.model().apply(new Load(pressure, 0)).distortionCoefficient()
              - fine.model().apply(new Load(pressure, ratio)).distortionCoefficient();
      largest = Math.max(largest, Math.abs(ratio * reduction.jacketCoefficient - modelled));
    }
    rows.put("Largest departure from the measured n pj/p", new double[] {largest, 0, 0, 0});
    return table(
        "contributions",
        "Distortion coefficients and their contributions, by Eqs. 9 and 12",
        true,
        rows,
        List.of("finiteElements", "method1", "method2", "method3"),
        List.of("Elements", "Method 1", "Method 2", "Method 3"));
  }

  private void addMode(Map<String, double[]> rows, String mode, double jacketRatio) {
    List<Function<Experiment, Slope>> ways = new ArrayList<>();
    ways.add(experiment -> experiment.modelled(jacketRatio));
    Arrays.stream(Variant.values())
        .forEach(variant -> ways.add(experiment -> experiment.of(variant, jacketRatio)));
    BiConsumer<String, ToDoubleFunction<ToDoubleFunction<Experiment>>> row =
        (label, cell) ->
            rows.put(
                mode + ": " + label,
                ways.stream()
                    .mapToDouble(way -> cell.applyAsDouble(one -> way.apply(one).value()))
                    .toArray());
    row.accept("λ", result -> result.applyAsDouble(budget.fine));
    rows.put(
        mode + ": standard deviation of the fit",
        ways.stream().mapToDouble(way -> way.apply(budget.fine).deviation()).toArray());
    row.accept("uncertainty from n", budget::fromCoefficients);
    row.accept(
        "error of one line for n",
        result -> result.applyAsDouble(budget.ideal) - budget.ideal.modelled(jacketRatio).value());
    row.accept(
        "change with the core as the piston", result -> budget.change(budget.otherCore, result));
    if (budget.straightGap.isPresent()) {
      row.accept("change with a constant gap", result -> budget.change(budget.straightGap, result));
    }
  }

  /** Not for the certificate, since Eq. 7 can be far off. */
  Table variants(String name, String mode, double jacketRatio) {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (Variant variant : Variant.values()) {
      for (Equation equation : Equation.values()) {
        rows.put(
            "Method " + variant.number() + ", " + equation.label,
            Arrays.stream(Regression.values())
                .map(
                    regression ->
                        budget.fine.fit(
                            one -> one.areas(variant, equation), regression, jacketRatio))
                .flatMapToDouble(slope -> DoubleStream.of(slope.value(), slope.deviation()))
                .toArray());
      }
    }
    return table(
        name,
        "λ " + mode + " by each equation and fit, with its standard deviation s",
        false,
        rows,
        Arrays.stream(Regression.values())
            .flatMap(fit -> Stream.of("eq" + fit.number, "eq" + fit.number + "Deviation"))
            .toList(),
        Arrays.stream(Regression.values())
            .flatMap(fit -> Stream.of("Eq. " + fit.number, "s"))
            .toList());
  }

  Table comparison() {
    Experiment fine = budget.fine;
    Map<String, double[]> rows = new LinkedHashMap<>();
    BiConsumer<String, DoubleUnaryOperator> row =
        (label, coefficient) ->
            rows.put(label, DoubleStream.of(0, ratio).map(coefficient).toArray());
    row.accept("Mean of methods 1 to 3", mode -> fine.mean(mode).value());
    row.accept("Finite elements", mode -> fine.modelled(mode).value());
    row.accept("Legras, linear gap", mode -> fine.alike(one -> older.legras(one, 1), mode).value());
    row.accept(
        "Legras, quadratic gap", mode -> fine.alike(one -> older.legras(one, 2), mode).value());
    row.accept("Heydemann-Welch", mode -> fine.alike(older::heydemannWelch, mode).value());
    row.accept("Lamé", older.assembly()::lameCoefficient);
    return table(
        "comparison",
        "λ by other methods",
        true,
        rows,
        List.of("free", "controlled"),
        List.of("Free deformation", "Controlled clearance"));
  }

  private static Table table(
      String name,
      String title,
      boolean certified,
      Map<String, double[]> rows,
      List<String> names,
      List<String> labels) {
    List<Column> columns =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    Column.of(
                            names.get(i),
                            labels.get(i),
                            PER_MEGAPASCAL,
                            rows.values().stream()
                                .mapToDouble(row -> Cells.coefficient(row[i]))
                                .toArray())
                        .toPlaces(3))
            .toList();
    return new Table(name, title, certified, columns, List.copyOf(rows.keySet()));
  }

  Table points() {
    return new Table(
        "points",
        "Measured points",
        false,
        List.of(
            ofPoints(
                "pressure",
                "Pressure",
                MEGAPASCAL,
                value -> Cells.digits(value, 5),
                one -> one.isobar.each(Point::pressure)),
            ofPoints(
                "jacketPressure",
                "Jacket pressure",
                MEGAPASCAL,
                value -> Cells.digits(value, 5),
                one -> one.isobar.jackets()),
            ofPoints(
                "areaChange",
                "Change of the area",
                JacketPlots.PPM,
                value -> Cells.places(value, 7),
                one -> one.isobar.areaChanges()),
            ofPoints(
                "fallRate",
                "Fall rate",
                SPEED,
                value -> Cells.digits(value, 4),
                one -> one.isobar.each(point -> point.fallRate().value())),
            ofPoints(
                "modelFallRate",
                "Fall rate of the model",
                SPEED,
                value -> Cells.digits(value, 4),
                one -> one.states.stream().mapToDouble(State::fallRate).toArray()),
            ofPoints(
                "gapCorrection",
                "Δh of Eq. 10",
                Unit.of("nm"),
                value -> Cells.places(value, 11),
                Reduction::gapCorrections)));
  }

  private Column ofPoints(
      String name,
      String label,
      Unit unit,
      DoubleUnaryOperator rounding,
      Function<Reduction, double[]> values) {
    return Column.of(
        name,
        label,
        unit,
        budget.fine.reductions().stream()
            .map(values)
            .flatMapToDouble(Arrays::stream)
            .map(rounding)
            .toArray());
  }
}
