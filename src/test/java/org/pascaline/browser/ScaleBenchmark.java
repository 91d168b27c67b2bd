package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pascaline.lab.Role;
import org.pascaline.lab.startup.Demo;

/** Start, lists, search and opening a run, on the packaged server with 10,000 and 100,000 runs. */
public final class ScaleBenchmark {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private ScaleBenchmark() {}

  public static void main(String... args) throws IOException, SQLException {
    Path data = Files.createTempDirectory(Path.of("target"), "scale");
    for (String start : List.of("First start", "Start")) {
      started(start + ", empty laboratory", data.resolve("laboratory")).close();
    }
    started("First start of the demo", data.resolve("demo"), "--demo").close();
    int stored = 0;
    for (int runs : new int[] {10_000, 100_000}) {
      try (Connection database =
          DriverManager.getConnection(
              "jdbc:h2:file:" + data.toAbsolutePath() + "/demo/pascaline")) {
        ManyRuns.add(database, stored, runs);
      }
      stored = runs;
      try (PackagedServer server =
          started("Start of the demo with " + runs + " runs", data.resolve("demo"), "--demo")) {
        requests(server, runs);
        pages(server, runs);
      }
    }
  }

  private static PackagedServer started(String what, Path data, String... options)
      throws IOException {
    long start = System.nanoTime();
    PackagedServer server = new PackagedServer(data, options);
    System.out.printf(Locale.ROOT, "%-44s %.1f s%n", what, (System.nanoTime() - start) / 1e9);
    return server;
  }

  /** No two are alike where that could be helped, because H2 remembers its last answers. */
  private static void requests(PackagedServer server, int runs) {
    Random random = new Random(1);
    IntSupplier any = () -> ManyRuns.FIRST + random.nextInt(runs);
    Map<String, IntFunction<List<String>>> all = new LinkedHashMap<>();
    all.put("List of runs", i -> List.of("runs?offset=" + 10 * i));
    all.put(
        "List of one state",
        i -> List.of("runs?state=" + (i % 2 == 0 ? "ISSUED" : "REVIEWED") + "&limit=" + (20 + i)));
    all.put("Search for a serial number", i -> List.of("runs?search=S-" + any.getAsInt() / 5 * 5));
    all.put("Search that finds nothing", i -> List.of("runs?search=nothing" + i));
    all.put(
        "Run, result, history and chain",
        i -> {
          String run = "runs/" + any.getAsInt();
          return List.of(run, run + "/result?plots=true", run + "/history", "traceability/" + run);
        });
    all.put("Search of devices", i -> List.of("devices?search=S-" + any.getAsInt() / 5 * 5));
    all.put("What falls due", i -> List.of("traceability/due?days=" + i % 40));
    all.put("Audit trail", i -> List.of("audit?offset=" + 10 * i));
    long start = System.nanoTime();
    get(server, "traceability/due");
    Timings.print(
        "API: What falls due, worked out anew", new double[] {(System.nanoTime() - start) / 1e6});
    all.forEach(
        (what, paths) ->
            Timings.measure(
                "API: " + what, 100, i -> paths.apply(i).forEach(path -> get(server, path))));
    Timings.measure(
        "API: Search of the audit trail's text", 5, i -> get(server, "audit?search=nothing" + i));
  }

  private static void get(PackagedServer server, String path) {
    String credentials =
        Base64.getEncoder().encodeToString(("auditor:" + Demo.PASSWORD).getBytes(UTF_8));
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server.address() + "api/" + path))
            .header("Authorization", "Basic " + credentials)
            .build();
    assertThat(HTTP.sendAsync(request, HttpResponse.BodyHandlers.discarding()).join().statusCode())
        .as(path)
        .isEqualTo(200);
  }

  /** From the browser's request to the end of the answer: all but its own drawing. */
  private static void pages(PackagedServer server, int runs) {
    Random random = new Random(2);
    try (Chromium chromium = new Chromium()) {
      Window auditor = chromium.open(server.address()).signIn(Role.AUDITOR);
      Map<String, Supplier<String>> pages = new LinkedHashMap<>();
      pages.put("Home", server::address);
      pages.put("Runs", () -> "runs");
      pages.put("A run", () -> "runs/" + (ManyRuns.FIRST + random.nextInt(runs)));
      pages.put("A device", () -> "devices/" + (ManyRuns.FIRST + random.nextInt(runs) / 5 * 5));
      pages.forEach(
          (what, address) ->
              Timings.print(
                  "Page: " + what,
                  IntStream.range(0, 45)
                      .mapToDouble(
                          i -> {
                            auditor
                                .go("nowhere")
                                .page()
                                .evaluate("performance.clearResourceTimings()");
                            return ((Number)
                                    auditor
                                        .go(address.get())
                                        .page()
                                        .evaluate(
                                            "performance.getEntriesByType('resource').filter(r =>"
                                                + " r.name.includes('uidl')).reduce((sum, r) => sum"
                                                + " + r.duration, 0)"))
                                .doubleValue();
                          })
                      .skip(5)
                      .toArray()));
    }
  }
}
