package org.pascaline.lab.database;

import java.sql.SQLException;

/** Tells a database that is out of reach from other failures. */
public final class Outage {
  /** For the person whose request met it. */
  public static final String MESSAGE = "The database cannot be reached. Try again in a moment.";

  private Outage() {}

  /** By the SQL states for a failed connection, and for a server that stops or starts. */
  public static boolean caused(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql
          && String.valueOf(sql.getSQLState()).matches("(08|57P).*")) {
        return true;
      }
    }
    return false;
  }

  public static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}
