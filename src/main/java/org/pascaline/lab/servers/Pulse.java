package org.pascaline.lab.servers;

import io.quarkus.runtime.Quarkus;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Plain;
import org.pascaline.lab.database.Chosen;
import org.pascaline.lab.database.Outage;
import org.pascaline.lab.database.Sql;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Shows the database that this server lives, sees which others do not, and hears their messages.
 */
@ApplicationScoped
class Pulse {
  /** The condition on a server; its parameter is the silence in milliseconds. */
  static final String SILENT =
      "(session = '' or seen_at < clock_timestamp() - ? * interval '1 millisecond')";

  private static final Logger LOG = Logger.getLogger(Pulse.class);
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Duration BEAT = Duration.ofMillis(500);

  @Inject Event<Message> messages;
  @Inject Event<Contact> contacts;

  private record Silent(String name, String session) {}

  private volatile Set<String> gone = Set.of();
  private volatile boolean closed;
  private volatile boolean replaced;
  private @Nullable Thread thread;

  void start(String id, Duration silence) {
    thread = new Thread(() -> keepContact(id, silence), "pulse");
    thread.setDaemon(true);
    thread.start();
  }

  /** The names of the servers that have stopped or died. */
  Set<String> gone() {
    return gone;
  }

  /** Whether another process has started as this server while it was silent. */
  boolean isReplaced() {
    return replaced;
  }

  @PreDestroy
  void stop() {
    closed = true;
    try {
      if (thread != null) {
        thread.join(BEAT.multipliedBy(6).toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void keepContact(String id, Duration silence) {
    boolean lost = false;
    while (!closed) {
      try (Connection database = Chosen.open(PATIENCE)) {
        Sql.execute(database, "listen " + Post.CHANNEL + id);
        if (lost) {
          LOG.info("The database is back");
          lost = false;
        }
        contacts.fire(new Contact(true));
        listen(database, silence);
        Sql.execute(
            database, "update bench_server set session = '' where session = ?", Chosen.SESSION);
      } catch (SQLException | RuntimeException e) {
        if (!lost && !closed) {
          LOG.warnf("The database is lost: %s", Plain.line(Outage.firstLine(e)));
          lost = true;
          contacts.fire(new Contact(false));
        }
        LockSupport.parkNanos(BEAT.toNanos());
      }
    }
  }

  private void listen(Connection database, Duration silence) throws SQLException {
    Message.Assembly assembly = new Message.Assembly();
    long steadySince = System.nanoTime();
    long beaten = steadySince - BEAT.toNanos();
    while (!closed) {
      if (System.nanoTime() - beaten >= BEAT.toNanos()) {
        beat(database);
        List<Silent> silent = silent(database, silence);
        long now = System.nanoTime();
        // Whatever kept this server from the database may have kept the others from it too.
        if (now - beaten > silence.toNanos() / 2) {
          steadySince = now;
        }
        beaten = now;
        judge(database, silent, now - steadySince > silence.toNanos());
      }
      for (PGNotification part :
          database.unwrap(PGConnection.class).getNotifications((int) BEAT.toMillis() / 2)) {
        try {
          assembly.add(part.getParameter()).ifPresent(messages::fire);
        } catch (RuntimeException e) {
          LOG.warnf(
              "Another server's message was not understood: %s", Plain.line(Outage.firstLine(e)));
        }
      }
    }
  }

  private void beat(Connection database) throws SQLException {
    String sql = "update bench_server set seen_at = clock_timestamp() where session = ?";
    if (Sql.execute(database, sql, Chosen.SESSION) == 0) {
      LOG.error(
          "Another process has started as this server, or the database was replaced. Stopping");
      replaced = true;
      closed = true;
      Quarkus.asyncExit(1);
    }
  }

  private static List<Silent> silent(Connection database, Duration silence) throws SQLException {
    return Sql.rows(
        database,
        "select name, session from bench_server where session <> ? and " + SILENT,
        row -> new Silent(row.getString(1), row.getString(2)),
        Chosen.SESSION,
        silence.toMillis());
  }

  private void judge(Connection database, List<Silent> silent, boolean steady) throws SQLException {
    Set<String> now = new HashSet<>();
    for (Silent server : silent) {
      if (server.session.isEmpty() || gone.contains(server.name)) {
        now.add(server.name);
      } else if (steady) {
        LOG.warnf("The server %s no longer answers", server.name);
        Enrolment.disconnect(database, server.session);
        now.add(server.name);
      }
    }
    gone = Set.copyOf(now);
  }
}
