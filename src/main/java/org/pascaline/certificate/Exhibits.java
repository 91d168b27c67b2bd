package org.pascaline.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pascaline.certificate.Grid.Column;
import org.pascaline.method.BudgetSheet;
import org.pascaline.method.Plot;
import org.pascaline.method.Quantity;
import org.pascaline.method.Table;

/** Sets a certificate's tables, budgets and figures, and numbers them. */
final class Exhibits {
  // Sizes of type, in points.
  private static final double TABLE_TYPE = 8;
  private static final double BUDGET_TYPE = 7.2;

  private final Markup out;
  private final Typefaces faces;
  private int tables;

  Exhibits(Markup out, Typefaces faces) {
    this.out = out;
    this.faces = faces;
  }

  void quantities(String title, List<Quantity> quantities) {
    List<Column> columns =
        List.of(Column.words("Quantity"), Column.number("Value ± U"), Column.number("k"));
    List<List<String>> rows =
        quantities.stream()
            .map(q -> List.of(q.label(), q.rounded().toString(), q.printedK()))
            .toList();
    table(title, columns, rows);
  }

  void unnumbered(List<Column> columns, List<List<String>> rows) {
    new Grid(faces, columns, rows).write(out, "", TABLE_TYPE);
  }

  void table(String title, List<Column> columns, List<List<String>> rows) {
    new Grid(faces, columns, rows).write(out, caption(title), TABLE_TYPE);
  }

  void table(Table table) {
    List<Column> columns = new ArrayList<>();
    for (String heading : table.headings()) {
      boolean labels = columns.isEmpty() && !table.rowLabels().isEmpty();
      columns.add(labels ? Column.words(heading) : Column.number(heading));
    }
    List<List<String>> rows = IntStream.range(0, table.rows()).mapToObj(table::printed).toList();
    table(table.title(), columns, rows);
  }

  void budget(Quantity quantity) {
    BudgetSheet sheet = new BudgetSheet(quantity);
    List<Column> columns = new ArrayList<>();
    for (String heading : sheet.headings()) {
      columns.add(columns.isEmpty() ? Column.words(heading) : Column.number(heading));
    }
    columns.add(new Column("", Grid.Content.BAR));
    List<List<String>> rows =
        sheet.rows().stream()
            .map(
                row ->
                    Stream.concat(row.cells().stream(), Stream.of(Double.toString(row.share())))
                        .toList())
            .toList();
    new Grid(faces, columns, rows)
        .write(out, caption(quantity.label() + ": " + quantity.rounded()), BUDGET_TYPE);
    out.element("p class='small keep' style='page-break-before: avoid'", sheet.summary());
  }

  private String caption(String title) {
    tables++;
    return "Table " + tables + ". " + title;
  }

  void figure(Plot plot, int index) {
    out.open("div class='figure'")
        .element("div class='caption'", "Figure " + (index + 1) + ". " + plot.title());
    out.element("div id='" + CertificateHtml.plotId(index) + "' style='height: 62mm'", "")
        .open("div class='legend'");
    for (int i = 0; i < plot.series().size(); i++) {
      Plot.Series series = plot.series().get(i);
      String colour = String.format(Locale.ROOT, "#%06x", Plotter.colour(plot.colourOf(i)));
      out.open("span class='key'");
      if (series.style() == Plot.Style.POINTS) {
        out.element("span style='margin-right: 1.5mm; color: " + colour + "'", "●");
      } else {
        String line = series.style() == Plot.Style.DASHED ? "dashed " : "solid ";
        out.element("span class='swatch' style='border-top: 1.2pt " + line + colour + "'", "");
      }
      out.text(series.label() + (series.hasBand() ? " ± U" : "")).end();
    }
    out.end().end();
    // The plotter writes these later, but the note on missing characters must know of them now.
    faces.printable(plot.x().heading() + plot.y().heading());
    plot.markers().forEach(marker -> faces.printable(marker.label()));
  }
}
