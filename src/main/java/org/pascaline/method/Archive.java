package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pascaline.formats.Fields;
import org.pascaline.formats.Json;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/**
 * Keeps values with their budgets, so that a later run can go on from them. They are kept to first
 * order, and stay correlated through the inputs that they share. Those must be independent.
 */
public final class Archive {
  private static final int MOST_INPUTS = 2000;
  private static final List<String> INPUT =
      List.of(
          "name", "label", "unit", "value", "standard", "distribution", "shape", "dof", "sibling");

  private Archive() {}

  /** All numbers are in SI. */
  public static ObjectNode write(List<? extends Uncertain> values) {
    List<Map<Input, Double>> sensitivities = values.stream().map(Uncertain::sensitivities).toList();
    List<Input> inputs =
        sensitivities.stream()
            .flatMap(one -> one.keySet().stream())
            .filter(input -> input.spread().standard() > 0)
            .distinct()
            .toList();
    ObjectNode json = Json.object();
    ArrayNode list = json.putArray("inputs");
    Map<Input, Integer> families = new HashMap<>();
    for (Input input : inputs) {
      Spread spread = input.spread();
      ObjectNode item =
          list.addObject()
              .put("name", input.name())
              .put("label", input.label())
              .put("unit", input.unit().symbol())
              .put("value", input.value())
              .put("standard", spread.standard())
              .put("distribution", spread.distribution().word());
      if (spread.distribution().hasShape()) {
        item.put("shape", spread.shape());
      }
      if (Double.isFinite(spread.dof())) {
        item.put("dof", spread.dof());
      }
      Optional.ofNullable(families.putIfAbsent(input.eldest(), list.size() - 1))
          .ifPresent(first -> item.put("sibling", first));
    }
    ArrayNode kept = json.putArray("values");
    for (int i = 0; i < values.size(); i++) {
      ArrayNode row =
          kept.addObject().put("value", values.get(i).value()).putArray("sensitivities");
      for (Input input : inputs) {
        row.add(sensitivities.get(i).getOrDefault(input, 0.0));
      }
    }
    return json;
  }

  /** The values in their order. Budgets put the name and the label before each input's own. */
  public static List<Uncertain> read(JsonNode json, String name, String label) {
    return read(json, name, label, UnaryOperator.identity());
  }

  /** The same, where an input may be exchanged for one that another archive shares. */
  public static List<Uncertain> read(
      JsonNode json, String name, String label, UnaryOperator<Input> shared) {
    Fields fields = Fields.of(json, "", List.of("inputs", "values"));
    List<JsonNode> items = fields.list("inputs");
    if (items.size() > MOST_INPUTS || fields.list("values").size() > MOST_INPUTS) {
      throw new Refusal("It holds more than " + MOST_INPUTS + " inputs or values.");
    }
    List<Input> inputs = new ArrayList<>();
    for (JsonNode item : items) {
      inputs.add(
          shared.apply(
              input(Fields.of(item, "inputs[" + inputs.size() + "]", INPUT), name, label, inputs)));
    }
    List<Uncertain> values = new ArrayList<>();
    for (JsonNode item : fields.list("values")) {
      Fields value =
          Fields.of(item, "values[" + values.size() + "]", List.of("value", "sensitivities"));
      List<JsonNode> row = value.list("sensitivities");
      if (row.size() != inputs.size()) {
        throw value.refusal("It needs one sensitivity for each input.");
      }
      Uncertain sum = Uncertain.exact(value.number("value"));
      for (int i = 0; i < row.size(); i++) {
        double sensitivity = Fields.number(row.get(i), value.placeOf("sensitivities"));
        Input input = inputs.get(i);
        sum = sensitivity == 0 ? sum : sum.plus(input.minus(input.value()).times(sensitivity));
      }
      values.add(sum);
    }
    return values;
  }

  private static Input input(
      Fields item, String outerName, String outerLabel, List<Input> earlier) {
    String name = outerName + "." + item.text("name");
    String label = outerLabel + ": " + item.text("label");
    if (item.has("sibling")) {
      return earlier.get((int) item.whole("sibling", 0, earlier.size() - 1L)).sibling(name, label);
    }
    Spread spread =
        new Spread(
            item.number("standard"),
            Distribution.named(item.text("distribution")),
            item.has("dof") ? item.number("dof") : Double.POSITIVE_INFINITY,
            item.has("shape") ? item.number("shape") : 0);
    Unit unit = item.unit("unit");
    double value = item.number("value");
    // No room is near 0 K, so a small value in °C is a difference.
    return new Input(
        name, label, Math.abs(value) < unit.offset() / 2 ? unit.difference() : unit, value, spread);
  }
}
