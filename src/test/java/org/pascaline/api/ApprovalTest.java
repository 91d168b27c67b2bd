package org.pascaline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.AUDITOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pascaline.lab.Role;
import org.pascaline.lab.storage.Sha256;

/** Who may sign what, and when. */
@QuarkusTest
class ApprovalTest {
  @Inject EntityManager database;

  @Test
  void nobodyReviewsOrSignsOffARunThatTheyWorkedOn() {
    Client everything = Client.with(Role.values());
    String run = Steps.evaluated(OPERATOR, Steps.uploadPlan());
    everything.put(run, Steps.uploadPlan().put("deviceSerial", "7")).statusCode(200);
    OPERATOR.post(run + "/submit").statusCode(200);

    everything
        .post(run + "/approve", Steps.review(run))
        .statusCode(403)
        .body("message", containsString("worked on"));
    REVIEWER.post(run + "/approve", Steps.review(run)).statusCode(200);
    everything
        .post(run + "/sign-off", Steps.passwordOf(everything))
        .statusCode(403)
        .body("message", containsString("worked on"));

    String reviewed = Steps.reviewed(everything);
    everything
        .post(reviewed + "/sign-off", Steps.passwordOf(everything))
        .statusCode(403)
        .body("message", containsString("You reviewed"));
  }

  @Test
  void aSubmittedRunIsFrozenUntilItIsReturned() {
    String run = Steps.submitted(OPERATOR);
    int seen = REVIEWER.read(run).get("revision").asInt();
    assertFrozen(run);
    AUDITOR.post(run + "/sign-off", Steps.passwordOf(AUDITOR)).statusCode(409);
    REVIEWER.post(run + "/return", Map.of("comment", "")).statusCode(400);
    REVIEWER
        .post(run + "/return", Map.of("comment", "Serial number?"))
        .body("remark", equalTo("Serial number?"));

    OPERATOR.put(run, Steps.uploadPlan().put("deviceSerial", "42")).statusCode(200);
    OPERATOR.post(run + "/submit").statusCode(200);
    REVIEWER.post(run + "/approve?revision=" + seen, Steps.review(run)).statusCode(409);
    REVIEWER.post(run + "/approve", Steps.review(run)).statusCode(200);
    assertFrozen(run);
    AUDITOR.post(run + "/sign-off", Map.of("password", "not my password")).statusCode(403);
    AUDITOR.get(run + "/certificate").statusCode(404);
    JsonNode issued =
        Client.json(AUDITOR.post(run + "/sign-off", Steps.passwordOf(AUDITOR)).statusCode(200));

    assertThat(issued.get("signatures").findValuesAsText("meaning"))
        .containsExactly("SUBMITTED", "REVIEWED", "SIGNED_OFF");
    assertFrozen(run);
    REVIEWER.post(run + "/return", Map.of("comment", "Too late")).statusCode(409);
    AUDITOR.post(run + "/sign-off", Steps.passwordOf(AUDITOR)).statusCode(409);
    assertThat(AUDITOR.read("audit?search=wrong password").findValuesAsText("username"))
        .contains("auditor");
  }

  private static void assertFrozen(String run) {
    OPERATOR.put(run, Steps.uploadPlan()).statusCode(409);
    OPERATOR.put(run + "/files/more.csv", new byte[] {'1'}).statusCode(409);
    OPERATOR.put(run + "/measurements", Steps.mapping()).statusCode(409);
    OPERATOR.put(run + "/measurements/1/exclusion", Map.of("reason", "No")).statusCode(409);
    for (String step : List.of("/evaluate", "/submit", "/start")) {
      OPERATOR.post(run + step).statusCode(409);
    }
  }

  @Test
  void aRunThatWasChangedInTheDatabaseIsNotSignedOff() {
    String run = Steps.reviewed(REVIEWER);
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                database
                    .createNativeQuery("update run set device = 'Another' where id = ?1")
                    .setParameter(1, OPERATOR.read(run).get("id").asLong())
                    .executeUpdate());
    AUDITOR
        .post(run + "/sign-off", Steps.passwordOf(AUDITOR))
        .statusCode(409)
        .body("message", containsString("no longer what was signed"));
    AUDITOR.post(run + "/return", Map.of("comment", "It was changed")).statusCode(200);
  }

  @Test
  void simultaneousSignOffsGiveOneNumberToEachRunAndAnUnbrokenChain() {
    List<String> runs = Stream.generate(() -> Steps.reviewed(REVIEWER)).limit(3).toList();
    ExecutorService threads = Executors.newCachedThreadPool();
    List<CompletableFuture<Integer>> attempts =
        Stream.concat(runs.stream(), runs.stream())
            .map(
                run ->
                    CompletableFuture.supplyAsync(
                        () ->
                            AUDITOR
                                .post(run + "/sign-off", Steps.passwordOf(AUDITOR))
                                .extract()
                                .statusCode(),
                        threads))
            .toList();
    assertThat(attempts.stream().map(CompletableFuture::join))
        .containsExactlyInAnyOrder(200, 200, 200, 409, 409, 409);
    threads.shutdown();

    List<Integer> numbers =
        runs.stream()
            .map(
                run ->
                    Integer.parseInt(
                        AUDITOR.read(run).at("/certificate/number").asText().substring(5)))
            .sorted()
            .toList();
    assertThat(numbers).containsExactly(numbers.get(0), numbers.get(0) + 1, numbers.get(0) + 2);

    JsonNode trail = ADMINISTRATOR.read("audit?limit=500");
    for (int i = 0; i + 1 < trail.size(); i++) {
      JsonNode entry = trail.get(i);
      List<String> fields = new ArrayList<>(List.of(trail.get(i + 1).get("hash").asText()));
      Stream.of("number", "at", "username", "action", "subject", "detail")
          .forEach(name -> fields.add(entry.get(name).asText()));
      assertThat(entry.get("hash").asText()).isEqualTo(Sha256.ofFields(fields));
    }
  }
}
