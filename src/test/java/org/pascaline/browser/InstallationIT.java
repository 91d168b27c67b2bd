package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.lab.Role;
import org.pascaline.lab.startup.Demo;

/** The first start of a real laboratory, and a start after a crash. */
class InstallationIT {
  private static final String PASSWORD = "a long password";

  @TempDir Path data;

  @Test
  void theInstallerCreatesTheAdministratorWhoManagesTheRest() throws IOException {
    try (PackagedServer server = new PackagedServer(data);
        Chromium chromium = new Chromium()) {
      assertThat(server.console()).doesNotContain(Demo.PASSWORD);
      String link = server.find("http://\\S+/setup/\\S+");
      setUp(chromium.open(server.address()).type("Set-up code", "a guess"))
          .sees("The set-up code is wrong")
          .screenshot("setup");
      Window administrator =
          setUp(chromium.open(link)).sees("What waits for you").screenshot("home-empty");
      chromium
          .open(link)
          .sees("Sign in")
          .signIn("administrator", Demo.PASSWORD)
          .sees("Wrong user name or password");

      administrator.follow("Accounts").press("Edit").untick("May sign in");
      administrator.press("Save").sees("at least one enabled administrator").press("Cancel");
      administrator
          .press("Add an account")
          .type("User name", "operator")
          .type("Full name", "First operator")
          .tick("Operator");
      administrator
          .type("New password", PASSWORD)
          .type("New password again", PASSWORD)
          .screenshot("account")
          .press("Create");
      administrator.sees("Enabled").sees("First operator").screenshot("accounts");

      administrator
          .follow("Instruments")
          .sees("No instrument is registered")
          .press("Add an instrument")
          .type("Name", "Barometer");
      administrator
          .type("Expanded uncertainty", "50")
          .type("Its unit", "pa")
          .press("Save")
          .sees("Unknown unit")
          .screenshot("instrument");
      administrator
          .type("Its unit", "Pa")
          .press("Save")
          .sees("In the register")
          .follow("Instruments")
          .sees("50 Pa (k = 2)");
      administrator
          .follow("Laboratory")
          .sees("As new certificates name it")
          .sees("No authority vouches for this seal")
          .type("Country code", "Germany")
          .press("Save the letterhead")
          .sees("is no country code")
          .type("Country code", "de")
          .press("Save the letterhead")
          .sees("The letterhead is saved");
      administrator
          .page()
          .locator("input[type=file]")
          .first()
          .setInputFiles(Path.of("docs", "result.png"));
      Seal own = Seal.selfSigned("Own key", Instant.now());
      administrator
          .sees("Remove the logo")
          .upload(
              Files.write(
                  Files.createTempFile(Path.of("target"), "own", ".p12"), own.pkcs12("secret")))
          .type("Password of the key file", "wrong")
          .press("Install")
          .sees("its password is wrong")
          .type("Password of the key file", "secret")
          .press("Install")
          .sees(own.signer().fingerprint())
          .screenshot("laboratory");
      assertThat(Signer.certificatesIn(administrator.download("Download the public certificate")))
          .isEqualTo(own.signer().chain());

      Window operator =
          chromium
              .open(server.address())
              .signIn("operator", PASSWORD)
              .sees("Nothing is left unfinished");
      operator.follow("Runs").sees("No run to show").screenshot("runs-empty");
      administrator.follow("Accounts").sees("First operator").press("Edit").untick("May sign in");
      administrator.press("Save").sees("Disabled");
      operator.follow("Home").sees("User name");
      assertThat(chromium.closeWindows()).isEmpty();
      assertThat(server.log()).doesNotContain("ERROR");
    }
    try (PackagedServer demo = new PackagedServer(data, "--demo")) {
      assertThat(demo.exitStatus()).isEqualTo(2);
      assertThat(demo.log()).contains("holds a real laboratory");
    }
  }

  private static Window setUp(Window window) {
    window
        .type("Laboratory", "Pressure laboratory")
        .type("Your name", "Installer")
        .type("User name", "administrator");
    return window
        .type("New password", PASSWORD)
        .type("New password again", PASSWORD)
        .press("Create the administrator");
  }

  private static Window start(Window operator, int shots) {
    operator
        .follow("Runs")
        .sees("Every calibration")
        .press("Plan a run")
        .type("Customer", "Customer")
        .type("Device", "Transducer")
        .field("Shots at each pressure")
        .fill(Integer.toString(shots));
    operator.page().keyboard().press("Control+Enter");
    return operator.press("Start");
  }

  @Test
  void aShutDownVentsFirstAndAKillLeavesEveryStoredShot() throws IOException {
    try (Chromium chromium = new Chromium()) {
      String run;
      try (PackagedServer server = new PackagedServer(data, "--demo")) {
        Window operator =
            start(chromium.open(server.address()).signIn(Role.OPERATOR), 20)
                .sees("charging the driver");
        run = operator.page().url().substring(server.address().length());
        operator.page().close();
      }
      try (PackagedServer server = new PackagedServer(data, "--demo")) {
        Window operator =
            chromium
                .open(server.address() + run)
                .signIn(Role.OPERATOR)
                .sees("The rig is in its safe state.");
        assertThat(new String(operator.download("traffic-1.log"), UTF_8))
            .containsSubsequence("charging the driver", "The server stopped", "VENT 1");
        try (PackagedServer second = new PackagedServer(data, "--demo")) {
          assertThat(second.log()).contains("Another Pascaline is using");
        }

        start(operator, 4).sees("3 of 4");
        server.kill();
        run = operator.page().url().substring(server.address().length());
        operator.page().close();
      }
      try (PackagedServer server = new PackagedServer(data, "--demo")) {
        Window operator = chromium.open(server.address() + run).signIn(Role.OPERATOR);
        operator
            .sees("The server stopped during the run. The rig is in its safe state.")
            .sees("shot-02.csv")
            .screenshot("interrupted");
        operator.press("Resume").sees("Shot 4 of 4").sees("Natural frequency");
      }
    }
  }
}
