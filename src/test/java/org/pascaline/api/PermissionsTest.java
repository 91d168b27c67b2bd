package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.Permission;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.startup.Demo;
import org.pascaline.lab.validation.Validations;

/** Every route of the API under every role and under none, against api-permissions.txt. */
@QuarkusTest
class PermissionsTest {
  @Test
  void everyRouteHasARowAndEveryRowARoute() throws IOException {
    Set<String> routes = new TreeSet<>();
    for (Map.Entry<String, JsonNode> path :
        OPERATOR.read("openapi?format=json").get("paths").properties()) {
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        assertThat(operation.getValue().path("summary").asText()).isNotEmpty();
        routes.add(
            operation.getKey().toUpperCase(Locale.ROOT)
                + " "
                + path.getKey().replaceFirst("^/api/", ""));
      }
    }
    assertThat(Permission.table("api-permissions.txt").stream().map(Permission::route).distinct())
        .containsExactlyInAnyOrderElementsOf(routes);
    RestAssured.get("/api/openapi").then().statusCode(401);
  }

  @Test
  void eachRouteAdmitsExactlyItsRoles() throws IOException {
    Map<String, String> words =
        Map.of(
            "PLAN", Steps.uploadPlan().toString(),
            "PASSWORD", Demo.PASSWORD,
            "SUBMITTED", Steps.submitted(OPERATOR),
            "REVIEWED", Steps.reviewed(REVIEWER),
            "TOKEN",
                Client.json(Client.with(Role.OPERATOR).post("me/tokens", Map.of("name", "A")))
                    .at("/token/id")
                    .asText());
    // ExampleRunnerTest and AccessIT run the examples; here they would only take time.
    QuarkusMock.installMockForType(
        new Validations() {
          @Override
          public Validation run(Actor actor, Consumer<String> stage) {
            throw new Conflict("Not now.");
          }

          @Override
          public List<Validation> list(Slice slice) {
            return List.of();
          }

          @Override
          public Validation get(long id) {
            throw new Missing("None.");
          }
        },
        Validations.class);
    SoftAssertions all = new SoftAssertions();
    for (Permission row : Permission.table("api-permissions.txt")) {
      all.assertThat(status(RestAssured.given().basePath("/api/"), row, words))
          .as("%s, not signed in", row.route())
          .isEqualTo(401);
      for (Role role : Role.values()) {
        int status = status(new Client(Demo.username(role), Demo.PASSWORD).request(), row, words);
        all.assertThat(status)
            .as("%s as %s", row.route(), role)
            .isIn(row.allows(role) ? List.of(200, 201, 204, 400, 404, 409) : List.of(403));
      }
    }
    all.assertAll();
  }

  private static int status(
      RequestSpecification request, Permission row, Map<String, String> words) {
    String[] route = row.route().split(" ", 2);
    String body = filled(row.cell(2, ""), words);
    if (body.isEmpty()) {
      request.noContentType();
    } else {
      request
          .contentType(body.equals("bytes") ? ContentType.BINARY : ContentType.JSON)
          .body(body.getBytes(UTF_8));
    }
    return request
        .request(route[0], filled(row.cell(3, route[1]), words).replaceAll("\\{\\w+}", "999999"))
        .statusCode();
  }

  private static String filled(String text, Map<String, String> words) {
    return Pattern.compile(String.join("|", words.keySet()))
        .matcher(text)
        .replaceAll(word -> Matcher.quoteReplacement(words.get(word.group())));
  }

  @Test
  void aChangedPasswordOrADisabledAccountTakesEffectAtOnce() {
    Client person = Client.with(Role.OPERATOR);
    person
        .put("me/password", Map.of("current", "not this one", "password", "another password"))
        .statusCode(403);
    person
        .put("me/password", Map.of("current", person.password(), "password", "short"))
        .statusCode(400);
    person
        .put("me/password", Map.of("current", person.password(), "password", "another password"))
        .statusCode(204);
    person.get("me").statusCode(401);

    Client changed = new Client(person.username(), "another password");
    changed.get("me").statusCode(200);
    ADMINISTRATOR
        .put(
            "accounts/" + person.username(),
            Map.of("name", "A", "roles", List.of("OPERATOR"), "enabled", false))
        .statusCode(200);
    changed.get("me").statusCode(401);
  }

  @Test
  void anotherSiteCannotUseAPasswordThatTheBrowserRemembers() {
    OPERATOR
        .request()
        .header("Sec-Fetch-Site", "cross-site")
        .post("runs/1/start")
        .then()
        .statusCode(403);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "customer"   | "custmer"     | Did you mean "customer"
          "Customer"   | null          | "customer" is missing
          "Customer"   | " "           | The customer is missing
          "Customer"   | "a\\u0000b"   | unprintable
          "FILES"      | "FILE"        | Did you mean "FILES"
          "shock-tube" | "shocktube"   | Did you mean "shock-tube"
          "window"     | "windwo"      | Did you mean "window"
          "kPa"        | "m"           | inputs.initialPressure: Wrong unit
          "2025-01-31" | "31.1.2025"   | measuredOn
          "2025-01-31" | "2999-01-31"  | not a day in the past
          "FILES"      | FILES         | not valid JSON at line 1
          "FILES"      | "BENCH"       | The bench measures it
          """)
  void aBadPlanIsRefusedByName(String good, String bad, String cause) {
    String body = Steps.uploadPlan().toString().replace(good, bad);
    OPERATOR
        .request()
        .contentType(ContentType.JSON)
        .body(body)
        .post("runs")
        .then()
        .statusCode(400)
        .body("message", containsString(cause));
  }

  @Test
  void whatIsAbsentOrUnreadableIsNamed() {
    OPERATOR.get("runs/99999").statusCode(404).body("message", containsString("no run 99999"));
    OPERATOR.post("runs", "").statusCode(400).body("message", containsString("body"));
    OPERATOR.get("runs?state=DONE").statusCode(400).body("message", containsString("read: DONE"));
    OPERATOR.get("runs?limit=0").statusCode(400).body("message", containsString("limit"));
    String run = Steps.planned(OPERATOR, Steps.uploadPlan());
    OPERATOR.put(run + "/files/run.json", new byte[] {'1'}).statusCode(400);
    OPERATOR.put(run + "/files/a:b.csv", new byte[] {'1'}).statusCode(400);
    OPERATOR
        .request()
        .contentType(ContentType.BINARY)
        .body(new byte[] {0, 0, 1})
        .post("inspections")
        .then()
        .statusCode(400)
        .body("message", containsString("binary"));
  }
}
