package org.pascaline.lab.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.pascaline.metrology.Refusal;

/**
 * A server's turn to start on a database that is fit for it. Servers take turns, so that one alone
 * migrates the schema and founds the demo.
 */
public final class Admission implements AutoCloseable {
  static final int OLDEST_POSTGRESQL = 14;

  /** "Pascalin" in ASCII. */
  private static final long TURN = 0x50617363616c696eL;

  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  private final Database database;
  private final Connection connection;

  /** Chooses the database, or refuses it. It calls {@code waiting} if it has to wait. */
  public Admission(Database database, Runnable waiting) {
    this.database = database;
    Chosen.choose(database);
    connection = database.connect(Chosen.options(Duration.ofMinutes(1)));
    if (!database.isEmbedded()) {
      try {
        requireFit();
        awaitTurn(waiting);
      } catch (SQLException e) {
        close();
        throw new Refusal("Cannot use " + database + ": " + Outage.firstLine(e), e);
      } catch (Refusal refusal) {
        close();
        throw refusal;
      }
    }
  }

  /** The refusal that this cause of a failed start amounts to, if the database is at fault. */
  public Optional<Refusal> explain(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof FlywayValidateException && message.contains("not resolved locally")) {
      return Optional.of(
          new Refusal(
              database + " was last used by a newer release of Pascaline. Install that release.",
              cause));
    }
    if (cause instanceof FlywayException && message.contains("non-empty schema")) {
      return Optional.of(
          new Refusal(
              database + " holds another program's tables. Give Pascaline an empty database.",
              cause));
    }
    return cause instanceof SQLException || cause instanceof FlywayValidateException
        ? Optional.of(new Refusal("Cannot use " + database + ": " + Outage.firstLine(cause), cause))
        : Optional.empty();
  }

  /** Lets the next server start. */
  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException broken) {
      // The turn ends with the connection, however that ends.
    }
  }

  private void requireFit() throws SQLException {
    if (connection.getMetaData().getDatabaseMajorVersion() < OLDEST_POSTGRESQL) {
      throw new Refusal(database + " is older than PostgreSQL " + OLDEST_POSTGRESQL + ".");
    }
    if (!Sql.holds(connection, "select current_setting('server_encoding') = 'UTF8'")
        || !Sql.holds(connection, "select lower('Ä') = 'ä'")) {
      throw new Refusal(
          database
              + " could not store or find every name. Create it with the encoding UTF8 and a"
              + " locale other than C, such as C.UTF-8.");
    }
  }

  private void awaitTurn(Runnable waiting) throws SQLException {
    long begun = System.nanoTime();
    for (int tries = 0; !Sql.holds(connection, "select pg_try_advisory_lock(?)", TURN); tries++) {
      if (tries == 0) {
        waiting.run();
      }
      if (System.nanoTime() - begun > LONGEST_WAIT.toNanos()) {
        throw new Refusal("Another server has been starting on " + database + " for ten minutes.");
      }
      LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    }
  }
}
