package org.pascaline.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A validation's report, to print and sign. It is built as a tree, so text cannot become markup.
 */
public final class ValidationPdf {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";

  static {
    XRLog.setLoggingEnabled(false);
  }

  private final Document html;

  private ValidationPdf() throws ParserConfigurationException {
    html = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
  }

  public static byte[] render(ValidationReport report) {
    try (PDDocument document = new PDDocument()) {
      ByteArrayOutputStream pdf = new ByteArrayOutputStream();
      PdfRendererBuilder builder =
          new PdfRendererBuilder()
              .usePDDocument(document)
              .withProducer(report.release())
              .withW3cDocument(new ValidationPdf().write(report), null)
              .toStream(pdf);
      builder.useFont(font(document, "DejaVuSansCondensed"), "text", 400, FontStyle.NORMAL, true);
      builder.useFont(
          font(document, "DejaVuSansCondensed-Bold"), "text", 700, FontStyle.NORMAL, true);
      builder.run();
      return pdf.toByteArray();
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException("Cannot render the validation report", e);
    }
  }

  private static PDFontSupplier font(PDDocument document, String name) throws IOException {
    TrueTypeFont font =
        new TTFParser()
            .parse(new RandomAccessReadBuffer(ExampleRunner.resource(FONTS + name + ".ttf")));
    document.registerTrueTypeFontForClosing(font);
    // Ligatures would spoil searching.
    font.setEnableGsub(false);
    return new PDFontSupplier(PDType0Font.load(document, font, true));
  }

  private Document write(ValidationReport report) {
    Element root = add(html, "html", "", "");
    Element head = add(root, "head", "", "");
    add(head, "title", "", "Software validation of " + report.release());
    add(head, "style", "", new String(ExampleRunner.resource("report.css"), UTF_8));
    Element body = add(root, "body", "", "");
    add(body, "h1", "", "Software validation report");
    add(
        body,
        "p",
        "source",
        "For the laboratory's validation of its software (ISO/IEC 17025:2017, 7.11.2)");
    add(body, "p", report.passed() ? "verdict" : "verdict failed", report.verdict());
    Element facts = add(body, "table", "facts", "");
    report
        .facts()
        .forEach(
            (label, value) -> {
              Element row = add(facts, "tr", "", "");
              add(row, "th", "", label);
              add(row, "td", "", value);
            });
    add(body, "h2", "", "Scope");
    add(
        body,
        "p",
        "",
        "Each example was evaluated on this installation. A check passes if the obtained value lies"
            + " within the tolerance of the expected one. Where an example has no published values,"
            + " it says that it rests only on a closed form or on synthetic data. The checks cover"
            + " the calculations; they do not cover instruments, their drivers or the laboratory's"
            + " own inputs.");
    add(body, "h2", "", "Approval for use");
    Element signature = add(body, "table", "signature", "");
    for (String role : List.of("Validated by", "Approved by")) {
      Element row = add(signature, "tr", "", "");
      List.of(role, "Date", "Signature").forEach(label -> add(row, "td", "", label));
    }
    add(body, "h2", "", "Checks");
    report.examples().forEach(example -> write(add(body, "div", "example", ""), example));
    return html;
  }

  private void write(Element section, CheckedExample example) {
    add(section, "h3", "", example.heading());
    add(section, "p", "source", example.explanation());
    Element table = add(section, "table", "", "");
    row(add(table, "tr", "", ""), "th", ValidationCheck.HEADINGS);
    for (ValidationCheck check : example.checks()) {
      row(add(table, "tr", check.passed() ? "" : "failed", ""), "td", check.printed());
    }
  }

  private void row(Element row, String tag, List<String> cells) {
    cells.forEach(cell -> add(row, tag, row.hasChildNodes() ? "" : "what", cell));
  }

  private Element add(Node parent, String tag, String classes, String text) {
    Element element = html.createElement(tag);
    element.setAttribute("class", classes);
    element.setTextContent(text);
    parent.appendChild(element);
    return element;
  }
}
