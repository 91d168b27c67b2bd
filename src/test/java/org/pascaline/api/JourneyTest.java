package org.pascaline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.AUDITOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pascaline.Pdf;
import org.pascaline.Waiting;
import org.pascaline.Zips;
import org.pascaline.formats.DataFiles;
import org.pascaline.formats.Json;
import org.pascaline.method.Result;
import org.pascaline.method.ResultJson;
import org.pascaline.method.RunFile;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.uncertainty.BudgetLine;

/** From plan to certificate through the API. */
@QuarkusTest
class JourneyTest {
  @Test
  void fromTheBenchToACertificateWhoseNumbersCanBeComputedAgain() {
    String customer = "<b>Müller & Söhne</b> \"Δp\" 100%";
    String run = Steps.planned(OPERATOR, Steps.benchPlan(2).put("customer", customer));
    OPERATOR.post(run + "/start").statusCode(202);
    assertThat(Steps.ended(run).get("state").asText()).isEqualTo("EVALUATED");
    OPERATOR.post(run + "/submit").statusCode(200);
    REVIEWER.post(run + "/approve", Steps.review(run)).statusCode(200);
    AUDITOR
        .post(run + "/sign-off", Steps.passwordOf(AUDITOR))
        .statusCode(200)
        .body("state", equalTo("ISSUED"));

    Map<String, byte[]> files = Zips.unpack(AUDITOR.download(run + "/archive"));
    Result again =
        new RunFile(Json.parse(files.get("run.json")))
            .evaluate(Methods.named("shock-tube"), files::get);
    assertThat(AUDITOR.download(run + "/result?plots=true"))
        .isEqualTo(ResultJson.bytes(again, true));
    assertThat(again.quantity("sensitivity").orElseThrow().estimate().budget())
        .extracting(BudgetLine::input)
        .contains("barometerError", "thermometerError", "gainError");

    byte[] pdf = OPERATOR.download(run + "/certificate");
    String text = Pdf.text(pdf);
    assertThat(text)
        .contains(customer, "Demo operator", "Demo reviewer", "Demo auditor")
        .containsIgnoringCase("simulated");
    again
        .quantities()
        .forEach(q -> assertThat(text).contains(q.rounded().value(), q.rounded().uncertainty()));
    assertThat(AUDITOR.read(run + "/history").findValuesAsText("action"))
        .containsExactly(
            "planned",
            "started",
            "stored raw data",
            "stored raw data",
            "acquired",
            "evaluated",
            "submitted",
            "reviewed",
            "issued");

    ADMINISTRATOR.put("laboratory", Map.of("name", "Renamed", "address", "")).statusCode(200);
    assertThat(OPERATOR.download(run + "/certificate")).isEqualTo(pdf);
    assertThat(OPERATOR.read("runs?search=100%").findValuesAsText("customer"))
        .containsExactly(customer);
  }

  @Test
  void anAbortEndsInTheSafeStateAndFreesTheBench() {
    String first = Steps.planned(OPERATOR, Steps.benchPlan(20));
    String second = Steps.planned(OPERATOR, Steps.benchPlan(1));
    OPERATOR.post(first + "/start").statusCode(202);
    OPERATOR.post(first + "/start").statusCode(409);
    OPERATOR
        .post(second + "/start")
        .statusCode(409)
        .body("message", containsString("is in use by run"));
    Waiting.until(
        () -> REVIEWER.read(first + "/progress"), progress -> !progress.get("readings").isEmpty());
    OPERATOR.post(first + "/abort").statusCode(202);

    JsonNode aborted = Steps.ended(first);
    assertThat(aborted.get("state").asText()).isEqualTo("ABORTED");
    assertThat(aborted.get("remark").asText()).contains("Demo operator", "in its safe state");
    OPERATOR.post(second + "/start").statusCode(202);
    assertThat(Steps.ended(second).get("state").asText()).isEqualTo("EVALUATED");

    ObjectNode plan = (ObjectNode) OPERATOR.read(second).get("plan");
    plan.withObject("inputs").put("shots", 5);
    OPERATOR.put(second, plan).statusCode(409).body("message", containsString("The bench has run"));
  }

  @Test
  void aRefusedRunKeepsItsRawDataAndCanBeCorrected() {
    ObjectNode plan = Steps.uploadPlan();
    plan.withObject("/inputs/window").put("value", 500);
    String run = Steps.evaluated(OPERATOR, plan);
    OPERATOR.get(run).body("state", equalTo("REFUSED")).body("remark", containsString("window"));
    OPERATOR.post(run + "/submit").statusCode(409);
    OPERATOR.get(run + "/result").statusCode(404);
    assertThat(OPERATOR.download(run + "/files/capture.csv"))
        .isEqualTo(Steps.sample("capture.csv"));
    assertThat(
            DataFiles.read(OPERATOR.download(run + "/files/capture.csv/traces"))
                .channels()
                .get(1)
                .values())
        .isEqualTo(DataFiles.read(Steps.sample("capture.csv")).channels().get(1).values());
    OPERATOR.put(run + "/files/capture.csv", new byte[] {'1'}).statusCode(409);

    OPERATOR.put(run, Steps.uploadPlan()).statusCode(200).body("state", equalTo("ACQUIRED"));
    OPERATOR.post(run + "/evaluate").body("state", equalTo("EVALUATED"));

    // The truth and tolerance of the forward model that made the sample.
    assertThat(OPERATOR.read(run + "/result").at("/quantities/pressureStep/value").asDouble())
        .isCloseTo(836_695, withinPercentage(0.7));
    assertThat(OPERATOR.read(run + "/history").findValuesAsText("detail"))
        .contains("Evaluation window: 500 ms → 1.5 ms");
    assertThat(Pdf.text(OPERATOR.download(run + "/draft"))).containsIgnoringCase("draft");
  }

  @Test
  void aBadShotCanBeExcludedWithAReasonThatTheReviewerMustAcknowledge() {
    String run = Steps.evaluated(OPERATOR, Steps.uploadPlan());
    ArrayNode shots = Steps.mapping().addAll(Steps.mapping());
    ((ObjectNode) shots.at("/0/data/response")).put("column", "Transduser");
    OPERATOR.put(run + "/measurements", shots).statusCode(200);
    OPERATOR.post(run + "/evaluate").body("remark", containsString("Did you mean \"Transducer\""));

    OPERATOR.put(run + "/measurements/1/exclusion", Map.of("reason", " ")).statusCode(400);
    OPERATOR.put(run + "/measurements/3/exclusion", Map.of("reason", "Cable")).statusCode(404);
    OPERATOR
        .put(run + "/measurements/1/exclusion", Map.of("reason", "Loose cable"))
        .statusCode(200);
    OPERATOR.post(run + "/evaluate").body("state", equalTo("EVALUATED"));
    OPERATOR.post(run + "/submit").statusCode(200);

    REVIEWER
        .post(run + "/approve", Map.of())
        .statusCode(400)
        .body("message", containsString("excluded"));
    assertThat(Pdf.text(REVIEWER.download(run + "/draft"))).contains("shot 1: Loose cable");
  }

  @Test
  void anUnreachableInstrumentStartsNothingAndIsNamed() throws IOException {
    int closed;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      closed = socket.getLocalPort();
    }
    ObjectNode plan = Steps.benchPlan(1);
    ObjectNode dead = Steps.instrument(plan.at("/instruments/barometer"));
    dead.put("name", "Unplugged barometer")
        .put("serial", "0")
        .put("address", "TCPIP::127.0.0.1::" + closed + "::SOCKET");
    plan.withObject("instruments")
        .set(
            "barometer",
            Client.json(ADMINISTRATOR.post("instruments", dead).statusCode(201)).get("id"));
    String run = Steps.planned(OPERATOR, plan);
    OPERATOR.post(run + "/start").statusCode(202);

    JsonNode ended = Steps.ended(run);
    assertThat(ended.get("state").asText()).isEqualTo("PLANNED");
    assertThat(ended.get("remark").asText())
        .containsIgnoringCase("barometer")
        .contains("Nothing was set or moved");

    ADMINISTRATOR
        .put("instruments/" + plan.at("/instruments/barometer"), dead.put("due", "2020-01-01"))
        .statusCode(200);
    OPERATOR
        .post("runs", plan)
        .statusCode(201)
        .body("objections[0]", containsString("was due for calibration on 2020-01-01"));
    OPERATOR.post(run + "/start").statusCode(400).body("message", containsString("was due"));
  }
}
