package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.pascaline.Pdf;
import org.pascaline.lab.Role;
import org.pascaline.lab.startup.Demo;

/** The journey from plan to certificate, in Chromium, against the packaged application. */
@ExtendWith(DemoInChromium.class)
class ShockTubeIT {
  private static final String CUSTOMER = "<img src=x onerror=alert(1)> & Söhne";

  @TempDir Path folder;
  private DemoInChromium demo;

  @BeforeEach
  void useTheDemo(DemoInChromium running) {
    demo = running;
  }

  private Window planAs(String customer) {
    return demo.signIn(Role.OPERATOR)
        .press("Plan a run")
        .type("Customer", customer)
        .type("Device", "Piezoelectric transducer");
  }

  @Test
  void fromTheBench() throws IOException {
    assertThat(demo.server().console())
        .contains("operator", "reviewer", "auditor", "administrator", Demo.PASSWORD);
    demo.open(demo.server().address())
        .sees("Demo accounts")
        .screenshot("sign-in")
        .signIn("operator", "wrong")
        .sees("Wrong user name or password");
    Window operator = planAs("Engine test centre").type("Serial number", "7031-4455");
    operator
        .type("Driver pressures 1", "9")
        .press("Save the plan")
        .sees("9 MPa is outside the allowed range")
        .screenshot("plan-refused");
    operator
        .type("Driver pressures 1", "3,0")
        .press("Add to Driver pressures")
        .type("Driver pressures 2", "5")
        .screenshot("plan");
    operator
        .press("Save the plan")
        .sees("Planned")
        .screenshot("planned")
        .press("Start")
        .sees("Latest steps");
    String address = operator.page().url();
    operator.page().close();

    Window reviewer = demo.signIn(Role.REVIEWER, address).sees("Latest steps");
    reviewer.page().locator("pascaline-plot canvas").first().waitFor();
    reviewer
        .sees("is on the bench")
        .screenshot("live")
        .sees("Natural frequency")
        .lacksButton("Approve");

    operator = demo.signIn(Role.OPERATOR).screenshot("home");
    operator.go(address);
    operator.sees("Sensitivity").screenshot("result");
    assertPlotsZoomAndHaveACursor(operator);
    String sensitivity =
        operator.page().locator(".tile:has-text('Sensitivity') .tile-value").innerText();
    assertThat(sensitivity).matches("\\(2\\.\\d+ ± 0\\.0*\\d\\d\\) V/MPa");
    operator.tab("Budgets").sees("Barometer error").screenshot("budgets");
    operator.tab("Raw data").sees("shot-06.csv").screenshot("raw-data");
    operator
        .press("Submit for review")
        .press("Submit")
        .sees("Waiting for a reviewer")
        .lacksButton("Correct the plan");

    reviewer
        .press("Return")
        .type("What should the operator correct?", "The address is missing.")
        .press("Return the run");
    operator.sees("The address is missing.").screenshot("returned").press("Correct the plan");
    operator
        .type("Customer's address", "1 Test Road\nTestville")
        .press("Save and evaluate")
        .press("Submit for review")
        .press("Submit");

    String pdf = certify(reviewer, address);
    assertThat(pdf)
        .contains("Engine test centre", "Testville", "7031-4455", sensitivity, "Demo auditor");
    operator
        .sees("Download the certificate")
        .tab("History")
        .sees("Authorised by")
        .screenshot("history");
  }

  @Test
  void fromAnUploadedFile() throws IOException {
    Window operator = planAs(CUSTOMER).tick("From files or stated values");
    operator.type("Initial pressure", "98.93").type("Initial pressure: uncertainty", "0.025");
    operator.type("Initial temperature", "22.35").type("Initial temperature: uncertainty", "0.1");
    operator
        .type("Initial pressure: unit", "m")
        .sees("Wrong unit")
        .type("Initial pressure: unit", "kPa");
    operator
        .type("Evaluation window", "50")
        .screenshot("plan-upload")
        .press("Save the plan")
        .sees("Upload a capture");

    operator
        .upload(Files.write(folder.resolve("photo.csv"), new byte[] {0, 0, 1, 2}))
        .sees("binary file");
    String capture = Files.readString(Path.of("samples/shock-tube/capture.csv"));
    operator.upload(
        Files.writeString(
            folder.resolve("capture.csv"),
            capture.replace("Side wall", "CH1").replace("Transducer", "CH2")));
    operator.sees("How capture.csv was read").sees("1 µs");
    operator
        .screenshot("mapping")
        .press("Keep and evaluate")
        .sees("The evaluation was refused")
        .sees("CH2 in capture.csv")
        .screenshot("refused");

    operator
        .press("Correct the plan")
        .type("Evaluation window", "1.5")
        .press("Save and evaluate")
        .sees("Natural frequency")
        .sees(CUSTOMER);
    String step =
        operator.page().locator(".tile:has-text('Pressure step') .tile-value").innerText();
    assertThat(step).containsPattern("\\((83\\d|0\\.83)");
    assertThat(Pdf.text(operator.download("Draft certificate"))).containsIgnoringCase("draft");
    operator.press("Submit for review").press("Submit").sees("Waiting for a reviewer");

    String address = operator.page().url();
    assertThat(certify(demo.signIn(Role.REVIEWER, address), address)).contains(CUSTOMER, step);
    operator.follow("Runs").sees(CUSTOMER).screenshot("runs");
  }

  @Test
  void anAbortVentsTheTube() {
    Window operator =
        planAs("Customer in a hurry")
            .type("Shots at each pressure", "20")
            .press("Save the plan")
            .press("Start");
    operator.page().locator(".tile").first().waitFor();
    operator
        .press("Abort")
        .sees("Aborted by Demo operator. The rig is in its safe state.")
        .screenshot("aborted");
    operator.press("Plan again").sees("Nothing moves until you start it");
    PlaywrightAssertions.assertThat(operator.field("Customer")).hasValue("Customer in a hurry");
  }

  @Test
  void pagesOfOtherRolesAndOfNothingSayWhyTheyAreNotShown() {
    Window reviewer =
        demo.open(demo.server().address() + "accounts")
            .signIn(Role.REVIEWER)
            .sees("role Administrator")
            .screenshot("forbidden");
    Map.of(
            "audit",
            "Only an auditor",
            "runs/new",
            "role Operator",
            "runs/999",
            "There is no run 999",
            "nowhere",
            "no page at this address")
        .forEach(
            (path, cause) -> {
              reviewer.go(path).sees(cause);
            });
    reviewer
        .follow("Instruments")
        .sees("Ready")
        .lacksButton("Add an instrument")
        .screenshot("instruments");
    reviewer
        .press("Sign out")
        .sees("Demo accounts")
        .page()
        .navigate(demo.server().address() + "nowhere");
    reviewer.sees("Demo accounts");
  }

  /** Reviews and signs off, and returns the certificate's text. */
  private String certify(Window reviewer, String address) throws IOException {
    reviewer.press("Approve").sees("Comment (optional)");
    reviewer.page().getByRole(AriaRole.CHECKBOX).all().forEach(Locator::check);
    reviewer.screenshot("approve").press("Approve the run").sees("Waiting for an auditor");
    Window auditor = demo.signIn(Role.AUDITOR).follow("Run " + address.replaceAll(".*/", ""));
    auditor
        .press("Sign off")
        .type("Your password", "not my password")
        .press("Sign and issue")
        .sees("The password is wrong.")
        .screenshot("sign-off");
    auditor
        .type("Your password", Demo.PASSWORD)
        .press("Sign and issue")
        .sees("Download the certificate")
        .screenshot("issued");
    String pdf = Pdf.text(auditor.download("Download the certificate"));
    auditor.follow("Audit trail").sees("gave a wrong password").screenshot("audit");
    return pdf;
  }

  private static void assertPlotsZoomAndHaveACursor(Window window) {
    Locator plot = window.page().locator("pascaline-plot").first();
    plot.scrollIntoViewIfNeeded();
    BoundingBox box = plot.locator(".u-over").boundingBox();
    var mouse = window.page().mouse();
    mouse.move(box.x + 0.2 * box.width, box.y + 50);
    mouse.down();
    mouse.move(box.x + 0.3 * box.width, box.y + 60);
    mouse.up();
    PlaywrightAssertions.assertThat(plot.locator(".u-value").first())
        .containsText(Pattern.compile("\\d [mµ]s"));
    double zoomed = span(plot);
    window.screenshot("zoomed");
    plot.getByLabel("Show all").click();
    assertThat(zoomed / span(plot)).isCloseTo(0.1, within(0.01));
  }

  private static double span(Locator plot) {
    double[] ends =
        Pattern.compile(" ")
            .splitAsStream(plot.getAttribute("data-range"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return ends[1] - ends[0];
  }
}
