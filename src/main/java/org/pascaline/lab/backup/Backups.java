package org.pascaline.lab.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.pascaline.lab.database.Database;
import org.pascaline.lab.database.Outage;
import org.pascaline.metrology.Refusal;

/** Makes a backup, whether or not a server is running, and reads it back. */
public final class Backups {
  /** For a server that holds the folder while it starts or stops. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final Duration RETRY = Duration.ofMillis(200);

  private Backups() {}

  /**
   * A backup that is on the disk.
   *
   * @param faults as {@link BackupFile#faults}
   */
  public record Made(Manifest manifest, List<String> faults) {}

  /** Refuses a file that exists. */
  public static Made make(Path file, DataFolder folder, Database database) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new Refusal(file + " exists already. Remove it, or choose another name.");
    }
    if (!Files.isDirectory(NewFile.folderOf(file))) {
      throw new Refusal("There is no folder " + NewFile.folderOf(file) + ".");
    }
    if (!Files.isReadable(folder.path().resolve("seal.p12"))) {
      throw new Refusal(
          folder.path()
              + " holds no laboratory's seal that you may read. Name the server's folder with"
              + " --data, and run this as the server's user. A laboratory that is not set up yet"
              + " has none.");
    }
    try {
      return database.isEmbedded()
          ? ofFolder(file, folder, database)
          : direct(file, folder, database);
    } catch (IOException e) {
      throw failure("No backup was written to " + file, e);
    }
  }

  private static Made ofFolder(Path file, DataFolder folder, Database database) throws IOException {
    Instant end = Instant.now().plus(PATIENCE);
    while (Instant.now().isBefore(end)) {
      Optional<Line> server = Line.call(folder);
      if (server.isPresent()) {
        try (Line line = server.get()) {
          Made made = save(file, line::receive);
          line.confirm(file);
          return made;
        }
      }
      Optional<FileChannel> claim = folder.tryClaim();
      if (claim.isPresent()) {
        try (FileChannel unused = claim.get()) {
          if (Files.notExists(folder.databaseFile())) {
            throw new Refusal(
                folder.path() + " holds no database. Name the laboratory's with --database.");
          }
          return direct(file, folder, database);
        }
      }
      LockSupport.parkNanos(RETRY.toNanos());
    }
    throw new Refusal("Another Pascaline is using " + folder.path() + ", and does not answer.");
  }

  private static Made direct(Path file, DataFolder folder, Database database) throws IOException {
    return save(
        file,
        out -> {
          try (Connection connection = database.connect()) {
            Snapshot.write(connection, folder, out);
          } catch (SQLException e) {
            throw failure("Cannot read " + database, e);
          }
        });
  }

  private static Made save(Path file, NewFile.Content content) throws IOException {
    Path draft = NewFile.draftOf(file, content);
    try {
      Made made;
      try (BackupFile backup = BackupFile.open(draft)) {
        made = new Made(backup.manifest(), backup.faults());
      }
      NewFile.publish(draft, file);
      return made;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** With the words of the first cause, since the drivers' own quote whole rows. */
  static Refusal failure(String what, Exception e) {
    Throwable root = e;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String cause =
        root instanceof AccessDeniedException
            ? "You have no permission for " + root.getMessage()
            : Outage.firstLine(root);
    return new Refusal(what + ": " + cause.replaceFirst("\\.?$", "."), e);
  }
}
