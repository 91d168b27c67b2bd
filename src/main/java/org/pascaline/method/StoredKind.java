package org.pascaline.method;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.pascaline.formats.Fields;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;

/**
 * A kind of result that one run offers and a later one takes as an input, such as a fluid. The
 * later run holds a whole copy: {@code {"name", "run", "approved", "content"}}. One from the
 * register has {@code "standard"} in place of its run.
 *
 * @param type tells the kinds apart in stored data, so it never changes
 * @param noun what people call one: "static curve"
 */
public record StoredKind<T>(String type, String noun, Reader<T> reader) implements Kind {
  private static final List<String> FIELDS =
      List.of("stored", "name", "run", "approved", "standard", "content");

  /** Checks the content and makes it usable. */
  public interface Reader<T> {
    /** The name and the label are what budgets call it, as for {@link Archive#read}. */
    T read(JsonNode content, String name, String label);
  }

  @Override
  public Object read(JsonNode value, String name, String label, String place) {
    JsonNode content = Fields.of(value, place, FIELDS).get("content");
    try {
      return requireNonNull(reader.read(content, name, label));
    } catch (Refusal refusal) {
      throw refusal.at(place + ".content");
    }
  }

  @Override
  public String describe(JsonNode value) {
    return value.path("name").asText("As stated")
        + (value.hasNonNull("run") ? ", from run " + value.path("run").asText() : "");
  }

  @Override
  public String allowed() {
    return "a stored " + noun;
  }

  /** What must be said of one whose own run nobody had reviewed. */
  Optional<Warning> doubt(JsonNode value) {
    return value.path("approved").asBoolean(true)
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "unreviewed-input",
                "The "
                    + noun
                    + " "
                    + describe(value)
                    + ", had not been reviewed when it was chosen."));
  }
}
