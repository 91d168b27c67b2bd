package org.pascaline.api;

import static org.pascaline.api.Client.AUDITOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import org.pascaline.Waiting;
import org.pascaline.formats.Json;

/** The steps that bring a run into a state. Each run is known by its path. */
final class Steps {
  private Steps() {}

  static byte[] sample(String name) {
    try {
      return Files.readAllBytes(Path.of("samples", "shock-tube", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ObjectNode plan(String source) {
    return Json.object()
        .put("method", "shock-tube")
        .put("source", source)
        .put("customer", "Customer")
        .put("device", "Transducer");
  }

  static ObjectNode uploadPlan() {
    return plan("FILES")
        .put("measuredOn", "2025-01-31")
        .set("inputs", Json.parse(sample("run.json")).get("inputs"));
  }

  /** The suggested plan, on the simulated bench. */
  static ObjectNode benchPlan(int shots) {
    return benchPlan(shots, instrument -> true);
  }

  /** The same, from those of the simulated instruments. */
  static ObjectNode benchPlan(int shots, Predicate<JsonNode> among) {
    ObjectNode plan = plan("BENCH");
    ObjectNode inputs = plan.putObject("inputs");
    JsonNode method = OPERATOR.read("methods").get(0);
    for (JsonNode input : method.get("inputs")) {
      if (input.hasNonNull("suggestion")) {
        inputs.set(input.get("name").asText(), input.get("suggestion"));
      }
    }
    inputs.put("shots", shots);
    ObjectNode instruments = plan.putObject("instruments");
    for (JsonNode instrument : OPERATOR.read("instruments")) {
      for (JsonNode role : method.get("instrumentRoles")) {
        if (among.test(instrument)
            && instrument.at("/data/serial").asText().matches("SIM-\\d")
            && role.get("drivers").valueStream().anyMatch(instrument.at("/data/driver")::equals)) {
          instruments.putIfAbsent(role.get("name").asText(), instrument.get("id"));
        }
      }
    }
    return plan;
  }

  static ObjectNode instrument(JsonNode id) {
    return (ObjectNode)
        OPERATOR
            .read("instruments")
            .valueStream()
            .filter(entry -> entry.get("id").equals(id))
            .findFirst()
            .orElseThrow()
            .get("data");
  }

  static String planned(Client operator, ObjectNode plan) {
    return "runs/" + Client.json(operator.post("runs", plan).statusCode(201)).get("id");
  }

  static ArrayNode mapping() {
    return Json.array().add(Json.object().set("data", Json.parse(sample("run.json")).get("data")));
  }

  static String evaluated(Client operator, ObjectNode plan) {
    String run = planned(operator, plan);
    operator.put(run + "/files/capture.csv", sample("capture.csv")).statusCode(200);
    operator.put(run + "/measurements", mapping()).statusCode(200);
    operator.post(run + "/evaluate").statusCode(200);
    return run;
  }

  static String submitted(Client operator) {
    String run = evaluated(operator, uploadPlan());
    operator.post(run + "/submit").statusCode(200);
    return run;
  }

  static String reviewed(Client reviewer) {
    String run = submitted(OPERATOR);
    reviewer.post(run + "/approve", review(run)).statusCode(200);
    return run;
  }

  static String issued(ObjectNode plan) {
    return certify(evaluated(OPERATOR, plan));
  }

  /** Takes an evaluated run to its certificate. */
  static String certify(String run) {
    OPERATOR.post(run + "/submit").statusCode(200);
    REVIEWER.post(run + "/approve", review(run)).statusCode(200);
    AUDITOR.post(run + "/sign-off", passwordOf(AUDITOR)).statusCode(200);
    return run;
  }

  static Map<String, Object> review(String run) {
    return Map.of(
        "acknowledged", OPERATOR.read(run + "/result").get("warnings").findValuesAsText("code"));
  }

  static Map<String, String> passwordOf(Client client) {
    return Map.of("password", client.password());
  }

  /** Waits until the run is in none of the states that pass by themselves. */
  static JsonNode ended(String run) {
    return Waiting.until(
        () -> OPERATOR.read(run), now -> !now.get("state").asText().matches("RUNNING|ACQUIRED"));
  }
}
