package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pascaline.formats.Fields;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The kind of value that a {@link Parameter} takes, with its allowed range. */
public interface Kind {

  /**
   * Checks a value and turns it into what {@link Inputs} hands out.
   *
   * @param name what a budget calls it, for programs
   * @param label what a budget calls it, for people
   * @param place what a refusal calls it
   */
  Object read(JsonNode value, String name, String label, String place);

  /** A value that {@link #read} accepts, in words and with all the digits that were stated. */
  String describe(JsonNode value);

  /** What may be given, in words: "0.2 to 7 MPa". */
  String allowed();

  /**
   * A number with a unit.
   *
   * @param unit the unit of forms and of the limits
   * @param uncertain whether it may carry an uncertainty; a setting may not
   */
  record Scalar(Unit unit, double min, double max, boolean uncertain) implements Kind {

    /** A measured quantity. */
    public static Scalar measured(String unit, double min, double max) {
      return new Scalar(Unit.of(unit), min, max, true);
    }

    /** A setting, which is exact. */
    public static Scalar setting(String unit, double min, double max) {
      return new Scalar(Unit.of(unit), min, max, false);
    }

    /** A temperature that may be negative in kelvins is a difference, where 1 °C is 1 K. */
    private boolean isDifference() {
      return unit.toSi(min) < 0;
    }

    @Override
    public Input read(JsonNode value, String name, String label, String place) {
      StatedQuantity stated = StatedQuantity.read(value, place, isDifference());
      if (!stated.unit().dimension().equals(unit.dimension())) {
        String found =
            value.isNumber()
                ? "The unit is missing"
                : "Wrong unit: "
                    + stated.unit().symbol()
                    + " is "
                    + stated.unit().dimension().describe();
        throw new Refusal(found + ", but " + unit.dimension().describe() + " is needed.").at(place);
      }
      double shown = unit.fromSi(stated.value());
      double slack = 1e-12 * Math.max(Math.abs(min), Math.abs(max));
      if (shown < min - Math.min(slack, 1e-9 * Math.abs(min)) || shown > max + slack) {
        throw new Refusal(
                Rounded.inUnit(stated.value(), unit, 7)
                    + " is outside the allowed range, "
                    + allowed()
                    + ". Check the value and its unit.")
            .at(place);
      }
      if (!uncertain && stated.spread().standard() > 0) {
        throw new Refusal("This is a setting, and takes no uncertainty.").at(place);
      }
      return new Input(name, label, stated.unit(), stated.value(), stated.spread());
    }

    @Override
    public String describe(JsonNode value) {
      return StatedQuantity.describe(value);
    }

    @Override
    public String allowed() {
      return Rounded.digits(min, 7) + " to " + unit.after(Rounded.digits(max, 7));
    }
  }

  /** A list of numbers with units. */
  record Scalars(Scalar element, int fewest, int most) implements Kind {
    @Override
    public List<Input> read(JsonNode value, String name, String label, String place) {
      return each(
          value,
          fewest,
          most,
          place,
          (item, i) ->
              element.read(
                  item, name + "[" + i + "]", label + ", no. " + (i + 1), place + "[" + i + "]"));
    }

    @Override
    public String describe(JsonNode value) {
      return value
          .valueStream()
          .map(element::describe)
          .collect(Collectors.joining(element.uncertain() ? ";\n" : "; "));
    }

    @Override
    public String allowed() {
      return fewest + " to " + most + " values of " + element.allowed();
    }
  }

  /** One of a few words. */
  record Choice(List<Option> options) implements Kind {
    /** A word for files, with its label for people. */
    public record Option(String word, String label, List<String> otherSpellings) {
      public Option(String word, String label) {
        this(word, label, List.of());
      }

      boolean isNamed(String typed) {
        return word.equalsIgnoreCase(typed)
            || label.equalsIgnoreCase(typed)
            || otherSpellings.stream().anyMatch(typed::equalsIgnoreCase);
      }
    }

    @Override
    public String read(JsonNode value, String name, String label, String place) {
      String typed = Fields.text(value, place);
      List<String> words = options.stream().map(Option::word).toList();
      return options.stream()
          .filter(o -> o.isNamed(typed))
          .map(Option::word)
          .findFirst()
          .orElseThrow(
              () ->
                  new Refusal(
                          "Unknown choice "
                              + Spelling.quote(typed)
                              + ". "
                              + Spelling.hint(typed, words))
                      .at(place));
    }

    @Override
    public String describe(JsonNode value) {
      String word = read(value, "", "", "");
      return options.stream().filter(o -> o.word().equals(word)).findFirst().orElseThrow().label();
    }

    @Override
    public String allowed() {
      return options.stream().map(Option::word).collect(Collectors.joining(", "));
    }
  }

  /** A line of free text, such as a reason. */
  record Text(int longest) implements Kind {
    @Override
    public String read(JsonNode value, String name, String label, String place) {
      String text = Fields.text(value, place).strip();
      if (text.isEmpty() || text.length() > longest) {
        throw new Refusal("Give " + allowed() + ".").at(place);
      }
      return text;
    }

    @Override
    public String describe(JsonNode value) {
      return value.asText();
    }

    @Override
    public String allowed() {
      return "1 to " + longest + " characters";
    }
  }

  /** True or false. */
  record Flag() implements Kind {
    @Override
    public Boolean read(JsonNode value, String name, String label, String place) {
      if (!value.isBoolean()) {
        throw new Refusal("Expected true or false.").at(place);
      }
      return value.asBoolean();
    }

    @Override
    public String describe(JsonNode value) {
      return value.asBoolean() ? "Yes" : "No";
    }

    @Override
    public String allowed() {
      return "true or false";
    }
  }

  /** Inputs that belong together, such as the constants of one material. */
  record Group(List<Parameter> parameters) implements Kind {
    @Override
    public Inputs read(JsonNode value, String name, String label, String place) {
      return Inputs.readGroup(parameters, value, name, label, place);
    }

    @Override
    public String describe(JsonNode value) {
      return parameters.stream()
          .filter(part -> value.hasNonNull(part.name()))
          .map(part -> part.label() + ": " + part.kind().describe(value.get(part.name())))
          .collect(Collectors.joining(", "));
    }

    @Override
    public String allowed() {
      return parameters.stream()
          .map(part -> part.name() + " " + part.kind().allowed())
          .collect(Collectors.joining("; "));
    }
  }

  /** A list of groups, such as layers. */
  record Groups(Group element, int fewest, int most) implements Kind {
    @Override
    public List<Inputs> read(JsonNode value, String name, String label, String place) {
      return each(
          value,
          fewest,
          most,
          place,
          (item, i) ->
              element.read(
                  item, name + "[" + i + "]", label + ", no. " + (i + 1), place + "[" + i + "]"));
    }

    @Override
    public String describe(JsonNode value) {
      return value.valueStream().map(element::describe).collect(Collectors.joining(";\n"));
    }

    @Override
    public String allowed() {
      return fewest + " to " + most + " of: " + element.allowed();
    }
  }

  private static <T> List<T> each(
      JsonNode list, int fewest, int most, String place, BiFunction<JsonNode, Integer, T> read) {
    List<JsonNode> items = Fields.list(list, place);
    if (items.size() < fewest || items.size() > most) {
      throw new Refusal("Give " + fewest + " to " + most + " values, not " + items.size() + ".")
          .at(place);
    }
    return IntStream.range(0, items.size()).mapToObj(i -> read.apply(items.get(i), i)).toList();
  }

  /** A whole number. */
  record Count(int min, int max) implements Kind {
    @Override
    public Integer read(JsonNode value, String name, String label, String place) {
      double count = Fields.number(value, place);
      if (count != Math.rint(count) || count < min || count > max) {
        throw new Refusal("Give a whole number from " + min + " to " + max + ".").at(place);
      }
      return (int) count;
    }

    @Override
    public String describe(JsonNode value) {
      return Integer.toString(value.intValue());
    }

    @Override
    public String allowed() {
      return min + " to " + max;
    }
  }
}
