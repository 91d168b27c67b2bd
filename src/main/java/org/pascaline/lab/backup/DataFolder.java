package org.pascaline.lab.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.metrology.Refusal;

/** The folder of one server: its keys, and the embedded database if it uses that. */
public record DataFolder(Path path) {
  static final String DEMO = "demo";
  static final String DEMO_TEXT = "This folder holds Pascaline's demo.\n";
  private static final Pattern BELONGING = Pattern.compile("seal[\\w-]*\\.p12|seal\\.password");

  /** The one that was named, or else the usual one. */
  public static DataFolder of(@Nullable Path named, boolean demo) {
    Path usual = Path.of(System.getProperty("user.home"), ".pascaline", demo ? DEMO : "laboratory");
    return new DataFolder((named == null ? usual : named).toAbsolutePath().normalize());
  }

  Path databaseFile() {
    return path.resolve("pascaline.mv.db");
  }

  /** Creates the folder, and keeps it from every other Pascaline until the channel is closed. */
  public FileChannel claim() throws IOException {
    return tryClaim()
        .orElseThrow(() -> new Refusal("Another Pascaline is using the data folder " + path + "."));
  }

  /** Empty if another has it. */
  Optional<FileChannel> tryClaim() throws IOException {
    FileChannel channel;
    try {
      createForOwner(path);
      channel =
          FileChannel.open(
              path.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new Refusal("Cannot write to the data folder " + path + ".", e);
    }
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(channel);
  }

  /** The demo's passwords are public, so its data and a real laboratory's never mix. */
  public void requireKind(boolean demo) throws IOException {
    Path mark = path.resolve(DEMO);
    if (!Files.exists(databaseFile())) {
      Files.deleteIfExists(mark);
      if (demo) {
        Files.writeString(mark, DEMO_TEXT);
      }
    } else if (Files.isRegularFile(mark) != demo) {
      throw new Refusal(
          demo
              ? path + " holds a real laboratory. Give --demo a folder of its own."
              : path + " holds the demo. Add --demo, or choose another folder with --data.");
    }
  }

  static boolean isBelonging(String name) {
    return BELONGING.matcher(name).matches();
  }

  /** The files that a backup takes beside the database. */
  List<Path> belongings() throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(file -> isBelonging(file.getFileName().toString())).sorted().toList();
    }
  }

  /** The same keys may be here already, as when only the database was lost. */
  void requireRoomFor(Map<String, byte[]> files, boolean demo) throws IOException {
    boolean taken = Files.exists(databaseFile()) || (!demo && Files.exists(path.resolve(DEMO)));
    for (Path file : belongings()) {
      taken |= !Arrays.equals(Files.readAllBytes(file), files.get(file.getFileName().toString()));
    }
    if (taken) {
      throw new Refusal(path + " holds a laboratory already. Name a new folder with --data.");
    }
  }

  static void createForOwner(Path folder) throws IOException {
    if (Files.notExists(folder) && isPosix(folder)) {
      Files.setPosixFilePermissions(
          Files.createDirectories(folder), PosixFilePermissions.fromString("rwx------"));
    }
    Files.createDirectories(folder);
  }

  static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
