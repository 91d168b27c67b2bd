package org.pascaline.validation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pascaline.budget.BudgetFile;
import org.pascaline.budget.Examples;
import org.pascaline.formats.Json;
import org.pascaline.method.Result;
import org.pascaline.method.ResultJson;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Unit;

/** Evaluates the examples of {@code examples.json} as the command line would, and compares. */
public final class ExampleRunner {
  private ExampleRunner() {}

  /** Runs them all, and tells {@code stage} which it has reached. */
  public static List<CheckedExample> runAll(Consumer<String> stage) {
    JsonNode examples = Json.parse(resource("examples.json"));
    List<CheckedExample> done = new ArrayList<>();
    for (JsonNode example : examples) {
      stage.accept(
          "Example "
              + (done.size() + 1)
              + " of "
              + examples.size()
              + ": "
              + example.get("title").asText());
      done.add(run(example));
    }
    return done;
  }

  static CheckedExample run(JsonNode example) {
    JsonNode result = Json.object();
    String fault = "";
    try {
      result = Json.parse(ResultJson.bytes(evaluate(example), false));
    } catch (RuntimeException e) {
      // A finding of the validation: its checks fail, and the other examples still run.
      fault = e instanceof Refusal ? String.valueOf(e.getMessage()) : e.toString();
    }
    List<ValidationCheck> checks = new ArrayList<>();
    for (JsonNode check : example.get("checks")) {
      String unit = check.get("unit").asText();
      JsonNode found = find(check, result);
      checks.add(
          ValidationCheck.of(
              check.get("what").asText(),
              unit,
              check.get("expected").asDouble(),
              check.get("tolerance").asDouble(),
              found.isNumber() ? Unit.of(unit).fromSi(found.asDouble()) : null));
    }
    return new CheckedExample(
        example.path("sample").asText("budget"),
        example.get("title").asText(),
        Basis.valueOf(example.get("basis").asText()),
        example.get("source").asText(),
        fault,
        checks);
  }

  private static Result evaluate(JsonNode example) {
    if (example.has("budget")) {
      BudgetFile budget = new BudgetFile(Examples.named(example.get("budget").asText()));
      boolean simulated =
          example.findValuesAsText("field").stream()
              .anyMatch(field -> field.startsWith("monteCarlo"));
      return simulated ? budget.evaluate() : budget.evaluateToFirstOrder();
    }
    String folder = example.get("sample").asText() + "/";
    RunFile run =
        new RunFile(
            example.has("run")
                ? example.get("run")
                : Json.parse(Samples.read(folder + "run.json")));
    return run.evaluate(Methods.named(run.method()), name -> Samples.read(folder + name));
  }

  private static JsonNode find(JsonNode check, JsonNode result) {
    if (check.has("quantity")) {
      return result.at(
          "/quantities/" + check.get("quantity").asText() + "/" + check.get("field").asText());
    }
    JsonNode table = result.path("tables").path(check.get("table").asText());
    int column =
        table.path("columns").findValuesAsText("name").indexOf(check.get("column").asText());
    return table.path("rows").path(check.get("row").asInt() - 1).path(column);
  }

  static byte[] resource(String name) {
    try (InputStream in = requireNonNull(ExampleRunner.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
