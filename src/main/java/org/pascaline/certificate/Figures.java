package org.pascaline.certificate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pascaline.method.Quantity;
import org.pascaline.method.Result;
import org.pascaline.method.Table;
import org.pascaline.metrology.uncertainty.Coverage;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * The numbers that a certificate gives for one quantity, or in one column of a table.
 *
 * @param expanded one for each value, as are factors and probabilities; or all three are empty
 */
record Figures(
    String name,
    String label,
    Unit unit,
    List<Figure> values,
    List<Figure> expanded,
    List<Figure> factors,
    List<Figure> probabilities) {

  /** A number in SI, and as the PDF prints it. */
  record Figure(double si, String printed) {
    static final Figure UNKNOWN = new Figure(Double.NaN, "–");

    static Figure factor(double k) {
      return Double.isFinite(k) ? new Figure(k, String.format(Locale.ROOT, "%.2f", k)) : UNKNOWN;
    }

    static Figure probability(double p) {
      return new Figure(p, Rounded.digits(p, 6));
    }

    /** What is printed, without the zeros before the point that only fill rounded places. */
    Optional<BigDecimal> decimal(Unit unit) {
      if (!Double.isFinite(si)) {
        return Optional.empty();
      }
      BigDecimal number =
          new BigDecimal(
              Normalizer.normalize(printed.replace("·10", "E"), Normalizer.Form.NFKC)
                  .replace('−', '-'));
      double off = Math.abs(number.doubleValue() - unit.fromSi(si));
      while (off > 0.5 * number.ulp().doubleValue()
          && number.unscaledValue().mod(BigInteger.TEN).signum() == 0) {
        number = number.setScale(number.scale() - 1, RoundingMode.UNNECESSARY);
      }
      return Optional.of(number);
    }
  }

  /** Behind a table, a quantity may have a smaller uncertainty than the laboratory states. */
  static List<Quantity> certified(Result result) {
    return result.isTabular() ? List.of() : result.quantities();
  }

  static Figures of(Quantity quantity) {
    Estimate estimate = quantity.estimate();
    return new Figures(
        quantity.name(),
        quantity.label(),
        quantity.unit(),
        List.of(new Figure(estimate.value(), quantity.rounded().value())),
        List.of(new Figure(estimate.expanded(), quantity.rounded().uncertainty())),
        List.of(Figure.factor(estimate.k())),
        List.of(Figure.probability(estimate.coverage())));
  }

  /** A column's first column of uncertainties goes with it. */
  static List<Figures> of(Table table, Result result) {
    List<Figures> all = new ArrayList<>();
    List<String> taken =
        table.columns().stream()
            .flatMap(column -> uncertainty(table, column).stream())
            .map(Table.Column::name)
            .toList();
    for (Table.Column column : table.columns()) {
      if (taken.contains(column.name())) {
        continue;
      }
      Optional<Table.Column> expanded = uncertainty(table, column);
      all.add(
          new Figures(
              column.name(),
              column.label(),
              column.unit(),
              cells(table, column),
              expanded.map(u -> cells(table, u)).orElse(List.of()),
              expanded.map(u -> factors(u, result)).orElse(List.of()),
              expanded.map(u -> probabilities(u, result)).orElse(List.of())));
    }
    return all;
  }

  private static Optional<Table.Column> uncertainty(Table table, Table.Column column) {
    return table.columns().stream()
        .filter(other -> column.name().equals(other.uncertaintyOf()))
        .filter(other -> other.unit().factor() == column.unit().factor())
        .findFirst();
  }

  private static List<Figure> cells(Table table, Table.Column column) {
    return IntStream.range(0, table.rows())
        .mapToObj(row -> new Figure(column.values()[row], table.cell(row, column)))
        .toList();
  }

  /** A table knows k from a column of that name, or where it repeats a quantity. */
  private static List<Figure> factors(Table.Column expanded, Result result) {
    double[] factors =
        result.tables().stream()
            .filter(
                table ->
                    table.columns().stream()
                        .anyMatch(column -> Arrays.equals(column.values(), expanded.values())))
            .flatMap(table -> table.columns().stream())
            .filter(column -> column.name().equals("k"))
            .map(Table.Column::values)
            .findFirst()
            .orElseGet(
                () ->
                    Arrays.stream(expanded.values())
                        .map(u -> repeated(u, result).map(Estimate::k).orElse(Double.NaN))
                        .toArray());
    return Arrays.stream(factors).mapToObj(Figure::factor).toList();
  }

  /** Where a run asks for another coverage, a table may or may not follow it. */
  private static List<Figure> probabilities(Table.Column expanded, Result result) {
    boolean usual =
        result.quantities().stream()
            .allMatch(q -> Math.abs(q.estimate().coverage() - Coverage.DEFAULT) < 5e-5);
    return Arrays.stream(expanded.values())
        .map(
            u ->
                repeated(u, result)
                    .map(Estimate::coverage)
                    .orElse(usual ? Coverage.DEFAULT : Double.NaN))
        .mapToObj(Figure::probability)
        .toList();
  }

  private static Optional<Estimate> repeated(double expanded, Result result) {
    return result.quantities().stream()
        .map(Quantity::estimate)
        .filter(estimate -> Math.abs(estimate.expanded() - expanded) < 1e-9 * expanded)
        .findFirst();
  }
}
