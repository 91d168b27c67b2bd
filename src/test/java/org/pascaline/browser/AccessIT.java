package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.SameSiteAttribute;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pascaline.Permission;
import org.pascaline.Waiting;
import org.pascaline.lab.Role;

/** Every page under every role and under none; open sessions; tokens, audit trail, validation. */
@ExtendWith(DemoInChromium.class)
class AccessIT {
  private static final String PASSWORD = "a long password";

  @Test
  void everyPageHasARow(DemoInChromium unused) throws IOException {
    List<String> routes = new ArrayList<>();
    for (JavaClass found : new ClassFileImporter().importPath("target/classes/org/pascaline/ui")) {
      if (found.isAnnotatedWith(Route.class)) {
        routes.add(found.reflect().getAnnotation(Route.class).value());
        Stream.of(found.reflect().getAnnotationsByType(RouteAlias.class))
            .forEach(alias -> routes.add(alias.value()));
      }
    }
    assertThat(routes.stream().map(route -> "/" + route.replaceAll("\\(.*?\\)", "")))
        .containsExactlyInAnyOrderElementsOf(
            Permission.table("page-permissions.txt").stream().map(Permission::route).toList());
  }

  @Test
  void eachPageAdmitsExactlyItsRoles(DemoInChromium demo) throws IOException {
    List<Permission> rows = Permission.table("page-permissions.txt");
    Page stranger = demo.open(demo.server().address()).sees("Demo accounts").page();
    for (Permission row : rows) {
      if (!row.route().equals("/login")) {
        assertThat(visit(stranger, row)).as(row.route()).isEqualTo("Pascaline");
        assertThat(stranger.locator(".entrance input[name=username]").count()).isOne();
      }
    }
    for (Role role : Role.values()) {
      Page page = demo.signIn(role).page();
      for (Permission row : rows) {
        String title = visit(page, row);
        assertThat(page.locator(".entrance").count()).as("%s as %s", row.route(), role).isZero();
        assertThat(title)
            .as("%s as %s", row.route(), role)
            .doesNotContain("no page at this address");
        assertThat(title.startsWith("Only "))
            .as("%s as %s: %s", row.route(), role, title)
            .isEqualTo(!row.allows(role) && !row.cell(1, "").equals("entrance"));
      }
      page.close();
    }
  }

  /** Goes there without loading a page, and gives its heading or why it cannot be shown. */
  private static String visit(Page page, Permission row) {
    String address = row.cell(2, row.route().replaceAll("/:\\w+\\?", "").replace(":id", "1"));
    page.waitForResponse(
        answer -> String.valueOf(answer.request().postData()).contains("ui-navigate"),
        () ->
            page.evaluate(
                "url => dispatchEvent(new CustomEvent('vaadin-navigate', {detail: {url, callback:"
                    + " true}}))",
                address.substring(1)));
    page.waitForFunction(
        "() => Object.values(Vaadin.Flow.clients).every(client => !client.isActive()) &&"
            + " document.querySelector('h1')");
    String heading = page.locator("h1").first().textContent();
    return heading.equals("This page cannot be shown")
        ? page.locator(".page .card p").textContent()
        : heading;
  }

  @Test
  void anAuditorWorksUntilTheRoleAndThenTheAccountAreTakenAway(DemoInChromium demo)
      throws IOException {
    Remote administrator = Remote.inDemo(demo.server(), Role.ADMINISTRATOR);
    Window window = demo.open(demo.server().address() + "tokens");
    administrator.post(
        "accounts",
        Map.of(
            "username",
            "guest",
            "name",
            "Guest auditor",
            "roles",
            List.of("AUDITOR", "REVIEWER"),
            "password",
            PASSWORD));
    window.signIn("guest", PASSWORD).sees("You have no token");
    assertThat(window.page().context().cookies())
        .isNotEmpty()
        .allMatch(cookie -> cookie.httpOnly && cookie.sameSite == SameSiteAttribute.LAX);
    assertThat(
            window
                .page()
                .request()
                .get(demo.server().address())
                .headers()
                .get("content-security-policy"))
        .startsWith("default-src 'self'");

    window
        .press("Make a token")
        .type("Name", "<b>Script</b>")
        .press("Make it")
        .sees("Copy it now")
        .sees("<b>Script</b>")
        .screenshot("tokens");
    RequestOptions bearer =
        RequestOptions.create()
            .setHeader("Authorization", "Bearer " + window.field("Token").inputValue());
    assertThat(window.page().request().get(demo.server().address() + "api/me", bearer).text())
        .contains("guest");
    window.press("Revoke").press("Revoke the token").sees("You have no token");

    window
        .press("Change password")
        .type("Current password", PASSWORD)
        .type("New password", PASSWORD + "!")
        .type("New password again", PASSWORD + "!")
        .press("Change")
        .sees("Your password is changed");
    window
        .follow("Validation")
        .press("Run the validation")
        .sees("checks are within their tolerances")
        .screenshot("validation");
    assertThat(window.download("Download the report")).startsWith("%PDF".getBytes(UTF_8));

    window
        .follow("Audit trail")
        .press("Check the trail")
        .sees("The audit trail is intact")
        .type("User name", "guest")
        .sees("validated the software")
        .screenshot("audit-check");
    // The filter follows the typing after a moment.
    String lines =
        Waiting.until(
            () -> new String(window.download("Export JSON lines"), UTF_8),
            text -> !text.startsWith("{\"number\":1,"));
    assertThat(lines.lines())
        .isNotEmpty()
        .allMatch(line -> line.contains("\"username\":\"guest\""));
    String export = (String) window.role(AriaRole.LINK, "Export CSV").evaluate("link => link.href");

    administrator.put(
        "accounts/guest", Map.of("name", "Guest", "roles", List.of("REVIEWER"), "enabled", true));
    window.sees("Only an auditor or an administrator");
    assertThat(window.page().request().get(export).ok()).isFalse();
    administrator.put(
        "accounts/guest", Map.of("name", "Guest", "roles", List.of("REVIEWER"), "enabled", false));
    window.sees("You were signed out");
    for (int i = 0; i < 5; i++) {
      window
          .page()
          .waitForResponse(
              answer -> String.valueOf(answer.request().postData()).contains("\"login\""),
              () -> window.signIn("guest", PASSWORD + "!"));
      window.sees("Wrong user name or password");
    }
    window
        .signIn("guest", PASSWORD + "!")
        .sees("Too many wrong passwords")
        .screenshot("signed-out");
  }
}
