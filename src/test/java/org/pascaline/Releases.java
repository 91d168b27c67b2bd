package org.pascaline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The frozen files of each release. */
public final class Releases {
  public static final Path FOLDER = Path.of("src", "test", "resources", "releases");
  public static final Path FIRST_BACKUP = FOLDER.resolve("0.1.0").resolve("backup.zip");

  private Releases() {}

  public static List<Path> all() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(Files::isDirectory).sorted().toList();
    }
  }
}
