package org.pascaline.method;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pascaline.formats.Json;

/**
 * A column of raw data that a method needs.
 *
 * @param most how many channels may fill it
 * @param keywords lower-case parts of column names that suggest this role
 * @param timed whether its samples need a time base
 */
public record DataRole(
    String name,
    String label,
    String help,
    boolean required,
    int most,
    List<String> keywords,
    boolean timed) {

  /** A signal in time. */
  public DataRole(
      String name, String label, String help, boolean required, int most, List<String> keywords) {
    this(name, label, help, required, most, keywords, true);
  }

  /** How {@code run.json} names the column of a file that fills a role. */
  public static ObjectNode column(String file, String heading) {
    return Json.object().put("file", file).put("column", heading);
  }
}
