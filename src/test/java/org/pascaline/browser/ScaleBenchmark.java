package org.pascaline.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pascaline.Postgres;
import org.pascaline.lab.Role;
import org.pascaline.lab.database.Database;

/** Start, lists, search and opening a run, on the packaged server with 10,000 and 100,000 runs. */
public final class ScaleBenchmark {

  private ScaleBenchmark() {}

  /** With the argument "postgres" on that database, and otherwise on H2. */
  public static void main(String... args) throws IOException, SQLException {
    Path data = Files.createTempDirectory(Path.of("target"), "scale").toAbsolutePath();
    if (List.of(args).contains("postgres")) {
      try (Postgres postgres = new Postgres()) {
        System.out.println("On PostgreSQL");
        starts(data, Postgres.environment(postgres.fresh()));
        Database demo = postgres.fresh();
        grow(data, demo, Postgres.environment(demo));
      }
    } else {
      System.out.println("On H2");
      starts(data, Map.of());
      grow(data, new Database("jdbc:h2:file:" + data + "/demo/pascaline", "", ""), Map.of());
    }
  }

  private static void starts(Path data, Map<String, String> environment) throws IOException {
    for (String start : List.of("First start", "Start")) {
      started(start + ", empty laboratory", data.resolve("laboratory"), environment).close();
    }
  }

  private static void grow(Path data, Database database, Map<String, String> environment)
      throws IOException, SQLException {
    Path demo = data.resolve("demo");
    started("First start of the demo", demo, environment, "--demo").close();
    int stored = 0;
    for (int runs : new int[] {10_000, 100_000}) {
      try (Connection connection =
          DriverManager.getConnection(database.url(), database.user(), database.password())) {
        ManyRuns.add(connection, stored, runs);
      }
      stored = runs;
      try (PackagedServer server =
          started("Start of the demo with " + runs + " runs", demo, environment, "--demo")) {
        requests(server, runs);
        pages(server, runs);
      }
    }
  }

  private static PackagedServer started(
      String what, Path data, Map<String, String> environment, String... options)
      throws IOException {
    long start = System.nanoTime();
    PackagedServer server = new PackagedServer(data, environment, options);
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
    all.put("Audit search for a run", i -> List.of("audit?search=run+" + any.getAsInt()));
    all.put("Audit search that finds nothing", i -> List.of("audit?search=nothing" + i));
    all.put(
        "Audit trail of a person or a period",
        i ->
            List.of(
                "audit?limit=" + (20 + i) + (i % 2 == 0 ? "&person=operator" : "&to=2020-01-01")));
    Remote auditor = Remote.inDemo(server, Role.AUDITOR);
    all.forEach(
        (what, paths) ->
            Timings.measure("API: " + what, 100, i -> paths.apply(i).forEach(auditor::download)));
    Remote operator = Remote.inDemo(server, Role.OPERATOR);
    Timings.measure(
        "API: A new customer, then what falls due",
        20,
        i -> {
          operator.post("customers", Map.of("name", "New customer " + runs + "/" + i));
          auditor.download("traceability/due");
        });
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
