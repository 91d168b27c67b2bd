package org.pascaline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pascaline.api.Client.OPERATOR;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.pascaline.Pdf;
import org.pascaline.method.Method;
import org.pascaline.methods.Methods;

/** The demo's example of each method, which has taken the ordinary way from plan to review. */
@QuarkusTest
class DemoTest {
  @Test
  void everyMethodHasAnExampleWithACertificateToShow() {
    JsonNode examples = OPERATOR.read("runs?search=A-1001");
    assertThat(examples.findValuesAsText("method"))
        .containsExactlyInAnyOrderElementsOf(Methods.all().stream().map(Method::name).toList());
    for (JsonNode run : examples) {
      assertThat(Pdf.text(OPERATOR.download("runs/" + run.get("id") + "/draft")))
          .contains(Methods.named(run.get("method").asText()).title(), "End of certificate");
    }
  }
}
