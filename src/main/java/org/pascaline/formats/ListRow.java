package org.pascaline.formats;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** One row of a {@link ListFile}. Its refusals name the row and the column. */
public final class ListRow {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern AMOUNT = Pattern.compile("(" + NUMBER + ")\\h*+([^\\d.,'].*)?");
  private static final Pattern GROUPABLE = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern FAILED_FORMULA = Pattern.compile("#N/A|#[A-Z/0]{3,8}[!?]");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[ T]0?0:00(?::00(?:\\.0+)?)?Z?)?");
  private static final Pattern DAY_FIRST = Pattern.compile("(\\d\\d?)\\. ?(\\d\\d?)\\. ?(\\d{4})");

  /**
   * Where a column stands.
   *
   * @param unit from its heading
   * @param decimalMarks those that are known not to group thousands in it
   */
  record Place(int index, String unit, Set<Character> decimalMarks) {
    static Place of(int index, String unit, List<ListCells.Cells> rows, boolean pointIsDecimal) {
      Set<Character> marks = new HashSet<>(pointIsDecimal ? Set.of('.') : Set.of());
      for (ListCells.Cells row : rows) {
        Matcher amount = AMOUNT.matcher(index < row.texts().size() ? row.texts().get(index) : "");
        if (amount.matches() && !GROUPABLE.matcher(amount.group(1)).matches()) {
          Stream.of('.', ',').filter(m -> amount.group(1).indexOf(m) >= 0).forEach(marks::add);
        }
      }
      return new Place(index, unit, marks.size() == 1 ? marks : Set.of());
    }
  }

  /** A number and the unit beside it or in its heading, which may be empty. */
  public record Amount(double value, String unit) {}

  private final ListCells.Cells cells;
  private final Map<ListColumn, Place> places;

  ListRow(ListCells.Cells cells, Map<ListColumn, Place> places) {
    this.cells = cells;
    this.places = places;
  }

  /** As a spreadsheet shows it. */
  public long number() {
    return cells.number();
  }

  public boolean has(ListColumn column) {
    return !cell(column).isEmpty();
  }

  /** The cell's text, empty if there is none, as the reader takes it. */
  public <T> T text(ListColumn column, Function<String, T> reader) {
    try {
      if (FAILED_FORMULA.matcher(cell(column)).matches()) {
        throw new Refusal("Its formula has failed, or has no stored result.");
      }
      return reader.apply(cell(column));
    } catch (Refusal refusal) {
      throw refusal.at(place(column));
    }
  }

  /** The cell's number, with a decimal point or comma, as the reader takes it. */
  public <T> Optional<T> amount(ListColumn column, Function<Amount, T> reader) {
    return has(column)
        ? Optional.of(
            text(column, text -> reader.apply(amount(text, requireNonNull(places.get(column))))))
        : Optional.empty();
  }

  /** Only spellings that cannot be misread: 2026-01-31 and 31.01.2026. */
  public Optional<LocalDate> date(ListColumn column) {
    return has(column) ? Optional.of(text(column, ListRow::date)) : Optional.empty();
  }

  /** {@code Row 7, column "Serial number"}. */
  public String place(ListColumn column) {
    return "Row " + number() + ", column " + Spelling.quote(column.name());
  }

  private String cell(ListColumn column) {
    Place place = places.get(column);
    return place == null || place.index() >= cells.texts().size()
        ? ""
        : cells.texts().get(place.index());
  }

  private static Amount amount(String text, Place place) {
    Matcher amount = AMOUNT.matcher(text.replace('−', '-'));
    if (!amount.matches()) {
      throw new Refusal(Spelling.quote(text) + " is not a number.");
    }
    String digits = amount.group(1);
    if (GROUPABLE.matcher(digits).matches()
        && !place.decimalMarks().contains(digits.charAt(digits.length() - 4))) {
      throw new Refusal(
          digits
              + " can be read in two ways. Write "
              + digits
              + "0 or "
              + digits.replaceAll("[.,]", "")
              + ".");
    }
    double value = Double.parseDouble(digits.replace(',', '.'));
    if (Double.isInfinite(value)) {
      throw new Refusal(Spelling.quote(digits) + " is too large.");
    }
    return new Amount(value, Objects.requireNonNullElse(amount.group(2), place.unit()));
  }

  private static LocalDate date(String text) {
    Matcher yearFirst = YEAR_FIRST.matcher(text);
    Matcher dayFirst = DAY_FIRST.matcher(text);
    try {
      if (yearFirst.matches()) {
        return date(yearFirst, 1, 3);
      }
      if (dayFirst.matches()) {
        return date(dayFirst, 3, 1);
      }
    } catch (DateTimeException e) {
      throw new Refusal(Spelling.quote(text) + " is not in the calendar.", e);
    }
    throw new Refusal(Spelling.quote(text) + " is not a date that is read. Write 2026-01-31.");
  }

  private static LocalDate date(Matcher parts, int year, int day) {
    return LocalDate.of(
        Integer.parseInt(parts.group(year)),
        Integer.parseInt(parts.group(2)),
        Integer.parseInt(parts.group(day)));
  }
}
