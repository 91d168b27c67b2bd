package org.pascaline.lab.traceability;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Time;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.certificates.Certificates;
import org.pascaline.lab.certificates.Status;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.register.Names;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.runs.UsedInstrument;
import org.pascaline.lab.settings.Settings;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.method.InstrumentRole;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** Follows a run's standards up to certificates from outside, and makes ours into calibrations. */
@ApplicationScoped
@Transactional
public class Chains {
  @Inject Runs runs;
  @Inject Certificates certificates;
  @Inject Calibrations calibrations;
  @Inject Equipment equipment;
  @Inject Settings settings;

  public Chain of(long run) {
    return chain(runs.get(run), new HashSet<>());
  }

  /** The curve that the run's certificate would give a standard; refuses if it can give none. */
  public CalibrationCurve curveOf(long id) {
    Run run = runs.get(id);
    if (run.state() != RunState.ISSUED) {
      throw new Conflict(
          "Only an issued certificate that is still valid can become a standard's calibration.");
    }
    if (run.simulated() && !settings.laboratory().demo()) {
      throw new Conflict("A simulated run cannot become a standard's calibration.");
    }
    of(id)
        .links()
        .filter(Chain.Link::outOfTolerance)
        .findFirst()
        .ifPresent(
            link -> {
              throw new Conflict("It depends on " + link.title() + ". " + link.doubt());
            });
    return run.method()
        .curve(runs.result(run))
        .orElseThrow(() -> new Conflict("This result gives no curve of errors for a standard."));
  }

  /** The instruments that the run's device can be: those with its serial number. */
  public List<RegisteredInstrument> candidates(long run) {
    String serial = Names.key(runs.get(run).plan().deviceSerial());
    return equipment.list().stream()
        .filter(entry -> !serial.isEmpty() && Names.key(entry.data().serial()).equals(serial))
        .toList();
  }

  /**
   * Makes the run's certificate, with its curve and its PDF, a calibration of the standard.
   *
   * @param driftPerYear in SI
   */
  public Calibration adopt(
      Actor actor, long id, long instrument, LocalDate due, double driftPerYear) {
    Calibrations.requireKeeper(actor);
    CalibrationCurve curve = curveOf(id);
    Run run = runs.get(id);
    String title = equipment.get(instrument).data().title();
    if (candidates(id).stream().noneMatch(entry -> entry.id() == instrument)) {
      throw new Refusal(
          title
              + " is not the device of this certificate, whose serial number is "
              + Spelling.quote(run.plan().deviceSerial())
              + ".");
    }
    if (of(id).standards().stream().anyMatch(link -> link.instrument() == instrument)) {
      throw new Refusal(title + " was a standard in this run, and cannot calibrate itself.");
    }
    Certificate certificate = certificates.of(run).orElseThrow();
    LocalDate day = requireNonNull(run.plan().measuredOn());
    return calibrations.add(
        actor,
        instrument,
        new Calibration.Values(certificate.number(), day, due, curve, driftPerYear, id),
        certificates.pdf(certificate));
  }

  private Chain chain(Run run, Set<Long> seen) {
    RunPlan plan = run.plan();
    boolean repeated = !seen.add(run.id());
    List<Chain.Link> links = new ArrayList<>();
    for (InstrumentRole<?> role : plan.source().roles(run.method())) {
      if (!repeated && plan.takesAsStandard(role)) {
        run.instrumentIn(role).ifPresent(used -> links.add(link(run, role.label(), used, seen)));
      }
    }
    Map<String, Chain> sources = new LinkedHashMap<>();
    if (!repeated) {
      plan.massSets().forEach(set -> links.add(link(run, set.role(), set, seen)));
      plan.sources().forEach((label, source) -> sources.put(label, chain(runs.get(source), seen)));
    }
    return new Chain(
        run.id(),
        certificates.of(run).map(Certificate::number).orElse(""),
        plan.deviceSerial().isEmpty()
            ? plan.device()
            : plan.device() + ", no. " + plan.deviceSerial(),
        plan.measuredOn(),
        repeated,
        List.copyOf(links),
        sources);
  }

  private Chain.Link link(Run run, String role, UsedInstrument used, Set<Long> seen) {
    InstrumentData data = used.data();
    // A certificate counts by its number, even if it was entered after the run, or twice.
    Calibration own =
        used.calibrationId() == null
            ? calibrations.numbered(used.instrumentId(), data.certificate()).orElse(null)
            : calibrations.get(used.calibrationId());
    Optional<Calibration> failed =
        calibrations.of(used.instrumentId()).stream()
            .filter(other -> other.outOfToleranceOn() != null)
            .filter(other -> other.values().certificate().equalsIgnoreCase(data.certificate()))
            .findFirst();
    Long source = own == null ? null : own.values().sourceRun();
    return new Chain.Link(
        role,
        used.instrumentId(),
        data.title(),
        data.uncertainty(),
        data.certificate(),
        own == null ? null : own.id(),
        own == null ? null : own.values().calibratedOn(),
        data.due(),
        failed.isPresent(),
        failed
            .map(c -> "Found out of tolerance on " + c.outOfToleranceOn() + ": " + c.finding())
            .orElseGet(() -> doubt(run, data, own)),
        source == null ? null : chain(runs.get(source), seen));
  }

  private String doubt(Run run, InstrumentData data, @Nullable Calibration own) {
    if (own != null && !own.withdrawn().isEmpty()) {
      return "Its calibration has been withdrawn: " + own.withdrawn();
    }
    Long source = own == null ? null : own.values().sourceRun();
    Status status = source == null ? Status.VALID : certificates.statusOf(runs.get(source));
    if (status != Status.VALID) {
      return "Our certificate for it is " + status.word() + ".";
    }
    if (data.certificate().isEmpty()) {
      return "The register names no certificate.";
    }
    LocalDate day = Objects.requireNonNullElse(run.plan().measuredOn(), Time.today());
    return data.overdueOn(day) ? "It was overdue on the day of the run." : "";
  }
}
