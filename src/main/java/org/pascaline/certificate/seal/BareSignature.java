package org.pascaline.certificate.seal;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.pascaline.metrology.Refusal;

/**
 * A signature as {@code openssl dgst -sha256} makes it. Unlike CMS, it has no byte that may change.
 */
public final class BareSignature {
  private BareSignature() {}

  public static byte[] sign(byte[] content, Seal seal) {
    try {
      ContentSigner signer = seal.contentSigner();
      signer.getOutputStream().write(content);
      return signer.getSignature();
    } catch (IOException | OperatorCreationException e) {
      throw new Refusal("The laboratory's key cannot sign: " + e.getMessage(), e);
    }
  }

  public static boolean holds(byte[] content, byte[] signature, Signer signer) {
    PublicKey key = signer.certificate().getPublicKey();
    try {
      Signature check = Signature.getInstance(Seal.algorithmOf(key));
      check.initVerify(key);
      check.update(content);
      return check.verify(signature);
    } catch (GeneralSecurityException damaged) {
      return false;
    }
  }
}
