package org.pascaline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hamcrest.Matchers.containsString;
import static org.pascaline.api.Client.OPERATOR;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.Json;
import org.pascaline.method.Samples;

/** One run's result as the input of the next. */
@QuarkusTest
class StoredResultsTest {
  private static final JsonNode SAMPLE = Json.parse(Samples.read("drop-weight/run.json"));

  private static ObjectNode plan() {
    return Steps.plan("FILES")
        .put("method", "drop-weight")
        .put("measuredOn", "2025-01-31")
        .set("inputs", SAMPLE.get("inputs").deepCopy());
  }

  /** With those of the sample's measurements: 0 is its ramp, and the others are drops. */
  private static String evaluated(ObjectNode plan, int... numbers) {
    String run = Steps.planned(OPERATOR, plan);
    ArrayNode measurements = Json.array();
    Arrays.stream(numbers)
        .forEach(number -> measurements.add(SAMPLE.get("measurements").get(number)));
    for (String file : new TreeSet<>(measurements.findValuesAsText("file"))) {
      OPERATOR.put(run + "/files/" + file, Samples.read("drop-weight/" + file)).statusCode(200);
    }
    OPERATOR.put(run + "/measurements", measurements).statusCode(200);
    OPERATOR.post(run + "/evaluate").statusCode(200);
    return run;
  }

  private static ObjectNode taking(String input, JsonNode stored) {
    ObjectNode plan = plan();
    plan.withObject("inputs").remove("staticPressureScale");
    plan.withObject("inputs").putObject(input).set("stored", stored.get("id"));
    return plan;
  }

  @Test
  void aStoredCurveGivesWhatItsRampGives() {
    JsonNode ramp = OPERATOR.read(evaluated(plan(), 0));
    Map<String, Object> saving =
        Map.of("run", ramp.get("id"), "type", "static-curve", "name", "Cell 1");
    Client.AUDITOR.post("stored-results", saving).statusCode(403);
    JsonNode curve = Client.json(OPERATOR.post("stored-results", saving).statusCode(201));
    OPERATOR.post("stored-results", saving).statusCode(409);

    String later = evaluated(taking("staticCurve", curve), 2);
    JsonNode result = OPERATOR.read(later + "/result");
    JsonNode together = OPERATOR.read(evaluated(plan(), 0, 2) + "/result");
    for (String field : List.of("value", "standard")) {
      String path = "/quantities/peakPressure/" + field;
      assertThat(result.at(path).asDouble())
          .isCloseTo(together.at(path).asDouble(), withinPercentage(1e-4));
    }
    assertThat(result.get("warnings").findValuesAsText("code")).contains("unreviewed-input");
    assertThat(OPERATOR.read("traceability/" + later).get("sources").findValue("run"))
        .isEqualTo(ramp.get("id"));

    OPERATOR
        .post("runs", taking("fluid", curve))
        .statusCode(400)
        .body("message", containsString("is no fluid"));
    OPERATOR.post("stored-results/" + curve.get("id") + "/retire").statusCode(200);
    OPERATOR
        .post("runs", taking("staticCurve", curve))
        .statusCode(400)
        .body("message", containsString("retired"));
    OPERATOR.put(later, OPERATOR.read(later).get("plan")).statusCode(200);
  }

  @Test
  void theDemosFluidServesWithinItsRangeOnly() {
    JsonNode fluid =
        OPERATOR
            .read("stored-results")
            .valueStream()
            .filter(one -> one.get("type").asText().equals("fluid"))
            .findFirst()
            .orElseThrow();
    ObjectNode plan = taking("fluid", fluid);
    // The oil warms so much that only a lower pulse stays below its 50 °C.
    plan.withObject("inputs").put("compressionHeating", "fluid").put("staticPressureScale", 0.9);

    JsonNode budget =
        OPERATOR.read(evaluated(plan, 0, 1) + "/result").at("/quantities/rescalingFactor/budget");
    assertThat(budget.findValuesAsText("input")).contains("fluid.soundSpeedScale");
    assertThat(OPERATOR.read(evaluated(plan, 0, 3)).get("remark").asText())
        .contains("outside the fluid's range");
  }
}
