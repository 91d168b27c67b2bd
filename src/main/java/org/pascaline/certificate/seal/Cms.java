package org.pascaline.certificate.seal;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.CMSSignerDigestMismatchException;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.pascaline.metrology.Refusal;

/** Detached CMS signatures (RFC 5652), with the attributes that PAdES asks for. */
public final class Cms {
  private Cms() {}

  public static byte[] sign(byte[] content, Seal seal) {
    try {
      X509Certificate certificate = seal.signer().certificate();
      DefaultSignedAttributeTableGenerator usual =
          new DefaultSignedAttributeTableGenerator(
              new AttributeTable(signingCertificate(certificate)));
      CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
      generator.addSignerInfoGenerator(
          new JcaSignerInfoGeneratorBuilder(new JcaDigestCalculatorProviderBuilder().build())
              // PAdES keeps the time in the PDF, and forbids it here.
              .setSignedAttributeGenerator(
                  parameters -> usual.getAttributes(parameters).remove(CMSAttributes.signingTime))
              .build(seal.contentSigner(), certificate));
      generator.addCertificates(new JcaCertStore(seal.signer().chain()));
      return generator.generate(new CMSProcessableByteArray(content)).getEncoded(ASN1Encoding.DER);
    } catch (IOException | GeneralSecurityException | OperatorCreationException | CMSException e) {
      throw new Refusal("The laboratory's key cannot sign: " + e.getMessage(), e);
    }
  }

  /** Says who signed exactly this content, or refuses. */
  public static Signer verify(byte[] content, byte[] signature) {
    try {
      CMSSignedData signed = new CMSSignedData(new CMSProcessableByteArray(content), signature);
      SignerInformation signer = signed.getSignerInfos().iterator().next();
      List<X509Certificate> chain = new ArrayList<>();
      List<X509Certificate> others = new ArrayList<>();
      for (X509CertificateHolder holder : signed.getCertificates().getMatches(null)) {
        (signer.getSID().match(holder) ? chain : others)
            .add(new JcaX509CertificateConverter().getCertificate(holder));
      }
      X509Certificate own = chain.get(0);
      if (signer.verify(new JcaSimpleSignerInfoVerifierBuilder().build(own))
          && signingCertificate(own)
              .equals(
                  signer
                      .getSignedAttributes()
                      .get(PKCSObjectIdentifiers.id_aa_signingCertificateV2))) {
        return new Signer(withIssuers(own, others));
      }
    } catch (CMSSignerDigestMismatchException e) {
      throw new Refusal("It is not what was signed.", e);
    } catch (CMSException
        | GeneralSecurityException
        | OperatorCreationException
        | RuntimeException e) {
      // The parser throws many kinds of unchecked exception at damaged ASN.1.
      throw new Refusal("The signature is damaged.", e);
    }
    throw new Refusal("The signature does not belong to its certificate.");
  }

  /** Binds the certificate to the signature, so that no other can be put in its place. */
  private static Attribute signingCertificate(X509Certificate certificate)
      throws GeneralSecurityException {
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded());
    return new Attribute(
        PKCSObjectIdentifiers.id_aa_signingCertificateV2,
        new DERSet(new SigningCertificateV2(new ESSCertIDv2(hash))));
  }

  /** DER keeps the certificates as a set, in no useful order. */
  private static List<X509Certificate> withIssuers(
      X509Certificate own, List<X509Certificate> others) {
    List<X509Certificate> chain = new ArrayList<>(List.of(own));
    for (int i = 0; i < chain.size(); i++) {
      X509Certificate last = chain.get(i);
      others.stream()
          .filter(
              one ->
                  !chain.contains(one)
                      && one.getSubjectX500Principal().equals(last.getIssuerX500Principal()))
          .findFirst()
          .ifPresent(chain::add);
    }
    return List.copyOf(chain);
  }
}
