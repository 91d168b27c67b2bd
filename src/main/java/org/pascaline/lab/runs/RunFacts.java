package org.pascaline.lab.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.PressureLimit;
import org.pascaline.method.DataRole;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Parameter;

/** A run's plan in words, by label: for its page, its certificate and the audit trail. */
public final class RunFacts {
  private RunFacts() {}

  /** The stated inputs, with the defaults that apply. */
  public static Map<String, String> conditions(Run run) {
    Map<String, String> facts = new LinkedHashMap<>();
    for (Parameter parameter : run.method().parameters()) {
      if (run.plan().source().asksFor(parameter)) {
        Optional.ofNullable(run.plan().inputs().get(parameter.name()))
            .filter(value -> !value.isNull())
            .or(parameter::fallback)
            .ifPresent(value -> facts.put(parameter.label(), parameter.kind().describe(value)));
      }
    }
    return facts;
  }

  /** The instruments, by the label of their role, in the procedure's order. */
  public static Map<String, InstrumentData> instruments(Run run) {
    Map<String, InstrumentData> instruments = new LinkedHashMap<>();
    for (InstrumentRole<?> role : run.plan().source().roles(run.method())) {
      run.instrumentIn(role).ifPresent(used -> instruments.put(role.label(), used.data()));
    }
    run.plan().massSets().forEach(set -> instruments.put(set.role(), set.data()));
    return instruments;
  }

  /** What a measurement is called: "Shot 2". */
  public static String nameOf(Run run, int number) {
    String name = run.method().measurementName();
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + " " + number;
  }

  /** The inputs that one measurement has of its own. */
  public static Map<String, String> readings(Run run, JsonNode measurement) {
    Map<String, String> facts = new LinkedHashMap<>();
    for (Parameter parameter : run.method().parameters()) {
      if (measurement.path("inputs").hasNonNull(parameter.name())) {
        facts.put(
            parameter.label(),
            parameter.kind().describe(measurement.path("inputs").get(parameter.name())));
      }
    }
    return facts;
  }

  /** The columns in each data role of one measurement. */
  public static Map<String, String> data(Run run, JsonNode measurement) {
    Map<String, String> facts = new LinkedHashMap<>();
    for (DataRole role : run.method().dataRoles()) {
      JsonNode columns = measurement.path("data").path(role.name());
      if (columns.isContainerNode()) {
        facts.put(
            role.label(),
            (columns.isArray() ? columns.valueStream() : Stream.of(columns))
                .map(RunFacts::column)
                .collect(Collectors.joining("; ")));
      }
    }
    return facts;
  }

  private static String column(JsonNode json) {
    String file = json.path("file").asText();
    return json.hasNonNull("column") ? json.path("column").asText() + " in " + file : file;
  }

  /** Whose device it is, and when it was measured. */
  public static Map<String, String> identity(Run run) {
    RunPlan plan = run.plan();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Customer", plan.customer());
    facts.put("Address", plan.customerAddress());
    facts.put("Contact", run.customerContact());
    facts.put("Device", plan.device());
    facts.put("Serial number", plan.deviceSerial());
    facts.put("Pressure limit of the device", PressureLimit.describe(plan.deviceLimit()));
    facts.put("Measured on", Objects.toString(plan.measuredOn(), ""));
    facts.put("Ambient conditions", Objects.toString(plan.ambient(), ""));
    facts.putAll(run.statements().facts());
    return facts;
  }

  static Map<String, String> all(Run run) {
    Map<String, String> facts = identity(run);
    facts.putAll(conditions(run));
    instruments(run).forEach((role, data) -> facts.put(role + " used", data.title()));
    return facts;
  }
}
