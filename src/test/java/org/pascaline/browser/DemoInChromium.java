package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.pascaline.lab.Role;
import org.pascaline.lab.startup.Demo;

/**
 * One packaged demo and one Chromium for all the tests that take this as a parameter. A test fails
 * if a script failed or the server logged an error meanwhile.
 */
final class DemoInChromium implements ParameterResolver, AfterEachCallback {
  // Failsafe runs each class on its own, so JUnit's store would start a demo for each.
  private static PackagedServer server;
  private static Chromium chromium;

  private static void start() {
    try {
      server = new PackagedServer(Files.createTempDirectory(Path.of("target"), "demo"), "--demo");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Playwright's browser ends with this process.
    Runtime.getRuntime().addShutdownHook(new Thread(server::kill));
    chromium = new Chromium();
  }

  private int logged;

  PackagedServer server() {
    return server;
  }

  Window open(String address) {
    return chromium.open(address);
  }

  Window signIn(Role role) {
    return signIn(role, server().address());
  }

  /** Each role has a PC, where it stays signed in. */
  Window signIn(Role role, String address) {
    Window window = chromium.open(role.name(), address);
    window.page().locator(".person, input[name=username]").waitFor();
    return window.page().locator(".person").count() > 0 ? window : window.signIn(role);
  }

  /** The operator, at the run that the demo has planned for the method with that in its title. */
  Window plannedRun(String method) {
    return signIn(Role.OPERATOR).openPlanned(method);
  }

  /** Takes an evaluated run through review and sign-off, and returns its certificate. */
  byte[] certify(Window operator) throws IOException {
    operator.press("Submit for review").press("Submit").sees("Waiting for a reviewer");
    return approveAndSign(operator.page().url());
  }

  byte[] approveAndSign(String run) throws IOException {
    Window reviewer = signIn(Role.REVIEWER, run).press("Approve").sees("Comment (optional)");
    reviewer.page().getByRole(AriaRole.CHECKBOX).all().forEach(Locator::check);
    reviewer.press("Approve the run").sees("Waiting for an auditor");
    chromium.putAside(reviewer);
    Window auditor =
        signIn(Role.AUDITOR, run)
            .press("Sign off")
            .type("Your password", Demo.PASSWORD)
            .press("Sign and issue");
    byte[] certificate = auditor.download("Download the certificate");
    chromium.putAside(auditor);
    return certificate;
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == DemoInChromium.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (chromium == null) {
      start();
    }
    logged = server().log().length();
    return this;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    assertThat(chromium.closeWindows()).isEmpty();
    assertThat(server().log().substring(logged)).doesNotContain("ERROR");
  }
}
