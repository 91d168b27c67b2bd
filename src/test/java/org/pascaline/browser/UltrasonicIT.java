package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pascaline.Pdf;

/** The demo's planned grid, from the simulated bench to the certificate. */
@ExtendWith(DemoInChromium.class)
class UltrasonicIT {
  @Test
  void fromThePlannedGrid(DemoInChromium demo) throws IOException {
    Window operator = demo.plannedRun("Liquid properties");
    operator.press("Start").sees("Piston travel").screenshot("liquid-live");
    operator
        .sees("Four isotherms cannot check")
        .sees("Save as a fluid")
        .screenshot("liquid-result");

    // The paper's Eq. 2 gives 1730.9 m/s at 84.1 MPa and 30 °C.
    assertThat(Pdf.text(demo.certify(operator)))
        .contains("Debye temperature", "SIM-U7")
        .containsPattern("Speed of sound at 84\\.\\d+ MPa and (30|29\\.9)")
        .containsPattern("173[01]\\.\\d ± 3\\.\\d");
  }
}
