package org.pascaline.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/**
 * A list of records, such as devices, from CSV or XLSX. Columns are found by their headings.
 *
 * @param notes how it was read, and what was left out
 */
public record ListFile(List<ListRow> rows, List<String> notes) {
  public static final int MAX_BYTES = 2 << 20;
  public static final int MAX_ROWS = 5000;

  /** The headings are looked for in this many rows. */
  static final int ROWS_ABOVE = 30;

  static final String TOO_LONG = "The list has more than " + MAX_ROWS + " rows. Split it.";
  private static final int MOST_FAULTS = 10;

  /** A row that may be the headings, and how many of the columns it names. */
  private record Headings(ListCells cells, int index, long known) {
    List<String> texts() {
      return cells.rows().get(index).texts();
    }
  }

  /**
   * Reads a file, telling its format by its content.
   *
   * @throws Refusal with the cause and the place
   */
  public static ListFile read(byte[] bytes, List<ListColumn> columns) {
    if (bytes.length > MAX_BYTES) {
      throw new Refusal("The file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB.");
    }
    List<ListCells> views = ListCells.of(bytes);
    Headings headings = headings(views, columns);
    ListCells cells = headings.cells();
    List<String> notes = new ArrayList<>(List.of(cells.source() + "."));
    if (Workbook.matches(bytes)) {
      views.stream()
          .filter(other -> !other.equals(cells) && !other.rows().isEmpty())
          .forEach(other -> notes.add(other.source() + " is left out."));
    }
    Map<ListColumn, ListRow.Place> places = places(headings, columns, notes);
    if (!cells.fault().isEmpty()) {
      throw new Refusal(cells.fault());
    }
    List<ListRow> rows = new ArrayList<>();
    for (ListCells.Cells row : cells.rows().subList(headings.index() + 1, cells.rows().size())) {
      if (row.texts().size() > headings.texts().size()) {
        throw new Refusal(
            "Row "
                + row.number()
                + " has more cells than there are headings. Give each column a heading, and put"
                + " text that holds the separator in quotes.");
      }
      if (!row.texts().equals(headings.texts())) {
        rows.add(new ListRow(row, places));
      }
    }
    if (rows.isEmpty() || rows.size() > MAX_ROWS) {
      throw new Refusal(rows.isEmpty() ? "The list has no rows below its headings." : TOO_LONG);
    }
    return new ListFile(List.copyOf(rows), List.copyOf(notes));
  }

  /** What each row says. If any is refused, the refusal names the first few together. */
  public <T> List<T> map(Function<ListRow, T> reader) {
    List<T> records = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (ListRow row : rows) {
      try {
        records.add(reader.apply(row));
      } catch (Refusal refusal) {
        faults.add(refusal.getMessage());
      }
    }
    if (faults.isEmpty()) {
      return records;
    }
    int more = faults.size() - MOST_FAULTS;
    throw new Refusal(
        faults.stream().limit(MOST_FAULTS).collect(Collectors.joining("\n"))
            + (more > 0 ? "\nBad rows beyond these: " + more + "." : ""));
  }

  private static Headings headings(List<ListCells> views, List<ListColumn> columns) {
    Headings best = null;
    for (ListCells cells : views) {
      for (int i = 0; i < Math.min(ROWS_ABOVE, cells.rows().size()); i++) {
        List<String> texts = cells.rows().get(i).texts();
        long known =
            columns.stream()
                .filter(column -> texts.stream().anyMatch(text -> column.unitIn(text).isPresent()))
                .count();
        if (known > (best == null ? 0 : best.known())) {
          best = new Headings(cells, i, known);
        }
      }
    }
    if (best == null) {
      throw new Refusal(
          "No row of headings was found. The columns are: "
              + String.join(", ", names(columns))
              + ".");
    }
    return best;
  }

  private static Map<ListColumn, ListRow.Place> places(
      Headings headings, List<ListColumn> columns, List<String> notes) {
    Map<ListColumn, ListRow.Place> places = new HashMap<>();
    List<String> unknown = new ArrayList<>();
    List<ListCells.Cells> all = headings.cells().rows();
    List<ListCells.Cells> below = all.subList(headings.index() + 1, all.size());
    for (int i = 0; i < headings.texts().size(); i++) {
      String heading = headings.texts().get(i);
      ListColumn column =
          columns.stream().filter(c -> c.unitIn(heading).isPresent()).findFirst().orElse(null);
      if (column == null) {
        unknown.add(heading);
        continue;
      }
      String unit = column.unitIn(heading).orElseThrow();
      ListRow.Place place = ListRow.Place.of(i, unit, below, headings.cells().pointIsDecimal());
      if (places.put(column, place) != null) {
        throw new Refusal("Two columns are headed as " + Spelling.quote(column.name()) + ".");
      }
    }
    unknown.removeIf(String::isEmpty);
    List<ListColumn> absent = columns.stream().filter(c -> !places.containsKey(c)).toList();
    for (String heading : unknown) {
      // To leave out a misspelt pressure limit would be worse than to stop.
      String hint = Spelling.hint(heading.replaceFirst("(?s) ?[\\[(].*", ""), names(absent));
      if (hint.startsWith("Did you mean")) {
        throw new Refusal("The column " + Spelling.quote(heading) + " is not known. " + hint);
      }
      notes.add("The column " + Spelling.quote(heading) + " is left out.");
    }
    for (ListColumn column : absent) {
      if (column.required()) {
        throw new Refusal("The column " + Spelling.quote(column.name()) + " is missing.");
      }
    }
    return places;
  }

  private static List<String> names(List<ListColumn> columns) {
    return columns.stream().map(ListColumn::name).toList();
  }
}
