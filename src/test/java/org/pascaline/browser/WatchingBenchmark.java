package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pascaline.lab.Role;

/** How far twenty browsers are behind a live run, and what they and a stalled one cost it. */
public final class WatchingBenchmark {
  private static final int BROWSERS = 20;
  private static final String RECORD_STEPS =
      """
      () => {
        window.seen = {};
        new MutationObserver(() => {
          for (const step of document.querySelectorAll('ol.steps > li')) {
            window.seen[step.textContent] ??= Date.now();
          }
        }).observe(document.body, { childList: true, subtree: true, characterData: true });
      }\
      """;

  /** Notes when each text arrives, and keeps it from the page, which therefore draws nothing. */
  private static final String RECORD_ARRIVALS =
      """
      window.WebSocket = class extends WebSocket {
        constructor(...settings) {
          super(...settings);
          this.addEventListener('message', event => {
            if (!window.seen) return;
            event.stopImmediatePropagation();
            for (const [, text] of event.data.matchAll(/"key":"text","feat":7,"value":"([^"]*)"/g)) {
              window.seen[text] ??= Date.now();
            }
          });
        }
      };\
      """;

  private WatchingBenchmark() {}

  public static void main(String... args) throws IOException {
    try (PackagedServer server =
            new PackagedServer(Files.createTempDirectory(Path.of("target"), "watching"), "--demo");
        Chromium chromium = new Chromium()) {
      Window operator = chromium.open(server.address()).signIn(Role.OPERATOR);
      acquire(plan(operator), "Warming up");
      acquire(plan(operator), "Alone");

      Window stalled =
          chromium.open(plan(operator).page().url()).signIn(Role.REVIEWER).sees("Planned");
      var debugger = stalled.page().context().newCDPSession(stalled.page());
      debugger.send("Debugger.enable");
      debugger.send("Debugger.pause");
      acquire(operator, "With a stalled browser");
      stalled.page().context().close();

      String run = plan(operator).page().url();
      List<Window> watchers =
          Stream.generate(() -> chromium.open(run).signIn(Role.AUDITOR).sees("Planned"))
              .limit(BROWSERS)
              .toList();
      watchers.forEach(watcher -> watcher.page().evaluate(RECORD_STEPS));
      printLag(
          "Shown, all drawing on this machine",
          watchers,
          acquire(operator, "With " + BROWSERS + " browsers that draw"));

      // As if the others had computers of their own: the server still serves them all.
      String next = plan(operator).page().url();
      List<Window> others = watchers.subList(1, BROWSERS);
      others.forEach(other -> other.page().addInitScript(RECORD_ARRIVALS));
      for (Window watcher : watchers) {
        watcher.page().navigate(next);
        watcher.sees("Planned");
      }
      others.forEach(other -> other.page().evaluate("window.seen = {}"));
      watchers.get(0).page().evaluate(RECORD_STEPS);
      Map<String, Long> happened =
          acquire(operator, "With " + BROWSERS + " browsers, of which one draws");
      printLag("Shown in that one", watchers.subList(0, 1), happened);
      printLag("Arrived in the others", others, happened);
    }
  }

  private static void printLag(String what, List<Window> watchers, Map<String, Long> happened) {
    Timings.print(
        what,
        watchers.stream()
            .flatMap(
                watcher -> ((Map<?, ?>) watcher.page().evaluate("window.seen")).entrySet().stream())
            .filter(seen -> happened.containsKey(seen.getKey().toString()))
            .mapToDouble(
                seen ->
                    ((Number) seen.getValue()).doubleValue()
                        - happened.get(seen.getKey().toString()))
            .toArray());
  }

  private static Window plan(Window operator) {
    operator
        .go("runs/new")
        .type("Customer", "Customer")
        .type("Device", "Transducer")
        .type("Shots at each pressure", "12")
        .press("Save the plan")
        .sees("Planned");
    operator.page().waitForURL(Pattern.compile("runs/\\d+$"));
    return operator;
  }

  /** Gives the time at which the traffic log first has each step. */
  private static Map<String, Long> acquire(Window operator, String what) throws IOException {
    operator.press("Start").sees("Submit for review").tab("Raw data");
    Map<String, Long> steps = new HashMap<>();
    Pattern.compile("(\\S+) run # (.*)")
        .matcher(new String(operator.download("traffic-1.log"), UTF_8))
        .results()
        .forEach(
            line -> steps.putIfAbsent(line.group(2), Instant.parse(line.group(1)).toEpochMilli()));
    System.out.printf(
        Locale.ROOT,
        "%-44s the run took %.1f s%n",
        what,
        (Collections.max(steps.values()) - Collections.min(steps.values())) / 1e3);
    return steps;
  }
}
