package org.pascaline.certificate;

import java.util.Optional;

/**
 * What the laboratory says of itself on every certificate. What it has not stated is empty.
 *
 * @param country its code in ISO 3166-1
 * @param place where it calibrates, if not at its address
 * @param traceability its own words for how its results are traceable to the SI
 */
public record Imprint(
    String country,
    String contact,
    String place,
    String accreditation,
    String traceability,
    Optional<Logo> logo) {
  public static final Imprint NONE = new Imprint("", "", "", "", "", Optional.empty());
}
