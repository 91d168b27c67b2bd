package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.pascaline.Pdf;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;

/** From a spreadsheet of devices to the certificates that depended on a standard. */
@ExtendWith(DemoInChromium.class)
class RegisterIT {
  /** Enter closes the calendar, which hides the rest of the form. */
  private static Window date(Window window, String label, int yearsAhead) {
    window.field(label).fill(Time.today().plusYears(yearsAhead).toString());
    window.field(label).press("Enter");
    return window;
  }

  @Test
  void devicesAreImportedAndEditedWithoutASilentOverwrite(DemoInChromium demo, @TempDir Path folder)
      throws IOException {
    String list =
        "Customer;Device;Serial number;Interval\n"
            + IntStream.rangeClosed(10, 44)
                .mapToObj(i -> "<b>Boilers</b>;Dial gauge;B-" + i + ";12\n")
                .collect(Collectors.joining());
    Window operator =
        demo.signIn(Role.OPERATOR)
            .sees("Example reference gauge")
            .screenshot("home-due")
            .follow("Devices")
            .press("Import")
            .upload(Files.writeString(folder.resolve("bad.csv"), list + "A;B;C;often"))
            .sees("Row 37, column \"Interval in months\"")
            .upload(Files.writeString(folder.resolve("good.csv"), list))
            .sees("New records: 36")
            .screenshot("import")
            .press("Import all rows")
            .lacksButton("Import all rows")
            .press("Next")
            .sees("B-44")
            .screenshot("devices")
            .follow("<b>Boilers</b>")
            .sees("In the register")
            .screenshot("customer")
            .follow("Dial gauge")
            .sees("It has no run yet")
            .press("Edit")
            .type("Note", "Mine");
    demo.signIn(Role.ADMINISTRATOR, operator.page().url())
        .press("Edit")
        .type("Pressure limit", "2,5")
        .press("Save")
        .sees("2.5 MPa");
    operator
        .press("Save")
        .sees("Someone else has changed this device")
        .screenshot("device-conflict");
  }

  @Test
  void aCertificateBecomesACalibrationAndAFindingReachesIt(
      DemoInChromium demo, @TempDir Path folder) throws IOException {
    Window reviewer = demo.signIn(Role.REVIEWER).follow("Devices").sees("What customers bring");
    reviewer.page().getByLabel("Search").fill("W-200");
    reviewer.follow("Example working gauge").sees("No interval");
    String device = reviewer.page().url();
    reviewer.page().locator(".entry-and-history a").click();
    reviewer.sees("Waiting for a reviewer");
    String run = reviewer.page().url();
    demo.approveAndSign(run);

    reviewer.go(run + "/traceability");
    reviewer.sees("DEMO-R-100-3").press("Use as a standard's calibration");
    date(reviewer, "Due", 1).press("Save").sees("In force");
    assertThat(Pdf.text(reviewer.download("PDF"))).contains("W-200");
    demo.signIn(Role.OPERATOR, device)
        .sees("Error curves")
        .screenshot("device")
        .press("Repeat run " + run.replaceAll(".*/", ""))
        .sees("Upload a capture");

    reviewer
        .follow("Instruments")
        .search("R-100")
        .follow("Example reference gauge")
        .sees("Largest change")
        .screenshot("standard")
        .press("Add a calibration")
        .type("Certificate number", "K-<i>4</i>");
    date(reviewer, "Calibrated on", 0);
    date(reviewer, "Due", 1)
        .paste("Points", "0\t0\t0,001\n100\t0,0545\t0,003")
        .upload(Files.writeString(folder.resolve("k4.pdf"), "%PDF-1.7"))
        .sees("k4.pdf will be kept")
        .screenshot("calibration-dialog")
        .press("Save")
        .sees("0.0500 ± 0.0042");
    reviewer.role(AriaRole.BUTTON, "Details").nth(1).click();
    reviewer
        .sees("Drift allowed")
        .screenshot("calibration-details")
        .press("Found out of tolerance")
        .type("Reason", "0.05 bar high at <b>100 bar</b>")
        .press("Record")
        .sees("Certificates: 1.")
        .sees("Our standard")
        .screenshot("dependents");
    reviewer.go(run + "/traceability");
    reviewer.sees("high at <b>100 bar</b>").screenshot("traceability");
  }
}
