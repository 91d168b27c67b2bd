package org.pascaline.lab.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.lab.Missing;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.PressureLimit;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Method;
import org.pascaline.method.Parameter;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Spelling;

/**
 * A run at one moment.
 *
 * @param revision grows with each change
 * @param measurements as in {@code run.json}
 * @param contributions the laboratory's own, as they stood at its last evaluation
 * @param workers everyone who planned, acquired, changed or submitted it
 * @param resultSha256 the name of its result, if it has one
 * @param evaluatedBy the release that computed the result
 * @param remark why it was refused, returned, aborted or interrupted
 * @param concessions all that were ever granted; {@link Fitness} says which still hold
 * @param customerContact as the register had it when the plan was saved
 */
public record Run(
    long id,
    int revision,
    RunState state,
    RunPlan plan,
    List<UsedInstrument> instruments,
    JsonNode measurements,
    JsonNode contributions,
    List<RawFile> files,
    Set<String> workers,
    boolean simulated,
    @Nullable String resultSha256,
    String evaluatedBy,
    String remark,
    List<Concession> concessions,
    Statements statements,
    @Nullable Amendment amendment,
    String customerContact) {

  /** A run without the customer's contact. */
  public Run(
      long id,
      int revision,
      RunState state,
      RunPlan plan,
      List<UsedInstrument> instruments,
      JsonNode measurements,
      JsonNode contributions,
      List<RawFile> files,
      Set<String> workers,
      boolean simulated,
      @Nullable String resultSha256,
      String evaluatedBy,
      String remark,
      List<Concession> concessions,
      Statements statements,
      @Nullable Amendment amendment) {
    this(
        id,
        revision,
        state,
        plan,
        instruments,
        measurements,
        contributions,
        files,
        workers,
        simulated,
        resultSha256,
        evaluatedBy,
        remark,
        concessions,
        statements,
        amendment,
        "");
  }

  /** A run without statements, which amends none. */
  public Run(
      long id,
      int revision,
      RunState state,
      RunPlan plan,
      List<UsedInstrument> instruments,
      JsonNode measurements,
      JsonNode contributions,
      List<RawFile> files,
      Set<String> workers,
      boolean simulated,
      @Nullable String resultSha256,
      String evaluatedBy,
      String remark,
      List<Concession> concessions) {
    this(
        id,
        revision,
        state,
        plan,
        instruments,
        measurements,
        contributions,
        files,
        workers,
        simulated,
        resultSha256,
        evaluatedBy,
        remark,
        concessions,
        Statements.NONE,
        null);
  }

  /** A run without concessions. */
  public Run(
      long id,
      int revision,
      RunState state,
      RunPlan plan,
      List<UsedInstrument> instruments,
      JsonNode measurements,
      JsonNode contributions,
      List<RawFile> files,
      Set<String> workers,
      boolean simulated,
      @Nullable String resultSha256,
      String evaluatedBy,
      String remark) {
    this(
        id,
        revision,
        state,
        plan,
        instruments,
        measurements,
        contributions,
        files,
        workers,
        simulated,
        resultSha256,
        evaluatedBy,
        remark,
        List.of());
  }

  public Method method() {
    return Methods.named(plan.method());
  }

  /** Whether it still waits for raw data. */
  public boolean lacksData() {
    return state == RunState.PLANNED && (plan.source() == Source.BENCH || method().needsData());
  }

  public String title() {
    return "Run " + id;
  }

  public Optional<UsedInstrument> instrumentIn(InstrumentRole<?> role) {
    return instruments.stream().filter(used -> used.role().equals(role.name())).findFirst();
  }

  public RawFile file(String name) {
    return files.stream()
        .filter(file -> file.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Missing(
                    title()
                        + " has no file "
                        + Spelling.quote(name)
                        + ". "
                        + Spelling.hint(name, files.stream().map(RawFile::name).toList())));
  }

  /** The {@code run.json} that {@code pascaline evaluate} turns into this run's result. */
  public ObjectNode runFile() {
    ObjectNode json = Json.object().put("method", plan.method());
    json.set("inputs", inputsWithStandards());
    if (!measurements.isEmpty()) {
      json.set("measurements", measurements.deepCopy());
    }
    if (!contributions.isEmpty()) {
      json.set("contributions", contributions.deepCopy());
    }
    Optional.ofNullable(plan.ambient()).ifPresent(ambient -> json.set("ambient", ambient.json()));
    new Fitness(this)
        .concessions()
        .forEach(given -> json.withArray("concessions").add(given.toString()));
    return json;
  }

  /** The stated inputs, and the calibration of each standard. */
  public ObjectNode inputsWithStandards() {
    ObjectNode inputs = plan.inputs().deepCopy();
    for (InstrumentRole<?> role : plan.source().roles(method())) {
      Parameter error = role.error();
      UsedInstrument used = instrumentIn(role).orElse(null);
      if (error != null && used != null && plan.takesAsStandard(role)) {
        inputs.set(
            error.name(),
            new Fitness(this).mayLeaveRange(role)
                ? used.error().put("beyondRange", true)
                : used.error());
      }
    }
    return inputs;
  }

  /** Its checked inputs. */
  public Inputs inputs() {
    return Inputs.read(method().parameters(), inputsWithStandards());
  }

  /** The lowest limit of the device and of the instruments that the set points reach. */
  public PressureLimit pressureLimit() {
    PressureLimit lowest = PressureLimit.NONE.and(plan.deviceLimit(), "the device");
    for (InstrumentRole<?> role : plan.source().roles(method())) {
      InstrumentData data = instrumentIn(role).map(UsedInstrument::data).orElse(null);
      if (data != null && role.pressurised()) {
        lowest = lowest.and(data.pressureLimit(), data.name());
      }
    }
    return lowest;
  }

  void requireSafeSetPoints() {
    if (plan.source() == Source.BENCH) {
      pressureLimit().require(method().procedure().orElseThrow().highestSetPoint(inputs()));
    }
  }

  public String contentSha256() {
    return Sha256.of(signedContent());
  }

  /** All that a signature vouches for. The approval manual gives its fields. */
  public byte[] signedContent() {
    List<String> fields =
        new ArrayList<>(
            List.of(
                Long.toString(id),
                plan.customer(),
                plan.customerAddress(),
                plan.device(),
                plan.deviceSerial(),
                Objects.toString(plan.measuredOn(), ""),
                Boolean.toString(simulated),
                runFile().toString(),
                Objects.toString(resultSha256, "")));
    for (UsedInstrument used : instruments) {
      InstrumentData data = used.data();
      fields.addAll(
          List.of(
              used.role(),
              data.name(),
              data.serial(),
              data.certificate(),
              Objects.toString(data.due(), "")));
    }
    files.forEach(file -> fields.addAll(List.of(file.name(), file.sha256())));
    if (!statements.equals(Statements.NONE)) {
      fields.addAll(List.of("statements:", statements.json()));
    }
    if (amendment != null) {
      fields.addAll(List.of("amends:", amendment.certificate(), amendment.reason()));
    }
    if (!customerContact.isEmpty()) {
      fields.addAll(List.of("contact:", customerContact));
    }
    return Sha256.joined(fields);
  }
}
