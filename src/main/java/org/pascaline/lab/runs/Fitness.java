package org.pascaline.lab.runs;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;

/** What speaks against the instruments of a run, and what of that a reviewer has allowed. */
public final class Fitness {
  private final Run run;

  public Fitness(Run run) {
    this.run = run;
  }

  /** The causes that block the run now. */
  public List<String> objections() {
    Stream<String> found =
        roles().stream()
            .flatMap(role -> beyondReadings(role).stream())
            .filter(run.remark()::contains);
    return Stream.concat(known().stream(), found).filter(cause -> !isAllowed(cause)).toList();
  }

  /** The concessions whose causes still hold. */
  public List<Concession> concessions() {
    if (run.concessions().isEmpty()) {
      return List.of();
    }
    Set<String> causes = new HashSet<>(known());
    roles().forEach(role -> beyondReadings(role).ifPresent(causes::add));
    if (run.plan().source() == Source.BENCH) {
      // It may have been resumed after the day that it names.
      Stream.concat(run.instruments().stream(), run.plan().massSets().stream())
          .forEach(used -> causes.add(due(used.data())));
    }
    return run.concessions().stream().filter(given -> causes.contains(given.cause())).toList();
  }

  /** Refuses a run whose instruments are known to be unfit. */
  void require() {
    List<String> open = known().stream().filter(cause -> !isAllowed(cause)).toList();
    if (!open.isEmpty()) {
      throw new Refusal(
          String.join(" ", open) + " Choose another, or have a reviewer record a reason.");
    }
  }

  boolean mayLeaveRange(InstrumentRole<?> role) {
    return !run.concessions().isEmpty()
        && Stream.of(beyondPlan(role), beyondReadings(role))
            .flatMap(Optional::stream)
            .anyMatch(this::isAllowed);
  }

  private boolean isAllowed(String cause) {
    return run.concessions().stream().anyMatch(given -> given.cause().equals(cause));
  }

  private List<String> known() {
    return Stream.concat(
            roles().stream()
                .flatMap(
                    role ->
                        Stream.of(run.instrumentIn(role).flatMap(this::overdue), beyondPlan(role))),
            run.plan().massSets().stream().map(this::overdue))
        .flatMap(Optional::stream)
        .toList();
  }

  /** A standard that is itself being calibrated may well be overdue. */
  private List<InstrumentRole<?>> roles() {
    return run.plan().source().roles(run.method()).stream()
        .filter(role -> role.error() == null || run.plan().takesAsStandard(role))
        .toList();
  }

  private Optional<String> overdue(UsedInstrument used) {
    LocalDate day = Objects.requireNonNullElse(run.plan().measuredOn(), Time.today());
    boolean ahead = run.state().isStopped() || run.state() == RunState.RUNNING;
    return Optional.of(used.data())
        .filter(data -> data.overdueOn(day) || (ahead && data.overdueOn(Time.today())))
        .map(Fitness::due);
  }

  private static String due(InstrumentData data) {
    return data.title() + " was due for calibration on " + data.due() + ".";
  }

  private Optional<String> beyondPlan(InstrumentRole<?> role) {
    UsedInstrument used = run.instrumentIn(role).orElse(null);
    CalibrationCurve curve = used == null ? null : used.calibrationCurve().orElse(null);
    if (used == null
        || curve == null
        || role.error() == null
        || run.plan().source() != Source.BENCH) {
      return Optional.empty();
    }
    return run.method()
        .procedure()
        .orElseThrow()
        .span(run.plan().statedInputs(), role)
        .filter(span -> !curve.covers(span.low()) || !curve.covers(span.high()))
        .map(
            span ->
                used.data().title()
                    + " is calibrated from "
                    + curve.range()
                    + ", but the plan asks for "
                    + CalibrationCurve.between(span.low(), span.high(), curve.unit())
                    + ".");
  }

  /** Only the evaluation can tell whether this cause holds. */
  private Optional<String> beyondReadings(InstrumentRole<?> role) {
    Parameter error = role.error();
    return error == null
        ? Optional.empty()
        : run.instrumentIn(role)
            .flatMap(UsedInstrument::calibrationCurve)
            .map(curve -> curve.outsideRange(error.label()));
  }
}
