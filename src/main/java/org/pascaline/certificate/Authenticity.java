package org.pascaline.certificate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pascaline.certificate.CertificateContent.Fact;
import org.pascaline.certificate.seal.Signer;

/** The section that says how a reader can check a certificate. A draft has none. */
record Authenticity(CertificateContent content, Optional<Signer> signer, Markup out) {

  void write() {
    if (content.isDraft()) {
      return;
    }
    Issuance issuance = content.issuance();
    out.open("div class='keep'").element("h2", "Authenticity");
    out.element(
        "p",
        (signer.isPresent()
                ? "The original is the PDF file, which bears the laboratory's electronic seal. "
                : "")
            + "The file carries these results as a Digital Calibration Certificate, "
            + DigitalCertificate.FILE_NAME
            + ". Given the laboratory's evidence for this certificate, the command “pascaline"
            + " verify evidence.zip” checks the seal and the records offline, and evaluates the raw"
            + " data again.");
    signer.map(Statements::seal).ifPresent(seal -> seal(seal.get(0), seal.get(1)));
    out.hashes(
        Stream.of(
                new Fact("Signed content, SHA-256", issuance.contentSha256()),
                new Fact("Result, SHA-256", issuance.resultSha256()),
                new Fact("Head of the audit trail", issuance.auditHead()))
            .filter(fact -> !fact.value().isEmpty())
            .toList());
    out.end();
  }

  private void seal(Fact subject, Fact fingerprint) {
    String hash = fingerprint.value();
    int half = hash.length() / 2 + 1;
    out.facts(List.of(subject));
    out.hashes(
        List.of(
            new Fact(fingerprint.label(), hash.substring(0, half) + "\n" + hash.substring(half))));
  }
}
