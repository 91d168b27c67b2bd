package org.pascaline.lab.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.lab.Time;
import org.pascaline.lab.Typed;
import org.pascaline.metrology.Refusal;

/**
 * What ISO/IEC 17025 (7.8.2, 7.8.4) has a certificate say where it applies. No result depends on
 * them, and each may be empty.
 */
public record Statements(
    @Nullable LocalDate receivedOn, String condition, String adjustment, String remarks) {
  public static final Statements NONE = new Statements(null, "", "", "");

  static Statements read(String text) {
    JsonNode json = Json.parse(text);
    return new Statements(
        json.has("receivedOn") ? LocalDate.parse(json.get("receivedOn").asText()) : null,
        json.path("condition").asText(),
        json.path("adjustment").asText(),
        json.path("remarks").asText());
  }

  /** Signatures cover this text, so its form never changes. */
  String json() {
    ObjectNode json = Json.object();
    Optional.ofNullable(receivedOn).ifPresent(day -> json.put("receivedOn", day.toString()));
    return json.put("condition", condition)
        .put("adjustment", adjustment)
        .put("remarks", remarks)
        .toString();
  }

  Statements checked() {
    if (receivedOn != null
        && (receivedOn.isAfter(Time.today().plusDays(1)) || receivedOn.getYear() < 1900)) {
      throw new Refusal("The day of receipt, " + receivedOn + ", is not a day in the past.");
    }
    return new Statements(
        receivedOn,
        Typed.paragraph("The condition", condition),
        Typed.paragraph("The adjustment", adjustment),
        Typed.paragraph("The remarks", remarks));
  }

  /** Those that are made, by label. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Received on", Objects.toString(receivedOn, ""));
    facts.put("Condition on receipt", condition);
    facts.put("Adjustment or repair", adjustment);
    facts.put("Deviations and remarks", remarks);
    facts.values().removeIf(String::isEmpty);
    return facts;
  }
}
