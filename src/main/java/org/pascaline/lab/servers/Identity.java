package org.pascaline.lab.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pascaline.lab.storage.SmallFiles;
import org.pascaline.metrology.Refusal;

/**
 * What makes a data folder one server's.
 *
 * @param id known only to those who can read the database, since messages are addressed to it
 * @param starts counted in the database too, so that a copy of the folder falls behind
 */
record Identity(String id, long starts) {
  static final String FILE = "server.id";
  private static final Pattern TEXT = Pattern.compile("([0-9a-f]{32}) (\\d{1,18})\\s*");

  /** A folder that has none gives a new one. */
  static Identity in(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return new Identity(UUID.randomUUID().toString().replace("-", ""), 0);
    }
    try {
      Matcher text = TEXT.matcher(Files.readString(file));
      if (!text.matches()) {
        throw new Refusal(
            file + " is damaged. Delete it, and give this server's name with --name.");
      }
      return new Identity(text.group(1), Long.parseLong(text.group(2)));
    } catch (IOException e) {
      throw new Refusal("Cannot read " + file + ".", e);
    }
  }

  void keepIn(Path folder) {
    try {
      SmallFiles.replace(
          Files.createDirectories(folder), FILE, (id + " " + starts + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new Refusal("Cannot write to the data folder " + folder + ".", e);
    }
  }
}
