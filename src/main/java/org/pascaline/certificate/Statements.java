package org.pascaline.certificate;

import java.util.ArrayList;
import java.util.List;
import org.pascaline.certificate.CertificateContent.Fact;
import org.pascaline.certificate.seal.Signer;

/** The sentences that the PDF and the XML of a certificate share. */
record Statements(CertificateContent content) {
  static final String SIMULATED =
      "Data in this certificate came from a simulator. It is no calibration of a real device.";
  static final String REPRODUCTION =
      "This certificate may not be reproduced other than in full without the laboratory's written"
          + " approval.";
  static final String SCOPE =
      "The results relate only to the device named, at the time and under the conditions of the"
          + " calibration.";

  String place() {
    String place = content.imprint().place();
    return place.isBlank() ? "The laboratory, at its address" : place;
  }

  String amendment() {
    return "Amendment: supersedes certificate " + content.issuance().supersedes();
  }

  /** Whether the record of this run names a calibration that the results can be traced through. */
  boolean isTraceable() {
    return !content.simulated()
        && content.standards().stream().anyMatch(standard -> !standard.certificate().isBlank());
  }

  String traceability() {
    if (content.simulated()) {
      return "Simulated results have no metrological traceability.";
    }
    String own = content.imprint().traceability();
    if (!isTraceable()) {
      return own.isBlank()
          ? "This certificate names no calibration of a standard, and so does not by itself"
              + " establish metrological traceability."
          : own;
    }
    return ("The results are traceable to the International System of Units (SI) through the"
            + " standards used, by the calibration certificates listed with them. "
            + own)
        .strip();
  }

  /** What ISO/IEC 17025, 7.8, asks a laboratory to make clear. */
  List<Fact> general() {
    return List.of(
        new Fact(
            "Source of the data",
            "The customer's name and contact details are as the customer supplied them. The"
                + " laboratory is responsible for all else, except what the conditions mark as"
                + " supplied by the customer or by an external provider."),
        new Fact(
            "Deviations, adjustment",
            "Any deviation from the method, and any adjustment or repair of the device, is stated"
                + " with the conditions."),
        new Fact(
            "Conformity",
            "Conformity with a specification is stated only where a table says so, with its"
                + " tolerance and its decision rule."));
  }

  static List<Fact> seal(Signer signer) {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Sealed by",
            signer.subject()
                + (signer.isSelfSigned()
                    ? "\nThe seal is self-signed: no authority vouches for it. Compare its"
                        + " fingerprint with one obtained from the laboratory."
                    : "")));
    facts.add(new Fact("Fingerprint of the seal", signer.fingerprint()));
    return facts;
  }
}
