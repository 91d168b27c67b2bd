package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.Pdf;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.method.Ambient;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.metrology.units.Unit;

/** What a standard's calibration, a concession, the room and a template do to a run. */
@QuarkusTest
class StandardsInRunsTest {
  private static final Actor KEEPER = new Actor("administrator", "", Set.of(Role.ADMINISTRATOR));
  private static final byte[] READINGS =
      "Reference [bar],Up [bar],Down [bar]\n0,0,0\n50,50.1,50.1\n".getBytes(UTF_8);

  @Inject Calibrations calibrations;

  private long standard() {
    return Client.json(Client.ADMINISTRATOR.post("instruments", Map.of("name", "Reference gauge")))
        .get("id")
        .asLong();
  }

  /** It reads 0.1 % high. */
  private Calibration calibrate(long standard, String day, double topInBar) {
    CalibrationCurve curve =
        new CalibrationCurve(
            Unit.of("bar"),
            2,
            List.of(
                new CalibrationCurve.Point(0, 0, 200),
                new CalibrationCurve.Point(1e5 * topInBar, 100 * topInBar, 200)));
    LocalDate made = LocalDate.parse(day);
    return calibrations.add(
        KEEPER,
        standard,
        new Calibration.Values("C-" + day, made, made.plusYears(1), curve, 365.25, null),
        null);
  }

  private static ObjectNode plan(long standard) {
    ObjectNode plan =
        Steps.plan("FILES").put("method", "gauge-comparison").put("measuredOn", "2025-01-31");
    plan.set(
        "inputs",
        Json.parse(
            """
            {"sequence": "C", "pressureMode": "gauge", "indication": "digital",
             "span": {"value": 60, "unit": "bar"}, "resolution": {"value": 0.1, "unit": "bar"}}
            """));
    plan.putObject("instruments").put("reference", standard);
    return plan;
  }

  private static String evaluated(ObjectNode plan) {
    String run = Steps.planned(OPERATOR, plan);
    OPERATOR.put(run + "/files/f.csv", READINGS).statusCode(200);
    OPERATOR
        .put(
            run + "/measurements",
            Json.parse(
                """
                [{"data": {"reference": {"file": "f.csv", "column": "Reference"},
                  "series": [{"file": "f.csv", "column": "Up"}, {"file": "f.csv", "column": "Down"}]}}]
                """))
        .statusCode(200);
    OPERATOR.post(run + "/evaluate").statusCode(200);
    return run;
  }

  @Test
  void theCalibrationOfTheDayCorrectsTheRunAndFillsItsBudget() {
    long standard = standard();
    calibrate(standard, "2025-01-01", 100);
    calibrate(standard, "2025-06-01", 10);
    String run = evaluated(plan(standard));

    JsonNode error = OPERATOR.read(run + "/result").at("/quantities/error_2");
    assertThat(error.get("value").asDouble()).isCloseTo(0.15e5, within(1e-6));
    // Resolution, certificate, and 30 days of drift at 1 Pa a day.
    assertThat(error.get("standard").asDouble())
        .isCloseTo(Math.sqrt(1e8 / 12 + 100 * 100 + 30 * 30 / 3.0), within(1e-6));
    assertThat(OPERATOR.read(run).at("/instruments/0/data/certificate").asText())
        .isEqualTo("C-2025-01-01");
  }

  @ParameterizedTest
  @CsvSource({
    "2023-01-01, 100, was due for calibration on 2024-01-01",
    "2025-01-01, 40, outside the calibrated range"
  })
  void anUnfitStandardBlocksTheRunUntilAReviewerRecordsAReason(
      String day, double top, String cause) {
    long standard = standard();
    calibrate(standard, day, top);
    String run = evaluated(plan(standard));
    assertThat(OPERATOR.read(run).get("remark").asText()).contains(cause);
    assertThat(OPERATOR.read(run).at("/objections/0").asText()).contains(cause);
    OPERATOR.post(run + "/submit").statusCode(409);

    OPERATOR.post(run + "/concessions", Map.of("reason", "Mine")).statusCode(403);
    REVIEWER.post(run + "/concessions", Map.of("reason", " ")).statusCode(400);
    REVIEWER.post(run + "/concessions", Map.of("reason", "Checked <b>today</b>")).statusCode(200);
    REVIEWER.post(run + "/concessions", Map.of("reason", "Again")).statusCode(409);
    OPERATOR.post(run + "/evaluate").statusCode(200);
    assertThat(Pdf.text(OPERATOR.download(run + "/draft")))
        .contains(cause, "Allowed by Demo reviewer: Checked <b>today</b>");
  }

  @Test
  void aStandardThatWasFoundOutOfToleranceServesNoFurtherRun() {
    long standard = standard();
    long calibration = calibrate(standard, "2025-01-01", 100).id();
    String run = evaluated(plan(standard));
    OPERATOR.post(run + "/submit").statusCode(200);
    calibrations.markOutOfTolerance(KEEPER, calibration, "Dropped");
    REVIEWER
        .post(run + "/approve", Steps.review(run))
        .statusCode(409)
        .body("message", containsString("Dropped"));
    OPERATOR
        .post("runs", plan(standard))
        .statusCode(400)
        .body("message", containsString("Dropped"));
  }

  @Test
  void theRoomReachesResultAndCertificateButNotARepeat() {
    long standard = standard();
    calibrate(standard, "2025-01-01", 100);
    String run = evaluated(plan(standard));
    assertThat(Pdf.text(OPERATOR.download(run + "/draft"))).contains("Not recorded");
    OPERATOR
        .put(run + "/ambient", new Ambient(20, 101_325, 0.5))
        .statusCode(400)
        .body("message", containsString("ambient.temperature"));
    OPERATOR.put(run + "/ambient", new Ambient(293.15, 101_325, 0.5)).statusCode(200);
    OPERATOR.post(run + "/evaluate").statusCode(200);
    assertThat(Pdf.text(OPERATOR.download(run + "/draft"))).contains("20 1013.25 50 1.1993");

    Calibration newer = calibrate(standard, Time.today().toString(), 100);
    JsonNode repeated = Client.json(OPERATOR.post(run + "/repeat").statusCode(201));
    assertThat(repeated.at("/plan/inputs")).isEqualTo(plan(standard).get("inputs"));
    assertThat(repeated.at("/plan/ambient").isNull()).isTrue();
    assertThat(repeated.at("/instruments/0/calibrationId").asLong()).isEqualTo(newer.id());
  }

  @Test
  void aTemplateKeepsNoCustomerAndIsNeverOverwrittenUnseen() {
    Map<String, Object> request = Map.of("name", "Three shots", "plan", Steps.benchPlan(3));
    REVIEWER.post("templates", request).statusCode(403);
    JsonNode saved = Client.json(OPERATOR.post("templates", request).statusCode(200));
    assertThat(saved.at("/plan/customer").asText()).isEmpty();
    assertThat(saved.at("/plan/instruments")).isEqualTo(Steps.benchPlan(3).get("instruments"));
    OPERATOR.post("templates", request).statusCode(409);
    OPERATOR.post("templates?revision=1", request).statusCode(200);
    OPERATOR.post("templates?revision=1", request).statusCode(409);
    OPERATOR
        .request()
        .delete("templates/" + saved.get("id") + "?revision=1")
        .then()
        .statusCode(409);
    OPERATOR
        .request()
        .delete("templates/" + saved.get("id") + "?revision=2")
        .then()
        .statusCode(204);
    assertThat(OPERATOR.read("templates").findValuesAsText("name")).doesNotContain("Three shots");
  }
}
