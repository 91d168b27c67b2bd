package org.pascaline.methods.manometer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pascaline.formats.Json;
import org.pascaline.method.Method;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.Estimate;

/** Evaluates the samples with changed inputs. Single quotes in JSON stand for double ones. */
final class Runs {
  static final String COLUMNS =
      "{'height': {'file': 'f', 'column': 'Height'}, 'temperature': {'file': 'f', 'column':"
          + " 'Temperature'}}";

  private Runs() {}

  static JsonNode json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }

  /** A change to null takes the input out. */
  static ObjectNode sample(String method, String changes) {
    ObjectNode run = (ObjectNode) Json.parse(Samples.read(method + "/run.json"));
    ObjectNode inputs = run.withObjectProperty("inputs");
    inputs.setAll((ObjectNode) json("{" + changes + "}"));
    inputs.removeIf(JsonNode::isNull);
    return run;
  }

  static Result flotation(String changes) {
    return new RunFile(sample("flotation-density", changes))
        .evaluate(new FlotationDensity(), name -> new byte[0]);
  }

  static Result withTable(Method method, ObjectNode run, String csv) {
    run.set("data", json(COLUMNS));
    return new RunFile(run).evaluate(method, name -> csv.getBytes(UTF_8));
  }

  static Estimate estimate(Result result, String name) {
    return result.quantity(name).orElseThrow().estimate();
  }

  static List<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }
}
