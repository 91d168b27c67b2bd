package org.pascaline.lab.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.pascaline.lab.Typed;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/**
 * What certificates say of the laboratory besides its name and address. Each part may be empty.
 *
 * @param country its code in ISO 3166-1
 * @param place where it calibrates, if not at its address
 * @param publicAddress where the holder of a certificate reaches this server
 */
public record Letterhead(
    String country,
    String contact,
    String place,
    String accreditation,
    String traceability,
    String publicAddress) {

  /** A checked and trimmed copy. */
  Letterhead checked() {
    return new Letterhead(
        checkedCountry(),
        Typed.paragraph("The contact", contact),
        Typed.paragraph("The place of calibration", place),
        Typed.paragraph("The statement of accreditation", accreditation),
        Typed.paragraph("The statement of traceability", traceability),
        checkedAddress());
  }

  private String checkedCountry() {
    String code = Typed.line("The country code", country).toUpperCase(Locale.ROOT);
    if (!code.isEmpty()
        && !Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(code)) {
      throw new Refusal(
          Spelling.quote(country) + " is no country code of ISO 3166-1, such as DE or GB.");
    }
    return code;
  }

  private String checkedAddress() {
    String typed = Typed.line("The public address", publicAddress);
    if (typed.isEmpty()) {
      return "";
    }
    String rule =
        "The public address must be like https://example.org/pascaline/: http or https and a host,"
            + " without a user name, \"?\" or \"#\".";
    try {
      URI uri = new URI(typed);
      if (!typed.matches("https?://[^@?#]+") || uri.getHost() == null || uri.getPort() > 65_535) {
        throw new Refusal(rule);
      }
      return uri.toASCIIString() + (typed.endsWith("/") ? "" : "/");
    } catch (URISyntaxException e) {
      throw new Refusal(rule, e);
    }
  }

  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Country code", country);
    facts.put("Contact", contact);
    facts.put("Place of calibration", place);
    facts.put("Accreditation", accreditation);
    facts.put("Traceability", traceability);
    facts.put("Public address", publicAddress);
    return facts;
  }
}
