package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pascaline.formats.Fields;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * Checked input values. Those of one measurement fall back on those of its run, and hand out the
 * very same {@link Input}, so that what the measurements share stays correlated.
 */
public final class Inputs {
  private final Map<String, Object> values;

  private Inputs(Map<String, Object> values) {
    this.values = values;
  }

  /** Reads the {@code inputs} of a run, and fills in the defaults. */
  public static Inputs read(List<Parameter> parameters, JsonNode json) {
    Map<String, Object> defaults = new HashMap<>();
    for (Parameter p : parameters) {
      p.fallback()
          .ifPresent(
              value -> defaults.put(p.name(), p.kind().read(value, p.name(), p.label(), p.name())));
    }
    return new Inputs(defaults).overriddenBy(parameters, json, "", "");
  }

  /**
   * These inputs, with those of one measurement on top.
   *
   * @param prefix in front of names and places, such as "measurements[0]."
   * @param suffix after labels, such as ", shot 1"
   */
  Inputs overriddenBy(List<Parameter> parameters, JsonNode json, String prefix, String suffix) {
    Fields fields =
        Fields.of(json, prefix + "inputs", parameters.stream().map(Parameter::name).toList());
    Map<String, Object> merged = new HashMap<>(values);
    for (Parameter p : parameters) {
      String name = p.name();
      if (fields.has(name)) {
        merged.put(
            name,
            p.kind()
                .read(fields.get(name), prefix + name, p.label() + suffix, fields.placeOf(name)));
      }
    }
    return new Inputs(merged);
  }

  /** The members of a {@link Kind.Group}, named after it. */
  static Inputs readGroup(
      List<Parameter> parameters, JsonNode json, String name, String label, String place) {
    Fields fields = Fields.of(json, place, parameters.stream().map(Parameter::name).toList());
    Map<String, Object> members = new HashMap<>();
    for (Parameter p : parameters) {
      Optional<JsonNode> value =
          fields.has(p.name()) || p.isRequired() ? Optional.of(fields.get(p.name())) : p.fallback();
      value.ifPresent(
          one ->
              members.put(
                  p.name(),
                  p.kind()
                      .read(
                          one,
                          name + "." + p.name(),
                          label + ": " + p.label(),
                          fields.placeOf(p.name()))));
    }
    return new Inputs(members);
  }

  /** Refuses unless every required one of these parameters has a value. */
  public void require(List<Parameter> parameters) {
    parameters.stream().filter(Parameter::isRequired).forEach(this::get);
  }

  public boolean has(Parameter parameter) {
    return values.containsKey(parameter.name());
  }

  public Input quantity(Parameter parameter) {
    return (Input) get(parameter);
  }

  public List<Input> quantities(Parameter parameter) {
    return ((List<?>) get(parameter)).stream().map(Input.class::cast).toList();
  }

  /** The error of a standard, for a parameter of the kind {@link StandardError}. */
  public Correction correction(Parameter parameter) {
    return (Correction) get(parameter);
  }

  /** The reading less the error of its standard, or as it is if the run names none. */
  public Uncertain corrected(Uncertain reading, Parameter error) {
    return has(error) ? correction(error).corrected(reading) : reading;
  }

  /** False if it is not stated. */
  public boolean flag(Parameter parameter) {
    return has(parameter) && (Boolean) get(parameter);
  }

  public Inputs group(Parameter parameter) {
    return (Inputs) get(parameter);
  }

  public List<Inputs> groups(Parameter parameter) {
    return ((List<?>) get(parameter)).stream().map(Inputs.class::cast).toList();
  }

  /** What the kind's reader made of a stored result. */
  @SuppressWarnings("unchecked") // The parameter's kind has read it.
  public <T> T stored(Parameter parameter, StoredKind<T> kind) {
    if (!parameter.kind().equals(kind)) {
      throw new IllegalArgumentException(parameter.name() + " is of another kind");
    }
    return (T) get(parameter);
  }

  public String choice(Parameter parameter) {
    return (String) get(parameter);
  }

  public String text(Parameter parameter) {
    return (String) get(parameter);
  }

  public int count(Parameter parameter) {
    return (Integer) get(parameter);
  }

  private Object get(Parameter parameter) {
    Object value = values.get(parameter.name());
    if (value == null) {
      throw new Refusal(
          "The input \"" + parameter.name() + "\" (" + parameter.label() + ") is missing.");
    }
    return value;
  }
}
