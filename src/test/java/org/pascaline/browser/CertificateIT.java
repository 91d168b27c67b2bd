package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pascaline.Pdf;
import org.pascaline.lab.Role;
import org.pascaline.lab.startup.Demo;

/** From the review page to a withdrawn amendment, with the evidence on the command line. */
@ExtendWith(DemoInChromium.class)
class CertificateIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)> Ωμέγα & Сын";

  @Test
  void aCertificateIsVerifiedAmendedAndWithdrawn(DemoInChromium demo)
      throws IOException, InterruptedException {
    Window auditor = demo.signIn(Role.AUDITOR);
    auditor.page().locator("tr:has-text('elastic model') a").first().click();
    auditor.sees("What you sign");
    PlaywrightAssertions.assertThat(auditor.page().locator("h1")).isFocused();
    auditor.press("Sign off").field("Your password").fill(Demo.PASSWORD);
    auditor.page().keyboard().press("Enter");
    auditor
        .press("Verify")
        .sees("gives the certified numbers again")
        .screenshot("verified")
        .press("Close");
    String original = auditor.page().url();
    assertThat(new String(auditor.download("Digital certificate (XML)"), UTF_8))
        .contains("digitalCalibrationCertificate");
    Path zip = Files.write(Path.of("target", "evidence.zip"), auditor.download("Evidence (ZIP)"));
    Process verify =
        new ProcessBuilder("bin/pascaline", "verify", zip.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(verify.getInputStream().readAllBytes(), UTF_8))
        .contains("fingerprint", "are identical")
        .endsWith("Verified.\n");
    assertThat(verify.waitFor()).isZero();

    Window operator =
        demo.signIn(Role.OPERATOR, original)
            .press("Amend")
            .type("Reason", "The customer was wrong")
            .press("Open the amendment")
            .press("Statements")
            .type("Condition on receipt", "Clean")
            .screenshot("statements")
            .press("Save")
            .press("Correct the plan")
            .type("Customer", MARKUP)
            .press("Save and evaluate")
            .press("Submit for review")
            .press("Submit")
            .sees("Waiting for a reviewer");
    String amendment = operator.page().url();
    demo.signIn(Role.REVIEWER, amendment)
        .sees("Customer: Example customer → " + MARKUP)
        .screenshot("review");
    assertThat(Pdf.text(demo.approveAndSign(amendment))).contains(MARKUP, "The customer was wrong");

    auditor
        .sees("is superseded")
        .screenshot("superseded")
        .go(amendment)
        .press("Withdraw")
        .type("Reason", MARKUP)
        .type("Your password", Demo.PASSWORD)
        .press("Withdraw it")
        .sees("is withdrawn")
        .screenshot("withdrawn");
    demo.open(
            demo.server().address()
                + auditor.role(AriaRole.LINK, "Status page").getAttribute("href"))
        .sees("Do not rely on it")
        .screenshot("status");
  }
}
