package org.pascaline.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.Json;
import org.pascaline.method.Method;
import org.pascaline.method.Release;
import org.pascaline.methods.Methods;

class ExampleRunnerTest {
  private static ObjectNode weight() {
    return (ObjectNode)
        Json.parse(ExampleRunner.resource("examples.json"))
            .valueStream()
            .filter(example -> example.path("budget").asText().equals("ea-s2-weight"))
            .findFirst()
            .orElseThrow();
  }

  private static ValidationReport report(CheckedExample example) {
    return ValidationReport.of(
        List.of(example), "<b>Müller & Söhne</b>", Instant.EPOCH, "Иван", "H2");
  }

  @Test
  void everyMethodHasChecksAndAllPass() {
    List<CheckedExample> examples = ExampleRunner.runAll(stage -> {});
    assertThat(examples)
        .extracting(CheckedExample::method)
        .containsAll(Methods.all().stream().map(Method::name).toList());
    assertThat(examples)
        .allSatisfy(
            example -> assertThat(example.checks()).isNotEmpty().allMatch(ValidationCheck::passed));
  }

  @Test
  void aWrongOrMissingNumberAndARefusalFail() {
    ObjectNode example = weight();
    example.withObject("/checks/0").put("expected", 10000.026);
    assertThat(report(ExampleRunner.run(example)).verdict()).isEqualTo("FAILED: 1 of 2 checks.");
    example.withObject("/checks/1").put("quantity", "absent");
    assertThat(ExampleRunner.run(example).checks()).noneMatch(ValidationCheck::passed);
    CheckedExample refused = ExampleRunner.run(weight().put("budget", "absent"));
    assertThat(refused.fault()).contains("Unknown example");
    assertThat(report(refused).passed()).isFalse();
    assertThat(ValidationReport.read(report(refused).json())).isEqualTo(report(refused));
  }

  @Test
  void theReportPrintsNamesAsTextAndEveryCheck() throws IOException {
    try (PDDocument pdf =
        Loader.loadPDF(ValidationPdf.render(report(ExampleRunner.run(weight()))))) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains(
              "<b>Müller & Söhne</b>",
              "Иван",
              Release.NAME,
              "Signature",
              "EA-4/02",
              "29.2 ± 0.1 29.26 Passed");
    }
  }
}
