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
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.pascaline.Pdf;
import org.pascaline.Zips;
import org.pascaline.certificate.DigitalCertificate;
import org.pascaline.lab.Role;

/** What becomes of a certificate after its issue, and what shows when its records are edited. */
@QuarkusTest
class CertificateLifeTest {
  @Inject EntityManager database;

  private static ValidatableResponse status(String run) {
    String link = AUDITOR.read(run).get("statusLink").asText();
    assertThat(link).matches("http.*/status/[0-9a-f]{32}");
    return RestAssured.get(link.substring(link.indexOf("/status/"))).then();
  }

  @Test
  void anAmendmentSupersedesTheOriginalAndSaysWhatChanged() {
    String original = Steps.issued(Steps.uploadPlan().put("customer", "Secret works"));
    String number = AUDITOR.read(original).at("/certificate/number").asText();
    byte[] pdf = AUDITOR.download(original + "/certificate");
    OPERATOR.post(original + "/amend", Map.of("reason", " ")).statusCode(400);
    String copy =
        "runs/"
            + Client.json(
                    OPERATOR
                        .post(original + "/amend", Map.of("reason", "Wrong <b>serial</b>"))
                        .statusCode(201))
                .get("id");
    OPERATOR.post(original + "/amend", Map.of("reason", "Twice")).statusCode(409);
    OPERATOR
        .put(copy, Steps.uploadPlan().put("customer", "Secret works").put("deviceSerial", "77"))
        .statusCode(200);
    OPERATOR
        .put(
            copy + "/statements", Map.of("receivedOn", "2025-01-30", "adjustment", "None was made"))
        .statusCode(200);
    status(original).body(containsString("<h1>Valid"));
    Steps.certify(copy);

    assertThat(Pdf.text(AUDITOR.download(copy + "/certificate")))
        .contains(
            number,
            "Wrong <b>serial</b>",
            "Serial number: 77",
            "The results are unchanged",
            "Adjustment or repair None was made");
    assertThat(new String(AUDITOR.download(copy + "/certificate.xml"), UTF_8))
        .contains(number, "Wrong &lt;b&gt;serial");
    assertThat(status(original).statusCode(200).extract().asString())
        .contains("<h1>Superseded")
        .doesNotContain("Secret", "serial");
    status(copy).body(containsString("<h1>Valid"));
    assertThat(AUDITOR.download(original + "/certificate")).isEqualTo(pdf);
    assertThat(AUDITOR.read(original + "/verification").get("notes").toString())
        .contains("is superseded");
    assertThat(AUDITOR.read(copy + "/verification").get("faults")).isEmpty();
    AUDITOR
        .post(original + "/withdraw", Map.of("reason", "Late", "password", AUDITOR.password()))
        .statusCode(409);
  }

  @Test
  void theCertificateHasTheContactThatWasSigned() {
    String name = "Works " + UUID.randomUUID();
    JsonNode customer =
        Client.json(
                OPERATOR
                    .post("customers", Map.of("name", name, "contact", "Goods inward"))
                    .statusCode(201))
            .get("id");
    JsonNode device =
        Client.json(
                OPERATOR
                    .post(
                        "devices",
                        Map.of("customerId", customer, "name", "Transducer", "serial", "9"))
                    .statusCode(201))
            .get("id");
    String run =
        Steps.evaluated(
            OPERATOR,
            Steps.uploadPlan()
                .put("customer", name)
                .put("deviceSerial", "9")
                .set("deviceId", device));
    OPERATOR
        .put("customers/" + customer + "?revision=1", Map.of("name", name, "contact", "Unsigned"))
        .statusCode(200);
    Steps.certify(run);

    assertThat(Pdf.text(AUDITOR.download(run + "/certificate")))
        .contains("Goods inward")
        .doesNotContain("Unsigned");
    assertThat(
            new String(
                Zips.unpack(AUDITOR.download(run + "/evidence")).get("signed-content.txt"), UTF_8))
        .endsWith("8:contact:12:Goods inward");
    assertDetected(
        run,
        "update run set customer_contact = '%s' where id = " + run.replace("runs/", ""),
        "Other",
        "Goods inward",
        "no longer what was signed");
  }

  @Test
  void aWithdrawalNeedsAReasonAndThePassword() {
    String run = Steps.issued(Steps.uploadPlan());
    AUDITOR
        .post(run + "/withdraw", Map.of("reason", "", "password", AUDITOR.password()))
        .statusCode(400);
    AUDITOR
        .post(run + "/withdraw", Map.of("reason", "A leak", "password", "wrong"))
        .statusCode(403);
    AUDITOR
        .post(run + "/withdraw", Map.of("reason", "A leak", "password", AUDITOR.password()))
        .body("state", equalTo("WITHDRAWN"));
    assertThat(status(run).extract().asString()).contains("<h1>Withdrawn").doesNotContain("leak");
    assertThat(AUDITOR.read(run + "/verification").get("faults")).isEmpty();
    RestAssured.get("/status/" + "0".repeat(32))
        .then()
        .statusCode(404)
        .body(containsString("Unknown"));
    RestAssured.get("/status/" + AUDITOR.read(run).at("/certificate/number").asText())
        .then()
        .statusCode(404);

    String id = run.replace("runs/", "");
    assertDetected(
        run,
        "update run set state = '%s' where id = " + id,
        "ISSUED",
        "WITHDRAWN",
        "the audit trail does not say so");
  }

  @Test
  void aRowEditedInTheDatabaseIsDetected() {
    String run = Steps.issued(Steps.uploadPlan());
    String id = run.replace("runs/", "");
    JsonNode body = AUDITOR.read(run);
    assertDetected(
        run,
        "update run set customer = '%s' where id = " + id,
        "Other",
        "Customer",
        "no longer what was signed");
    assertDetected(
        run,
        "update signature set name = '%s' where meaning = 'REVIEWED' and run_id = " + id,
        "Other",
        "Demo reviewer",
        "not those of the audit trail");
    assertDetected(
        run,
        "update content_chunk set part = %s where sha256 = '"
            + body.at("/files/0/sha256").asText()
            + "'",
        "7",
        "0",
        "do not match their hash");

    assertDetected(
        run,
        "update content_chunk set part = %s where sha256 = '"
            + body.at("/certificate/pdfSha256").asText()
            + "'",
        "7",
        "0",
        "do not match their hash");

    long head =
        Long.parseLong(
            DigitalCertificate.embeddedIn(AUDITOR.download(run + "/certificate"))
                .orElseThrow()
                .issuance()
                .auditHead()
                .replaceAll(":.*", ""));
    String hash =
        AUDITOR
            .read("audit?limit=20")
            .valueStream()
            .filter(entry -> entry.get("number").asLong() == head)
            .findFirst()
            .orElseThrow()
            .get("hash")
            .asText();
    assertDetected(
        run,
        "update audit_entry set hash = '%s' where id = " + head,
        "0",
        hash,
        "rewritten at or before entry " + head);

    execute("update counter set latest = latest + 1 where name = 'certificate'");
    try {
      assertThat(Client.json(AUDITOR.post("audit/check")).get("contradictions").toString())
          .contains("certificate numbers were given");
    } finally {
      execute("update counter set latest = latest - 1 where name = 'certificate'");
    }
  }

  private void assertDetected(String run, String update, String wrong, String right, String fault) {
    execute(update.replace("%s", wrong));
    try {
      assertThat(AUDITOR.read(run + "/verification").get("faults").toString()).contains(fault);
    } finally {
      execute(update.replace("%s", right));
    }
  }

  private void execute(String update) {
    QuarkusTransaction.requiringNew()
        .run(() -> assertThat(database.createNativeQuery(update).executeUpdate()).isOne());
  }

  @Test
  void theReviewerIsToldWhatChangedSinceTheReturn() {
    String run = Steps.submitted(OPERATOR);
    REVIEWER.get(run + "/rework").statusCode(404);
    REVIEWER.post(run + "/return", Map.of("comment", "Check the pressure")).statusCode(200);
    ObjectNode plan = Steps.uploadPlan();
    ObjectNode pressure = plan.withObject("/inputs/initialPressure");
    pressure.put("value", pressure.get("value").asDouble() + 5);
    OPERATOR.put(run, plan).statusCode(200);
    OPERATOR.post(run + "/evaluate").statusCode(200);

    JsonNode rework = REVIEWER.read(run + "/rework");
    assertThat(rework.at("/returned/detail").asText()).isEqualTo("Check the pressure");
    assertThat(rework.get("steps").findValuesAsText("action"))
        .containsExactly("corrected the plan", "evaluated");
    assertThat(rework.get("results").asText()).containsPattern("Pressure step: \\(.*\\) .Pa → \\(");
  }

  @Test
  void aSmallLaboratoryMayLetTheReviewerSignOffButNeverTheOperator() {
    Client everything = Client.with(Role.values());
    String reviewed = Steps.reviewed(everything);
    String own = Steps.submitted(everything);
    ADMINISTRATOR.put("approval-policy", Map.of("reviewerSignsOff", true)).statusCode(200);
    try {
      everything.post(reviewed + "/sign-off", Steps.passwordOf(everything)).statusCode(200);
      everything.post(own + "/approve", Steps.review(own)).statusCode(403);
      REVIEWER.post(own + "/approve", Steps.review(own)).statusCode(200);
      everything.post(own + "/sign-off", Steps.passwordOf(everything)).statusCode(403);
    } finally {
      ADMINISTRATOR.put("approval-policy", Map.of("reviewerSignsOff", false)).statusCode(200);
    }
  }
}
