package org.pascaline.lab.backup;

import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.logging.Log;
import org.flywaydb.core.api.logging.LogCreator;
import org.pascaline.lab.database.Database;

/** Gives a database the schema of an earlier or the present release, without a server. */
final class Migrations {
  private Migrations() {}

  /** Refuses a schema that this release does not know, before it changes anything. */
  static void migrate(Database database, int schema, String release) {
    FluentConfiguration flyway =
        Flyway.configure(Migrations.class.getClassLoader())
            .loggers(Silence.class.getName())
            .dataSource(
                database.url(),
                database.user().isEmpty() ? null : database.user(),
                database.password().isEmpty() ? null : database.password());
    String version = Integer.toString(schema);
    if (Stream.of(flyway.load().info().all())
        .noneMatch(known -> known.getVersion().getVersion().equals(version))) {
      throw Manifest.later(release);
    }
    flyway.target(version).load().migrate();
  }

  /** A failure comes as an exception, and the rest is of no use to whoever restores. */
  public static final class Silence implements LogCreator, Log {
    @Override
    public Log createLogger(Class<?> source) {
      return this;
    }

    @Override
    public void debug(String message) {}

    @Override
    public void info(String message) {}

    @Override
    public void warn(String message) {}

    @Override
    public void error(String message) {}

    @Override
    public void error(String message, Exception cause) {}

    @Override
    public void notice(String message) {}
  }
}
