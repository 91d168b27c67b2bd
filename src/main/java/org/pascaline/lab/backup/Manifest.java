package org.pascaline.lab.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.util.List;
import java.util.Map;
import org.pascaline.method.Release;
import org.pascaline.metrology.Refusal;

/**
 * What a backup holds.
 *
 * @param release the version of Pascaline that made it
 * @param schema the number of the database's last migration
 */
public record Manifest(
    int format,
    String release,
    String madeAt,
    int schema,
    String laboratory,
    boolean demo,
    List<Part> tables) {
  static final int FORMAT = 1;
  static final String FILE = "manifest.json";
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

  /**
   * One table.
   *
   * @param next the number that each identity column gives out next
   */
  public record Part(String name, List<String> columns, long rows, Map<String, Long> next) {
    static String fileOf(String table) {
      return "tables/" + table + ".jsonl";
    }
  }

  static Manifest read(byte[] bytes) {
    try {
      // A later format may have other fields, so these two are read first.
      JsonNode json = MAPPER.readTree(bytes);
      String release = json.path("release").asText();
      if (json.path("format").asInt() > FORMAT
          || Version.parse(release).compareTo(Version.parse(Release.VERSION)) > 0) {
        throw later(release);
      }
      return MAPPER.treeToValue(json, Manifest.class);
    } catch (IOException | IllegalArgumentException e) {
      throw new Damaged(FILE + " cannot be read.", e);
    }
  }

  static Refusal later(String release) {
    return new Refusal(
        "The backup was made by a later Pascaline than this one. Restore it with the one that made"
            + " it ("
            + release
            + "), or a later one.");
  }

  byte[] bytes() throws IOException {
    return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
  }

  Part table(String name) {
    return tables.stream()
        .filter(part -> part.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new Damaged(FILE + " lacks the table " + name + "."));
  }

  /** How many rows the table has. */
  public long count(String table) {
    return table(table).rows();
  }
}
