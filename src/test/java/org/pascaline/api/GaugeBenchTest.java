package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pascaline.Waiting;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.acquisition.Acquisitions;
import org.pascaline.lab.runs.RunTransitions;

/** Manifolds, typed readings and their corrections, over the API. */
@QuarkusTest
class GaugeBenchTest {
  @Inject RunTransitions transitions;
  @Inject Acquisitions acquisitions;

  private static JsonNode simulated(String serial) {
    return OPERATOR
        .read("instruments")
        .valueStream()
        .filter(entry -> entry.at("/data/serial").asText().equals(serial))
        .findFirst()
        .orElseThrow()
        .get("id");
  }

  /** Sequence C at 0, 30 and 60 bar. The readings are typed where the device is empty. */
  private static ObjectNode plan(String device) {
    ObjectNode plan = Steps.plan("BENCH").put("method", "gauge-comparison");
    ObjectNode inputs =
        plan.putObject("inputs")
            .put("sequence", "C")
            .put("pressureMode", "gauge")
            .put("indication", "digital")
            .put("points", 3)
            .put("preloads", 0)
            .put("decisionRule", "simple");
    inputs.set("span", StatedQuantity.json(60, "bar"));
    inputs.set("resolution", StatedQuantity.json(0.001, "bar"));
    inputs.set("tolerance", StatedQuantity.json(0.1, "bar"));
    plan.putObject("instruments").set("reference", simulated("SIM-G1"));
    if (!device.isEmpty()) {
      plan.withObject("instruments").set("device", simulated(device));
    }
    return plan;
  }

  private static long id(String run) {
    return Long.parseLong(run.substring("runs/".length()));
  }

  private static ValidatableResponse start(String run, String... companions) {
    return OPERATOR
        .request()
        .noContentType()
        .queryParam("with", Stream.of(companions).map(GaugeBenchTest::id).toList())
        .post(run + "/start")
        .then();
  }

  private static JsonNode question(String run, String text) {
    return Waiting.until(
        () -> OPERATOR.read(run + "/progress").path("question"),
        asked -> asked.path("text").asText().contains(text));
  }

  private static ValidatableResponse answer(String run, String text, Map<String, Object> fields) {
    Map<String, Object> body = new HashMap<>(fields);
    body.put("question", question(run, text).get("number"));
    return OPERATOR.post(run + "/answer", body);
  }

  private static void type(String run, String cell, double value) {
    answer(run, cell, Map.of("value", value)).statusCode(204);
  }

  private static String text(String run, String file) {
    return new String(OPERATOR.download(run + "/files/" + file), UTF_8);
  }

  private static List<String> warnings(String run) {
    return OPERATOR.read(run + "/result").get("warnings").findValuesAsText("message");
  }

  @Test
  void oneSequenceServesThreeRunsThatAreJudgedEachOnItsOwn() {
    String good = Steps.planned(OPERATOR, plan("SIM-G2"));
    String worn = Steps.planned(OPERATOR, plan("SIM-G3"));
    ObjectNode loop = plan("SIM-G4");
    loop.withObject("inputs").put("output", "current");
    String transmitter = Steps.planned(OPERATOR, loop);
    assertThat(OPERATOR.read(good + "/companions").valueStream().map(JsonNode::asLong))
        .contains(id(worn), id(transmitter));
    start(worn, good, transmitter).statusCode(202);
    for (String run : List.of(good, worn, transmitter)) {
      assertThat(Steps.ended(run).get("state").asText()).isEqualTo("EVALUATED");
      assertThat(text(run, "traffic-1.log"))
          .contains("device-" + id(worn) + " > P?")
          .containsOnlyOnce("M1 up, 60 bar");
    }
    assertThat(text(transmitter, "readings.csv")).startsWith("Reference M1 up [bar],M1 up [mA],");
    assertThat(warnings(good)).noneMatch(warning -> warning.contains("fails"));
    assertThat(warnings(worn)).anyMatch(warning -> warning.contains("fails at 2 of 3"));
    OPERATOR.post(good + "/submit").statusCode(200);
    assertThat(OPERATOR.read(worn).get("state").asText()).isEqualTo("EVALUATED");
  }

  @Test
  void runsThatCannotShareAManifoldAllStayPlanned() {
    String run = Steps.planned(OPERATOR, plan("SIM-G2"));
    ObjectNode more = plan("SIM-G3");
    more.withObject("inputs").put("points", 4);
    start(run, Steps.planned(OPERATOR, more))
        .statusCode(409)
        .body("message", containsString("differ in the points"));
    start(run, Steps.planned(OPERATOR, plan("SIM-G2")))
        .statusCode(409)
        .body("message", containsString("its own instrument"));
    start(run, Steps.planned(OPERATOR, Steps.benchPlan(1))).statusCode(409);
    assertThat(OPERATOR.read(run).get("state").asText()).isEqualTo("PLANNED");
  }

  @Test
  void anAbortStopsAllAndSoDoesACrash() {
    String first = Steps.planned(OPERATOR, plan("SIM-G2"));
    String typed = Steps.planned(OPERATOR, plan(""));
    start(first, typed).statusCode(202);
    type(first, "M1 up, point 1", 0);
    question(typed, "M1 up, point 2");
    REVIEWER.post(typed + "/abort").statusCode(202);
    for (String run : List.of(first, typed)) {
      assertThat(Steps.ended(run).get("state").asText()).isEqualTo("ABORTED");
      assertThat(text(run, "traffic-1.log")).containsPattern("(?s)safe state.*VENT 1.*VENT 2");
    }
    transitions.begin(
        new Actor("operator", "", Set.of(Role.OPERATOR)), Set.of(id(first), id(typed)));
    acquisitions.recover(run -> false);
    for (String run : List.of(first, typed)) {
      assertThat(OPERATOR.read(run).get("state").asText()).isEqualTo("INTERRUPTED");
      assertThat(text(run, "traffic-2.log")).contains("VENT 1");
    }
    assertThat(OPERATOR.read("instruments").findValues("leasedTo")).allMatch(JsonNode::isNull);
  }

  @Test
  void aTypedReadingIsDoubtedAndCorrectedButNeverOverwritten() {
    ObjectNode plan = plan("");
    plan.withObject("inputs").put("adjustment", "ask");
    String run = Steps.planned(OPERATOR, plan);
    OPERATOR.post(run + "/start").statusCode(202);
    type(run, "M1 up, point 1", 0);
    answer(run, "M1 up, point 2", Map.of("value", 31.02))
        .statusCode(400)
        .body("message", containsString("31.02 bar is far from the expected 30 bar"));
    answer(run, "M1 up, point 2", Map.of("value", 31.02, "confirmed", true)).statusCode(204);
    String cells =
        run + "/grids/" + question(run, "M1 up, point 3").at("/cell/grid") + "/corrections";
    Map<String, Object> slip = Map.of("row", 2, "column", 1, "value", 30.02, "reason", "Misread");
    REVIEWER.post(cells, slip).statusCode(403);
    OPERATOR
        .post(cells, Map.of("row", 2, "column", 1, "value", 30.02, "reason", " "))
        .statusCode(400);
    OPERATOR
        .post(cells, Map.of("row", 3, "column", 1, "value", 60, "reason", "Early"))
        .statusCode(409);
    OPERATOR.post(cells, slip).statusCode(204);
    assertThat(
            OPERATOR.read(run + "/progress").at("/grids/0/readings/1/replaced/0/value").asDouble())
        .isEqualTo(31.02);
    type(run, "M1 up, point 3", 60.04);
    type(run, "M2 down, point 3", 60.04);
    type(run, "M2 down, point 2", 30.19);
    type(run, "M2 down, point 1", 0);
    answer(run, "Was it adjusted?", Map.of()).statusCode(400);
    answer(run, "Was it adjusted?", Map.of("confirmed", false)).statusCode(204);
    assertThat(Steps.ended(run).get("state").asText()).isEqualTo("EVALUATED");
    assertThat(warnings(run)).anyMatch(warning -> warning.contains("fails at 1 of 3"));

    String stored = run + "/measurements/1/corrections";
    Map<String, Object> later =
        Map.of("column", "M2 down", "row", 2, "value", 30.019, "reason", "A zero was left out");
    REVIEWER.post(stored, later).statusCode(403);
    OPERATOR
        .post(stored, Map.of("column", "M2 down", "row", 4, "value", 1, "reason", "No"))
        .statusCode(400);
    OPERATOR
        .post(
            stored,
            Map.of("column", "M2 down", "row", 2, "value", 1, "reason", "Stale", "revision", 1))
        .statusCode(409);
    OPERATOR.post(stored, later).statusCode(200);
    OPERATOR.post(run + "/evaluate").statusCode(200);
    assertThat(warnings(run))
        .noneMatch(warning -> warning.contains("fails"))
        .contains(
            "as-found.csv, M1 up, row 2: 31.02 bar was corrected to 30.02 bar. Reason: Misread",
            "as-found.csv, M2 down, row 2: 30.19 bar was corrected to 30.019 bar. Reason: A zero"
                + " was left out");
    assertThat(text(run, "as-found.csv")).contains(",31.02,", ",30.19\n");
    assertThat(ADMINISTRATOR.read("audit").toString())
        .contains("31.02 bar → 30.02 bar. Reason: Misread", "A zero was left out");
    OPERATOR.post(run + "/submit").statusCode(200);
    OPERATOR.post(stored, later).statusCode(409);
  }

  @Test
  void aBenchWithoutAnyConnectionAsksForEverythingOnce() {
    ObjectNode balance =
        Json.object()
            .put("name", "Pressure balance")
            .put("driver", "manual-meter")
            .put("expanded", 0.003)
            .put("k", 2)
            .put("unit", "bar");
    balance.putObject("settings").put("unit", "MPa");
    ObjectNode plan = plan("");
    plan.withObject("instruments")
        .set(
            "reference",
            Client.json(ADMINISTRATOR.post("instruments", balance).statusCode(201)).get("id"));
    plan.withObject("inputs").put("points", 2);
    String run = Steps.planned(OPERATOR, plan);
    OPERATOR.post(run + "/start").statusCode(202);
    type(run, "Reference, M1 up, point 1: Vent and wait 30 s.", 0);
    type(run, "Device, M1 up, point 1", 0);
    type(run, "Reference, M1 up, point 2: Go to 6 MPa", 6);
    type(run, "Device, M1 up, point 2", 60.02);
    type(run, "Reference, M2 down, point 2: Stay at 6 MPa and wait 120 s.", 6);
    type(run, "Device, M2 down, point 2", 60.04);
    type(run, "Reference, M2 down, point 1", 0);
    type(run, "Device, M2 down, point 1", 0);
    answer(run, "vent the manifold", Map.of()).statusCode(204);
    assertThat(Steps.ended(run).get("state").asText()).isEqualTo("EVALUATED");
    assertThat(text(run, "readings.csv")).endsWith("0,0,0,0\n6,60.02,6,60.04\n");
    assertThat(text(run, "traffic-1.log")).containsOnlyOnce("vent the manifold.\n");
  }
}
