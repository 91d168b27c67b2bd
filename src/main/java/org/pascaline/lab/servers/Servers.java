package org.pascaline.lab.servers;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pascaline.lab.Plain;
import org.pascaline.lab.Time;
import org.pascaline.lab.database.Chosen;
import org.pascaline.lab.database.Sql;
import org.pascaline.metrology.Refusal;

/** This server, and the others on its database. On the embedded database it is alone. */
@ApplicationScoped
public class Servers {
  private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(3);

  /**
   * A server on the database.
   *
   * @param self whether it is the one that answers
   * @param seenAt its latest sign of life, by the database's clock
   */
  public record BenchServer(String name, boolean self, boolean running, Instant seenAt) {}

  @Inject DataSource database;
  @Inject Pulse pulse;

  @Inject
  @ConfigProperty(name = "pascaline.data")
  String folder;

  @Inject
  @ConfigProperty(name = "pascaline.name")
  Optional<String> wanted;

  @Inject
  @ConfigProperty(name = "pascaline.dead-after")
  Duration silence;

  private final boolean shared = Chosen.isShared();
  private volatile String name = "";

  /** Refuses what cannot be a server's name. */
  public static String checkedName(String name) {
    if (!name.matches("[\\p{L}\\p{N}]([\\p{L}\\p{N} ._-]{0,62}[\\p{L}\\p{N}])?")) {
      throw new Refusal(
          "A server's name has up to 64 letters, digits, spaces, dots and hyphens, and begins and"
              + " ends with a letter or a digit.");
    }
    return name;
  }

  /** At start-up. It takes over what belongs to no server yet. */
  public void join() {
    if (silence.compareTo(SHORTEST_SILENCE) < 0) {
      throw new Refusal(
          "pascaline.dead-after must be at least " + SHORTEST_SILENCE.toSeconds() + " s.");
    }
    Optional<String> given = wanted.map(Servers::checkedName);
    try (Connection connection = Chosen.open(Duration.ofMinutes(2))) {
      if (shared) {
        Enrolment.Member member =
            new Enrolment(connection, Path.of(folder), host(), silence).enrol(given);
        name = member.name();
        pulse.start(member.id(), silence);
      } else {
        name = given.orElseGet(Servers::host);
        // A backup of several benches may have been restored here.
        if (Sql.execute(connection, "delete from bench_server") > 0) {
          Enrolment.adopt(connection, "", "<> ?", "");
        }
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether there can be others. */
  public boolean isShared() {
    return shared;
  }

  public String name() {
    return name;
  }

  /** How instruments and runs name this server: empty where there can be no other. */
  public String bench() {
    return shared ? name : "";
  }

  /** Whether a record that names that server is this one's to work on. */
  public boolean isHere(String server) {
    return !shared || ((server.isEmpty() || server.equals(name)) && !pulse.isReplaced());
  }

  /** The names of the servers that have stopped or died. It needs no database. */
  public Set<String> gone() {
    return shared ? pulse.gone() : Set.of();
  }

  public List<BenchServer> list() {
    if (!shared) {
      return List.of(new BenchServer(name, true, true, Time.now()));
    }
    return rows(
        "select name, not " + Pulse.SILENT + ", seen_at from bench_server order by name",
        row ->
            new BenchServer(
                row.getString(1),
                row.getString(1).equals(name),
                row.getBoolean(2),
                row.getObject(3, OffsetDateTime.class).toInstant()),
        silence.toMillis());
  }

  /** As the database has it at this moment. */
  public boolean isRunning(String server) {
    return list().stream().anyMatch(one -> one.name().equals(server) && one.running());
  }

  /** The one clock that all servers on a shared database have in common. */
  public Instant now() {
    return rows("select clock_timestamp()", row -> row.getObject(1, OffsetDateTime.class))
        .get(0)
        .toInstant();
  }

  private <T> List<T> rows(String sql, Sql.Reader<T> reader, Object... values) {
    try (Connection connection = database.getConnection()) {
      return Sql.rows(connection, sql, reader, values);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Java's own way asks the name service, which can take seconds, so it comes last. */
  private static String host() {
    try {
      Path linux = Path.of("/proc/sys/kernel/hostname");
      String host = Files.exists(linux) ? Files.readString(linux) : System.getenv("COMPUTERNAME");
      return Plain.line(host == null ? InetAddress.getLocalHost().getHostName() : host).strip();
    } catch (IOException unknown) {
      return "server";
    }
  }
}
