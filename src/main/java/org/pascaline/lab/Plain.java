package org.pascaline.lab;

/** Makes text from files, instruments and people harmless where it is written. */
public final class Plain {
  private Plain() {}

  /** For the log, where it must not begin a line of its own or steer a terminal. */
  public static String line(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ");
  }

  /** For the database: PostgreSQL stores no NUL, and no half of a surrogate pair. */
  public static String storable(String text) {
    return text.replaceAll("[\\x00\\p{Cs}]", "\uFFFD");
  }
}
