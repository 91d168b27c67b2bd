package org.pascaline.certificate.seal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.pascaline.metrology.Refusal;

/** The laboratory's private key with its certificate. */
public final class Seal {
  public static final int MAX_BYTES = 1 << 20;

  private static final Duration SELF_SIGNED_LIFE = Duration.ofDays(30 * 365);

  private final PrivateKey key;
  private final Signer signer;

  private Seal(PrivateKey key, Signer signer) {
    this.key = key;
    this.signer = signer;
  }

  /** From a PKCS#12 file with one RSA or EC key. */
  public static Seal read(byte[] pkcs12, String password) {
    if (pkcs12.length > MAX_BYTES) {
      throw new Refusal("A key file has at most 1 MiB.");
    }
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(new ByteArrayInputStream(pkcs12), password.toCharArray());
      List<Seal> seals = new ArrayList<>();
      for (String alias : Collections.list(store.aliases())) {
        if (store.getKey(alias, password.toCharArray()) instanceof PrivateKey key
            && store.getCertificateChain(alias) != null) {
          seals.add(
              new Seal(
                  key,
                  new Signer(
                      Stream.of(store.getCertificateChain(alias))
                          .map(X509Certificate.class::cast)
                          .toList())));
        }
      }
      if (seals.size() != 1 || !List.of("RSA", "EC").contains(seals.get(0).key.getAlgorithm())) {
        throw new Refusal("The key file must hold exactly one RSA or EC key with its certificate.");
      }
      // A key that does not belong to its certificate shows only in use.
      try {
        Cms.verify(pkcs12, Cms.sign(pkcs12, seals.get(0)));
      } catch (Refusal refusal) {
        throw refusal.at("The key file");
      }
      return seals.get(0);
    } catch (IOException | GeneralSecurityException e) {
      throw new Refusal("The key file is no PKCS#12 file, or its password is wrong.", e);
    }
  }

  /** A new key, which nobody but itself vouches for. Its name says so. */
  @SuppressWarnings("JavaUtilDate") // Bouncy Castle takes no Instant.
  public static Seal selfSigned(String laboratory, Instant now) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(256);
      KeyPair pair = generator.generateKeyPair();
      X500Name name =
          new X500NameBuilder()
              .addRDN(BCStyle.O, new DERUTF8String(laboratory))
              .addRDN(BCStyle.CN, "Self-signed laboratory seal")
              .build();
      X509Certificate certificate =
          new JcaX509CertificateConverter()
              .getCertificate(
                  new JcaX509v3CertificateBuilder(
                          name,
                          new BigInteger(127, new SecureRandom()),
                          Date.from(now.minus(Duration.ofDays(1))),
                          Date.from(now.plus(SELF_SIGNED_LIFE)),
                          name,
                          pair.getPublic())
                      .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                      .addExtension(
                          Extension.keyUsage,
                          true,
                          new KeyUsage(KeyUsage.digitalSignature | KeyUsage.nonRepudiation))
                      .build(signerOf(pair.getPrivate())));
      return new Seal(pair.getPrivate(), new Signer(List.of(certificate)));
    } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
      throw new IllegalStateException("Every Java runtime has P-256", e);
    }
  }

  public Signer signer() {
    return signer;
  }

  public byte[] pkcs12(String password) {
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      store.setKeyEntry(
          "seal", key, password.toCharArray(), signer.chain().toArray(Certificate[]::new));
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      store.store(file, password.toCharArray());
      return file.toByteArray();
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has PKCS#12", e);
    }
  }

  /** Refuses if a reader would reject a signature made at that time. */
  public void requireValidAt(Instant time) {
    Instant from = signer.certificate().getNotBefore().toInstant();
    Instant until = signer.validUntil();
    if (time.isBefore(from) || time.isAfter(until)) {
      throw new Refusal(
          "The laboratory's seal is valid only from "
              + from
              + " to "
              + until
              + ". An administrator installs another under Laboratory.");
    }
  }

  /** Refuses a key that should not become the laboratory's seal at that time. */
  public void requireFit(Instant time) {
    X509Certificate certificate = signer.certificate();
    Instant from = certificate.getNotBefore().toInstant();
    if (time.isBefore(from) || time.isAfter(signer.validUntil())) {
      throw new Refusal(
          "The key's certificate is valid only from " + from + " to " + signer.validUntil() + ".");
    }
    boolean[] usage = certificate.getKeyUsage();
    if (usage != null && !usage[0] && !usage[1]) {
      throw new Refusal(
          "The key's certificate allows neither digitalSignature nor nonRepudiation.");
    }
    if (key instanceof RSAKey rsa && rsa.getModulus().bitLength() < 2048) {
      throw new Refusal("An RSA key needs at least 2048 bits.");
    }
  }

  ContentSigner contentSigner() throws OperatorCreationException {
    return signerOf(key);
  }

  private static ContentSigner signerOf(PrivateKey key) throws OperatorCreationException {
    return new JcaContentSignerBuilder(algorithmOf(key)).build(key);
  }

  static String algorithmOf(Key key) {
    return key.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA";
  }
}
