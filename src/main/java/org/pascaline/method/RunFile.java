package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pascaline.formats.Channel;
import org.pascaline.formats.Fields;
import org.pascaline.formats.Json;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.MonteCarlo;

/** A {@code run.json}: a method's name, its inputs, and where its raw data are. */
public final class RunFile {
  /** The largest {@code run.json} that is read. */
  public static final int MAX_BYTES = 4 << 20;

  public static final int MAX_MEASUREMENTS = 1000;

  private static final List<String> FIELDS =
      Stream.concat(
              Stream.of(
                  "method",
                  "inputs",
                  "data",
                  "measurements",
                  "contributions",
                  "ambient",
                  "concessions"),
              Propagation.FIELDS.stream())
          .toList();

  private final Fields fields;

  private final Headway headway;

  public RunFile(JsonNode json) {
    this(json, Headway.NONE);
  }

  /** Its evaluation reports how far it is, and can so be cancelled. */
  public RunFile(JsonNode json, Headway headway) {
    fields = Fields.of(json, "", FIELDS);
    this.headway = headway;
  }

  public String method() {
    return fields.text("method");
  }

  /**
   * Reads the raw data and evaluates the run.
   *
   * @param files gives the bytes of a file that the run names, or refuses
   */
  public Result evaluate(Method method, Function<String, byte[]> files) {
    return evaluateWith(Propagation.read(fields), method, files);
  }

  /** The same with Monte Carlo after this plan, whatever the file says. */
  public Result evaluate(Method method, Function<String, byte[]> files, MonteCarlo.Plan plan) {
    return evaluateWith(Propagation.read(fields).with(plan), method, files);
  }

  private Result evaluateWith(
      Propagation propagation, Method method, Function<String, byte[]> files) {
    Contributions contributions =
        new Contributions(
            method, fields.has("contributions") ? fields.get("contributions") : Json.array());
    RunData run = read(method, files);
    Findings room = new Findings();
    if (fields.has("ambient")) {
      Ambient.read(fields.get("ambient")).addTo(room);
    }
    return method
        .evaluate(run)
        .followedBy(room)
        .toResult(method, propagation, contributions, run.warnings());
  }

  /** Checks the run against the method's declarations, and reads its raw data. */
  public RunData read(Method method, Function<String, byte[]> files) {
    Inputs shared = Inputs.read(method.parameters(), orEmpty(fields, "inputs"));
    ChannelFinder finder = new ChannelFinder(method.dataRoles(), files);
    Measurement common = new Measurement(1, shared, finder.find(orEmpty(fields, "data"), "data"));
    List<Warning> warnings = new ArrayList<>();
    List<Measurement> measurements =
        fields.has("measurements")
            ? repetitions(method, common, finder, warnings)
            : List.of(complete(method, common));
    warnings.addAll(finder.warnings());
    for (Parameter parameter : method.parameters()) {
      if (parameter.kind() instanceof StoredKind<?> kind) {
        kind.doubt(orEmpty(fields, "inputs").path(parameter.name())).ifPresent(warnings::add);
      }
    }
    if (fields.has("concessions")) {
      fields
          .list("concessions")
          .forEach(
              text -> warnings.add(new Warning("concession", Fields.text(text, "concessions"))));
    }
    return new RunData(shared, measurements, warnings, headway);
  }

  /** Refuses {@code measurements} with a misspelt field or a bad input. Reads no file. */
  public static void checkShape(Method method, JsonNode measurements) {
    Inputs none = Inputs.read(method.parameters(), Json.object());
    for (Fields item : items(measurements)) {
      none.overriddenBy(method.parameters(), orEmpty(item, "inputs"), item.placeOf(""), "");
      List<String> roles = method.dataRoles().stream().map(DataRole::name).toList();
      Fields.of(item.get("data"), item.placeOf("data"), roles);
    }
  }

  private static List<Fields> items(JsonNode measurements) {
    List<JsonNode> items = Fields.list(measurements, "measurements");
    if (items.isEmpty() || items.size() > MAX_MEASUREMENTS) {
      throw new Refusal("Give 1 to " + MAX_MEASUREMENTS + ", not " + items.size() + ".")
          .at("measurements");
    }
    return IntStream.range(0, items.size())
        .mapToObj(
            i ->
                Fields.of(
                    items.get(i), "measurements[" + i + "]", List.of("inputs", "data", "excluded")))
        .toList();
  }

  private List<Measurement> repetitions(
      Method method, Measurement common, ChannelFinder finder, List<Warning> warnings) {
    List<Measurement> measurements = new ArrayList<>();
    int number = 0;
    for (Fields item : items(fields.get("measurements"))) {
      String label = method.measurementName() + " " + ++number;
      if (item.has("excluded")) {
        if (item.text("excluded").isBlank()) {
          throw item.refusal("\"excluded\" must give the reason.");
        }
        warnings.add(
            new Warning(
                "excluded", "The evaluation leaves out " + label + ": " + item.text("excluded")));
        continue;
      }
      Inputs inputs =
          common
              .inputs()
              .overriddenBy(
                  method.parameters(), orEmpty(item, "inputs"), item.placeOf(""), ", " + label);
      Map<String, List<Channel>> data = new HashMap<>(common.data());
      data.putAll(finder.find(orEmpty(item, "data"), item.placeOf("data")));
      try {
        measurements.add(complete(method, new Measurement(number, inputs, data)));
      } catch (Refusal refusal) {
        throw refusal.at("In " + label);
      }
    }
    if (measurements.isEmpty()) {
      throw new Refusal("Every " + method.measurementName() + " is excluded. Take one in again.");
    }
    return measurements;
  }

  private static Measurement complete(Method method, Measurement measurement) {
    measurement
        .inputs()
        .require(
            method.parameters().stream()
                .filter(parameter -> parameter.origin() != Parameter.Origin.PLANNED)
                .toList());
    method.dataRoles().stream().filter(DataRole::required).forEach(measurement::channels);
    return measurement;
  }

  private static JsonNode orEmpty(Fields fields, String name) {
    return fields.has(name) ? fields.get(name) : Json.object();
  }
}
