package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pascaline.Pdf;
import org.pascaline.lab.Role;

/** A gauge's readings, from a table, a controller or the keyboard to the certificate. */
@ExtendWith(DemoInChromium.class)
class GaugeIT {
  @Test
  void fromATableOfReadings(DemoInChromium demo) throws IOException {
    Window operator =
        demo.signIn(Role.OPERATOR)
            .press("Plan a run")
            .select("Method", "Gauge comparison")
            .sees("Decision rule")
            .tick("From files or stated values")
            .type("Customer", "Boiler house")
            .type("Device", "Digital gauge")
            .type("Span", "60")
            .type("Resolution", "0,001")
            .type("Scale factor of the reference", "1")
            .type("Scale factor of the reference: uncertainty", "0.00005")
            .type("Tolerance", "0.06")
            .choose("Decision rule", "Guard band of U")
            .press("Save as a template")
            .type("Name of the template", "60 bar, digital")
            .press("Save")
            .sees("The template is saved")
            .follow("Runs")
            .press("Plan a run")
            .choose("Template", "60 bar, digital")
            .sees("Decision rule")
            .choose("Device from the register", "Example device, no. A-1003 · Example customer")
            .screenshot("gauge-plan")
            .press("Save the plan")
            .sees("Upload a capture");
    operator
        .upload(Path.of("samples/gauge-comparison/readings.csv"))
        .sees("How readings.csv was read")
        .screenshot("gauge-mapping")
        .press("Keep and evaluate")
        .sees("The device fails at 2 of 9 points")
        .screenshot("gauge-result")
        .press("Record them")
        .type("Room temperature", "20")
        .type("Air pressure", "1013,25")
        .type("Relative humidity", "50")
        .press("Record")
        .sees("1.1993");
    assertThat(Pdf.text(operator.download("Draft certificate")))
        .contains("A-1003", "The device fails at 2 of 9 points", "60.000 60.042 0.042 0.024")
        .doesNotContain("0.0061");
  }

  private static Window planOnTheBench(DemoInChromium demo, String device) {
    return demo.signIn(Role.OPERATOR)
        .press("Plan a run")
        .select("Method", "Gauge comparison")
        .sees("Wait at each point")
        .type("Customer", "Boiler house")
        .type("Device", device)
        .type("Span", "60")
        .type("Resolution", "0,001")
        .type("Tolerance", "0.09")
        .choose("Decision rule", "Simple acceptance")
        .choose("Reference", "Reference controller (simulated), no. SIM-G1");
  }

  @Test
  void twoDevicesOnOneManifoldWithAController(DemoInChromium demo) throws IOException {
    Window operator =
        planOnTheBench(demo, "Test gauge")
            .choose("Readout of the device", "Test gauge (simulated), no. SIM-G2")
            .press("Save the plan")
            .sees("Add a device to the manifold");
    operator.page().waitForURL(Pattern.compile("runs/\\d+$"));
    String gauge = operator.page().url();
    operator
        .press("Add a device to the manifold")
        .sees("Nothing moves until you start it")
        .type("Device", "Transmitter")
        .choose("Output", "Current, in mA")
        .choose(
            "Readout of the device",
            "Transmitter, 4 to 20 mA, on a multimeter (simulated), no. SIM-G4")
        .press("Save the plan")
        .press("Start")
        .tick("Run " + gauge.replaceAll(".*/", "") + ": Test gauge for Boiler house")
        .press("Start the sequence")
        .sees("Stopping one stops all")
        .sees("Error so far")
        .sees("M3 up, ")
        .screenshot("gauge-live")
        .sees("Fitted characteristic");
    assertThat(Pdf.text(demo.certify(operator)))
        .contains(
            "The device passes at every point",
            "Output of the transmitter",
            "SIM-G1",
            "SIM-G4",
            "Demo auditor");
    operator
        .tab("Traceability")
        .sees("DEMO-SIM-G1")
        .press("Repeat")
        .sees("Add a device to the manifold");
    operator.go(gauge);
    operator.sees("The device passes at every point").sees("Submit for review");
  }

  @Test
  void aReferenceBeyondItsRangeWaitsForAReviewer(DemoInChromium demo) {
    Window operator =
        demo.signIn(Role.OPERATOR)
            .press("Plan a run")
            .select("Method", "Gauge comparison")
            .sees("Decision rule")
            .tick("From files or stated values")
            .type("Customer", "Press shop")
            .type("Device", "Hydraulic gauge")
            .type("Span", "160")
            .type("Resolution", "0.1")
            .choose("Reference", "Example reference gauge, no. R-100")
            .press("Save the plan")
            .press("Paste cells from a spreadsheet")
            .paste(
                "Cells, with their headings",
                """
                Reference [bar];Up [bar];Down [bar];Up again [bar]
                0;0;0;0
                110;110.1;110.2;110.1
                """)
            .press("Read the cells")
            .press("Keep and evaluate")
            .sees("A standard blocks this run")
            .lacksButton("Record a reason");
    demo.signIn(Role.REVIEWER, operator.page().url())
        .screenshot("gauge-blocked")
        .press("Record a reason")
        .type("Reason", "Linear to 120 bar")
        .press("Allow it");
    operator
        .sees("Allowed by a reviewer")
        .press("Evaluate")
        .sees("Errors of indication")
        .sees("Demo reviewer: Linear to 120 bar");
  }

  @Test
  void typedReadingsNeedOnlyTheKeyboard(DemoInChromium demo) throws IOException {
    Window operator =
        planOnTheBench(demo, "Dial gauge")
            .choose("Sequence", "C: up, down")
            .choose("Adjustment", "If needed")
            .press("Save the plan")
            .press("Start");
    PlaywrightAssertions.assertThat(operator.field("Device, M1 up, point 1")).isFocused();
    Keyboard keys = operator.page().keyboard();
    // Far ahead of the bench, with a slip in the third reading and a smaller one in the second.
    keys.type("0\n15,100\n300.2\n45,030\n60.04\n60,04\n");
    operator.sees("300.2 bar is far from the expected 30 bar");
    keys.type("n30.02\n");
    operator.sees("M2 down, point 4: Type the reading");
    keys.press("ArrowLeft");
    keys.press("ArrowUp");
    keys.press("ArrowUp");
    keys.type("15,01\nMisread\n45.036\n");
    operator.sees("15.010, was 15.1 (Misread)").screenshot("gauge-grid");
    keys.type("30.26\n");
    operator.sees("30.26 bar is far from");
    keys.type("y15.014\n0\n");
    operator.sees("Was it adjusted?");
    keys.press("n");
    operator
        .sees("The device fails at 1 of 5 points")
        .tab("Raw data")
        .press("Correct a reading")
        .select("Column", "M2 down")
        .select("Reading", "Row 3: 30.26 bar")
        .type("Correct value", "30,026")
        .type("Reason", "A zero was left out")
        .press("Correct and evaluate")
        .sees("The device passes at every point")
        .tab("Raw data");
    assertThat(
            new String(operator.download("as-found.csv"), UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[1] + " " + line.split(",", -1)[3]))
        .containsExactly("0 0", "15.1 15.014", "30.02 30.26", "45.03 45.036", "60.04 60.04");
    assertThat(Pdf.text(demo.certify(operator)))
        .contains(
            "The device passes at every point",
            "15.1 bar was corrected to 15.01 bar",
            "Demo auditor");
  }
}
