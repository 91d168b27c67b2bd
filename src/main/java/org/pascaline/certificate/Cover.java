package org.pascaline.certificate;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pascaline.certificate.CertificateContent.Fact;

/** The top of the first page: who certifies what for whom. Logo and QR code are empty boxes. */
record Cover(CertificateContent content, Markup out) {
  static final String LOGO = "logo";
  static final String QR_CODE = "qr-code";

  // The logo's room, in millimetres.
  private static final double LOGO_WIDTH = 60;
  private static final double LOGO_HEIGHT = 20;

  void write() {
    letterhead();
    title();
    notices();
    out.facts(
        List.of(
            new Fact(
                "Customer",
                lines(content.customer(), content.customerAddress(), content.customerContact())),
            new Fact("Device", content.device()),
            new Fact("Serial number", content.deviceSerial()),
            new Fact("Method", content.methodTitle()),
            new Fact("Place of calibration", new Statements(content).place()),
            new Fact("Date of calibration", content.calibrated().toString()),
            new Fact(
                content.isDraft() ? "Date of this draft" : "Date of issue",
                content.issued().toString())));
  }

  private static String lines(String... lines) {
    return Stream.of(lines).filter(line -> !line.isBlank()).collect(Collectors.joining("\n"));
  }

  private void letterhead() {
    Imprint imprint = content.imprint();
    out.open("table").open("tr").open("td");
    out.element("div class='laboratory'", content.laboratory());
    out.element("div class='quiet'", lines(content.laboratoryAddress(), imprint.contact())).end();
    imprint.logo().ifPresent(logo -> logo(logo.image()));
    out.end().end();
    if (!imprint.accreditation().isBlank()) {
      out.element("div class='small accreditation'", imprint.accreditation());
    }
  }

  private void logo(BufferedImage image) {
    double scale = Math.min(LOGO_WIDTH / image.getWidth(), LOGO_HEIGHT / image.getHeight());
    double width = Math.max(0.1, scale * image.getWidth());
    out.open(String.format(Locale.ROOT, "td style='width: %.2fmm; padding-left: 5mm'", width));
    out.element(
            String.format(
                Locale.ROOT,
                "div id='%s' style='width: %.2fmm; height: %.2fmm'",
                LOGO,
                width,
                Math.max(0.1, scale * image.getHeight())),
            "")
        .end();
  }

  private void title() {
    String link = content.issuance().statusLink();
    out.open("table class='title'").open("tr").open("td");
    out.element("h1", "Certificate of calibration");
    out.element(
        "div class='subtitle'",
        content.isDraft() ? "Draft, without a number" : "No. " + content.number());
    if (!link.isEmpty()) {
      out.element("div class='status quiet'", "To see whether it is still valid:\n" + link).end();
      out.open("td class='code'").element("div id='" + QR_CODE + "'", "");
    }
    out.end().end().end();
  }

  private void notices() {
    if (!content.issuance().supersedes().isEmpty()) {
      out.open("div class='amendment'");
      out.element("div class='name'", new Statements(content).amendment());
      out.element("div", content.issuance().amendment()).end();
    }
    if (content.isDraft()) {
      out.element("p class='notice'", "This draft has not been issued, and certifies nothing.");
    }
    if (content.simulated()) {
      out.element("p class='notice'", Statements.SIMULATED);
    }
  }
}
