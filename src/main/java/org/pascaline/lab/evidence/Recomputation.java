package org.pascaline.lab.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pascaline.formats.Json;
import org.pascaline.method.Method;
import org.pascaline.method.Parameter;
import org.pascaline.method.ResultJson;
import org.pascaline.method.RunFile;
import org.pascaline.method.StoredKind;
import org.pascaline.methods.Methods;

/** Evaluates each run of the evidence again, and compares every number of its result. */
final class Recomputation {
  /**
   * A release gives the same bits on the same kind of machine. Libraries' sines and sums may differ
   * in their last ones elsewhere; this is far above that, and far below any printed digit.
   */
  private static final double TOLERANCE = 1e-9;

  private static final int MOST_NAMED = 5;

  private final Container zip;
  private final Report report;

  Recomputation(Container zip, Report report) {
    this.zip = zip;
    this.report = report;
  }

  void check() {
    List<String> sources =
        zip.names().stream()
            .filter(name -> name.matches(Layout.SOURCES + "[^/]+/" + Layout.RESULT))
            .map(name -> name.substring(0, name.length() - Layout.RESULT.length()))
            .toList();
    for (String folder : Stream.concat(Stream.of(""), sources.stream()).toList()) {
      if (folder.isEmpty() || zip.has(folder + Layout.RUN)) {
        report.check(folder + Layout.RUN, () -> recompute(folder, sources));
      } else {
        report.note(
            folder
                + Layout.RESULT
                + " cannot be computed again: its run was changed after the result was saved.");
      }
    }
  }

  private void recompute(String folder, List<String> sources) {
    JsonNode json = Json.parse(zip.read(folder + Layout.RUN));
    RunFile run = new RunFile(json);
    Method method = Methods.named(run.method());
    for (Parameter parameter : method.parameters()) {
      JsonNode input = json.path("inputs").path(parameter.name());
      if (parameter.kind() instanceof StoredKind<?>
          && input.hasNonNull("run")
          && sources.stream().noneMatch(source -> offers(source, input))) {
        report.fault(
            folder + Layout.RUN,
            "\"" + parameter.name() + "\" is no result of run " + input.path("run") + ".");
      }
    }
    String name = folder + Layout.RESULT;
    JsonNode stored = Json.parse(zip.read(name));
    JsonNode fresh =
        Json.parse(
            ResultJson.bytes(
                run.evaluate(method, file -> zip.read(folder + Layout.DATA + file)), true));
    Tally tally = new Tally();
    for (String part : List.of("quantities", "tables", "plots", "offers")) {
      tally.compare(part, stored.path(part), fresh.path(part), 0);
    }
    if (tally.differences.isEmpty()) {
      report.pass(
          "Evaluated again from the raw data, all "
              + tally.numbers
              + " numbers of "
              + name
              + (tally.identical ? " are identical." : " agree within 1 in 10⁹."));
      return;
    }
    tally.differences.stream().limit(MOST_NAMED).forEach(text -> report.fault(name, text));
    int version = stored.path("methodVersion").asInt();
    report.fault(
        name,
        tally.differences.size()
            + " of its "
            + tally.numbers
            + " numbers differ."
            + (version == method.version()
                ? ""
                : " It is from version "
                    + version
                    + " of its method, and this release has version "
                    + method.version()
                    + ". Verify it with the release that the certificate names."));
  }

  private boolean offers(String source, JsonNode input) {
    return source.startsWith(Layout.SOURCES + "run-" + input.path("run").asLong() + "-")
        && Json.parse(zip.read(source + Layout.RESULT))
            .path("offers")
            .valueStream()
            .anyMatch(offer -> offer.path("content").equals(input.path("content")));
  }

  /** Wording may change between releases, so only numbers are compared. */
  private static final class Tally {
    final List<String> differences = new ArrayList<>();
    int numbers;
    boolean identical = true;

    /** A later release may append columns to a table. */
    private static boolean fits(String place, int stored, int fresh) {
      return stored == fresh
          || (stored < fresh && place.matches("tables\\..*\\.(columns|rows\\[\\d+])"));
    }

    /** A sample near zero is as exact as the scale of its trace lets it be. */
    void compare(String place, JsonNode stored, JsonNode fresh, double scale) {
      if (stored.isNumber() || stored.isNull()) {
        numbers++;
        double one = stored.asDouble();
        double other = fresh.asDouble();
        identical &= one == other;
        if (stored.isNumber() != fresh.isNumber()
            || Math.abs(one - other) > TOLERANCE * Math.max(scale, Math.abs(one))) {
          differences.add(
              place
                  + " is "
                  + stored
                  + ", but the raw data give "
                  + (fresh.isNumber() ? fresh : "none")
                  + ".");
        }
      } else if (stored.isObject()) {
        stored
            .properties()
            .forEach(
                field ->
                    compare(
                        place + "." + field.getKey(),
                        field.getValue(),
                        fresh.path(field.getKey()),
                        0));
      } else if (stored.isArray() && !fits(place, stored.size(), fresh.size())) {
        differences.add(
            place
                + " has "
                + stored.size()
                + " items, but the raw data give "
                + fresh.size()
                + ".");
      } else if (stored.isArray()) {
        double largest =
            place.startsWith("plots")
                ? stored
                    .valueStream()
                    .mapToDouble(item -> Math.abs(item.asDouble()))
                    .max()
                    .orElse(0)
                : 0;
        for (int i = 0; i < stored.size(); i++) {
          compare(place + "[" + i + "]", stored.get(i), fresh.get(i), largest);
        }
      }
    }
  }
}
