package org.pascaline.lab.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.MassSets;
import org.pascaline.lab.register.Device;
import org.pascaline.method.Ambient;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.MassSet;
import org.pascaline.method.Parameter;
import org.pascaline.method.StoredKind;
import org.pascaline.methods.Methods;

/**
 * What an operator states about a run.
 *
 * @param deviceLimit the highest pressure that the device may see, in pascals
 * @param measuredOn the day on which uploaded data were recorded; the bench sets its own
 * @param inputs as in {@code run.json}
 * @param instruments the id of the instrument in each role
 * @param deviceId the device's entry in the register, if it was chosen there
 * @param ambient null until it is recorded
 */
public record RunPlan(
    String method,
    Source source,
    String customer,
    String customerAddress,
    String device,
    String deviceSerial,
    @Nullable Double deviceLimit,
    @Nullable LocalDate measuredOn,
    JsonNode inputs,
    Map<String, Long> instruments,
    @Nullable Long deviceId,
    @Nullable Ambient ambient) {

  /** For a device that is not in the register, and without ambient conditions. */
  public RunPlan(
      String method,
      Source source,
      String customer,
      String customerAddress,
      String device,
      String deviceSerial,
      @Nullable Double deviceLimit,
      @Nullable LocalDate measuredOn,
      JsonNode inputs,
      Map<String, Long> instruments) {
    this(
        method,
        source,
        customer,
        customerAddress,
        device,
        deviceSerial,
        deviceLimit,
        measuredOn,
        inputs,
        instruments,
        null,
        null);
  }

  /** The same calibration today, without what was measured last time. */
  public RunPlan again() {
    ObjectNode kept = inputs.deepCopy();
    Methods.named(method).parameters().stream()
        .filter(parameter -> parameter.origin() == Parameter.Origin.MEASURED)
        .forEach(parameter -> kept.remove(parameter.name()));
    return new RunPlan(
        method,
        source,
        customer,
        customerAddress,
        device,
        deviceSerial,
        deviceLimit,
        Time.today(),
        kept,
        instruments,
        deviceId,
        null);
  }

  /** The same for a device as the register has it now. The lower pressure limit holds. */
  public RunPlan of(Device entry) {
    Double limit =
        Stream.of(deviceLimit, entry.pressureLimit())
            .filter(Objects::nonNull)
            .min(Double::compare)
            .orElse(null);
    return new RunPlan(
        method,
        source,
        entry.customer().name(),
        entry.customer().address(),
        entry.name(),
        entry.serial(),
        limit,
        measuredOn,
        inputs,
        instruments,
        entry.id(),
        ambient);
  }

  RunPlan withInputs(JsonNode others) {
    return new RunPlan(
        method,
        source,
        customer,
        customerAddress,
        device,
        deviceSerial,
        deviceLimit,
        measuredOn,
        others,
        instruments,
        deviceId,
        ambient);
  }

  /** The run behind each stored result that it takes, by the label of the input. */
  public Map<String, Long> sources() {
    Map<String, Long> sources = new LinkedHashMap<>();
    for (Parameter parameter : Methods.named(method).parameters()) {
      if (parameter.kind() instanceof StoredKind<?>
          && !parameter.kind().equals(MassSet.KIND)
          && inputs.hasNonNull(parameter.name())) {
        sources.put(parameter.label(), inputs.path(parameter.name()).path("run").asLong());
      }
    }
    return sources;
  }

  /**
   * The mass sets that it takes from the register, each with the label of its input as its role.
   */
  public List<UsedInstrument> massSets() {
    return Methods.named(method).parameters().stream()
        .filter(
            parameter ->
                parameter.kind().equals(MassSet.KIND)
                    && inputs.path(parameter.name()).has("standard"))
        .map(
            parameter -> {
              JsonNode input = inputs.path(parameter.name());
              return new UsedInstrument(
                  parameter.label(),
                  input.path("stored").asLong(),
                  MassSets.entryIn(input),
                  input.at("/standard/calibration").asLong(),
                  null);
            })
        .toList();
  }

  /** The checked inputs, without those of the standards. */
  Inputs statedInputs() {
    return Inputs.read(Methods.named(method).parameters(), inputs);
  }

  /** Whether the calibration of the instrument in that role enters the result. */
  public boolean takesAsStandard(InstrumentRole<?> role) {
    return role.error() != null
        && Methods.named(method).procedure().orElseThrow().isStandard(statedInputs(), role);
  }

  /** Whether it cannot do without an instrument in that role. */
  boolean needs(InstrumentRole<?> role) {
    return source == Source.BENCH
        && Methods.named(method).procedure().orElseThrow().needs(statedInputs(), role);
  }
}
