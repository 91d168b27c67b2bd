package org.pascaline.lab.servers;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.database.Chosen;
import org.pascaline.lab.database.Sql;
import org.pascaline.metrology.Refusal;

/**
 * Sends messages to the other servers, as PostgreSQL's notifications. It has a connection of its
 * own, so that a request to stop a run never queues for the pool.
 */
@ApplicationScoped
public class Post {
  static final String CHANNEL = "pascaline_";
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  @Inject Servers servers;

  private @Nullable Connection connection;

  /** Refuses if the database is out of reach. A server that is not listening misses it. */
  public void toAll(Record content) {
    send("<>", servers.name(), content);
  }

  /** The same for the server with that name. */
  public void to(String server, Record content) {
    send("=", server, content);
  }

  private synchronized void send(String comparison, String name, Record content) {
    String[] parts = Message.of(servers.name(), content).parts();
    try {
      if (connection == null || !connection.isValid((int) PATIENCE.toSeconds())) {
        close();
        connection = Chosen.open(PATIENCE);
      }
      Sql.execute(
          connection,
          "select pg_notify(? || id, part) from bench_server, unnest(?) with ordinality as"
              + " parts (part, n) where session <> '' and name "
              + comparison
              + " ? order by n",
          CHANNEL,
          connection.createArrayOf("text", parts),
          name);
    } catch (SQLException e) {
      throw new Refusal("No other server can be reached without the database.", e);
    }
  }

  @PreDestroy
  synchronized void close() {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException broken) {
      // It is of no more use either way.
    }
    connection = null;
  }
}
