package org.pascaline.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Chromium on the PATH. Each window is a PC of its own, with its own cookies. */
final class Chromium implements AutoCloseable {
  /** In ms. It only ends a hang. */
  private static final double PATIENCE = Long.getLong("patience", 90_000);

  /** No page lives long enough for an optimising compiler to pay for itself. */
  private static final List<String> LEAN =
      List.of(
          "--disable-gpu",
          "--disable-software-rasterizer",
          "--js-flags=--max-lazy --no-maglev --no-turbofan");

  private final Playwright playwright =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
  private final Browser browser;
  private final Map<String, BrowserContext> kept = new HashMap<>();
  private final Map<BrowserContext, Page> aside = new HashMap<>();
  private final List<String> complaints = new ArrayList<>();

  Chromium() {
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE);
    browser =
        playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(executable()).setArgs(LEAN));
  }

  private BrowserContext newPc() {
    return browser.newContext(
        new Browser.NewContextOptions()
            .setViewportSize(1366, 768)
            .setReducedMotion(ReducedMotion.REDUCE));
  }

  Window open(String address) {
    return open(newPc(), address);
  }

  /** On the PC of that name, which keeps its cookies and its cache from test to test. */
  Window open(String pc, String address) {
    BrowserContext context = kept.computeIfAbsent(pc, name -> newPc());
    Page page = aside.remove(context);
    return page == null ? open(context, address) : new Window(page).go(address);
  }

  private Window open(BrowserContext pc, String address) {
    Page page = pc.newPage();
    page.setDefaultTimeout(PATIENCE);
    page.onPageError(complaints::add);
    page.onRequest(
        request -> {
          if (request.url().startsWith("http") && !request.url().startsWith("http://127.0.0.1:")) {
            complaints.add("Loaded from elsewhere: " + request.url());
          }
        });
    page.navigate(address);
    return new Window(page);
  }

  /** Loading the application takes seconds, so one sound window of each PC is kept for later. */
  void putAside(Window window) {
    Page page = window.page();
    if (page.equals(aside.get(page.context()))) {
      return;
    }
    if (aside.containsKey(page.context())
        || page.locator(".person").count() == 0
        || page.locator("vaadin-dialog-overlay[opened]").count() > 0) {
      page.close();
    } else {
      window.go("nowhere").sees("no page at this address");
      aside.put(page.context(), page);
    }
  }

  /** Closes every window, and returns their script errors and their requests to other hosts. */
  List<String> closeWindows() {
    for (BrowserContext pc : browser.contexts()) {
      if (kept.containsValue(pc)) {
        pc.pages().stream().map(Window::new).forEach(this::putAside);
      } else {
        pc.close();
      }
    }
    List<String> found = List.copyOf(complaints);
    complaints.clear();
    return found;
  }

  @Override
  public void close() {
    playwright.close();
  }

  private static Path executable() {
    return Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
        .flatMap(
            name ->
                Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getenv("PATH"))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("Chromium is not on the PATH. bin/check installs it."));
  }
}
