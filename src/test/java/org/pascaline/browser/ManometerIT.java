package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pascaline.Pdf;

@ExtendWith(DemoInChromium.class)
class ManometerIT {
  @Test
  void seriesIsCertifiedOnceTheSecondFlotationIsDone(DemoInChromium demo) throws IOException {
    Window operator = demo.plannedRun("Liquid column manometer");
    operator.press("Start").sees("The evaluation was refused").screenshot("manometer-refused");
    String series = operator.page().url();

    operator.follow("Home");
    operator.openPlanned("by flotation").press("Start");
    operator.page().locator("pascaline-plot canvas").first().waitFor();
    operator
        .screenshot("flotation-live")
        .press("Save as a liquid density")
        .type("Name", "Oil, after")
        .press("Save")
        .sees("Saved as Oil, after")
        .screenshot("flotation-result");
    // The simulated sphere floats at 20.657 °C.
    assertThat(Pdf.text(demo.certify(operator))).contains("SIM-F1").containsPattern("20\\.6[56]");

    operator.go(series + "/edit");
    operator.field("Density after").click();
    operator.page().locator("vaadin-combo-box-item:has-text('Oil, after')").click();
    operator.screenshot("manometer-plan").press("Save and evaluate").sees("Submit for review");
    operator.screenshot("manometer-result");
    assertThat(Pdf.text(demo.certify(operator))).contains("Liquid column manometer", "SIM-M1");
  }
}
