package org.pascaline.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitUntilState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pascaline.Waiting;
import org.pascaline.lab.Role;
import org.pascaline.lab.startup.Demo;

/** What a person does at a browser, in the words that they see. */
record Window(Page page) {

  Window signIn(String username, String password) {
    page.locator("input[name=username]").fill(username);
    page.locator("input[name=password]").fill(password);
    return press("Sign in");
  }

  Window signIn(Role role) {
    return signIn(Demo.username(role), Demo.PASSWORD).sees("Sign out");
  }

  Locator role(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Window press(String button) {
    role(AriaRole.BUTTON, button).last().click();
    return this;
  }

  Window follow(String link) {
    role(AriaRole.LINK, link).first().click();
    return this;
  }

  /** To an address within the application, as a link leads there. */
  Window go(String address) {
    page.evaluate(
        """
        address => {
          const link = Object.assign(document.createElement('a'), { href: address });
          link.setAttribute('router-link', '');
          document.body.append(link);
          link.click();
          link.remove();
        }\
        """,
        address);
    page.waitForURL(
        url -> url.endsWith(address),
        new Page.WaitForURLOptions().setWaitUntil(WaitUntilState.COMMIT));
    return settled();
  }

  /** A choice can rebuild a form, and what is typed into the old one meanwhile is lost. */
  private Window settled() {
    page.waitForFunction("!Object.values(Vaadin.Flow.clients).some(client => client.isActive?.())");
    return this;
  }

  Window search(String text) {
    page.getByLabel("Search").fill(text);
    return this;
  }

  Window openPlanned(String method) {
    page.locator("tr:has-text('" + method + "'):has-text('A-1003') a").first().click();
    return this;
  }

  Window tab(String name) {
    role(AriaRole.TAB, name).click();
    return this;
  }

  Window tick(String label) {
    page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)).last().check();
    return settled();
  }

  /** A click can miss while a dialog is still finding its size. */
  Window untick(String label) {
    Locator box = settled().field(label);
    Waiting.until(
        () -> {
          if (box.isChecked()) {
            box.click();
          }
          return settled().field(label).isChecked();
        },
        checked -> !checked);
    return this;
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
        .and(page.locator("input, textarea"))
        .last();
  }

  Window type(String label, String text) {
    field(label).fill(text);
    field(label).blur();
    return this;
  }

  /** Through the clipboard, as long text arrives. */
  Window paste(String label, String text) {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate("text => navigator.clipboard.writeText(text)", text);
    field(label).press("ControlOrMeta+a");
    field(label).press("ControlOrMeta+v");
    field(label).blur();
    return this;
  }

  Window choose(String label, String option) {
    field(label).click();
    if (option.contains(", no. ")) {
      // The register's lists are long, and draw only the options in view.
      field(label).fill(option.substring(0, option.indexOf(", no. ")));
    }
    role(AriaRole.OPTION, option).click();
    return settled();
  }

  /** From a list that cannot be typed into. */
  Window select(String label, String option) {
    page.locator("vaadin-select:has(label:text-is('" + label + "')) vaadin-select-value-button")
        .click();
    role(AriaRole.OPTION, option).click();
    return settled();
  }

  Window sees(String text) {
    PlaywrightAssertions.assertThat(
            page.getByText(text).filter(new Locator.FilterOptions().setVisible(true)).first())
        .isVisible();
    return this;
  }

  Window lacksButton(String name) {
    PlaywrightAssertions.assertThat(role(AriaRole.BUTTON, name)).hasCount(0);
    return this;
  }

  Window upload(Path file) {
    page.locator("input[type=file]").last().setInputFiles(file);
    return this;
  }

  /** Follows a link to a download, and keeps a copy beside the screenshots. */
  byte[] download(String link) {
    var download = page.waitForDownload(() -> follow(link));
    Path copy = Path.of("target", "screenshots", download.suggestedFilename());
    download.saveAs(copy);
    try {
      return Files.readAllBytes(copy);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For people to look at, with -Dscreenshots; no test compares them. */
  Window screenshot(String name) {
    if (!Boolean.getBoolean("screenshots")) {
      return this;
    }
    // The page scrolls inside its frame, so the window is stretched to hold all of it.
    Object height =
        page.evaluate("document.querySelector('.page:not(.filling)')?.scrollHeight ?? 0");
    page.setViewportSize(1366, Math.max(768, Math.min(3000, ((Number) height).intValue() + 46)));
    page.waitForTimeout(400);
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
    page.setViewportSize(1366, 768);
    return this;
  }
}
