package org.pascaline.lab.settings;

import jakarta.enterprise.context.ApplicationScoped;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.lab.Time;

/** Keeps the laboratory's key. */
@ApplicationScoped
public class Seals {
  private final Seal seal = Seal.selfSigned("Laboratory", Time.now());

  public Seal current() {
    return seal;
  }
}
