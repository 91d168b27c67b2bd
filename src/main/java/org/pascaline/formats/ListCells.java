package org.pascaline.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/**
 * One way to see a file as rows of text: a sheet of a workbook, or a text split at one separator.
 *
 * @param source says which, for people
 * @param pointIsDecimal whether 1.234 is sure not to be a thousand and more
 * @param fault why the rows end before the file does, or empty
 */
record ListCells(String source, boolean pointIsDecimal, List<Cells> rows, String fault) {
  private static final int MAX_COLUMNS = 200;
  private static final int MAX_SHEETS = 20;
  private static final int MAX_ROWS = ListFile.MAX_ROWS + ListFile.ROWS_ABOVE;
  private static final Pattern PADDING = Pattern.compile("^[\\s\\h]++|(?<![\\s\\h])[\\s\\h]++$");

  /** The apostrophe that keeps a spreadsheet from running a cell such as a telephone number. */
  private static final Pattern GUARD = Pattern.compile("^'(?=[=+\\-@])");

  /** A row that is not empty, without the empty cells at its end. It is numbered from 1. */
  record Cells(long number, List<String> texts) {}

  static List<ListCells> of(byte[] bytes) {
    try {
      return Workbook.matches(bytes) ? sheets(bytes) : splittings(bytes);
    } catch (Refusal refusal) {
      // The readers that are shared with captures speak of samples.
      throw new Refusal(
          String.valueOf(refusal.getMessage()).replace("the samples", "the list"), refusal);
    }
  }

  private static List<ListCells> splittings(byte[] bytes) {
    ForeignFormats.refuseIfKnown(bytes);
    Text file = Text.of(bytes);
    String text = decoded(file);
    String guess =
        file.charset().equals(UTF_8) ? "" : " (a guess: check the names, or save as UTF-8)";
    String source = "Text in " + file.encoding() + guess + ", separated by ";
    return List.of(
        split(text, ',', source + "commas"),
        split(text, ';', source + "semicolons"),
        split(text, '\t', source + "tabs"),
        split(text, '|', source + "bars"));
  }

  /** Cell by cell, so that one stray byte does not garble a file of UTF-8. */
  private static String decoded(Text file) {
    StringBuilder text = new StringBuilder();
    int from = file.start();
    for (int i = from; i < file.end() && !file.charset().equals(UTF_8); i++) {
      if (",;\t|\r\n".indexOf(file.bytes()[i]) >= 0) {
        text.append(legible(file, from, i, text));
        from = i;
      }
    }
    return text.append(legible(file, from, file.end(), text)).toString();
  }

  /** A name that is misread would go on to a certificate. */
  private static String legible(Text file, int from, int to, CharSequence before) {
    String cell = file.decode(from, to);
    if (file.isGuessed(from, to) && CodePages.isGarbled(cell)) {
      throw new Refusal(
          "Line "
              + (before + cell).lines().count()
              + ": "
              + Spelling.quote(cell.replaceFirst("^[,;\t|\r\n]", ""))
              + " is not legible as "
              + file.encoding()
              + ", and is not UTF-8. Save the list as UTF-8 or as XLSX.");
    }
    return cell;
  }

  private static ListCells split(String text, char separator, String source) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    List<Cells> rows = new ArrayList<>();
    long number = 0;
    String fault = "";
    try (CSVParser parser = CSVParser.parse(text.replace("\r\r\n", "\n"), format)) {
      for (CSVRecord record : parser) {
        fault = add(rows, ++number, record.toList());
        if (!fault.isEmpty()) {
          break;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      fault =
          "Row " + (number + 1) + ": A quotation mark is not closed, or text follows a closed one.";
    }
    return new ListCells(source, separator == ',', rows, fault);
  }

  private static List<ListCells> sheets(byte[] bytes) {
    try {
      WorkbookSurvey survey = WorkbookSurvey.of(bytes);
      WorkbookDates dates = new WorkbookDates(survey.countsFrom1904());
      ReadingOptions options = new ReadingOptions(survey.hasStyles(), true);
      List<ListCells> sheets = new ArrayList<>();
      try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
        for (Sheet sheet : book.getSheets().toList()) {
          WorkbookSurvey.limit(sheets.size() == MAX_SHEETS, "more than " + MAX_SHEETS + " sheets");
          sheets.add(sheet(sheet, dates));
        }
      }
      return sheets;
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw new Refusal("The workbook is cut short or damaged. Save it again.", e);
    }
  }

  private static ListCells sheet(Sheet sheet, WorkbookDates dates) throws IOException {
    List<Cells> rows = new ArrayList<>();
    String fault = "";
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> all = stream.iterator(); all.hasNext() && fault.isEmpty(); ) {
        Row row = all.next();
        fault = add(rows, row.getRowNum(), row.stream().map(cell -> text(cell, dates)).toList());
      }
    }
    String name = Spelling.quote(Objects.toString(sheet.getName(), ""));
    return new ListCells("Sheet " + name + " of a workbook", true, rows, fault);
  }

  private static String text(@Nullable Cell cell, WorkbookDates dates) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    boolean uncalculated =
        value == null && cell.getFormula() != null && !cell.getFormula().contains("\"\"");
    if (cell.getType() == CellType.ERROR || uncalculated) {
      return "#VALUE!";
    }
    if (!(value instanceof BigDecimal)) {
      return Objects.toString(value, "");
    }
    double number = Double.parseDouble(cell.getRawValue());
    String date = dates.print(cell, number);
    if (date != null) {
      return date.replace(" 00:00:00.000", "");
    }
    // 0.02 % is stored as 0.0002 and the serial number 00123 as 123; the format shows the rest.
    String format = Objects.toString(cell.getDataFormatString(), "");
    if (format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%")) {
      return BigDecimal.valueOf(number).movePointRight(2).toPlainString() + " %";
    }
    String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    return format.matches("0{2,40}") && digits.matches("\\d+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  /** Returns the limit that the row passes, or nothing. */
  private static String add(List<Cells> rows, long number, List<String> cells) {
    List<String> texts = new ArrayList<>();
    for (String cell : cells) {
      if (cell.length() > Short.MAX_VALUE) {
        return "Row " + number + " has a cell that is longer than a spreadsheet allows.";
      }
      texts.add(GUARD.matcher(PADDING.matcher(cell).replaceAll("")).replaceFirst(""));
    }
    while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
      texts.remove(texts.size() - 1);
    }
    if (texts.size() > MAX_COLUMNS) {
      return "Row " + number + " has more than " + MAX_COLUMNS + " columns.";
    }
    if (!texts.isEmpty()) {
      rows.add(new Cells(number, List.copyOf(texts)));
    }
    return rows.size() > MAX_ROWS ? ListFile.TOO_LONG : "";
  }
}
