package org.pascaline.lab.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pascaline.Postgres;
import org.pascaline.lab.database.Chosen;
import org.pascaline.lab.database.Database;
import org.pascaline.lab.database.Sql;

/** Who a data folder is, when it starts on a shared database. */
class EnrolmentTest {
  private static Postgres postgres;
  private static Database database;

  @TempDir Path folders;

  @BeforeAll
  static void migrate() {
    postgres = new Postgres();
    database = postgres.fresh();
    Flyway.configure()
        .dataSource(database.url(), database.user(), database.password())
        .load()
        .migrate();
  }

  @AfterAll
  static void stop() {
    postgres.close();
  }

  @BeforeEach
  void haveOneInstrumentOfNoServer() throws SQLException {
    execute(
        "delete from bench_server; delete from instrument; insert into instrument (revision, name,"
            + " serial, driver, address, certificate, expanded, k, unit, in_service) values (1,"
            + " 'Gauge', '', 'd', 'ASRL1::INSTR', '', 0, 0, '', true)");
  }

  private String start(String folder, String host, String... name) throws SQLException {
    try (Connection connection = database.connect()) {
      return new Enrolment(connection, folders.resolve(folder), host, Duration.ofSeconds(20))
          .enrol(Stream.of(name).findFirst())
          .name();
    }
  }

  private void copy(String from, String to) throws IOException {
    Files.copy(
        folders.resolve(from).resolve(Identity.FILE),
        Files.createDirectory(folders.resolve(to)).resolve(Identity.FILE));
  }

  private static void execute(String sql) throws SQLException {
    try (Connection connection = database.connect()) {
      Sql.execute(connection, sql);
    }
  }

  private static String owner() throws SQLException {
    try (Connection connection = database.connect()) {
      return Sql.rows(connection, "select server_name from instrument", row -> row.getString(1))
          .get(0);
    }
  }

  @Test
  void theFirstServerTakesTheInstrumentsAndKeepsThemUnderANewName() throws SQLException {
    assertThat(start("a", "pc")).isEqualTo("pc");
    assertThat(start("b", "pc")).isEqualTo("pc-2");
    assertThat(owner()).isEqualTo("pc");
    assertThatThrownBy(() -> start("a", "pc", "pc-2")).hasMessageContaining("has the name");
    start("a", "pc", "north");
    assertThat(start("a", "pc")).isEqualTo("north");
    assertThat(owner()).isEqualTo("north");
  }

  @Test
  void aCopyIsRefusedAndAMoveIsNot() throws Exception {
    start("a", "pc");
    copy("a", "b");
    assertThatThrownBy(() -> start("b", "pc")).hasMessageContaining("is a copy");
    Files.move(folders.resolve("a"), folders.resolve("moved"));
    assertThatThrownBy(() -> start("b", "other", "south")).hasMessageContaining("is a copy");
    assertThat(start("moved", "pc")).isEqualTo("pc");
    assertThatThrownBy(() -> start("b", "other"))
        .hasMessageContaining("one is a copy of the other");
  }

  @Test
  void aServerCannotRunTwice() throws Exception {
    start("a", "pc");
    copy("a", "b");
    ScheduledExecutorService pulse = Executors.newSingleThreadScheduledExecutor();
    try (Connection running = database.connect()) {
      running.setClientInfo("ApplicationName", Chosen.SESSION);
      var unused =
          pulse.scheduleWithFixedDelay(
              () -> {
                try {
                  Sql.execute(running, "update bench_server set seen_at = clock_timestamp()");
                } catch (SQLException e) {
                  throw new IllegalStateException(e);
                }
              },
              0,
              50,
              TimeUnit.MILLISECONDS);
      assertThatThrownBy(() -> start("b", "other")).hasMessageContaining("already running, on pc");
      assertThatThrownBy(() -> start("c", "other", "pc")).hasMessageContaining("has the name");
    } finally {
      pulse.shutdownNow();
    }
  }

  @Test
  void aNewFolderReplacesTheServerThatItNames() throws SQLException {
    start("a", "pc", "north");
    assertThat(start("b", "new pc", "north")).isEqualTo("north");
    assertThat(owner()).isEqualTo("north");
  }

  @Test
  void aNewFolderTakesTheBenchOfARestoredBackup() throws SQLException {
    start("a", "pc");
    execute(
        "create table restored as table bench_server; drop table bench_server;"
            + " alter table restored rename to bench_server");
    start("b", "new pc", "north");
    assertThat(owner()).isEqualTo("north");
  }
}
