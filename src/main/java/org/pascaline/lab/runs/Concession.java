package org.pascaline.lab.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pascaline.formats.Json;

/**
 * A reviewer's leave to use a standard that is overdue or outside its range. It lapses when its
 * cause reads otherwise.
 *
 * @param reviewer their name on that day
 */
public record Concession(String cause, String reason, String reviewer) {
  static List<Concession> read(String json) {
    return Json.parse(json)
        .valueStream()
        .map(
            one ->
                new Concession(
                    one.path("cause").asText(),
                    one.path("reason").asText(),
                    one.path("reviewer").asText()))
        .toList();
  }

  ObjectNode json() {
    return Json.object().put("cause", cause).put("reason", reason).put("reviewer", reviewer);
  }

  @Override
  public String toString() {
    return cause + " Allowed by " + reviewer + ": " + reason;
  }
}
