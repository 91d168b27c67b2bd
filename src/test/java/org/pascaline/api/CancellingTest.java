package org.pascaline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pascaline.api.Client.OPERATOR;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pascaline.Waiting;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.Samples;

/** A long evaluation says how far it is, and can be cancelled. */
@QuarkusTest
class CancellingTest {
  @Test
  void aCancelledEvaluationLeavesTheRunAsItWas() {
    ObjectNode plan =
        Steps.plan("FILES").put("method", "balance-model").put("measuredOn", "2025-01-31");
    ObjectNode inputs =
        plan.putObject("inputs")
            .setAll((ObjectNode) Json.parse(Samples.read("balance-model/run.json")).get("inputs"));
    ArrayNode pressures = inputs.putArray("pressures");
    IntStream.rangeClosed(1, 12).forEach(i -> pressures.add(StatedQuantity.json(30 * i, "MPa")));
    inputs.putArray("jacketRatios").add(0).add(0.02).add(0.04).add(0.06).add(0.08).add(0.1);
    String run = Steps.planned(OPERATOR, plan);
    OPERATOR.get(run + "/evaluation").statusCode(404);

    CompletableFuture<JsonNode> evaluation =
        CompletableFuture.supplyAsync(
            () -> Client.json(OPERATOR.post(run + "/evaluate").statusCode(200)));
    Waiting.until(
        () -> Client.json(OPERATOR.get(run + "/evaluation")),
        stage -> stage.path("fraction").asDouble() > 0);
    OPERATOR.request().delete(run + "/evaluation").then().statusCode(204);

    assertThat(evaluation.join().get("state").asText()).isEqualTo("PLANNED");
    OPERATOR.get(run + "/evaluation").statusCode(404);
  }
}
