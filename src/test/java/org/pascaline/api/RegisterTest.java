package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.AUDITOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;
import static org.pascaline.api.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.Json;

/** Customers, devices and imports. */
@QuarkusTest
class RegisterTest {
  private static final String STANDARDS =
      "Standard;Serial number;Certificate;Calibrated on;Due;Unit;Reading;Correction;Expanded"
          + " uncertainty;k;Drift per year\n";

  private final String name = "C-" + UUID.randomUUID();

  private static ValidatableResponse bring(Client client, String list, byte[] file) {
    return client
        .request()
        .contentType(ContentType.BINARY)
        .body(file)
        .post("imports/" + list)
        .then();
  }

  private ValidatableResponse bring(Client client, String list, String file) {
    return bring(client, list, file.replace("NAME", name).getBytes(UTF_8));
  }

  @Test
  void aChangeNeedsTheRoleAndTheRevisionAndIsAudited() {
    REVIEWER.post("customers", Map.of("name", name)).statusCode(403);
    JsonNode id = json(OPERATOR.post("customers", Map.of("name", name)).statusCode(201)).get("id");
    OPERATOR.post("customers", Map.of("name", name.toUpperCase(Locale.ROOT))).statusCode(409);
    Map<String, String> moved = Map.of("name", name, "address", "<b>Hall 2</b>");
    OPERATOR
        .put("customers/" + id, moved)
        .statusCode(400)
        .body("message", containsString("revision"));
    ADMINISTRATOR.put("customers/" + id + "?revision=1", moved).statusCode(200);
    OPERATOR.put("customers/" + id + "?revision=1", moved).statusCode(409);

    ObjectNode gauge = Json.object().put("name", "Gauge").put("serial", "1").set("customerId", id);
    AUDITOR.post("devices", gauge).statusCode(403);
    String device = "devices/" + json(OPERATOR.post("devices", gauge).statusCode(201)).get("id");
    OPERATOR.post("devices", gauge).statusCode(409);
    OPERATOR.put(device, gauge).statusCode(400);
    OPERATOR.put(device + "?revision=1", gauge.put("intervalMonths", 0)).statusCode(400);
    gauge.put("intervalMonths", 6).put("name", "Dial");
    List<CompletableFuture<Integer>> rivals =
        Stream.of(OPERATOR, ADMINISTRATOR)
            .map(
                c ->
                    CompletableFuture.supplyAsync(
                        () -> c.put(device + "?revision=1", gauge).extract().statusCode()))
            .toList();
    assertThat(rivals.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(200, 409);
    assertThat(AUDITOR.read(device).at("/customer/address").asText()).isEqualTo("<b>Hall 2</b>");
    assertThat(AUDITOR.read(device + "/history").get(1).get("detail").asText())
        .isEqualTo("Name: Gauge → Dial\nInterval: 6 months");
  }

  @Test
  void devicesAreImportedWholeOrNotAtAll() {
    String good =
        """
        Customer;Address;Device;Serial number;Pressure limit [bar];Interval;Colour
        NAME;;Dial gauge;001;2,5;12;red
        NAME;Hall 2;Transmitter;002;1 MPa
        NAME;;Dial gauge;001
        """;
    bring(REVIEWER, "devices", good).statusCode(403);
    bring(OPERATOR, "devices", good + "NAME;;Gauge;003;5 K\nNAME;;Gauge;1,23457E+11")
        .statusCode(400)
        .body("message", containsString("Row 5, column \"Pressure limit\""))
        .body("message", containsString("Row 6, column \"Serial number\""));
    bring(OPERATOR, "devices", good + "NAME;;Dial gauge;001;4")
        .statusCode(409)
        .body("message", containsString("Row 5, column \"Pressure limit\""));
    JsonNode trial = json(bring(OPERATOR, "devices?trial=true", good).statusCode(200));
    assertThat(OPERATOR.read("customers?search=" + name)).isEmpty();

    assertThat(json(bring(OPERATOR, "devices", good).statusCode(200))).isEqualTo(trial);
    assertThat(trial.get("added")).hasSize(3);
    assertThat(trial.get("notes").toString()).contains("Colour");
    JsonNode devices = OPERATOR.read("devices?search=" + name);
    assertThat(devices.findValuesAsText("serial")).containsExactly("001", "002");
    assertThat(devices.findValues("pressureLimit"))
        .map(JsonNode::asDouble)
        .containsExactly(2.5e5, 1e6);
    assertThat(devices.at("/0/customer/address").asText()).isEqualTo("Hall 2");
    assertThat(OPERATOR.read("devices?offset=1&limit=1&search=" + name))
        .containsExactly(devices.get(1));
    assertThat(OPERATOR.read("devices?search=dial " + name)).containsExactly(devices.get(0));
    assertThat(json(bring(OPERATOR, "devices", good)).get("known").asInt()).isEqualTo(3);
  }

  @Test
  void standardsAreImportedWithTheirCurves() {
    String first = "Reference;NAME;K-1;2024-01-01;2025-01-01;bar;0;0;0,002;2;1 mbar\n";
    String second = "Reference;NAME;K-1;2024-01-01;2025-01-01;bar;100;-0,01;4 mbar;2\n";
    bring(OPERATOR, "standards", STANDARDS + first).statusCode(403);
    bring(ADMINISTRATOR, "standards", STANDARDS + first + second.replace("2025", "2026"))
        .body("message", containsString("Row 3, column \"Due\": It differs from row 2"));
    bring(ADMINISTRATOR, "standards", STANDARDS + first.replace("2025", "2023"))
        .body("message", containsString("Row 2: The due date"));
    assertThat(OPERATOR.read("instruments?search=" + name)).isEmpty();

    bring(ADMINISTRATOR, "standards", STANDARDS + first + second).statusCode(200);
    JsonNode id = OPERATOR.read("instruments?search=" + name).at("/0/id");
    JsonNode calibration = OPERATOR.read("instruments/" + id + "/calibrations").get(0);
    assertThat(calibration.at("/curve/points/1"))
        .isEqualTo(Json.parse("{\"reading\": 100.0, \"error\": 0.01, \"expanded\": 0.004}"));
    assertThat(calibration.get("driftPerYear").asDouble()).isEqualTo(0.001);
    assertThat(
            json(bring(ADMINISTRATOR, "standards", STANDARDS + first + second))
                .get("known")
                .asInt())
        .isEqualTo(2);
    bring(ADMINISTRATOR, "standards", STANDARDS + first).statusCode(409);
  }

  @Test
  void everyTemplateHasTheHeadingsThatItsImportNeeds() {
    for (String list : List.of("devices", "standards")) {
      for (String format : List.of("csv", "xlsx")) {
        bring(
                ADMINISTRATOR,
                list,
                AUDITOR.download("imports/" + list + "/template?format=" + format))
            .body("message", containsString("no rows below its headings"));
      }
    }
  }
}
