package org.pascaline.lab.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.Postgres;
import org.pascaline.Releases;
import org.pascaline.Tool;
import org.pascaline.Zips;
import org.pascaline.lab.database.Database;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.method.Release;

/** Backup and restore on both databases, without a server. */
class BackupIT {
  private static final Postgres POSTGRES = new Postgres();

  @TempDir Path folder;

  private record Place(DataFolder folder, Database database) {
    Place restore(Path file) throws IOException {
      try (BackupFile backup = BackupFile.open(file)) {
        Restoration.restore(backup, folder, database);
      }
      return this;
    }

    Path backUp() {
      Path file = folder.path().resolveSibling(UUID.randomUUID() + ".zip");
      assertThat(Backups.make(file, folder, database).faults()).isEmpty();
      return file;
    }

    void execute(String sql, Object... values) {
      try (Connection connection = database.connect();
          PreparedStatement statement = connection.prepareStatement(sql)) {
        for (int i = 0; i < values.length; i++) {
          statement.setObject(i + 1, values[i]);
        }
        statement.execute();
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
    }

    List<List<String>> query(String sql) throws SQLException {
      try (Connection connection = database.connect()) {
        return new Catalogue(connection).query(sql);
      }
    }
  }

  @AfterAll
  static void stop() {
    POSTGRES.close();
  }

  private Place empty(boolean embedded) {
    DataFolder data = new DataFolder(folder.resolve(UUID.randomUUID().toString()));
    return new Place(data, embedded ? Database.embeddedIn(data.path()) : POSTGRES.fresh());
  }

  @Test
  void everyValueSurvivesTheWayToPostgresAndBack() throws IOException, SQLException {
    Place first = empty(true).restore(Releases.FIRST_BACKUP);
    String text = "\"null\", 'µ' \\N\t\r\n 𝑝 ";
    first.execute(
        "update instrument set name = ?, expanded = ?, k = ?, pressure_limit = ?, due = ?",
        text,
        0.1 + 0.2,
        Double.MIN_VALUE,
        Double.POSITIVE_INFINITY,
        LocalDate.of(1582, 10, 10));
    first.execute("update run set amends = 3 where id = 1");
    first.execute("delete from api_token");
    Path out = first.backUp();
    Place second = empty(false).restore(out);
    Path back = second.backUp();
    Place third = empty(true).restore(back);

    assertThat(linesOf(back)).isEqualTo(linesOf(out)).isEqualTo(linesOf(third.backUp()));
    for (Place place : List.of(second, third)) {
      assertThat(place.query("select name, expanded, k from instrument"))
          .singleElement()
          .satisfies(
              row -> {
                assertThat(row.get(0)).isEqualTo(text);
                assertThat(Double.valueOf(row.get(1))).isEqualTo(0.1 + 0.2);
                assertThat(Double.valueOf(row.get(2))).isEqualTo(Double.MIN_VALUE);
              });
      place.execute(
          "insert into api_token (username, name, sha256, created_at)"
              + " values ('auditor', '', '', current_timestamp)");
      assertThat(place.query("select id from api_token")).containsExactly(List.of("2"));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBackupIsOfOneInstantAndHoldsNobodyUp(boolean embedded) throws IOException, SQLException {
    Place place = empty(embedded).restore(Releases.FIRST_BACKUP);
    ByteArrayOutputStream disturbed =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int from, int length) {
            if (size() < 100) {
              place.execute("update run set remark = 'meanwhile'");
              place.execute("update counter set latest = latest + 1");
            }
            super.write(bytes, from, length);
          }
        };
    try (Connection connection = place.database().connect()) {
      Snapshot.write(connection, place.folder(), disturbed);
    }
    assertThat(place.query("select distinct remark from run"))
        .containsExactly(List.of("meanwhile"));
    assertThat(linesOf(Files.write(folder.resolve("disturbed.zip"), disturbed.toByteArray())))
        .isEqualTo(linesOf(Releases.FIRST_BACKUP));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFailureLeavesNothingAndALaboratoryIsNeverReplaced(boolean embedded)
      throws IOException, SQLException {
    Place place = empty(embedded);
    Path orphans =
        edited("tables/signature.jsonl", text -> text.replace("\"auditor\"", "\"x\""), true);
    assertThatThrownBy(() -> place.restore(orphans)).hasMessageContaining("tables/signature.jsonl");
    Path later = edited(Manifest.FILE, text -> text.replaceFirst("(\"schema\" : )", "$1999"), true);
    assertThatThrownBy(() -> place.restore(later)).hasMessageContaining("a later Pascaline");
    assertThat(place.folder().path().toFile().list()).containsExactly("server.lock");

    Path file = place.restore(Releases.FIRST_BACKUP).backUp();
    assertThatThrownBy(() -> place.restore(file))
        .hasMessageContaining(embedded ? "holds a laboratory already" : "is not empty");
    assertThatThrownBy(() -> Backups.make(file, place.folder(), place.database()))
        .hasMessageContaining("exists already");
    assertThat(place.query("select count(*) from run")).containsExactly(List.of("3"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anUpgradeGivesTheCustomersContactOnlyToRunsThatNobodyHasSigned(boolean embedded)
      throws IOException, SQLException {
    Place place = empty(embedded).restore(Releases.FIRST_BACKUP);
    place.execute("insert into customer values (1, 1, 'Customer', 'customer', '', 'Goods inward')");
    place.execute("insert into device values (1, 1, 1, 'Device', '', '', null, null, '')");
    place.execute("update run set device_id = 1");

    Migrations.migrate(place.database(), 13, Release.VERSION);

    assertThat(place.query("select state, customer_contact from run order by id"))
        .containsExactly(
            List.of("SUPERSEDED", ""), List.of("ISSUED", ""), List.of("EVALUATED", "Goods inward"));
  }

  @Test
  void theCommandNamesWhatIsDamaged() throws IOException {
    assertThat(
            restore(edited("tables/run.jsonl", text -> text.replace("ISSUED", "PLANNED"), false)))
        .contains("tables/run.jsonl does not match its hash")
        .endsWith("exit 1");
    byte[] whole = Files.readAllBytes(Releases.FIRST_BACKUP);
    assertThat(restore(Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length / 2))))
        .contains("is cut short")
        .endsWith("exit 1");
    assertThat(restore(edited(Manifest.FILE, text -> text.replace("\"0.1.0\"", "\"99.0\""), true)))
        .contains("a later Pascaline", "99.0")
        .endsWith("exit 2");
    assertThat(restore(Releases.FIRST_BACKUP.resolveSibling("evidence.zip")))
        .contains("is no backup")
        .endsWith("exit 2");
    assertThat(folder.resolve("restored")).doesNotExist();
  }

  @Test
  void damageInTheDatabaseIsReportedAndRestoredOnlyOnRequest() throws IOException {
    Place place = empty(true).restore(Releases.FIRST_BACKUP);
    place.execute("update laboratory set demo = true");
    place.execute("update audit_entry set detail = 'other' where id = 3");
    place.execute("delete from audit_entry where id = (select max(id) from audit_entry)");
    place.execute("delete from content_chunk where sha256 in (select sha256 from run_file)");
    place.execute("update content_chunk set deflated = (select min(deflated) from content_chunk)");
    Path file = folder.resolve("faulty.zip");
    String[] faults = {
      "tables/audit_entry.jsonl: Entry 3 does not match",
      "missing from the end of the trail",
      "are missing",
      "match their hash"
    };
    assertThat(pascaline("backup " + file + " --data " + place.folder().path()))
        .contains(faults)
        .endsWith("exit 1");
    assertThat(restore(file)).contains(faults).endsWith("exit 1");
    assertThat(restore(file + " --despite-faults")).contains("with --demo").endsWith("exit 0");
    assertThat(pascaline("serve --port 0 --data " + folder.resolve("restored")))
        .contains("holds the demo");
  }

  private String restore(Object arguments) throws IOException {
    return pascaline("restore " + arguments + " --data " + folder.resolve("restored"));
  }

  private static String pascaline(String arguments) throws IOException {
    return Tool.output(Path.of("."), "env -u PASCALINE_DATABASE bin/pascaline " + arguments);
  }

  /** The first release's backup with one file changed, and its hash too if so wished. */
  private Path edited(String name, UnaryOperator<String> change, boolean hashed)
      throws IOException {
    Map<String, byte[]> files = Zips.unpack(Files.readAllBytes(Releases.FIRST_BACKUP));
    byte[] after = change.apply(new String(files.get(name), UTF_8)).getBytes(UTF_8);
    String before = Sha256.of(files.put(name, after));
    if (hashed) {
      String sums = new String(files.get(BackupFile.SUMS), UTF_8);
      files.put(BackupFile.SUMS, sums.replace(before, Sha256.of(after)).getBytes(UTF_8));
    }
    return Files.write(Files.createTempFile(folder, "edited", ".zip"), Zips.pack(files));
  }

  /** Of the tables and keys. The databases sort text differently, so the order does not count. */
  private static Map<String, Set<String>> linesOf(Path backup) throws IOException {
    Map<String, Set<String>> lines = new TreeMap<>();
    Zips.unpack(Files.readAllBytes(backup))
        .forEach(
            (name, bytes) -> {
              if (name.contains("/")) {
                lines.put(name, new String(bytes, ISO_8859_1).lines().collect(Collectors.toSet()));
              }
            });
    return lines;
  }
}
