package org.pascaline.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.Pdf;
import org.pascaline.certificate.CertificateContent.Fact;
import org.pascaline.certificate.CertificateContent.Signatory;
import org.pascaline.certificate.CertificateContent.Standard;
import org.pascaline.method.Plot;
import org.pascaline.method.Plot.Axis;
import org.pascaline.method.Plot.Series;
import org.pascaline.method.Plot.Style;
import org.pascaline.method.Quantity;
import org.pascaline.method.Result;
import org.pascaline.method.ResultJson;
import org.pascaline.method.ResultReader;
import org.pascaline.method.Table;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

class CertificatePdfTest {
  /** The SHA-256 of no bytes. */
  private static final String HASH =
      "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";

  private static final Unit KILOHERTZ = Unit.of("kHz");
  private static final int ROWS = 120;

  /** A step of 836.7 kPa with 64 equal terms of 250 Pa, so that u is 2 kPa, and a resonator. */
  private static Result result(String label) {
    Uncertain step = Uncertain.exact(836.7e3);
    for (int i = 1; i <= 64; i++) {
      step =
          step.plus(
              new Input(
                  "term" + i,
                  "Term " + i + " of the step",
                  Unit.of("kPa"),
                  0,
                  Spread.expanded(500, 2)));
    }
    Input speed = new Input("speed", "Speed", Unit.of("m/s"), 612.6, Spread.expanded(1.2, 2));
    double[] f = IntStream.rangeClosed(1, ROWS).mapToDouble(i -> 1e3 * i).toArray();
    double[] amplitude =
        Arrays.stream(f).map(v -> 1 / Math.hypot(1 - v * v / 64e8, v / 8e5)).toArray();
    amplitude[19] = Double.NaN;
    double[] expanded = Arrays.stream(amplitude).map(a -> 0.1 * a).toArray();
    Table.Column amplitudes = Table.Column.of("amplitude", "Amplitude", Unit.ONE, amplitude);
    List<Table.Column> columns =
        List.of(
            Table.Column.of("f", "Frequency", KILOHERTZ, f),
            amplitudes,
            amplitudes.expanded(expanded));
    List<Series> series =
        List.of(
            new Series(label, Style.LINE, f, amplitude, expanded),
            Series.of("Ideal", Style.DASHED, new double[] {1e3, 120e3}, new double[] {1, 1}),
            new Series(
                "Spot checks",
                Style.POINTS,
                new double[] {5e3, 40e3},
                new double[] {1.1, 1.5},
                new double[] {0.3, 0.4}));
    List<Plot.Marker> markers =
        List.of(new Plot.Marker(80e3, "Resonance"), new Plot.Marker(81e3, label));
    Axis linear = Axis.linear("Frequency", KILOHERTZ);
    Axis gain = Axis.linear("Amplitude", Unit.ONE);
    return new Result(
        "any-method",
        3,
        List.of(
            new Quantity("step", "Pressure step", Unit.of("kPa"), true, Estimate.of(step)),
            new Quantity("speed", "Shock speed", Unit.of("m/s"), false, Estimate.of(speed))),
        List.of(
            new Table("response", "Frequency response", true, columns),
            new Table("working", "Working table", false, columns)),
        List.of(
            new Plot("linear", "Amplitude response", true, linear, gain, series, markers),
            new Plot(
                "log",
                "On logarithmic axes",
                true,
                new Axis("Frequency", KILOHERTZ, true),
                new Axis("Amplitude", Unit.ONE, true),
                series,
                markers),
            new Plot("empty", "Nothing to draw", true, linear, gain, List.of(), List.of()),
            new Plot("working", "Working plot", false, linear, gain, series, markers)),
        List.of(new Warning("few-shots", "Three shots say little about repeatability.")));
  }

  /** The text is put wherever a user's own words go. */
  private static byte[] render(String number, boolean simulated, String text, Result result) {
    Instant noon = Instant.parse("2026-03-05T12:00:00Z");
    return CertificatePdf.render(
        new CertificateContent(
            "Pressure laboratory",
            "Laboratory street 1\nLaboratory town",
            number,
            simulated,
            "R-17",
            text,
            "Customer street 2\nCustomer town",
            "Piezoelectric transducer",
            "4711",
            LocalDate.of(2026, 3, 4),
            LocalDate.of(2026, 3, 5),
            "Any method",
            "The device was compared with a standard.",
            List.of(new Fact("Driven gas", "Nitrogen"), new Fact(text, text)),
            List.of(new Standard("Barometer", text, "B-1", "", "2027-01-31", "50 Pa (k = 2)")),
            result,
            List.of(new Fact("shot-01.csv", HASH), new Fact(text, HASH)),
            List.of(
                new Signatory("Measured by", "The operator", noon),
                new Signatory("Reviewed by", "The reviewer", noon),
                new Signatory("Signed off by", text, noon.plusSeconds(3723))),
            "Pascaline 0.1.0"));
  }

  private static byte[] render(String text) {
    return render("2026-0042", false, text, result("Measured"));
  }

  @Test
  void saysAllThatItWasGivenAndNothingUncertified() throws IOException {
    List<String> pages = Pdf.pages(render("The customer"));
    assertThat(pages.get(0))
        .contains(
            "Pressure laboratory",
            "No. 2026-0042",
            "The customer",
            "4711",
            "2026-03-04",
            "(836.7 ± 4.0) kPa",
            "k = 2.00",
            "95.45 %",
            "2026-03-05 13:02:03 UTC",
            "gave warnings");
    assertThat(String.join(" ", pages))
        .contains(
            "compared with a standard",
            "Nitrogen",
            "50 Pa (k = 2)",
            "(612.6 ± 1.2) m/s",
            "Three shots say little",
            HASH,
            "Pascaline 0.1.0",
            "any-method, version 3",
            "Figure 1. Amplitude response",
            "Spot checks",
            "80 10.0 1.0",
            "20 – –",
            "Combined standard uncertainty 2.0 kPa")
        .doesNotContain("Working", "DRAFT", "SIMULATED", "[U+");
  }

  @Test
  void everyPageIsNumberedAndRepeatsTheHeadingsOfItsTables() throws IOException {
    List<String> pages = Pdf.pages(render("The customer"));
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i)).contains("2026-0042", "Page " + (i + 1) + " of " + pages.size());
    }
    assertThat(pages.stream().filter(page -> page.contains("of the step")))
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("Contribution"));
    assertThat(pages.stream().filter(page -> page.contains("Table 2. Frequency response")))
        .hasSizeGreaterThan(2);
    assertThat(String.join(" ", pages).split("of the step", -1)).hasSize(65);
  }

  @ParameterizedTest
  @CsvSource({"'', false, DRAFT, SIMULATED", "7, true, SIMULATED, DRAFT"})
  void marksEveryPage(String number, boolean simulated, String mark, String absent)
      throws IOException {
    Result bare = new Result("any-method", 1, List.of(), List.of(), List.of(), List.of());
    assertThat(Pdf.pages(render(number, simulated, "The customer", bare)))
        .hasSize(2)
        .allSatisfy(page -> assertThat(page).contains(mark).doesNotContain(absent));
  }

  @Test
  void aWideTableBreaksNoNumber() throws IOException {
    Table.Column column =
        Table.Column.of("s", "Sensitivity", Unit.of("V/MPa"), new double[] {-1234.56e-6});
    Table wide = new Table("wide", "Wide", true, Collections.nCopies(13, column));
    Result result = new Result("any-method", 1, List.of(), List.of(wide), List.of(), List.of());
    assertThat(Pdf.pages(render("1", false, "The customer", result)).get(0))
        .contains("Sensitivity / (V/MPa) ".repeat(13), "−1234.56 ".repeat(13));
  }

  @Test
  void textStaysText() throws IOException {
    String text = "<b>A&amp;B</b> <img src='logo.png'/> ]]> Μετρολογία Давление";
    assertThat(Pdf.pages(render(text)).get(0)).contains(text);
  }

  @Test
  void aCharacterThatCannotBePrintedIsShownByItsNumber() throws IOException {
    List<String> pages = Pdf.pages(render("1", false, "A中\0\u202eא😀\ud800Z", result("压")));
    assertThat(String.join(" ", pages))
        .contains(
            "A[U+4E2D][U+0000][U+202E][U+05D0][U+1F600][U+D800]Z",
            "[U+538B]",
            "given by its Unicode number");
  }

  @Test
  void aLongUnbrokenNameWrapsWithinTheMargins() throws IOException {
    List<Float> ends = new ArrayList<>();
    byte[] pdf = render("Ж".repeat(200));
    try (PDDocument document = Loader.loadPDF(pdf)) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          if (letter.getUnicode().equals("Ж")) {
            ends.add(letter.getEndX());
          }
        }
      }.getText(document);
    }
    assertThat(String.join(" ", Pdf.pages(pdf))).contains(HASH, "2027-01-31");
    assertThat(ends).hasSize(6 * 200).allMatch(end -> end < (210 - 18) / 25.4 * 72);
  }

  @Test
  void embedsItsFontsAndHoldsNoPicture() throws IOException {
    try (PDDocument document = Loader.loadPDF(render("The customer"))) {
      for (PDPage page : document.getPages()) {
        assertThat(page.getMediaBox().getHeight()).isCloseTo(841.9f, within(0.5f));
        assertThat(page.getResources().getXObjectNames()).isEmpty();
        for (COSName font : page.getResources().getFontNames()) {
          assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
        }
      }
    }
  }

  @Test
  void aColumnKeepsTheZerosThatAreDigitsOfItsNumbers() {
    Table.Column plain = Table.Column.of("a", "A", Unit.ONE, new double[] {829.650_04, 200});
    Table.Column fixed =
        Table.Column.of("b", "B", Unit.of("ppm"), new double[] {-4e-10, 0.41e-6}).toPlaces(3);
    Table table = new Table("t", "T", true, List.of(plain, fixed));
    Result result = new Result("any-method", 1, List.of(), List.of(table), List.of(), List.of());
    assertThat(
            Pdf.text(render("1", false, "A", ResultReader.read(ResultJson.bytes(result, false)))))
        .contains("829.650 0.000 200 0.410");
  }
}
