package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.AUDITOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;
import static org.pascaline.api.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.pascaline.Pdf;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.register.Devices;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.traceability.DeviceHistories;
import org.pascaline.method.Samples;

/** Calibrations, the chain through our own certificates, and what depends on a standard. */
@QuarkusTest
class TraceabilityTest {
  private static final LocalDate TODAY = Time.today();

  @Inject Devices devices;
  @Inject DeviceHistories histories;

  private final String name = "T-" + UUID.randomUUID();

  private long standard(String serial) {
    return id(ADMINISTRATOR.post("instruments", Map.of("name", name, "serial", serial)));
  }

  private static long id(ValidatableResponse created) {
    return json(created.statusCode(201)).get("id").asLong();
  }

  /** An error that grows from 0 to {@code atTop} at 100 bar, with U = 0.003 bar. */
  private static Map<String, Object> calibration(
      long instrument, String number, int daysAgo, double atTop) {
    List<?> points =
        List.of(
            Map.of("reading", 0, "error", 0, "expanded", 0.003),
            Map.of("reading", 100, "error", atTop, "expanded", 0.003));
    return Map.of(
        "instrument", instrument,
        "certificate", number,
        "calibratedOn", TODAY.minusDays(daysAgo).toString(),
        "due", TODAY.minusDays(daysAgo).plusYears(3).toString(),
        "curve", Map.of("unit", "bar", "k", 2, "points", points));
  }

  private ObjectNode plan(long reference, String serial, int daysAgo) {
    ObjectNode inputs =
        (ObjectNode) Json.parse(Samples.read("gauge-comparison/run.json")).get("inputs");
    ObjectNode plan =
        Steps.plan("FILES")
            .put("method", "gauge-comparison")
            .put("customer", name)
            .put("deviceSerial", serial)
            .put("measuredOn", TODAY.minusDays(daysAgo).toString());
    plan.putObject("instruments").put("reference", reference);
    return plan.set("inputs", inputs.without("referenceScale"));
  }

  private static long evaluated(ObjectNode plan) {
    long id = id(OPERATOR.post("runs", plan));
    JsonNode data = Json.parse(Samples.read("gauge-comparison/run.json")).get("data");
    OPERATOR.put(
        "runs/" + id + "/files/readings.csv", Samples.read("gauge-comparison/readings.csv"));
    OPERATOR.put("runs/" + id + "/measurements", List.of(Map.of("data", data)));
    OPERATOR.post("runs/" + id + "/evaluate").statusCode(200);
    return id;
  }

  private static long issued(long id) {
    String run = "runs/" + id;
    OPERATOR.post(run + "/submit").statusCode(200);
    REVIEWER.post(run + "/approve", Steps.review(run)).statusCode(200);
    AUDITOR.post(run + "/sign-off", Steps.passwordOf(AUDITOR)).statusCode(200);
    return id;
  }

  private static ValidatableResponse adopt(Client client, long run, long instrument) {
    return client.post(
        "calibrations/from-run",
        Map.of("run", run, "instrument", instrument, "due", TODAY.plusYears(1).toString()));
  }

  private List<JsonNode> due(int days) {
    return AUDITOR
        .read("traceability/due?days=" + days)
        .valueStream()
        .filter(item -> item.toString().contains(name))
        .toList();
  }

  @Test
  void aCalibrationIsKeptOnceAndShowsItsDrift() {
    long standard = standard("1");
    OPERATOR.post("calibrations", calibration(standard, "K-1", 1461, 0.01)).statusCode(403);
    id(REVIEWER.post("calibrations", calibration(standard, "K-1", 1461, 0.01)));
    REVIEWER.post("calibrations", calibration(standard, "k-1", 9, 0)).statusCode(409);
    String latest =
        "calibrations/" + id(REVIEWER.post("calibrations", calibration(standard, "K-2", 0, -0.03)));
    byte[] pdf = "%PDF-1.7 of K-2".getBytes(UTF_8);
    AUDITOR.get(latest + "/pdf").statusCode(404);
    OPERATOR.put(latest + "/pdf", pdf).statusCode(403);
    REVIEWER.put(latest + "/pdf", "<html>".getBytes(UTF_8)).statusCode(400);
    REVIEWER.put(latest + "/pdf", pdf).statusCode(200);
    REVIEWER.put(latest + "/pdf", pdf).statusCode(409);
    assertThat(AUDITOR.download(latest + "/pdf")).isEqualTo(pdf);

    // 0.04 bar in exactly four years, between two calibrations of 300 Pa each.
    JsonNode change = AUDITOR.read("instruments/" + standard + "/drift").at("/0/changes/0");
    assertThat(change.get("reading").asDouble()).isEqualTo(1e7);
    assertThat(change.get("perYear").asDouble()).isCloseTo(-1000, within(1e-9));
    assertThat(change.get("expanded").asDouble()).isCloseTo(300 * Math.sqrt(2), within(1e-9));

    assertThat(due(60)).isEmpty();
    REVIEWER.post(latest + "/withdraw", Map.of("reason", " ")).statusCode(400);
    REVIEWER.post(latest + "/withdraw", Map.of("reason", "Of another gauge")).statusCode(200);
    assertThat(due(0))
        .singleElement()
        .satisfies(
            item ->
                assertThat(item.get("due").asText())
                    .isEqualTo(TODAY.minusDays(1461).plusYears(3).toString()));
  }

  @Test
  void aFindingReachesEveryCertificateDownTheChain() {
    long reference = standard("R");
    long working = standard("W");
    long outside = id(REVIEWER.post("calibrations", calibration(reference, "K-1", 100, 0.01)));
    long upper = evaluated(plan(reference, "W", 50));
    adopt(REVIEWER, upper, working).statusCode(409).body("message", containsString("issued"));
    issued(upper);
    adopt(OPERATOR, upper, working).statusCode(403);
    adopt(REVIEWER, upper, reference).statusCode(400).body("message", containsString("serial"));
    long own = id(adopt(REVIEWER, upper, working));
    adopt(REVIEWER, upper, working).statusCode(409);
    assertThat(Pdf.text(AUDITOR.download("calibrations/" + own + "/pdf"))).contains(name);
    long lower = issued(evaluated(plan(working, "D", 20)));
    id(REVIEWER.post("calibrations", calibration(reference, "K-2", 10, 0.09)));
    long later = evaluated(plan(reference, "E", 5));

    String finding = "calibrations/" + outside + "/out-of-tolerance";
    OPERATOR.post(finding, Map.of("reason", "Dropped")).statusCode(403);
    REVIEWER.post(finding, Map.of("reason", "Dropped")).statusCode(200);
    REVIEWER.post("calibrations/" + outside + "/withdraw", Map.of("reason", "No")).statusCode(409);

    JsonNode link = AUDITOR.read("traceability/runs/" + lower).at("/standards/0");
    assertThat(link.get("instrument").asLong()).isEqualTo(working);
    assertThat(link.at("/source/run").asLong()).isEqualTo(upper);
    assertThat(link.get("certificate")).isEqualTo(link.at("/source/certificate"));
    assertThat(link.at("/source/standards/0/certificate").asText()).isEqualTo("K-1");
    assertThat(link.at("/source/standards/0/doubt").asText()).contains("Dropped");
    JsonNode dependents = AUDITOR.read("calibrations/" + outside + "/dependents");
    assertThat(dependents.findValues("run")).map(JsonNode::asLong).containsExactly(upper, lower);
    assertThat(dependents.at("/runs/1/through/0/instrument").asLong()).isEqualTo(working);
    assertThat(AUDITOR.read("instruments/" + reference + "/dependents").findValues("run"))
        .map(JsonNode::asLong)
        .containsExactly(later, upper, lower);
    adopt(REVIEWER, lower, standard("D"))
        .statusCode(409)
        .body("message", containsString("Dropped"));
  }

  @Test
  void aDeviceHasItsRunsItsDriftAndItsDueDate() {
    long customer = id(OPERATOR.post("customers", Map.of("name", name)));
    long device =
        id(
            OPERATOR.post(
                "devices",
                Map.of(
                    "customerId",
                    customer,
                    "name",
                    "Gauge",
                    "serial",
                    "g-1",
                    "intervalMonths",
                    1,
                    "pressureLimit",
                    7e6)));
    long reference = standard("R");
    id(REVIEWER.post("calibrations", calibration(reference, "K-1", 900, 0)));
    id(REVIEWER.post("calibrations", calibration(reference, "K-2", 100, 0.1)));
    long byName = issued(evaluated(plan(reference, "G-1", 800)));
    long byId =
        issued(
            evaluated(
                plan(reference, "G-1", 70).put("deviceId", device).put("customer", "Former name")));
    long open = evaluated(plan(reference, "G-1", 1));
    evaluated(plan(reference, "G-2", 1));

    JsonNode history = AUDITOR.read("devices/" + device + "/runs");
    assertThat(history.findValues("run")).map(JsonNode::asLong).containsExactly(open, byId, byName);
    assertThat(history.get("due").asText()).isEqualTo(TODAY.minusDays(70).plusMonths(1).toString());
    assertThat(due(0)).map(item -> item.get("due")).containsExactly(history.get("due"));
    // The same readings against a reference that now reads 0.1 % high: 0.06 bar more at 60 bar.
    JsonNode change = AUDITOR.read("devices/" + device + "/drift").at("/0/changes/0");
    assertThat(change.get("change").asDouble()).isCloseTo(6000, within(1.0));
    assertThat(change.get("perYear").asDouble()).isCloseTo(6000 * 365.25 / 730, within(1.0));

    Actor operator = new Actor("operator", "", Set.of(Role.OPERATOR));
    RunPlan again = histories.repeat(operator, devices.get(device), byName).plan();
    assertThat(again.deviceId()).isEqualTo(device);
    assertThat(again.deviceLimit()).isEqualTo(7e6);
  }
}
