package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.AUDITOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pascaline.Postgres;
import org.pascaline.Waiting;
import org.pascaline.browser.PackagedServer;
import org.pascaline.lab.database.Database;
import org.pascaline.lab.database.Sql;

/** Two packaged servers on one PostgreSQL, through everything that can befall them. */
class BenchesIT {
  private static final int DEAD_AFTER_SECONDS = 4;

  @TempDir Path folders;

  private final Postgres postgres = new Postgres();
  private final Database database = postgres.fresh();
  private final List<PackagedServer> started = new CopyOnWriteArrayList<>();
  private PackagedServer north;
  private PackagedServer south;

  @AfterEach
  void stopAll() {
    started.forEach(PackagedServer::kill);
    postgres.close();
    RestAssured.reset();
  }

  @Test
  void twoBenchesAreOneLaboratory() throws Exception {
    CompletableFuture<PackagedServer> atOnce = CompletableFuture.supplyAsync(() -> start("north"));
    south = start("south");
    north = atOnce.join();
    ask(north);
    assertThat(OPERATOR.read("servers").findValuesAsText("name")).containsExactly("north", "south");

    List<String> issued = eachWorksTheOthersBench();
    anInstrumentIsOnOneServer();
    aStalledServerGoesToTheSafeState();
    String survivor = aDeadServersRunIsInterrupted();
    theDatabaseRestarts(survivor);

    for (PackagedServer server : List.of(north, south)) {
      ask(server);
      issued.forEach(run -> OPERATOR.get(run).body("state", equalTo("ISSUED")));
      AUDITOR.post("audit/check").body("intact", equalTo(true));
    }
    assertThat(AUDITOR.read("audit?search=Fingerprint").findValuesAsText("action"))
        .as("one seal for each server, however often it starts")
        .containsExactly("created", "created");
    south.close();
    assertThat(Files.readString(folders.resolve("south/logs/pascaline.log")))
        .containsSubsequence(
            "starts as the server south, on PostgreSQL",
            "issued certificate",
            "ALARM, run",
            "The database is lost",
            "The database is back",
            "stops as the server south");
    started.forEach(
        server ->
            assertThat(server.log() + server.console())
                .doesNotContain("ERROR", database.password()));
    aNewerSchemaIsRefused();
  }

  private List<String> eachWorksTheOthersBench() {
    ask(south);
    String first = waitingUnderPressure("north");
    JsonNode progress = OPERATOR.read(first + "/progress");
    assertThat(progress.get("steps").toString()).contains("charging the driver");
    assertThat(progress.get("readings")).isNotEmpty();
    JsonNode question = progress.at("/question/number");
    OPERATOR.post(first + "/answer", Map.of("question", question)).statusCode(400);
    OPERATOR.post(first + "/answer", Map.of("question", question, "value", 20)).statusCode(204);
    OPERATOR.post(first + "/answer", Map.of("question", question, "value", 20)).statusCode(409);
    assertThat(Steps.ended(first).get("state").asText()).isEqualTo("EVALUATED");
    assertThat(north.log()).contains(title(first) + ": started, by operator");
    assertThat(south.log()).doesNotContain(title(first) + ": started");
    Steps.certify(first);

    ask(north);
    String second = Steps.issued(Steps.uploadPlan());
    assertThat(OPERATOR.read(first).toString()).containsPattern("\\d{4}-00001");
    assertThat(OPERATOR.read(second).toString()).containsPattern("\\d{4}-00002");
    String stopped = waitingUnderPressure("south");
    REVIEWER.post(stopped + "/abort").statusCode(202);
    assertThat(Steps.ended(stopped).get("remark").asText())
        .contains("Aborted by", "in its safe state");
    return List.of(first, second);
  }

  private void anInstrumentIsOnOneServer() {
    ObjectNode plan = plan("south");
    String barometer = "instruments/" + plan.at("/instruments/barometer");
    OPERATOR.post(barometer + "/test").body("identity", containsString("SIM-1"));
    ADMINISTRATOR.put(barometer + "/server", Map.of("server", "nort")).statusCode(400);
    ADMINISTRATOR
        .put(barometer + "/server", Map.of("server", "north"))
        .body("server", equalTo("north"));
    OPERATOR
        .post(Steps.planned(OPERATOR, plan) + "/start")
        .statusCode(409)
        .body("message", containsString("on one server"));
    ADMINISTRATOR.put(barometer + "/server", Map.of("server", "south")).statusCode(200);
  }

  private void aStalledServerGoesToTheSafeState() throws IOException {
    ask(south);
    String run = waitingUnderPressure("north");
    north.signal("STOP");
    awaitAlarm(run);
    north.signal("CONT");
    awaitAllClear(run);
    assertThat(new String(OPERATOR.download(run + "/files/traffic-2.log"), UTF_8))
        .contains("VENT 1");
  }

  /** Returns the other server's run, which goes on through it all. */
  private String aDeadServersRunIsInterrupted() {
    String survivor = waitingUnderPressure("south");
    String run = waitingUnderPressure("north");
    north.kill();
    awaitAlarm(run);
    OPERATOR
        .post(run + "/start")
        .statusCode(409)
        .body("message", containsString("north, which is not running"));
    north = start("north");
    awaitAllClear(run);
    ask(north);
    awaitQuestion(survivor);
    OPERATOR.get(survivor).body("state", equalTo("RUNNING"));
    return survivor;
  }

  private void theDatabaseRestarts(String run) throws InterruptedException {
    RestAssured.get("/q/health/ready").then().statusCode(200).body(equalTo("{\"status\":\"UP\"}"));
    int logged = south.log().length();
    postgres.stop();
    RestAssured.get("/q/health/ready").then().statusCode(503);
    RestAssured.get("/q/health/live").then().statusCode(200);
    OPERATOR.get(run).statusCode(503).body("message", containsString("database"));
    // Long enough for both to look dead.
    Thread.sleep(DEAD_AFTER_SECONDS * 1000L);
    postgres.start();
    Waiting.until(() -> RestAssured.get("/q/health/ready").statusCode(), status -> status == 200);
    JsonNode ended = Steps.ended(run);
    assertThat(ended.get("state").asText()).isEqualTo("INTERRUPTED");
    assertThat(ended.get("remark").asText())
        .isEqualTo("The database failed during the run. The rig is in its safe state.");

    Waiting.until(() -> north.log(), log -> log.contains("The database is back"));
    Waiting.until(() -> south.log(), log -> log.substring(logged).contains("The database is back"));
    OPERATOR.post(run + "/start").statusCode(202);
    awaitQuestion(run);
    OPERATOR.post(run + "/abort").statusCode(202);
    assertThat(Steps.ended(run).get("state").asText()).isEqualTo("ABORTED");
    assertThat(north.log() + south.log().substring(logged)).doesNotContain("no longer answers");
  }

  private void aNewerSchemaIsRefused() throws SQLException {
    try (Connection connection = database.connect()) {
      Sql.execute(
          connection,
          "insert into flyway_schema_history values (9999, '9999', 'later', 'SQL',"
              + " 'V9999__later.sql', 1, 'x', now(), 1, true)");
    }
    PackagedServer refused = start("south");
    assertThat(refused.exitStatus()).isEqualTo(2);
    assertThat(refused.log()).contains("a newer release").doesNotContain("\tat ");
  }

  private PackagedServer start(String name) {
    Map<String, String> environment = new HashMap<>(Postgres.environment(database));
    environment.put("PASCALINE_DEAD_AFTER", DEAD_AFTER_SECONDS + "s");
    try {
      PackagedServer server =
          new PackagedServer(folders.resolve(name), environment, "--demo", "--name", name);
      started.add(server);
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Later requests go to that server. */
  private static void ask(PackagedServer server) {
    RestAssured.baseURI = "http://127.0.0.1";
    RestAssured.port = URI.create(server.address()).getPort();
  }

  private static ObjectNode plan(String server) {
    return Steps.benchPlan(1, instrument -> instrument.get("server").asText().equals(server));
  }

  /** A run that has charged the tube, and waits for a typed reading. */
  private static String waitingUnderPressure(String server) {
    Map<String, Object> byHand =
        Map.of(
            "name",
            "By hand",
            "serial",
            "SIM-HAND",
            "driver",
            "manual-thermometer",
            "expanded",
            0.2,
            "k",
            2,
            "unit",
            "K");
    ObjectNode plan = plan(server);
    plan.withObject("instruments")
        .set("thermometer", Client.json(ADMINISTRATOR.post("instruments", byHand)).get("id"));
    String run = Steps.planned(OPERATOR, plan);
    OPERATOR.post(run + "/start").statusCode(202);
    awaitQuestion(run);
    return run;
  }

  private static void awaitQuestion(String run) {
    Waiting.until(
        () -> OPERATOR.read(run + "/progress"), progress -> progress.hasNonNull("question"));
  }

  private static void awaitAlarm(String run) {
    assertThat(Steps.ended(run).get("state").asText()).isEqualTo("INTERRUPTED");
    JsonNode alarms = Waiting.until(() -> OPERATOR.read("runs/alarms"), all -> !all.isEmpty());
    assertThat("runs/" + alarms.at("/0/run")).isEqualTo(run);
    assertThat(alarms.at("/0/cause").asText()).contains("north", "safe state is not confirmed");
  }

  private static void awaitAllClear(String run) {
    Waiting.until(() -> OPERATOR.read("runs/alarms"), JsonNode::isEmpty);
    OPERATOR
        .get(run)
        .body("state", equalTo("INTERRUPTED"))
        .body("remark", containsString("The server is back. The rig is in its safe state."));
  }

  private static String title(String run) {
    return run.replace("runs/", "Run ");
  }
}
