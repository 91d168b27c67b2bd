package org.pascaline.lab.database;

import java.sql.SQLException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.hibernate.JDBCException;

/** Tells a database that is out of reach from other failures. */
public final class Outage {
  /** For the person whose request met it. */
  public static final String MESSAGE =
      "The database cannot be reached, or its disk is full. Try again in a moment.";

  private Outage() {}

  /** PostgreSQL's failed connection, stop, start and full disk; H2's failed and closed file. */
  private static final Pattern STATES = Pattern.compile("08.*|57P.*|53100|90028|90031|90098");

  /** Behind a cut cable nothing answers, and the time-outs that follow have no state. */
  private static final String NO_CONNECTION = "Unable to acquire JDBC Connection";

  /** A failed commit has its cause among the suppressed. */
  public static boolean caused(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if ((cause instanceof SQLException sql
              && STATES.matcher(String.valueOf(sql.getSQLState())).matches())
          || (cause instanceof JDBCException && firstLine(cause).startsWith(NO_CONNECTION))
          || (cause instanceof MVStoreException store
              && store.getErrorCode() == DataUtils.ERROR_WRITING_FAILED)
          || Stream.of(cause.getSuppressed()).anyMatch(Outage::caused)) {
        return true;
      }
    }
    return false;
  }

  public static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}
