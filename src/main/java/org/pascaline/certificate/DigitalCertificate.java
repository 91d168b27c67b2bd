package org.pascaline.certificate;

import java.util.List;
import java.util.Optional;
import org.pascaline.method.Result;

/** A PTB Digital Calibration Certificate, as a verifier reads it. */
public final class DigitalCertificate {
  private DigitalCertificate() {}

  /** The one that a PDF carries; empty if it has none. Refuses a damaged PDF. */
  public static Optional<DigitalCertificate> embeddedIn(byte[] pdf) {
    return Optional.empty();
  }

  public byte[] xml() {
    throw new UnsupportedOperationException();
  }

  public String number() {
    throw new UnsupportedOperationException();
  }

  public Issuance issuance() {
    throw new UnsupportedOperationException();
  }

  /** Each number that is not that of the result, rounded as printed; empty if all agree. */
  public List<String> disagreements(Result result) {
    throw new UnsupportedOperationException();
  }
}
