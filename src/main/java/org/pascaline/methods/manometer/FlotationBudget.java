package org.pascaline.methods.manometer;

import java.util.List;
import org.pascaline.method.Table;
import org.pascaline.metrology.uncertainty.BudgetLine;
import org.pascaline.metrology.uncertainty.Estimate;

/** The budget of a liquid's density, gathered into the rows of the paper's Table 1. */
final class FlotationBudget {
  static final String DEVIATION = "flotationDeviation";

  /** A row, and the names of the inputs that it holds. */
  private record Row(String label, String inputs) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("Density of the standard", "standardDensity"),
          new Row("Thermal expansion of the standard", "standardExpansion"),
          new Row("Compressibility of the standard", "standardCompressibility|sphere\\..*"),
          new Row(
              "Reference p, t deviation",
              "reference.*|liquid.*|.*Pressure|immersionDepth|barometerError.*"),
          new Row("Temperature measurement", "thermometerError"),
          new Row("Temperature inhomogeneity", "bathInhomogeneity"),
          new Row("Temperature instability", "bathInstability"),
          new Row("Flotation temperature deviation", DEVIATION + "|(rising|sinking)Temperature"));

  private FlotationBudget() {}

  /** An input's name without the measurement that stated it. */
  static String plain(String name) {
    return name.replaceFirst("^measurements\\[\\d+]\\.", "");
  }

  static Table of(Estimate density) {
    double[] standards =
        ROWS.stream()
            .mapToDouble(
                row ->
                    density.budget().stream()
                        .filter(line -> plain(line.input()).matches(row.inputs()))
                        .mapToDouble(BudgetLine::contribution)
                        .reduce(0, Math::hypot))
            .toArray();
    return new Table(
        "sources",
        "Sources of uncertainty, as in Table 1 of Ehlers (2022)",
        false,
        List.of(
            Table.Column.of("standard", "Standard uncertainty", Shown.DENSITY, standards)
                .inTwoDigits()),
        ROWS.stream().map(Row::label).toList());
  }
}
