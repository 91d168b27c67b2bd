package org.pascaline.method;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * A table of results.
 *
 * @param certified whether the certificate prints it
 * @param rowLabels a name for each row; empty where the first column says what a row is
 */
public record Table(
    String name, String title, boolean certified, List<Column> columns, List<String> rowLabels) {

  /**
   * One column.
   *
   * @param unit how it is shown; the values are in SI, and NaN where there is none
   * @param uncertaintyOf the name of the column whose expanded uncertainty this is, if any
   * @param roundedLike the name of the column whose decimal place it takes, if any
   * @param places the decimal places that it is printed to in its unit, if they are fixed
   */
  @SuppressWarnings("ArrayRecordComponent") // Up to a million rows: never boxed, never compared.
  public record Column(
      String name,
      String label,
      Unit unit,
      double[] values,
      @Nullable String uncertaintyOf,
      @Nullable String roundedLike,
      @Nullable Integer places) {

    public Column(
        String name,
        String label,
        Unit unit,
        double[] values,
        @Nullable String uncertaintyOf,
        @Nullable String roundedLike) {
      this(name, label, unit, values, uncertaintyOf, roundedLike, null);
    }

    public Column(
        String name, String label, Unit unit, double[] values, @Nullable String uncertaintyOf) {
      this(name, label, unit, values, uncertaintyOf, null);
    }

    /** This column, printed to the same decimal place as another that has an uncertainty. */
    public Column roundedLike(Column other) {
      return new Column(name, label, unit, values, uncertaintyOf, other.name);
    }

    /** This column, printed to two significant digits, as standard uncertainties are. */
    public Column inTwoDigits() {
      return roundedLike(this);
    }

    /** This column, printed to that many decimal places in its unit. */
    public Column toPlaces(int decimals) {
      return new Column(name, label, unit, values, uncertaintyOf, roundedLike, decimals);
    }

    public static Column of(String name, String label, Unit unit, double[] values) {
      return new Column(name, label, unit, values, null);
    }

    /** The column of this one's expanded uncertainties, named with "Expanded" at the end. */
    public Column expanded(double[] uncertainties) {
      return new Column(name + "Expanded", "U", unit.difference(), uncertainties, name);
    }

    public String heading() {
      return unit.heading(label);
    }
  }

  public Table {
    columns = List.copyOf(columns);
    rowLabels = List.copyOf(rowLabels);
    if (columns.stream().map(column -> column.values().length).distinct().count() != 1) {
      throw new IllegalArgumentException("The columns of " + name + " differ in length");
    }
  }

  public Table(String name, String title, boolean certified, List<Column> columns) {
    this(name, title, certified, columns, List.of());
  }

  /** The headings as they are printed, with an empty one above the row labels. */
  public List<String> headings() {
    return Stream.concat(
            rowLabels.stream().limit(1).map(label -> ""), columns.stream().map(Column::heading))
        .toList();
  }

  /** A row as it is printed, under the {@link #headings()}. */
  public List<String> printed(int row) {
    return Stream.concat(
            rowLabels.stream().skip(row).limit(1),
            columns.stream().map(column -> cell(row, column)))
        .toList();
  }

  public int rows() {
    return columns.get(0).values().length;
  }

  public Column column(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst().orElseThrow();
  }

  /** A cell as it is printed: rounded to the place of its uncertainty where it has one. */
  public String cell(int row, Column column) {
    double value = column.values()[row];
    if (column.uncertaintyOf() != null || column.name().equals(column.roundedLike())) {
      return Rounded.twoDigits(column.unit().fromSi(value));
    }
    if (column.places() != null) {
      return Rounded.places(column.unit().fromSi(value), column.places());
    }
    String leader = Objects.requireNonNullElse(column.roundedLike(), column.name());
    return columns.stream()
        .filter(other -> leader.equals(other.uncertaintyOf()))
        .findFirst()
        .map(other -> Rounded.of(value, other.values()[row], column.unit()).value())
        .orElseGet(() -> Rounded.cut(column.unit().fromSi(value), 6));
  }
}
