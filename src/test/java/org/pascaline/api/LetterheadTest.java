package org.pascaline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.pascaline.api.Client.ADMINISTRATOR;
import static org.pascaline.api.Client.AUDITOR;
import static org.pascaline.api.Client.OPERATOR;
import static org.pascaline.api.Client.REVIEWER;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pascaline.Pdf;
import org.pascaline.certificate.DigitalCertificate;
import org.pascaline.certificate.seal.Pades;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.lab.settings.Letterhead;
import org.pascaline.lab.settings.Seals;

/** The laboratory's letterhead, logo and seal. */
@QuarkusTest
class LetterheadTest {
  private static final String LETTERHEAD = "laboratory/letterhead";
  private static final String LOGO = "laboratory/logo";
  private static final String SEAL = "laboratory/seal";

  @Inject Seals seals;

  private static Letterhead letterhead(String country, String address) {
    return new Letterhead(
        country, "office@laboratory.example", "Hall 2", "Not accredited", "", address);
  }

  private static Map<String, String> upload(Seal seal, String password) {
    return Map.of(
        "pkcs12", Base64.getEncoder().encodeToString(seal.pkcs12("secret")), "password", password);
  }

  @Test
  void onlyAnAdministratorChangesThem() {
    for (Client client : List.of(OPERATOR, REVIEWER, AUDITOR)) {
      client.put(LETTERHEAD, letterhead("", "")).statusCode(403);
      client.put(LOGO, new byte[1]).statusCode(403);
      client.request().delete(LOGO).then().statusCode(403);
      client.put(SEAL, Map.of("pkcs12", "", "password", "")).statusCode(403);
      client.post(SEAL + "/self-signed").statusCode(403);
    }
  }

  @Test
  void badInputIsRefusedAndChangesNothing() {
    JsonNode before = OPERATOR.read(SEAL);
    ADMINISTRATOR
        .put(LETTERHEAD, letterhead("UK", ""))
        .statusCode(400)
        .body("message", containsString("ISO 3166"));
    for (String address :
        List.of(
            "example.org",
            "ftp://example.org",
            "https://a@example.org",
            "https://example.org/?a",
            "https:///a",
            "https://a b")) {
      ADMINISTRATOR
          .put(LETTERHEAD, letterhead("", address))
          .statusCode(400)
          .body("message", containsString("public address"));
    }
    ADMINISTRATOR.put(LOGO, new byte[9]).statusCode(400).body("message", containsString("PNG"));
    ADMINISTRATOR
        .put(SEAL, upload(seals.current(), "wrong"))
        .statusCode(400)
        .body("message", containsString("password is wrong"));
    ADMINISTRATOR
        .put(SEAL, upload(Seal.selfSigned("Old", Instant.EPOCH), "secret"))
        .statusCode(400)
        .body("message", containsString("valid only"));
    assertThat(OPERATOR.read(SEAL)).isEqualTo(before);
  }

  @Test
  void theNextCertificateBearsThem() throws IOException {
    Seal earlier = seals.current();
    JsonNode plain = OPERATOR.read(LETTERHEAD);
    try {
      ADMINISTRATOR
          .put(LETTERHEAD, letterhead("de", "https://laboratory.example/p"))
          .statusCode(200);
      assertThat(OPERATOR.read(LETTERHEAD).path("publicAddress").asText())
          .isEqualTo("https://laboratory.example/p/");
      ADMINISTRATOR.put(LOGO, Files.readAllBytes(Path.of("docs", "result.png"))).statusCode(204);
      OPERATOR.get(LOGO).statusCode(200).contentType("image/png");
      String renewed =
          Client.json(ADMINISTRATOR.post(SEAL + "/self-signed")).path("fingerprint").asText();
      Seal own = Seal.selfSigned("Own key", Instant.now());
      ADMINISTRATOR.put(SEAL, upload(own, "secret")).statusCode(200);
      assertThat(Signer.certificatesIn(OPERATOR.download(SEAL + ".pem")))
          .isEqualTo(own.signer().chain());
      assertThat(AUDITOR.read("audit?search=Fingerprint").toString())
          .contains(
              earlier.signer().fingerprint() + " → " + renewed,
              renewed + " → " + own.signer().fingerprint())
          .doesNotContain("secret");

      String run = Steps.evaluated(OPERATOR, Steps.uploadPlan());
      OPERATOR.post(run + "/submit").statusCode(200);
      REVIEWER.post(run + "/approve", Steps.review(run)).statusCode(200);
      AUDITOR.post(run + "/sign-off", Steps.passwordOf(AUDITOR)).statusCode(200);
      byte[] pdf = OPERATOR.download(run + "/certificate");
      assertThat(Pades.verify(pdf)).contains(own.signer());
      assertThat(Pdf.text(pdf)).contains("office@laboratory.example", "Hall 2", "Not accredited");
      assertThat(DigitalCertificate.embeddedIn(pdf).orElseThrow().xml())
          .asString()
          .contains(">DE<");
    } finally {
      ADMINISTRATOR.put(SEAL, upload(earlier, "secret")).statusCode(200);
      ADMINISTRATOR.put(LETTERHEAD, plain).statusCode(200);
      ADMINISTRATOR.request().delete(LOGO).then().statusCode(204);
    }
    OPERATOR.get(LOGO).statusCode(404);
  }
}
