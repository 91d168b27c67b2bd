package org.pascaline.certificate;

import java.io.IOException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pascaline.certificate.CertificateContent.Fact;
import org.pascaline.certificate.CertificateContent.Signatory;
import org.pascaline.certificate.Grid.Column;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.method.Plot;
import org.pascaline.method.Quantity;
import org.pascaline.method.Result;
import org.pascaline.method.Table;
import org.pascaline.metrology.units.Rounded;

/** The words and the order of a certificate. Plots are left as empty boxes. */
final class CertificateHtml {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private static final int SIGNATORIES_ABREAST = 3;
  private static final int FILES_KEPT_TOGETHER = 12;

  private final CertificateContent content;
  private final Optional<Signer> signer;
  private final Result result;
  private final Typefaces faces;
  private final Markup out;
  private final Exhibits exhibits;

  CertificateHtml(CertificateContent content, Optional<Signer> signer, Typefaces faces) {
    this.signer = signer;
    this.content = content;
    this.result = content.result();
    this.faces = faces;
    this.out = new Markup(faces);
    this.exhibits = new Exhibits(out, faces);
  }

  /** The id of the box for an element of {@link #plots()}. */
  static String plotId(int index) {
    return "plot-" + index;
  }

  List<Plot> plots() {
    return result.plots().stream().filter(Plot::certified).toList();
  }

  /** What every page is marked with; empty if nothing. */
  String marks() {
    return Stream.of(content.isDraft() ? "DRAFT" : "", content.simulated() ? "SIMULATED" : "")
        .filter(mark -> !mark.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  String write() throws IOException {
    out.open("html lang='en'").open("head").element("title", name()).style("certificate.css").end();
    out.open("body");
    margins();
    new Cover(content, out).write();
    headlines();
    signatories();
    // Tables may fill the cover, and a break after them could leave a page all but empty.
    out.open(result.isTabular() ? "div" : "div class='details'");
    method();
    out.section("Standards used and traceability", List.of(this::traceability));
    results();
    budgets();
    out.section("Statements", List.of(() -> out.facts(new Statements(content).general())));
    provenance();
    closing();
    return out.end().end().end().toString();
  }

  private String name() {
    return content.isDraft()
        ? "Draft certificate of calibration"
        : "Certificate of calibration " + content.number();
  }

  private List<Quantity> quantities(boolean headline) {
    return Figures.certified(result).stream().filter(q -> q.headline() == headline).toList();
  }

  private void margins() {
    out.open("div id='header'").open("table").open("tr").element("td", name());
    out.element("td class='right marks' style='width: 36mm'", marks()).end().end().end();
    out.open("div id='footer'").open("table").open("tr");
    out.element("td", Statements.REPRODUCTION);
    out.open("td class='right' style='width: 30mm'").element("span class='page'", "").end();
    out.end().end().end();
  }

  private void headlines() {
    if (result.isTabular()) {
      out.section(
          "Results",
          result.leadingTables().stream()
              .<Runnable>map(table -> () -> exhibits.table(table))
              .toList());
    } else {
      out.element("h2", "Results");
      out.open("table class='headlines'");
      for (Quantity quantity : quantities(true)) {
        out.open("tr").element("td class='label'", quantity.label());
        out.element("td class='value'", quantity.rounded().toString());
        out.element("td class='factor'", "k = " + quantity.printedK()).end();
      }
      out.end();
    }
    out.element("p class='small'", coverageStatement());
    if (!result.warnings().isEmpty()) {
      out.element(
          "p class='notice'",
          "The evaluation gave warnings. Read the results together with the section “Warnings”.");
    }
  }

  private String coverageStatement() {
    List<String> probabilities =
        result.quantities().stream()
            .map(q -> Rounded.digits(100 * q.estimate().coverage(), 6) + " %")
            .distinct()
            .toList();
    return (result.isTabular()
            ? "U is the expanded uncertainty"
            : "The number after ± is the expanded uncertainty U")
        + ": the combined standard uncertainty"
        + " multiplied by the coverage factor k."
        + (probabilities.isEmpty()
            ? ""
            : " For a t distribution with the effective degrees of freedom, k corresponds to a"
                + " coverage probability of "
                + String.join(" or ", probabilities)
                + ".")
        + " Bands and bars in figures span ± U. Uncertainties were evaluated in accordance with"
        + " JCGM 100:2008 (GUM). "
        + Statements.SCOPE;
  }

  private void signatories() {
    List<Signatory> all = content.signatories();
    if (all.isEmpty()) {
      return;
    }
    out.open("div class='keep'").element("h2", "Signatories").open("table class='signatories'");
    for (int first = 0; first < all.size(); first += SIGNATORIES_ABREAST) {
      out.open("tr");
      for (Signatory signatory :
          all.subList(first, Math.min(all.size(), first + SIGNATORIES_ABREAST))) {
        out.open("td").element("div class='quiet'", signatory.meaning());
        out.element("div class='name'", signatory.name());
        out.element("div class='small'", TIME.format(signatory.at())).end();
      }
      out.end();
    }
    out.end().end();
  }

  private void method() {
    out.element("h2 class='first'", "Method").element("p", content.methodDescription());
    if (!content.conditions().isEmpty()) {
      out.element("h2", "Conditions");
      out.facts(content.conditions());
    }
  }

  private void traceability() {
    out.element("p", new Statements(content).traceability());
    if (content.standards().isEmpty()) {
      out.element("p", "No standard is recorded for this run.");
      return;
    }
    List<Column> columns =
        Stream.of("Role", "Instrument", "Serial number", "Certificate", "Due", "Uncertainty")
            .map(Column::words)
            .toList();
    List<List<String>> rows =
        content.standards().stream()
            .map(
                s ->
                    List.of(
                        s.role(), s.name(), s.serial(), s.certificate(), s.due(), s.uncertainty()))
            .toList();
    exhibits.unnumbered(columns, rows);
  }

  private void results() {
    out.section(
        "Warnings",
        result.warnings().stream()
            .<Runnable>map(warning -> () -> out.element("p", warning.message()))
            .toList());
    List<Runnable> blocks = new ArrayList<>();
    if (!quantities(false).isEmpty()) {
      blocks.add(() -> exhibits.quantities("Further quantities", quantities(false)));
    }
    IntStream.range(0, plots().size())
        .forEach(i -> blocks.add(() -> exhibits.figure(plots().get(i), i)));
    result.furtherTables().stream()
        .filter(Table::certified)
        .forEach(table -> blocks.add(() -> exhibits.table(table)));
    out.section("Results in detail", blocks);
  }

  private void budgets() {
    out.section(
        "Uncertainty budgets",
        quantities(true).stream()
            .<Runnable>map(quantity -> () -> exhibits.budget(quantity))
            .toList());
  }

  private void provenance() {
    out.open(content.rawData().size() <= FILES_KEPT_TOGETHER ? "div class='keep'" : "div")
        .element("h2", "Raw data and software");
    out.facts(
        List.of(
            new Fact("Run", content.run()),
            new Fact("Software", content.software()),
            new Fact("Evaluation", result.method() + ", version " + result.methodVersion())));
    if (!content.rawData().isEmpty()) {
      List<Column> columns =
          List.of(Column.words("File"), new Column("SHA-256", Grid.Content.HASH));
      List<List<String>> rows =
          content.rawData().stream().map(file -> List.of(file.label(), file.value())).toList();
      exhibits.table("Raw data", columns, rows);
    }
    out.end();
  }

  private void closing() {
    out.open("div class='keep'");
    new Authenticity(content, signer, out).write();
    if (faces.hasSubstituted()) {
      out.element(
          "p class='small'",
          "A character that this document cannot print is given by its Unicode number, as [U+…].");
    }
    out.element(
            "p class='small quiet' style='margin-top: 5mm; text-align: center; page-break-before:"
                + " avoid'",
            "End of certificate")
        .end();
  }
}
