package org.pascaline.certificate;

/**
 * What ties a certificate to the laboratory's records. A draft has no link and no head.
 *
 * @param contentSha256 the hash that its signatories signed
 * @param resultSha256 the hash of the result's JSON
 * @param statusLink where its QR code leads
 * @param auditHead the number and the hash of the audit trail's latest entry, with a colon between
 * @param supersedes the number of the certificate that it amends; otherwise empty
 * @param amendment why it does so, and what has changed
 */
public record Issuance(
    String contentSha256,
    String resultSha256,
    String statusLink,
    String auditHead,
    String supersedes,
    String amendment) {
  public static final Issuance NONE = new Issuance("", "", "", "", "", "");
}
