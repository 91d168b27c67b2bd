package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.pascaline.Pdf;
import org.pascaline.formats.Json;
import org.pascaline.lab.equipment.PieceList;
import org.pascaline.method.ExampleMasses;
import org.pascaline.method.Samples;

/** Mass sets in the register, and in the runs that take them. */
@QuarkusTest
class MassSetsTest {
  private static final JsonNode SAMPLE = Json.parse(Samples.read("cross-float/run.json"));

  private static JsonNode registered() {
    return Client.json(
            ADMINISTRATOR
                .post("instruments", Map.of("name", "Masses", "serial", "M-" + UUID.randomUUID()))
                .statusCode(201))
        .get("id");
  }

  private static Map<String, Object> weighing(String certificate, String day, String due) {
    JsonNode masses =
        ExampleMasses.input(100, 100, 100, 50, 20, 20, 10, 5, 2, 2, 1, 0.5, 0.2, 0.2, 0.1)
            .get("content");
    return Map.of("certificate", certificate, "calibratedOn", day, "due", due, "masses", masses);
  }

  private static String evaluated(JsonNode set, String day) {
    ObjectNode plan = Steps.plan("FILES").put("method", "cross-float").put("measuredOn", day);
    ObjectNode inputs = plan.putObject("inputs").setAll((ObjectNode) SAMPLE.get("inputs"));
    inputs.putObject("testMassSet").set("stored", set);
    String run = Steps.planned(OPERATOR, plan);
    String file = SAMPLE.findValue("file").asText();
    OPERATOR.put(run + "/files/" + file, Samples.read("cross-float/" + file)).statusCode(200);
    OPERATOR
        .put(run + "/measurements", List.of(Map.of("data", SAMPLE.get("data"))))
        .statusCode(200);
    OPERATOR.post(run + "/evaluate").statusCode(200);
    return run;
  }

  @Test
  void aRunTakesTheCalibrationOfItsDayAndIsTraceableToIt() throws IOException {
    JsonNode set = registered();
    OPERATOR.post("mass-sets/" + set, weighing("W-1", "2024-01-01", "2025-01-01")).statusCode(403);
    REVIEWER.post("mass-sets/" + set, weighing("W-1", "2024-01-01", "2025-01-01")).statusCode(201);
    JsonNode second =
        Client.json(
            REVIEWER
                .post("mass-sets/" + set, weighing("W-2", "2025-06-01", "2099-01-01"))
                .statusCode(201));

    assertThat(OPERATOR.read(evaluated(set, "2025-03-01")).get("remark").asText())
        .contains("was due for calibration on 2025-01-01");

    String run = evaluated(set, "2025-07-01");
    assertThat(OPERATOR.read(run + "/result").findValuesAsText("input"))
        .contains("testMassSet.masses");
    assertThat(Pdf.text(OPERATOR.download(run + "/draft"))).contains("W-2", "2 ppm (k = 2)");
    assertThat(OPERATOR.read("traceability/" + run).findValuesAsText("certificate"))
        .contains("W-2");
    String calibration = "calibrations/" + second.get("id");
    assertThat(OPERATOR.read(calibration + "/dependents").toString())
        .contains("\"run\":" + OPERATOR.read(run).get("id"));

    REVIEWER.post(calibration + "/out-of-tolerance", Map.of("reason", "Dropped")).statusCode(200);
    OPERATOR
        .get("mass-sets/" + set)
        .statusCode(400)
        .body("message", containsString("out of tolerance"));
  }

  @Test
  void saysWhichPiecesMakeAPressure() {
    JsonNode set = registered();
    REVIEWER.post("mass-sets/" + set, weighing("W-3", "2025-01-01", "2099-01-01")).statusCode(201);
    JsonNode balance =
        OPERATOR
            .read("stored-results")
            .valueStream()
            .filter(one -> one.get("type").asText().equals("balance-calibration"))
            .findFirst()
            .orElseThrow();
    String path =
        "mass-sets/" + set + "/loading?gravity=9.81&balance=" + balance.get("id") + "&pressure=";
    // 100 MPa on 4.9033 mm² needs 50.0 kg.
    assertThat(OPERATOR.read(path + "1e8").get("pieces").toString())
        .isEqualTo("[\"Piston\",\"P5\",\"P6\",\"P8\",\"P9\",\"P10\",\"P12\"]");
    OPERATOR
        .get(path + "1e9")
        .statusCode(400)
        .body("message", containsString("is calibrated from"));
  }

  @Test
  void readsPiecesAsTheyArePasted() {
    byte[] list =
        "Piece\tMass [g]\tU [mg]\tAlways loaded\nPiston\t200,0012\t0,4\tyes\n1\t1000,002\t2\t\n"
            .getBytes(UTF_8);
    JsonNode pieces = PieceList.read(list, 2);
    assertThat(pieces.at("/0/mass/value").asDouble()).isCloseTo(0.2000012, within(1e-12));
    assertThat(pieces.findValuesAsText("fixed")).containsExactly("true", "false");
    assertThatThrownBy(() -> PieceList.read("Piece;Mass;U [mg]\nA;1;2\n".getBytes(UTF_8), 2))
        .hasMessageContaining("Row 2, column \"Mass\": It needs a unit of mass");
    assertThatThrownBy(
            () -> PieceList.read("Piece;Mass [g];U [mg]\nA;1;2\nTotal;1;2\n".getBytes(UTF_8), 2))
        .hasMessageContaining("A total is no piece");
  }
}
