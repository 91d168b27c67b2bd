package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.AUDITOR;
import static org.pascaline.api.Client.OPERATOR;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pascaline.lab.Role;
import org.pascaline.lab.accounts.Authentication;
import org.pascaline.lab.accounts.SignIn;
import org.pascaline.lab.accounts.Throttled;
import org.pascaline.lab.storage.Sha256;

/** Throttled passwords, tokens, ended sessions and the headers. */
@QuarkusTest
class AccountsTest {
  @Inject Authentication authentication;
  @Inject EntityManager database;

  private static RequestSpecification bearing(JsonNode made) {
    return RestAssured.given()
        .basePath("/api/")
        .header("Authorization", "Bearer " + made.get("secret").asText())
        .contentType(ContentType.JSON);
  }

  private static JsonNode token(Client owner, String name) {
    return Client.json(owner.post("me/tokens", Map.of("name", name)).statusCode(201));
  }

  private static void setEnabled(Client person, boolean enabled) {
    ADMINISTRATOR
        .put(
            "accounts/" + person.username(),
            Map.of("name", "A", "roles", List.of("OPERATOR"), "enabled", enabled))
        .statusCode(200);
  }

  private static void reset(Client person) {
    ADMINISTRATOR
        .put("accounts/" + person.username() + "/password", Map.of("password", person.password()))
        .statusCode(204);
  }

  private void execute(String sql) {
    QuarkusTransaction.requiringNew().run(() -> database.createNativeQuery(sql).executeUpdate());
  }

  @Test
  void parallelGuessesGetFiveTriesWhetherOrNotTheAccountExists() {
    Client person = Client.with(Role.OPERATOR);
    for (String name : List.of(person.username(), "nobody-" + UUID.randomUUID())) {
      Client guesser = new Client(name, "a wrong guess");
      ExecutorService threads = Executors.newFixedThreadPool(12);
      List<CompletableFuture<Integer>> tries =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> guesser.get("me").extract().statusCode(), threads))
              .limit(12)
              .toList();
      threads.shutdown();
      assertThat(
              tries.stream()
                  .map(CompletableFuture::join)
                  .collect(Collectors.groupingBy(status -> status, Collectors.counting())))
          .isEqualTo(Map.of(401, 5L, 429, 7L));
      String wait =
          guesser
              .post("runs", Map.of())
              .statusCode(429)
              .body("message", containsString("Too many wrong passwords"))
              .extract()
              .header("Retry-After");
      assertThat(Integer.parseInt(wait)).isBetween(1, 15);
    }
    person.get("me").statusCode(429);
    assertThat(AUDITOR.read("audit?search=wrong password&person=" + person.username())).hasSize(5);
    reset(person);
    person.get("me").statusCode(200);
  }

  @Test
  void theSignOffsPasswordIsThrottledAndTheWaitGrowsAndEnds() {
    Client auditor = Client.with(Role.AUDITOR);
    JsonNode token = token(auditor, "Signing");
    Supplier<ValidatableResponse> guess =
        () ->
            bearing(token)
                .body(Map.of("password", "a wrong guess"))
                .post("runs/999999/sign-off")
                .then();
    for (int i = 0; i < 5; i++) {
      guess.get().statusCode(403);
    }
    guess.get().statusCode(429);
    assertThatThrownBy(() -> authentication.signIn(auditor.username(), auditor.password()))
        .isInstanceOf(Throttled.class);

    String later = "update sign_in_failure set latest_at = latest_at - interval '15' minute";
    execute(later);
    guess.get().statusCode(403);
    assertThat(Integer.parseInt(guess.get().statusCode(429).extract().header("Retry-After")))
        .isBetween(16, 30);

    execute("update sign_in_failure set failures = 1000 where failures = 6");
    execute(later);
    guess.get().statusCode(403);
    assertThat(AUDITOR.read("audit?search=wrong password&person=" + auditor.username())).hasSize(6);
    execute(later);
    assertThat(authentication.signIn(auditor.username(), auditor.password())).isPresent();
    guess.get().statusCode(403);
    auditor.get("me").statusCode(200);
  }

  @Test
  void aNewPasswordOrDisablingEndsOpenSessionsForGood() {
    Client person = Client.with(Role.OPERATOR);
    List<Runnable> endings =
        List.of(
            () -> reset(person),
            () -> {
              setEnabled(person, false);
              setEnabled(person, true);
            },
            () ->
                person
                    .put(
                        "me/password",
                        Map.of("current", person.password(), "password", "another password"))
                    .statusCode(204));
    for (Runnable ending : endings) {
      SignIn session = authentication.open(person.username(), person.password()).orElseThrow();
      setEnabled(person, true);
      assertThat(authentication.current(session)).isPresent();
      ending.run();
      assertThat(authentication.current(session)).isEmpty();
    }
  }

  @Test
  void aTokenActsForItsOwnerUntilItIsRevokedOrExpires() {
    Client owner = Client.with(Role.OPERATOR);
    JsonNode made = token(owner, "Script");
    String secret = made.get("secret").asText();
    assertThat(owner.read("me/tokens").at("/0/lastUsedAt").isNull()).isTrue();
    assertThat(Client.json(bearing(made).get("me").then()).get("username").asText())
        .isEqualTo(owner.username());
    bearing(made).get("accounts").then().statusCode(403);
    assertThat(owner.read("me/tokens").at("/0/lastUsedAt").isTextual()).isTrue();
    Object[] stored =
        QuarkusTransaction.requiringNew()
            .call(
                () ->
                    (Object[])
                        database
                            .createNativeQuery(
                                "select * from api_token where id = " + made.at("/token/id"))
                            .getSingleResult());
    assertThat(Arrays.toString(stored) + owner.read("me/tokens") + AUDITOR.read("audit"))
        .contains(Sha256.of(secret.getBytes(UTF_8)))
        .doesNotContain(secret);
    owner.post("me/tokens", Map.of("name", "script")).statusCode(409);
    owner.post("me/tokens", Map.of("name", "Old", "expiresOn", "2020-01-01")).statusCode(400);

    setEnabled(owner, false);
    bearing(made).get("me").then().statusCode(401);
    setEnabled(owner, true);
    bearing(made).delete("tokens/" + made.at("/token/id")).then().statusCode(204);
    bearing(made).get("me").then().statusCode(401);

    JsonNode expiring = token(owner, "Expiring");
    execute(
        "update api_token set expires_on = date '2020-01-01' where id = "
            + expiring.at("/token/id"));
    bearing(expiring).get("me").then().statusCode(401);
    JsonNode lost = token(owner, "Lost");
    reset(owner);
    bearing(lost).get("me").then().statusCode(401);
  }

  @Test
  void aTokenGivesNoNewCredentials() {
    Client owner = Client.with(Role.ADMINISTRATOR);
    JsonNode made = token(owner, "Script");
    String password = "another password";
    Stream.of(
            bearing(made).body(Map.of("name", "Second")).post("me/tokens"),
            bearing(made)
                .body(Map.of("current", owner.password(), "password", password))
                .put("me/password"),
            bearing(made)
                .body(Map.of("password", password))
                .put("accounts/" + owner.username() + "/password"),
            bearing(made)
                .body(
                    Map.of(
                        "username", "a", "name", "A", "roles", Role.values(), "password", password))
                .post("accounts"))
        .forEach(
            answer ->
                answer.then().statusCode(403).body("message", containsString("token cannot")));
    setEnabled(owner, false);
  }

  @Test
  void unreadableCredentialsAreChallenged() {
    for (String header :
        List.of("Basic", "Basic !!", "Basic YQ==", "Basic Og==", "Bearer x", "Digest x")) {
      RestAssured.given()
          .header("Authorization", header)
          .get("/api/me")
          .then()
          .statusCode(401)
          .header("WWW-Authenticate", containsString("Basic"));
    }
  }

  @Test
  void answersCarryTheSecurityHeaders() {
    for (ValidatableResponse answer :
        List.of(OPERATOR.get("me"), RestAssured.get("/api/me").then())) {
      answer
          .header("Cache-Control", "no-store")
          .header("Content-Security-Policy", containsString("default-src 'none'"))
          .header("Permissions-Policy", containsString("camera=()"));
      assertThat(answer.extract().header("Strict-Transport-Security")).isNull();
    }
    OPERATOR
        .request()
        .header("X-Forwarded-Proto", "https")
        .get("me")
        .then()
        .header("Strict-Transport-Security", containsString("max-age"));
  }
}
