package org.pascaline.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.database.Database;
import picocli.CommandLine.Option;

/** Which database a command works on. The password is no option, since others can see those. */
final class DatabaseOption {
  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "jdbc:postgresql://HOST[:PORT]/NAME, with PASCALINE_DATABASE_USER and"
              + " PASCALINE_DATABASE_PASSWORD from the environment. Default: PASCALINE_DATABASE,"
              + " or else the embedded database in the data folder.")
  @Nullable String url;

  /** The database that was named, or else the data folder's own. */
  Database in(Path folder) {
    String named = url == null ? variable("PASCALINE_DATABASE") : url;
    return url == null && named.isEmpty()
        ? Database.embeddedIn(folder)
        : Database.postgres(
            named, variable("PASCALINE_DATABASE_USER"), variable("PASCALINE_DATABASE_PASSWORD"));
  }

  private static String variable(String name) {
    return Objects.requireNonNullElse(System.getenv(name), "");
  }
}
