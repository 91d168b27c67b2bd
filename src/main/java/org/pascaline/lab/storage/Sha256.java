package org.pascaline.lab.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pascaline.metrology.Refusal;

/** The hash that names content and chains the audit trail. */
public final class Sha256 {
  private Sha256() {}

  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(digest().digest(bytes));
  }

  /** For bytes that come in parts. */
  public static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  public static String ofFields(List<String> fields) {
    return of(joined(fields));
  }

  /** Each field as its length in UTF-8 bytes, a colon and itself, so that none can run over. */
  public static byte[] joined(List<String> fields) {
    return fields.stream()
        .map(field -> field.getBytes(UTF_8).length + ":" + field)
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }

  /** Undoes {@link #joined}. */
  public static List<String> fieldsOf(byte[] joined) {
    List<String> fields = new ArrayList<>();
    Matcher length = Pattern.compile("(\\d{1,9}):").matcher(new String(joined, ISO_8859_1));
    for (int at = 0; at < joined.length; ) {
      if (!length.region(at, joined.length).lookingAt()
          || Integer.parseInt(length.group(1)) > joined.length - length.end()) {
        throw new Refusal("No field starts at byte " + at + ".");
      }
      at = length.end() + Integer.parseInt(length.group(1));
      fields.add(new String(joined, length.end(), at - length.end(), UTF_8));
    }
    return fields;
  }
}
