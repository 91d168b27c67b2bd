package org.pascaline.lab.database;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.UUID;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * The database of this process's server. It is chosen before Quarkus boots, and kept in system
 * properties that are read as they are, since Quarkus would expand a "$" in a password.
 */
public final class Chosen {
  /** The name of this process's connections, by which other servers know them. */
  public static final String SESSION = "Pascaline " + UUID.randomUUID();

  private static final String URL = "pascaline.jdbc.url";
  private static final String USER = "pascaline.jdbc.user";
  private static final String PASSWORD = "pascaline.jdbc.password";

  /** Locks wait as long as on H2, and those of a computer that has vanished are soon freed. */
  private static final String SETTINGS =
      "-c lock_timeout=60s -c idle_in_transaction_session_timeout=300s -c synchronous_commit=on"
          + " -c tcp_keepalives_idle=30 -c tcp_keepalives_interval=10 -c tcp_keepalives_count=3";

  private Chosen() {}

  public static void choose(Database database) {
    System.setProperty(URL, database.url());
    System.setProperty(USER, database.user());
    System.setProperty(PASSWORD, database.password());
  }

  /** Whether it is PostgreSQL, which other servers may use too. */
  public static boolean isShared() {
    return System.getProperty(URL) != null && !database().isEmbedded();
  }

  public static Database database() {
    String url = System.getProperty(URL);
    if (url != null) {
      return new Database(url, System.getProperty(USER, ""), System.getProperty(PASSWORD, ""));
    }
    Config config = ConfigProvider.getConfig();
    return config
        .getOptionalValue(URL, String.class)
        .map(configured -> new Database(configured, "", ""))
        .orElseGet(
            () -> Database.embeddedIn(Path.of(config.getValue("pascaline.data", String.class))));
  }

  /** A connection outside the pool, which fails if an answer takes longer than that. */
  public static Connection open(Duration patience) throws SQLException {
    return database().open(options(patience));
  }

  static Properties options(Duration patience) {
    Properties options = new Properties();
    if (isShared()) {
      options.setProperty("ApplicationName", SESSION);
      options.setProperty("options", SETTINGS);
      options.setProperty("socketTimeout", Long.toString(patience.toSeconds()));
    }
    return options;
  }
}
