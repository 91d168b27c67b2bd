package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pascaline.Pdf;

@ExtendWith(DemoInChromium.class)
class DropWeightIT {
  @Test
  void fromThePlannedRunToTheCertificate(DemoInChromium demo) throws IOException {
    Window operator = demo.plannedRun("Drop weight");
    operator.press("Start").sees("Latest steps");
    operator.page().locator("pascaline-plot canvas").first().waitFor();
    operator
        .screenshot("drop-live")
        .sees("Channel resonance")
        .sees("the fluid cavitates")
        .screenshot("drop-result");
    String sensitivity =
        operator.page().locator(".tile:has-text('Sensitivity') .tile-value").first().innerText();
    assertThat(sensitivity).matches("\\(0\\.01(19|20)\\d* ± 0\\.000\\d\\d\\) V/MPa");
    assertThat(Pdf.text(demo.certify(operator)))
        .contains("Drop weight", sensitivity, "Pressure pulse", "SIM-D3", "Scale of the heating");
  }
}
