package org.pascaline.method;

import java.util.List;
import java.util.Optional;
import org.pascaline.metrology.Warning;

/** The outcome of an evaluation. Pages, JSON and certificates are views of this. */
public record Result(
    String method,
    int methodVersion,
    List<Quantity> quantities,
    List<Table> tables,
    List<Plot> plots,
    List<Warning> warnings,
    List<Offer> offers) {

  /** One that offers nothing to later runs. */
  public Result(
      String method,
      int methodVersion,
      List<Quantity> quantities,
      List<Table> tables,
      List<Plot> plots,
      List<Warning> warnings) {
    this(method, methodVersion, quantities, tables, plots, warnings, List.of());
  }

  public Result {
    offers = List.copyOf(offers);
    quantities = List.copyOf(quantities);
    tables = List.copyOf(tables);
    plots = List.copyOf(plots);
    warnings = List.copyOf(warnings);
  }

  public Optional<Quantity> quantity(String name) {
    return quantities.stream().filter(quantity -> quantity.name().equals(name)).findFirst();
  }

  public Optional<Table> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /** Whether its certified tables are the result, and no quantity is a headline. */
  public boolean isTabular() {
    return quantities.stream().noneMatch(Quantity::headline)
        && tables.stream().anyMatch(Table::certified);
  }

  /** The tables that stand in place of headlines; none unless it is tabular. */
  public List<Table> leadingTables() {
    return tables.stream().filter(this::leads).toList();
  }

  /** The other tables. */
  public List<Table> furtherTables() {
    return tables.stream().filter(table -> !leads(table)).toList();
  }

  private boolean leads(Table table) {
    return table.certified() && isTabular();
  }
}
