package org.pascaline.lab.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.pascaline.lab.Plain;
import org.pascaline.lab.database.Chosen;
import org.pascaline.lab.database.Sql;
import org.pascaline.metrology.Refusal;

/** Enters a starting server among those of a PostgreSQL database, or refuses it. */
final class Enrolment {
  private static final Logger LOG = Logger.getLogger(Enrolment.class);

  /** Differs between a database and any restored copy of it. */
  private static final String LINEAGE =
      "((select system_identifier from pg_control_system()) || '/' ||"
          + " 'bench_server'::regclass::oid)";

  private static final String REMEDY =
      " For a further bench, delete "
          + Identity.FILE
          + " in the copy and give it a --name of its own.";

  /** The outcome. */
  record Member(String name, String id) {}

  private record Known(
      String name,
      String id,
      long starts,
      String host,
      String folder,
      boolean restored,
      String session) {}

  private final Connection database;
  private final Path folder;
  private final String host;
  private final Duration silence;

  /** A server that has been silent for that long is dead. */
  Enrolment(Connection database, Path folder, String host, Duration silence) {
    this.database = database;
    this.folder = folder.toAbsolutePath();
    this.host = host;
    this.silence = silence;
  }

  Member enrol(Optional<String> wanted) throws SQLException {
    Identity identity = Identity.in(folder);
    List<Known> all = known();
    Optional<Known> own = find(all, server -> server.id.equals(identity.id()));
    Optional<Known> before = own.or(() -> predecessor(all, wanted));
    if (before.isPresent() && isRunning(before.get())) {
      throw new Refusal(
          own.isPresent()
              ? "The server "
                  + own.get().name
                  + " is already running, on "
                  + own.get().host
                  + ". This data folder is a copy of its own."
                  + REMEDY
              : taken(before.get().name));
    }
    String name = wanted.or(() -> before.map(Known::name)).orElseGet(() -> freeName(all));
    if (own.isPresent()) {
      requireNoCopy(own.get(), identity, name);
      if (find(all, other -> other.name.equals(name) && !other.id.equals(identity.id()))
          .isPresent()) {
        throw new Refusal(taken(name));
      }
    } else {
      before.ifPresent(
          old -> LOG.warnf("This server takes the place and the instruments of %s", old.name));
    }
    // The file comes first: it may be ahead of the database, but never behind.
    Identity next =
        new Identity(
            identity.id(), Math.max(identity.starts(), own.map(Known::starts).orElse(0L)) + 1);
    next.keepIn(folder);
    if (before.isPresent()) {
      disconnect(database, before.get().session);
    }
    enter(name, next, before.map(Known::name).orElse(name));
    return new Member(name, identity.id());
  }

  /** Ends the connections of a dead server, whose locks would hold up everyone. */
  static void disconnect(Connection database, String session) throws SQLException {
    Sql.execute(
        database,
        "select pg_terminate_backend(pid) from pg_stat_activity where application_name = ? and"
            + " application_name <> '' and datname = current_database() and usename = current_user",
        session);
  }

  private void enter(String name, Identity identity, String formerly) throws SQLException {
    database.setAutoCommit(false);
    Sql.execute(database, "delete from bench_server where name = ?", formerly);
    Sql.execute(
        database,
        "insert into bench_server (name, id, starts, host, folder, lineage, session, seen_at)"
            + " values (?, ?, ?, ?, ?, "
            + LINEAGE
            + ", ?, clock_timestamp())",
        name,
        identity.id(),
        identity.starts(),
        host,
        folder.toString(),
        Chosen.SESSION);
    adopt(database, name, "in ('', ?)", formerly);
    database.commit();
  }

  /** Takes over the instruments and unfinished runs whose server's name meets the condition. */
  static void adopt(Connection database, String name, String condition, String value)
      throws SQLException {
    for (String rows :
        List.of(
            "run set server_name = ? where state in ('RUNNING', 'INTERRUPTED')",
            "instrument set server_name = ? where address <> ''")) {
      Sql.execute(
          database,
          "update " + rows + " and server_name <> ? and server_name " + condition,
          name,
          name,
          value);
    }
  }

  /** Whose place a new data folder takes: the one that it names, or that of a restored backup. */
  private Optional<Known> predecessor(List<Known> all, Optional<String> wanted) {
    return find(all, server -> wanted.equals(Optional.of(server.name)))
        .or(() -> find(all, server -> server.restored && all.size() == 1))
        .or(
            () ->
                find(
                    all,
                    server -> server.restored && wanted.isEmpty() && server.name.equals(host)));
  }

  private void requireNoCopy(Known own, Identity identity, String name) {
    if (own.restored) {
      return;
    }
    String last = own.folder + " on " + own.host;
    if (identity.starts() < own.starts) {
      throw new Refusal(
          "The server "
              + own.name
              + " has run from "
              + last
              + " since this data folder was used, so one is a"
              + " copy of the other."
              + REMEDY
              + " To replace that server, delete the file and give its name.");
    }
    Path old = Path.of(own.folder);
    if (own.host.equals(host) && isSame(old, folder)) {
      return;
    }
    boolean stillThere = !isSame(old, folder) && Identity.in(old).id().equals(own.id);
    if (stillThere || !name.equals(own.name)) {
      throw new Refusal(
          "This data folder is a copy of the server " + own.name + "'s, " + last + "." + REMEDY);
    }
    LOG.warnf(
        "The data folder of %s was last at %s. That one will no longer start",
        name, Plain.line(last));
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  /** After a power cut its connections linger, so only a new sign of life counts. */
  private boolean isRunning(Known server) throws SQLException {
    List<OffsetDateTime> first = signOfLife(server);
    for (List<OffsetDateTime> now = first; !now.isEmpty(); now = signOfLife(server)) {
      if (!now.equals(first)) {
        return true;
      }
      LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    }
    return false;
  }

  private List<OffsetDateTime> signOfLife(Known server) throws SQLException {
    return Sql.rows(
        database,
        "select seen_at from bench_server where name = ? and not "
            + Pulse.SILENT
            + " and exists (select from pg_stat_activity where application_name = session and"
            + " datname = current_database())",
        row -> row.getObject(1, OffsetDateTime.class),
        server.name,
        silence.toMillis());
  }

  private String freeName(List<Known> all) {
    List<String> names = all.stream().map(Known::name).toList();
    String name = host;
    for (int n = 2; names.contains(name); n++) {
      name = host + "-" + n;
    }
    return name;
  }

  private List<Known> known() throws SQLException {
    return Sql.rows(
        database,
        "select name, id, starts, host, folder, lineage <> "
            + LINEAGE
            + ", session from bench_server",
        row ->
            new Known(
                row.getString(1),
                row.getString(2),
                row.getLong(3),
                row.getString(4),
                row.getString(5),
                row.getBoolean(6),
                row.getString(7)));
  }

  private static Optional<Known> find(List<Known> all, Predicate<Known> which) {
    return all.stream().filter(which).findFirst();
  }

  private static String taken(String name) {
    return "Another server has the name " + name + ". Choose another with --name.";
  }
}
