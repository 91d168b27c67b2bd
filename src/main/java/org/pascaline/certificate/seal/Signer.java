package org.pascaline.certificate.seal;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.security.auth.x500.X500Principal;
import org.pascaline.metrology.Refusal;

/**
 * Whose key made a signature. Anyone can put any name on a key: only the fingerprint, or a trusted
 * issuer, says whose it is.
 *
 * @param chain their certificate, and then its issuers as far as they are known
 */
public record Signer(List<X509Certificate> chain) {
  /** Usual in seals, and otherwise printed as numbers. */
  private static final Map<String, String> ATTRIBUTES =
      Map.of(
          "1.2.840.113549.1.9.1",
          "emailAddress",
          "2.5.4.5",
          "serialNumber",
          "2.5.4.97",
          "organizationIdentifier");

  public X509Certificate certificate() {
    return chain.get(0);
  }

  public String subject() {
    return readable(certificate().getSubjectX500Principal());
  }

  public String issuer() {
    return readable(certificate().getIssuerX500Principal());
  }

  private static String readable(X500Principal name) {
    return name.getName(X500Principal.RFC2253, ATTRIBUTES).replaceAll("\\p{Cc}", " ");
  }

  public Instant validUntil() {
    return certificate().getNotAfter().toInstant();
  }

  /** The SHA-256 of the certificate, as OpenSSL and PDF readers show it. */
  public String fingerprint() {
    try {
      return HexFormat.ofDelimiter(":")
          .withUpperCase()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate().getEncoded()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Cannot hash a certificate that was read", e);
    }
  }

  public boolean isSelfSigned() {
    return certificate().getSubjectX500Principal().equals(certificate().getIssuerX500Principal());
  }

  /**
   * Whether theirs is one of these certificates, or was issued under one and valid at that time.
   */
  @SuppressWarnings("JavaUtilDate") // PKIX takes no Instant.
  public boolean isTrustedBy(List<X509Certificate> trusted, Instant at) {
    if (trusted.contains(certificate())) {
      return true;
    }
    try {
      PKIXParameters rules =
          new PKIXParameters(
              trusted.stream()
                  .filter(one -> one.getBasicConstraints() >= 0)
                  .map(one -> new TrustAnchor(one, null))
                  .collect(Collectors.toSet()));
      // Revocation lists are on the network.
      rules.setRevocationEnabled(false);
      rules.setDate(Date.from(at));
      List<X509Certificate> below =
          chain.stream().takeWhile(one -> !trusted.contains(one)).toList();
      CertPathValidator.getInstance("PKIX")
          .validate(CertificateFactory.getInstance("X.509").generateCertPath(below), rules);
      return true;
    } catch (GeneralSecurityException untrusted) {
      return false;
    }
  }

  /** The certificates of a PEM or DER file. */
  public static List<X509Certificate> certificatesIn(byte[] file) {
    List<X509Certificate> found;
    try {
      found =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(file))
              .stream()
              .map(X509Certificate.class::cast)
              .toList();
    } catch (GeneralSecurityException e) {
      throw new Refusal("It is no X.509 certificate in PEM or DER.", e);
    }
    if (found.isEmpty()) {
      throw new Refusal("It holds no certificate.");
    }
    return found;
  }

  /** Their certificate, for those who want to trust it. */
  public String pem() {
    return pem(certificate());
  }

  /** Their certificate, and then its issuers. */
  public String chainPem() {
    return chain.stream().map(Signer::pem).collect(Collectors.joining());
  }

  private static String pem(X509Certificate certificate) {
    try {
      return "-----BEGIN CERTIFICATE-----\n"
          + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate.getEncoded())
          + "\n-----END CERTIFICATE-----\n";
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Cannot write a certificate that was read", e);
    }
  }
}
