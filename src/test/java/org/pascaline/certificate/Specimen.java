package org.pascaline.certificate;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.pascaline.certificate.CertificateContent.Fact;
import org.pascaline.certificate.CertificateContent.Signatory;
import org.pascaline.certificate.CertificateContent.Standard;
import org.pascaline.method.Result;

/** The content of certificates for tests. */
final class Specimen {
  static final Instant NOW = Instant.parse("2026-03-05T12:00:00Z");
  static final String HASH = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
  static final String LINK = "https://laboratory.example/status/0123456789abcdef0123456789abcdef";

  private Specimen() {}

  static Issuance issuance(String amendment) {
    return new Issuance(
        HASH,
        HASH.replace('e', '1'),
        LINK,
        "417:" + HASH.replace('b', '2'),
        amendment.isEmpty() ? "" : "2026-00007",
        amendment);
  }

  /** Every text that a person can type passes through the operator. */
  static CertificateContent content(
      Result result, boolean simulated, Issuance issuance, UnaryOperator<String> typed) {
    return new CertificateContent(
        typed.apply("Pressure laboratory"),
        typed.apply("Laboratory street 1\nLaboratory town"),
        "2026-00042",
        simulated,
        "17",
        typed.apply("The customer"),
        typed.apply("Customer street 2\nCustomer town"),
        typed.apply("The device"),
        typed.apply("4711"),
        LocalDate.of(2026, 3, 4),
        LocalDate.of(2026, 3, 5),
        result.method(),
        "The device was compared with a standard.",
        List.of(new Fact("Remarks", typed.apply("None"))),
        List.of(
            new Standard(
                "Barometer",
                typed.apply("Reference"),
                typed.apply("B-1"),
                typed.apply("C-9"),
                "2027-01-31",
                "50 Pa (k = 2)")),
        result,
        List.of(new Fact(typed.apply("data.csv"), HASH)),
        List.of(
            new Signatory("Measured by", "The operator", NOW),
            new Signatory("Reviewed by", "The reviewer", NOW),
            new Signatory("Signed off by", typed.apply("The auditor"), NOW)),
        "Pascaline 0.1.0",
        new Imprint(
            "DE",
            typed.apply("office@laboratory.example"),
            typed.apply("Hall 2"),
            typed.apply("Accredited under number 0"),
            typed.apply("The primary standard is a balance."),
            Optional.of(Logo.read(ring()))),
        typed.apply("orders@customer.example"),
        issuance);
  }

  /** A PNG of a blue ring on a transparent ground. */
  static byte[] ring() {
    BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < 200 * 200; i++) {
      int y = i / 200;
      if (Math.abs(Math.hypot(i % 200 - 100, y - 100) - 80) < 18) {
        image.setRGB(i % 200, y, 0xff17365d);
      }
    }
    return file(image, "png");
  }

  static byte[] file(BufferedImage image, String format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, format, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
