package org.pascaline.lab;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** The laboratory's clock. */
public final class Time {
  public static final double DAYS_IN_A_YEAR = 365.25;

  private Time() {}

  /** To the microsecond, which is what the database gives back; hashes depend on that. */
  public static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MICROS);
  }

  /** The date where the server stands. */
  public static LocalDate today() {
    return LocalDate.now(ZoneId.systemDefault());
  }
}
