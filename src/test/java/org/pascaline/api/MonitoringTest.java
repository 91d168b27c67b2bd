package org.pascaline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.pascaline.api.Client.AUDITOR;
import static org.pascaline.api.Client.OPERATOR;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.pascaline.lab.audit.AuditTrail;

@QuarkusTest
class MonitoringTest {
  @Inject DataSource database;
  @Inject AuditTrail audit;

  private static double metric(String name) {
    String text = AUDITOR.get("metrics").statusCode(200).extract().asString();
    Matcher line = Pattern.compile("(?m)^" + Pattern.quote(name) + " (\\S+)$").matcher(text);
    assertThat(line.find()).as("%s in %s", name, text).isTrue();
    return Double.parseDouble(line.group(1));
  }

  @Test
  void healthIsOpenAndSaysOnlyUp() {
    for (String check : List.of("/q/health", "/q/health/live", "/q/health/ready")) {
      RestAssured.get(check).then().statusCode(200).body(equalTo("{\"status\":\"UP\"}"));
    }
  }

  @Test
  void metricsCountWhatHappens() {
    Steps.issued(Steps.uploadPlan());
    assertThat(metric("pascaline_runs{state=\"issued\"}"))
        .isEqualTo(OPERATOR.read("runs?state=ISSUED&limit=500").size());
    double signOffs = metric("pascaline_sign_offs_total");
    double evaluations = metric("pascaline_evaluation_seconds_count");
    Steps.issued(Steps.uploadPlan());
    assertThat(metric("pascaline_sign_offs_total")).isEqualTo(signOffs + 1);
    assertThat(metric("pascaline_evaluation_seconds_count")).isEqualTo(evaluations + 1);
    assertThat(metric("pascaline_alarms")).isZero();
    assertThat(metric("pascaline_pool_connections{state=\"idle\"}")).isPositive();
    assertThat(metric("jvm_threads_live_threads")).isPositive();
    assertThat(
            metric(
                "http_server_requests_seconds_count{area=\"api\",method=\"POST\",status=\"201\"}"))
        .isPositive();
  }

  @Test
  void theSuiteRunsOnTheDatabaseThatWasAskedFor() throws SQLException {
    try (Connection connection = database.getConnection()) {
      assertThat(connection.getMetaData().getDatabaseProductName())
          .isEqualTo(Boolean.getBoolean("postgres") ? "PostgreSQL" : "H2");
    }
  }

  @Test
  void aNulCharacterFailsOnNeitherDatabase() {
    for (String list : List.of("runs", "instruments", "customers", "devices", "budgets")) {
      assertThat(OPERATOR.read(list + "?search=a\0b")).isEmpty();
    }
    Client.ADMINISTRATOR
        .put("accounts/a\0b/password", Map.of("password", "a long password"))
        .statusCode(400);
    audit.record(AuditTrail.SERVER, "quoted", "a file", "a\0b\uD800");
    assertThat(audit.about("a file").get(0).detail()).isEqualTo("a\uFFFDb\uFFFD");
  }
}
