package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.Typed;
import org.pascaline.lab.audit.Changes;
import org.pascaline.lab.equipment.PressureLimit;
import org.pascaline.lab.register.Customer;
import org.pascaline.lab.register.Devices;
import org.pascaline.lab.settings.Settings;
import org.pascaline.method.Ambient;
import org.pascaline.method.Inputs;
import org.pascaline.method.MassSet;
import org.pascaline.method.Method;
import org.pascaline.method.Parameter;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Refusal;

/** Creates and corrects the plans of runs. */
@ApplicationScoped
@Transactional
public class Planning {
  @Inject RunStore store;
  @Inject Staffing staffing;
  @Inject Settings settings;
  @Inject Devices devices;
  @Inject StoredResults storedResults;

  public Run plan(Actor actor, RunPlan plan) {
    actor.require(Role.OPERATOR, "plan a run");
    RunRow row = new RunRow();
    row.method = Methods.named(plan.method()).name();
    row.source = plan.source();
    row.measurements = "[]";
    row.simulated = settings.laboratory().demo();
    row.workers.add(actor.username());
    row.dropResult();
    apply(plan, row);
    String detail = Changes.between(Map.of(), RunFacts.all(row.run()));
    return store.save(row, actor.username(), "planned", detail);
  }

  /** Plans an earlier run's calibration again, with today's standards. */
  public Run repeat(Actor actor, long id) {
    RunPlan plan = store.read(id).run().plan().again();
    return plan(
        actor, Optional.ofNullable(plan.deviceId()).map(devices::get).map(plan::of).orElse(plan));
  }

  /**
   * Records the room's conditions, also while the bench runs. A result has to be evaluated again.
   */
  public Run recordAmbient(Actor actor, long id, @Nullable Integer seen, Ambient ambient) {
    actor.require(Role.OPERATOR, "record the ambient conditions");
    RunRow row = store.lock(id, null);
    boolean onBench = row.state == RunState.RUNNING || row.state.isStopped();
    if (onBench && row.ambient == null) {
      // The bench changes the revision all the time, and nothing can be overwritten here.
      row.workers.add(actor.username());
    } else {
      row = store.lockToChange(actor, id, seen);
      row.dropResult();
    }
    Run before = row.run();
    keep(ambient, row);
    return store.save(
        row,
        actor.username(),
        "recorded the ambient conditions",
        Changes.between(RunFacts.all(before), RunFacts.all(row.run())));
  }

  /**
   * Corrects a plan. If its inputs change, the run has to be evaluated again.
   *
   * @param seen the revision that the person was looking at, if known
   */
  public Run correct(Actor actor, long id, @Nullable Integer seen, RunPlan plan) {
    RunRow row = store.lockToChange(actor, id, seen);
    Run before = row.run();
    if (!plan.method().equals(row.method) || plan.source() != row.source) {
      throw new Conflict("A run keeps its method and its source of data. Plan a new run.");
    }
    apply(plan, row);
    Run after = row.run();
    if (row.source == Source.BENCH && before.state() != RunState.PLANNED) {
      requireSameAcquisition(before, after);
    }
    if (!after.runFile().equals(before.runFile())) {
      row.dropResult();
    }
    String detail = Changes.between(RunFacts.all(before), RunFacts.all(after));
    return store.save(row, actor.username(), "corrected the plan", detail);
  }

  /** Sets what the certificate says beside the result, which stays as it is. */
  public Run state(Actor actor, long id, @Nullable Integer seen, Statements statements) {
    RunRow row = store.lockToChange(actor, id, seen);
    Statements checked = statements.checked();
    String detail = Changes.between(Statements.read(row.statements).facts(), checked.facts());
    row.statements = checked.json();
    return store.save(row, actor.username(), "changed the statements", detail);
  }

  private void apply(RunPlan stated, RunRow row) {
    if (stated.source() == Source.FILES) {
      row.measuredOn = dayOf(stated);
    }
    RunPlan plan =
        storedResults.resolve(
            stated, Json.parse(Objects.requireNonNullElse(row.inputs, "{}")), row.measuredOn);
    row.customer = Typed.required("The customer", plan.customer());
    row.customerAddress = Typed.paragraph("The customer's address", plan.customerAddress());
    row.device = Typed.required("The device", plan.device());
    row.deviceSerial = Typed.line("The serial number", plan.deviceSerial());
    row.deviceLimit = PressureLimit.checked(plan.deviceLimit());
    row.deviceId = registered(plan.deviceId(), row.deviceSerial);
    row.customerContact = contact(row);
    keep(plan.ambient(), row);
    checkInputs(plan);
    row.inputs = plan.inputs().toString();
    Collection<Long> sources = plan.sources().values();
    row.sources.retainAll(sources);
    row.sources.addAll(sources);
    List<Long> massSets = plan.massSets().stream().map(UsedInstrument::calibrationId).toList();
    row.massSets.retainAll(massSets);
    row.massSets.addAll(massSets);
    row.useInstruments(staffing.fill(plan, row.instruments, row.measuredOn));
    row.run().requireSafeSetPoints();
  }

  private @Nullable Long registered(@Nullable Long id, String serial) {
    if (id != null && !devices.get(id).serial().equalsIgnoreCase(serial)) {
      throw new Refusal(
          "The register's device has another serial number: "
              + devices.get(id).title()
              + ". Choose it again.");
    }
    return id;
  }

  /** From the register, unless the device belongs to another customer there. */
  private String contact(RunRow row) {
    return Optional.ofNullable(row.deviceId)
        .map(id -> devices.get(id).customer())
        .filter(customer -> customer.name().equals(row.customer))
        .map(Customer::contact)
        .orElse("");
  }

  private static void keep(@Nullable Ambient ambient, RunRow row) {
    // Reading it back checks its limits.
    row.ambient = ambient == null ? null : Ambient.read(ambient.json()).json().toString();
  }

  private static LocalDate dayOf(RunPlan plan) {
    LocalDate day = plan.measuredOn();
    if (day == null) {
      throw new Refusal("The day of the measurement (measuredOn) is missing.");
    }
    // A day's grace, for a browser in a time zone ahead of the server's.
    if (day.isAfter(Time.today().plusDays(1)) || day.getYear() < 1900) {
      throw new Refusal("The day of the measurement, " + day + ", is not a day in the past.");
    }
    return day;
  }

  static void checkInputs(RunPlan plan) {
    Method method = Methods.named(plan.method());
    Inputs inputs = Inputs.read(method.parameters(), plan.inputs());
    for (Parameter parameter : method.parameters()) {
      if (plan.inputs().hasNonNull(parameter.name()) && !plan.source().asksFor(parameter)) {
        String reason =
            switch (parameter.origin()) {
              case PLANNED -> "It steers the bench, and this run is from files.";
              case STANDARD -> "It comes from the instrument register.";
              default -> "The bench measures it.";
            };
        throw new Refusal("Leave this input out. " + reason).at("inputs." + parameter.name());
      }
    }
    // What was measured may still come with each measurement.
    inputs.require(
        method.parameters().stream()
            .filter(p -> plan.source().asksFor(p) && p.origin() != Parameter.Origin.MEASURED)
            .toList());
    if (plan.source() == Source.BENCH) {
      method
          .procedure()
          .orElseThrow(() -> new Refusal(method.title() + " takes its data from files only."))
          .check(inputs);
    }
  }

  /** What the bench has done is history. */
  private static void requireSameAcquisition(Run before, Run after) {
    if (!after.instruments().equals(before.instruments())) {
      throw new Conflict("The bench has run, so its instruments can no longer be changed.");
    }
    Map<String, String> old = RunFacts.all(before);
    Map<String, String> now = RunFacts.all(after);
    for (Parameter parameter : before.method().parameters()) {
      String label = parameter.label();
      if ((parameter.origin() == Parameter.Origin.PLANNED || parameter.kind().equals(MassSet.KIND))
          && !Objects.equals(old.get(label), now.get(label))) {
        throw new Conflict("The bench has run, so \"" + label + "\" can no longer be changed.");
      }
    }
  }
}
