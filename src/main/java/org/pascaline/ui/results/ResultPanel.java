package org.pascaline.ui.results;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.stream.IntStream;
import org.pascaline.method.Quantity;
import org.pascaline.method.Result;
import org.pascaline.method.Table;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.parts.PlotView;

/** A result's quantities, plots and tables. */
public final class ResultPanel extends Div {

  /** Longer tables scroll, and load as they do. */
  private static final int SHORT = 60;

  public ResultPanel(Result result) {
    setClassName("stack");
    add(headlines(result));
    result.warnings().forEach(warning -> add(Html.banner("warning", "Warning", warning.message())));
    Div plots = Html.div("plots");
    result.plots().forEach(plot -> plots.add(new PlotView(plot)));
    add(plots);
    List<Quantity> others = result.quantities().stream().filter(q -> !q.headline()).toList();
    if (!others.isEmpty() && !result.isTabular()) {
      HtmlTable table = new HtmlTable("", List.of("Quantity", "Value ± expanded uncertainty", "k"));
      others.forEach(q -> table.row(List.of(q.label(), q.rounded(), q.printedK())));
      add(Html.card("Further results", table));
    }
    result.furtherTables().forEach(table -> add(table(table)));
  }

  /** A table of results in its card. */
  public static Component table(Table table) {
    return table.rows() <= SHORT ? shortTable(table) : longTable(table);
  }

  /** The results that the customer came for. */
  public static Div headlines(Result result) {
    if (result.isTabular()) {
      return Html.div(
          "stack",
          result.leadingTables().stream().map(ResultPanel::table).toArray(Component[]::new));
    }
    Div tiles = Html.div("tiles");
    for (Quantity quantity : result.quantities()) {
      if (quantity.headline()) {
        Estimate estimate = quantity.estimate();
        String relative =
            estimate.value() == 0
                ? ""
                : "U = "
                    + Rounded.twoDigits(100 * estimate.expanded() / Math.abs(estimate.value()))
                    + " %, ";
        tiles.add(
            tile(
                quantity.label(),
                quantity.rounded().toString(),
                relative + "k = " + quantity.printedK()));
      }
    }
    return tiles;
  }

  /** One large number. */
  public static Div tile(String label, String value, String detail) {
    return Html.div(
        "tile",
        Html.span("tile-label", label),
        Html.span("tile-value", value),
        Html.span("tile-detail", detail));
  }

  private static Component shortTable(Table table) {
    HtmlTable html =
        new HtmlTable(
            table.rowLabels().isEmpty() ? "numbers" : "numbers labelled", table.headings());
    IntStream.range(0, table.rows()).forEach(row -> html.row(table.printed(row)));
    return Html.card(table.title(), html);
  }

  private static Component longTable(Table table) {
    Grid<Integer> grid = new Grid<>();
    grid.setSelectionMode(Grid.SelectionMode.NONE);
    grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER);
    if (!table.rowLabels().isEmpty()) {
      grid.addColumn(table.rowLabels()::get);
    }
    for (Table.Column column : table.columns()) {
      grid.addColumn(row -> table.cell(row, column))
          .setHeader(column.heading())
          .setTextAlign(ColumnTextAlign.END);
    }
    grid.setItems(
        query -> IntStream.range(query.getOffset(), table.rows()).limit(query.getLimit()).boxed(),
        query -> table.rows());
    return Html.div("card", new Details(table.title() + " (" + table.rows() + " rows)", grid));
  }
}
