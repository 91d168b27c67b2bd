package org.pascaline.certificate;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.pascaline.method.Result;

/**
 * All that a certificate says. Every string is plain text, never markup.
 *
 * @param number of the certificate; empty for a draft, which is marked as one
 * @param simulated whether any of the data came from a simulator; marked on every page
 * @param conditions the inputs of the run, as they are printed
 * @param rawData the name and the SHA-256 of each raw file
 * @param software the name and version of what evaluated the run
 */
public record CertificateContent(
    String laboratory,
    String laboratoryAddress,
    String number,
    boolean simulated,
    String run,
    String customer,
    String customerAddress,
    String device,
    String deviceSerial,
    LocalDate calibrated,
    LocalDate issued,
    String methodTitle,
    String methodDescription,
    List<Fact> conditions,
    List<Standard> standards,
    Result result,
    List<Fact> rawData,
    List<Signatory> signatories,
    String software,
    Imprint imprint,
    String customerContact,
    Issuance issuance) {

  /** One without a letterhead, and not tied to the laboratory's records. */
  public CertificateContent(
      String laboratory,
      String laboratoryAddress,
      String number,
      boolean simulated,
      String run,
      String customer,
      String customerAddress,
      String device,
      String deviceSerial,
      LocalDate calibrated,
      LocalDate issued,
      String methodTitle,
      String methodDescription,
      List<Fact> conditions,
      List<Standard> standards,
      Result result,
      List<Fact> rawData,
      List<Signatory> signatories,
      String software) {
    this(
        laboratory,
        laboratoryAddress,
        number,
        simulated,
        run,
        customer,
        customerAddress,
        device,
        deviceSerial,
        calibrated,
        issued,
        methodTitle,
        methodDescription,
        conditions,
        standards,
        result,
        rawData,
        signatories,
        software,
        Imprint.NONE,
        "",
        Issuance.NONE);
  }

  boolean isDraft() {
    return number.isBlank();
  }

  /** A label and its value. */
  public record Fact(String label, String value) {}

  /** An instrument that was used, as the register had it on the day. Unknown parts are empty. */
  public record Standard(
      String role,
      String name,
      String serial,
      String certificate,
      String due,
      String uncertainty) {}

  /** Who signed, when, and what the signature means, such as "Reviewed by". */
  public record Signatory(String meaning, String name, Instant at) {}
}
