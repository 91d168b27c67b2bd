package org.pascaline.lab.certificates;

import java.time.Instant;

/** An issued certificate. */
public record Certificate(String number, long run, Instant issuedAt, String pdfSha256) {
  public String fileName() {
    return "certificate-" + number + ".pdf";
  }

  public String xmlName() {
    return "certificate-" + number + ".xml";
  }

  /** How the audit trail begins the entry that issues one. */
  public static String describe(String number, String pdfSha256) {
    return "Certificate " + number + ", SHA-256 " + pdfSha256;
  }
}
