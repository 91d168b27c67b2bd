package org.pascaline;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.pascaline.lab.database.Database;

/** A throw-away PostgreSQL on a free loopback port. Its databases ask for a password. */
public final class Postgres implements AutoCloseable {
  private static final String USER = "laboratory";
  private static final String PASSWORD = "secret-of-${the}-test";

  private final Path folder;
  private final int port;
  private EmbeddedPostgres server;
  private int databases;

  public Postgres() {
    try {
      folder = Files.createTempDirectory("pascaline-postgres");
      Path rules = folder.resolve("rules.conf");
      Files.writeString(
          rules, "host all postgres samehost trust\nhost all all samehost scram-sha-256\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server = launch(0);
    port = server.getPort();
    execute("create user " + USER + " password '" + PASSWORD + "'");
  }

  /** An empty database, owned by a user who is no superuser. */
  public synchronized Database fresh() {
    databases++;
    execute(
        "create database lab"
            + databases
            + " owner "
            + USER
            + " encoding 'UTF8' locale 'C.UTF-8' template template0");
    return new Database("jdbc:postgresql://127.0.0.1:" + port + "/lab" + databases, USER, PASSWORD);
  }

  /** What names the database to a command of bin/pascaline. */
  public static Map<String, String> environment(Database database) {
    return Map.of(
        "PASCALINE_DATABASE", database.url(),
        "PASCALINE_DATABASE_USER", database.user(),
        "PASCALINE_DATABASE_PASSWORD", database.password());
  }

  /** Ends every connection, and keeps the data. */
  public void stop() {
    try {
      server.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** After a stop, on the same port. */
  public void start() {
    server = launch(port);
  }

  public void restart() {
    stop();
    start();
  }

  @Override
  public void close() {
    stop();
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private EmbeddedPostgres launch(int on) {
    try {
      return EmbeddedPostgres.builder()
          .setDataDirectory(folder.resolve("cluster"))
          .setCleanDataDirectory(false)
          .setPort(on)
          .setPGStartupWait(Duration.ofMinutes(1))
          .setServerConfig("listen_addresses", "127.0.0.1")
          .setServerConfig("hba_file", folder.resolve("rules.conf").toString())
          .setServerConfig("synchronous_commit", "on")
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void execute(String sql) {
    try (Connection connection = server.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
