package org.pascaline.lab.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.api.FlywayException;
import org.pascaline.lab.database.Admission;
import org.pascaline.lab.database.Database;
import org.pascaline.metrology.Refusal;

/** Makes a laboratory from a backup: all of it, or nothing. */
public final class Restoration {
  private final BackupFile backup;
  private final DataFolder folder;
  private final List<Path> written = new ArrayList<>();

  private Restoration(BackupFile backup, DataFolder folder) {
    this.backup = backup;
    this.folder = folder;
  }

  /** Refuses a folder or a database that holds a laboratory. */
  public static void restore(BackupFile backup, DataFolder folder, Database database) {
    try (FileChannel unused = folder.claim()) {
      new Restoration(backup, folder).into(database);
    } catch (IOException | SQLException | FlywayException e) {
      throw Backups.failure("Nothing was restored", e);
    }
  }

  private void into(Database database) throws IOException, SQLException {
    Map<String, byte[]> files = backup.belongings();
    folder.requireRoomFor(files, backup.manifest().demo());
    if (backup.manifest().demo()) {
      files.put(DataFolder.DEMO, DataFolder.DEMO_TEXT.getBytes(UTF_8));
    }
    try {
      // The database comes last: a server that found it without its key would make another.
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path path = folder.path().resolve(file.getKey());
        if (Files.notExists(path)) {
          NewFile.write(path, out -> out.write(file.getValue()));
          written.add(path);
        }
      }
      if (database.isEmbedded()) {
        intoFile();
      } else {
        intoServer(database);
      }
      written.clear();
    } finally {
      for (Path path : written) {
        Files.deleteIfExists(path);
      }
    }
  }

  private void intoFile() throws IOException, SQLException {
    DataFolder aside = new DataFolder(folder.path().resolve("restoring"));
    Files.createDirectories(aside.path());
    Files.deleteIfExists(aside.databaseFile());
    try {
      Database database = Database.embeddedIn(aside.path());
      try (Connection connection = database.connect()) {
        fill(database, connection);
      }
      NewFile.publish(aside.databaseFile(), folder.databaseFile());
    } finally {
      Files.deleteIfExists(aside.databaseFile());
      Files.delete(aside.path());
    }
  }

  private void intoServer(Database database) throws SQLException {
    // No server starts meanwhile, and a second restore finds the first one's tables.
    try (Admission unused = new Admission(database, () -> {});
        Connection connection = database.connect()) {
      Catalogue catalogue = new Catalogue(connection);
      if (!catalogue.tableNames().isEmpty()) {
        throw new Refusal(database + " is not empty. Restore into a new database.");
      }
      try {
        fill(database, connection);
      } catch (SQLException | RuntimeException e) {
        try {
          empty(connection, catalogue);
        } catch (SQLException also) {
          e.addSuppressed(also);
        }
        throw e;
      }
    }
  }

  private void fill(Database database, Connection connection) throws SQLException {
    Migrations.migrate(database, backup.manifest().schema(), backup.manifest().release());
    new Loader(backup, connection).load();
    connection.commit();
  }

  private static void empty(Connection connection, Catalogue catalogue) throws SQLException {
    if (!connection.getAutoCommit()) {
      connection.rollback();
      connection.setAutoCommit(true);
    }
    List<String> tables = catalogue.tableNames();
    if (!tables.isEmpty()) {
      catalogue.execute("drop table " + catalogue.quoted(tables) + " cascade");
    }
  }
}
