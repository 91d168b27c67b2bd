package org.pascaline.lab.database;

import com.vaadin.flow.component.html.H2;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pascaline.metrology.Refusal;

/**
 * A database and how to sign in to it.
 *
 * @param user empty where none is needed, or the URL names it; the password likewise
 */
public record Database(String url, String user, String password) {
  private static final String H2 = "jdbc:h2:";
  private static final String HOST = "(?:[\\w.-]+|\\[[0-9a-fA-F:.]+\\])(?::\\d{1,5})?";
  private static final Pattern POSTGRESQL =
      Pattern.compile("jdbc:postgresql://(" + HOST + "(?:," + HOST + ")*/[\\w.%-]+)(?:\\?\\S*)?");

  public Database {
    // A URL may hold a password, so a refusal never repeats it.
    if (!url.startsWith(H2) && !POSTGRESQL.matcher(url).matches()) {
      throw notPostgres();
    }
  }

  /** The H2 database of a data folder. */
  public static Database embeddedIn(Path folder) {
    Path absolute = folder.toAbsolutePath().normalize();
    if (absolute.toString().contains(";")) {
      throw new Refusal("The database cannot live in a folder with \";\" in its name: " + absolute);
    }
    // Without WRITE_DELAY=0, H2 loses acknowledged commits when the process is killed.
    return new Database(
        H2
            + "file:"
            + absolute
            + "/pascaline;WRITE_DELAY=0;LOCK_TIMEOUT=60000;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0",
        "",
        "");
  }

  /** Refuses the URL of any other kind of database. */
  public static Database postgres(String url, String user, String password) {
    if (url.startsWith(H2)) {
      throw notPostgres();
    }
    return new Database(url, user, password);
  }

  public boolean isEmbedded() {
    return url.startsWith(H2);
  }

  /** The caller closes it. H2 creates a database that does not exist. */
  public Connection connect() {
    return connect(new Properties());
  }

  Connection connect(Properties options) {
    try {
      return open(options);
    } catch (SQLException e) {
      throw new Refusal(explain(e), e);
    }
  }

  /** The same with the driver's own exception, and with options that the URL's override. */
  Connection open(Properties options) throws SQLException {
    Properties all = new Properties();
    all.putAll(options);
    if (!user.isEmpty()) {
      all.setProperty("user", user);
    }
    if (!password.isEmpty()) {
      all.setProperty("password", password);
    }
    if (!isEmbedded()) {
      all.putIfAbsent("ApplicationName", "Pascaline");
      all.putIfAbsent("loginTimeout", "10");
      all.putIfAbsent("tcpKeepAlive", "true");
      // The detail of an error quotes the row, which has no place in a log.
      all.putIfAbsent("logServerErrorDetail", "false");
    }
    Driver driver = isEmbedded() ? new org.h2.Driver() : new org.postgresql.Driver();
    try {
      return driver.connect(url, all);
    } catch (SQLException e) {
      String message = String.valueOf(e.getMessage());
      throw message.contains(url) && !isEmbedded()
          ? new SQLException(message.replace(url, "of " + description()), e.getSQLState())
          : e;
    }
  }

  /** "PostgreSQL at db:5432/pascaline". It never shows a password. */
  public String description() {
    Matcher postgres = POSTGRESQL.matcher(url);
    return postgres.matches()
        ? "PostgreSQL at " + postgres.group(1)
        : "H2 at " + url.replaceAll("^jdbc:h2:(file:)?|;.*", "");
  }

  @Override
  public String toString() {
    return description();
  }

  private String explain(SQLException e) {
    String said = Outage.firstLine(e);
    String credentials = " Check PASCALINE_DATABASE_USER and PASCALINE_DATABASE_PASSWORD.";
    return switch (Objects.toString(e.getSQLState(), "")) {
      case "28P01" -> description() + " refuses the user name or the password." + credentials;
      case "28000", "08004" -> description() + " refuses the sign-in: " + said + credentials;
      case "3D000" -> description() + " does not exist. Create the database first.";
      case "90020" -> description() + " is in use by another process.";
      default -> (isEmbedded() ? "Cannot open " : "Cannot reach ") + description() + ": " + said;
    };
  }

  private static Refusal notPostgres() {
    return new Refusal(
        "The database must be given as jdbc:postgresql://HOST[:PORT]/NAME, with the user in"
            + " PASCALINE_DATABASE_USER and the password in PASCALINE_DATABASE_PASSWORD.");
  }
}
