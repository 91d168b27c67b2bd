package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.pascaline.formats.Json;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.startup.Demo;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.method.Samples;

/** A real laboratory's work, from its first start. Each run is known by its path. */
record Journey(Remote api) {
  /** Creates the administrator, on the page that a first start names. */
  static Journey found(PackagedServer server) {
    try (Chromium chromium = new Chromium()) {
      chromium
          .open(server.find("http://\\S+/setup/\\S+"))
          .type("Laboratory", "Pressure laboratory")
          .type("Your name", "Administrator")
          .type("User name", "administrator")
          .type("New password", Remote.PASSWORD)
          .type("New password again", Remote.PASSWORD)
          .press("Create the administrator")
          .sees("What waits for you");
      assertThat(chromium.closeWindows()).isEmpty();
    }
    return new Journey(Remote.at(server));
  }

  /**
   * Leaves accounts, a logo, a standard, a superseded certificate, its amendment and a run that is
   * evaluated. Returns what {@link #isStillAs} compares.
   */
  ObjectNode work() throws IOException {
    Remote administrator = api.as(Role.ADMINISTRATOR);
    for (Role role : List.of(Role.OPERATOR, Role.REVIEWER, Role.AUDITOR)) {
      String name = Demo.username(role);
      administrator.post(
          "accounts",
          Map.of(
              "username",
              name,
              "name",
              "The " + name,
              "roles",
              List.of(role),
              "password",
              Remote.PASSWORD));
    }
    ByteArrayOutputStream logo = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(120, 40, BufferedImage.TYPE_INT_RGB), "png", logo);
    administrator.put("laboratory/logo", logo.toByteArray());
    Remote operator = api.as(Role.OPERATOR);

    String first = comparison(standard());
    signOff(reviewed(first));
    String amendment =
        "runs/"
            + operator.post(first + "/amend", Map.of("reason", "A remark was missing")).get("id");
    operator.put(amendment + "/statements", Map.of("remarks", "Read at 20 °C"));
    operator.post(amendment + "/evaluate");
    signOff(reviewed(amendment));
    String open = evaluated();

    ObjectNode facts = Json.object();
    facts.set("token", api.post("me/tokens", Map.of("name", "Archive")).get("secret"));
    facts.put("logo", Sha256.of(api.download("laboratory/logo")));
    facts.set("seal", api.get("laboratory/seal").get("fingerprint"));
    ObjectNode runs = facts.putObject("runs");
    Stream.of(first, amendment, open).forEach(run -> runs.set(run, factsOf(run)));
    return facts;
  }

  /** Holds the laboratory against what {@link #work} returned, and verifies all that it can. */
  void isStillAs(JsonNode facts) {
    Remote program = api.withToken(facts.get("token").asText());
    assertThat(Sha256.of(program.download("laboratory/logo")))
        .isEqualTo(facts.get("logo").asText());
    assertThat(program.get("laboratory/seal").get("fingerprint")).isEqualTo(facts.get("seal"));
    for (Map.Entry<String, JsonNode> run : facts.get("runs").properties()) {
      assertThat(factsOf(run.getKey())).as(run.getKey()).isEqualTo(run.getValue());
      if (run.getValue().has("pdf")) {
        JsonNode verdict = program.get(run.getKey() + "/verification");
        assertThat(verdict.get("faults")).isEmpty();
        assertThat(verdict.get("passed")).isNotEmpty();
      }
    }
    trailIsIntact();
  }

  void trailIsIntact() {
    JsonNode verdict = api.post("audit/check");
    assertThat(verdict.get("intact").asBoolean()).as(verdict.toString()).isTrue();
  }

  /** The quickest run there is: it has no data. */
  String evaluated() {
    String run = planned(plan("flotation-density"));
    api.as(Role.OPERATOR).post(run + "/evaluate");
    return run;
  }

  String reviewed(String run) {
    api.as(Role.OPERATOR).post(run + "/submit");
    List<String> warnings = api.get(run + "/result").get("warnings").findValuesAsText("code");
    api.as(Role.REVIEWER).post(run + "/approve", Map.of("acknowledged", warnings));
    return run;
  }

  JsonNode signOff(String run) {
    return api.post(run + "/sign-off", Map.of("password", Remote.PASSWORD));
  }

  String planned(ObjectNode plan) {
    return "runs/" + api.as(Role.OPERATOR).post("runs", plan).get("id");
  }

  /** With the inputs of the method's sample. */
  static ObjectNode plan(String method) {
    return Json.object()
        .put("method", method)
        .put("source", "FILES")
        .put("customer", "Customer")
        .put("device", "Device")
        .put("measuredOn", Time.today().toString())
        .set("inputs", sample(method).get("inputs"));
  }

  private static JsonNode sample(String method) {
    return Json.parse(Samples.read(method + "/run.json"));
  }

  private long standard() {
    Remote administrator = api.as(Role.ADMINISTRATOR);
    JsonNode id =
        administrator.post("instruments", Map.of("name", "Reference", "serial", "R-1")).get("id");
    List<?> points =
        List.of(
            Map.of("reading", 0, "error", 0, "expanded", 0.003),
            Map.of("reading", 100, "error", 0.01, "expanded", 0.003));
    administrator.post(
        "calibrations",
        Map.of(
            "instrument",
            id,
            "certificate",
            "K-1",
            "calibratedOn",
            Time.today().minusDays(30).toString(),
            "due",
            Time.today().plusYears(1).toString(),
            "curve",
            Map.of("unit", "bar", "k", 2, "points", points),
            "driftPerYear",
            0.001));
    return id.asLong();
  }

  private String comparison(long reference) {
    ObjectNode plan = plan("gauge-comparison");
    plan.withObjectProperty("inputs").remove("referenceScale");
    plan.putObject("instruments").put("reference", reference);
    String run = planned(plan);
    Remote operator = api.as(Role.OPERATOR);
    operator.put(run + "/files/readings.csv", Samples.read("gauge-comparison/readings.csv"));
    operator.put(
        run + "/measurements", List.of(Map.of("data", sample("gauge-comparison").get("data"))));
    operator.post(run + "/evaluate");
    return run;
  }

  private ObjectNode factsOf(String path) {
    JsonNode run = api.get(path);
    ObjectNode facts = Json.object();
    facts.set("state", run.get("state"));
    facts.set("content", run.get("contentSha256"));
    if (run.hasNonNull("certificate")) {
      facts.set("number", run.at("/certificate/number"));
      facts.put("pdf", Sha256.of(api.download(path + "/certificate")));
    }
    return facts;
  }
}
