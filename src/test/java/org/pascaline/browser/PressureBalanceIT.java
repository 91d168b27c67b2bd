package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pascaline.Pdf;

/** The demo's planned runs, from the simulated balances to their certificates. */
@ExtendWith(DemoInChromium.class)
class PressureBalanceIT {
  @Test
  void jacketPressureExperiment(DemoInChromium demo) throws IOException {
    Window operator = demo.plannedRun("variable jacket pressure");
    operator.press("Start").sees("The jacket is vented").screenshot("jacket-prompt").press("Done");
    operator.page().locator("pascaline-plot canvas").first().waitFor();
    operator.screenshot("jacket-live").sees("Submit for review").screenshot("jacket-result");

    // The methods' reference model gives 0.76 ppm/MPa, and one straight line for n adds up to 0.08.
    String coefficient = operator.page().locator(".tile .tile-value").first().innerText();
    assertThat(coefficient).matches("\\(0\\.[78]\\d+ ± 0\\.\\d+\\).*");
    assertThat(Pdf.text(demo.certify(operator))).contains(coefficient, "SIM-J1", "Legras");
  }

  @Test
  void crossFloatBecomesTheBalancesCalibration(DemoInChromium demo) throws IOException {
    Window operator = demo.plannedRun("Cross-float");
    operator.press("Start").sees("Start from vented").screenshot("float-prompt").press("Done");
    operator.sees("Lower the pressure until").screenshot("float-live").press("Done");
    operator
        .press("Save as a balance calibration")
        .type("Name", "Balance 7")
        .press("Save")
        .sees("Saved as Balance 7")
        .screenshot("float-result");
    String area = operator.page().locator(".tile .tile-value").first().innerText();
    assertThat(Pdf.text(demo.certify(operator))).contains(area, "SIM-W1");

    operator.follow("Instruments").search("SIM-W1");
    operator.page().locator("tr:has-text('SIM-W1') a").click();
    operator
        .type("Pressure, in MPa", "20")
        .type("Local gravity, in m/s²", "9.81")
        .press("Find the pieces")
        .sees("which makes about")
        .screenshot("mass-set");
  }
}
