package org.pascaline.lab.register;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** When two names or serial numbers are the same. */
public final class Names {
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private Names() {}

  /** Equal for texts that differ only in case, spacing or the composition of accents. */
  public static String key(String text) {
    return SPACES
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }
}
