package org.pascaline.lab.servers;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A record that another server has sent. Observers must not wait.
 *
 * @param from the server's name
 */
public record Message(String from, String kind, JsonNode body) {
  /** PostgreSQL takes notifications of less than 8000 bytes. */
  private static final int PART = 7900;

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  static Message of(String from, Record content) {
    return new Message(from, content.getClass().getSimpleName(), JSON.valueToTree(content));
  }

  /** Its content, if it is of that type. */
  public <T extends Record> Optional<T> as(Class<T> type) {
    return kind.equals(type.getSimpleName())
        ? Optional.of(JSON.convertValue(body, type))
        : Optional.empty();
  }

  /** Each begins with the number of those that follow it. */
  String[] parts() {
    try {
      String text = JSON.writeValueAsString(this);
      int last = (text.length() - 1) / PART;
      return IntStream.rangeClosed(0, last)
          .mapToObj(
              i ->
                  (last - i)
                      + " "
                      + text.substring(i * PART, Math.min(text.length(), (i + 1) * PART)))
          .toArray(String[]::new);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts messages together again. The parts of one arrive in order, with no others between. */
  static final class Assembly {
    private final StringBuilder text = new StringBuilder();

    Optional<Message> add(String part) {
      text.append(part, part.indexOf(' ') + 1, part.length());
      if (!part.startsWith("0 ")) {
        return Optional.empty();
      }
      try {
        return Optional.of(JSON.readValue(text.toString(), Message.class));
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(e);
      } finally {
        text.setLength(0);
      }
    }
  }
}
