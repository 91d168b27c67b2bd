package org.pascaline.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.metrology.Refusal;

class ListFileTest {
  private static final ListColumn NAME = ListColumn.required("Name");
  private static final ListColumn LIMIT = ListColumn.optional("Pressure limit");
  private static final ListColumn DUE = ListColumn.optional("Due");
  private static final List<ListColumn> COLUMNS = List.of(NAME, LIMIT, DUE);

  private static List<String> read(byte[] bytes) {
    return ListFile.read(bytes, COLUMNS)
        .map(
            row ->
                row.text(NAME, text -> text)
                    + row.amount(LIMIT, a -> " " + a.value() + " " + a.unit()).orElse("")
                    + row.date(DUE).map(day -> " " + day).orElse(""));
  }

  private static List<String> read(String text) {
    return read(text.replace("\\n", "\n").getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAEuropeanExport(String charset) {
    String text =
        """
        sep=;
        Our gauges

        due;NAME ;Pressure limit [bar];
        31.01.2027;"Süd; Halle 2";2,5;
        ;;;
        ;Nord;1,250 MPa
        """
            .replace("\n", "\r\n");
    assertThat(read(text.getBytes(Charset.forName(charset))))
        .containsExactly("Süd; Halle 2 2.5 bar 2027-01-31", "Nord 1.25 MPa");
  }

  @Test
  void readsAWorkbookWithItsDatesAndLeadingZeros() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
      book.newWorksheet("Cover").value(0, 0, "Our gauges");
      var sheet = book.newWorksheet("Gauges");
      sheet.value(2, 1, "Name");
      sheet.value(2, 2, "Pressure limit in bar");
      sheet.value(2, 3, "Due");
      sheet.value(3, 1, 123);
      sheet.style(3, 1).format("00000").set();
      sheet.value(3, 2, 1.234);
      sheet.value(3, 3, LocalDate.of(2027, 2, 1));
      sheet.style(3, 3).format("mm/dd/yyyy").set();
      sheet.value(4, 1, "Part");
      sheet.value(4, 2, 0.0002);
      sheet.style(4, 2).format("0.00%").set();
    }
    assertThat(read(bytes.toByteArray()))
        .containsExactly("00123 1.234 bar 2027-02-01", "Part 0.02 %");
    assertThat(ListFile.read(bytes.toByteArray(), COLUMNS).notes())
        .contains("Sheet \"Cover\" of a workbook is left out.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name;Pressure limit\\nA;1.000  | Row 2, column "Pressure limit": 1.000 can be read in two ways
          Name;Pressure limit\\nA;1 000  | "1 000" is not a number
          Name;Pressure limit\\nA;1.000,5 | "1.000,5" is not a number
          Name,Pressure limit\\nA,2,5    | Row 2 has more cells than there are headings
          Name,Due\\n\\nA,01/02/2027     | Row 3, column "Due": "01/02/2027" is not a date
          Name,Due\\nA,2027-02-30        | is not in the calendar
          Name,Presure limit\\nA,1       | Did you mean "Pressure limit"?
          Name,name\\nA,B                | Two columns
          Due\\n2027-01-01               | The column "Name" is missing
          Name,Due\\nA,\\n"B,            | Row 3: A quotation mark is not closed
          Name\\n#REF!                   | Its formula has failed
          Name,Due                       | no rows below its headings
          A,B\\n1,2                      | No row of headings
          %PDF-1.7                       | Export the list as CSV
          """)
  void refusesWithThePlace(String text, String message) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }

  @Test
  void namesSeveralBadRowsAtOnceAndHoldsItsLimits() {
    assertThatThrownBy(() -> read("Name,Due\n" + "A,soon\n".repeat(12)))
        .hasMessageContainingAll("Row 2,", "Row 11,", "beyond these: 2");
    assertThat(read("Name\n" + "A\n".repeat(5000))).hasSize(5000);
    assertThatThrownBy(() -> read("Name\n" + "A\n".repeat(5001))).hasMessageContaining("5000 rows");
    assertThatThrownBy(() -> read(new byte[ListFile.MAX_BYTES + 1])).hasMessageContaining("2 MiB");
  }

  @Property(tries = 200, seed = "1")
  void textSurvivesEveryDialect(
      @ForAll @Chars({'a', 'é', ',', ';', '"', ' ', '\n', '|', '<'}) String text,
      @ForAll @IntRange(max = 2) int dialect)
      throws IOException {
    String name = "x" + text + "x";
    StringBuilder file = new StringBuilder();
    try (CSVPrinter out =
        new CSVPrinter(
            file, CSVFormat.RFC4180.builder().setDelimiter(",;\t".charAt(dialect)).get())) {
      out.printRecord("Name", "Due");
      out.printRecord(name, "2027-01-31");
    }
    assertThat(read(file.toString())).containsExactly(name + " 2027-01-31");
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 上海仪表厂",
    "GBK, 压力表",
    "Shift_JIS, 長野計器",
    "Shift_JIS, ゲージ",
    "EUC-KR, 한국표준과학연구원",
    "Big5, 壓力計公司"
  })
  void anAsianCodePageIsRefusedAndNotMisread(String charset, String name) {
    assertThatThrownBy(
            () -> read(("Name;Due\nA;\n" + name + ";").getBytes(Charset.forName(charset))))
        .hasMessageContainingAll("Line 3", "Save the list as UTF-8");
  }

  @Test
  void aStrayByteInAnAccentedNameIsRefused() {
    byte[] bytes = "Name\nMüller X Söhne".getBytes(UTF_8);
    bytes[13] = (byte) 0x96;
    assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("Line 2", "not legible");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, SÃO JOÃO Ação Größe ±2 °C «Été» ——————",
    "windows-1250, Żółć Łazy Příšovice",
    "windows-1251, ООО «ГазПром» СПбГУ ЗАО«Манометр» Київ 20 °С 4-20 мА 5 мкВ 1 кПа·с"
  })
  void europeanNamesAreRead(String charset, String name) {
    assertThat(read(("Name\n" + name).getBytes(Charset.forName(charset)))).containsExactly(name);
  }
}
