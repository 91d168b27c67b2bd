package org.pascaline.lab.equipment;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.Typed;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Changes;
import org.pascaline.lab.storage.Contents;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;

/** The calibrations of the laboratory's standards. A wrong one is withdrawn, never edited. */
@ApplicationScoped
@Transactional
public class Calibrations {
  public static final int LARGEST_PDF = 20 << 20;

  private static final byte[] PDF = "%PDF-".getBytes(UTF_8);

  @Inject Equipment equipment;
  @Inject Contents contents;
  @Inject AuditTrail audit;

  public static boolean mayChange(Actor actor) {
    return actor.has(Role.ADMINISTRATOR) || actor.has(Role.REVIEWER);
  }

  public Calibration get(long id) {
    return row(id, LockModeType.NONE).calibration();
  }

  /** All of one instrument, the newest first. */
  public List<Calibration> of(long instrument) {
    return CalibrationRow.<CalibrationRow>list(
            "instrumentId = ?1 order by calibratedOn desc, id desc", instrument)
        .stream()
        .map(CalibrationRow::calibration)
        .toList();
  }

  /** The latest that stands and was made by that day, even if it is overdue. */
  public Optional<Calibration> inForce(long instrument, LocalDate day) {
    return CalibrationRow.<CalibrationRow>find(
            "instrumentId = ?1 and calibratedOn <= ?2 and withdrawn = '' order by calibratedOn"
                + " desc, id desc",
            instrument,
            day)
        .firstResultOptional()
        .map(CalibrationRow::calibration);
  }

  /** Its certificate; refuses if none is kept. */
  public byte[] pdf(Calibration calibration) {
    String name = calibration.pdfSha256();
    if (name == null) {
      throw new Missing("No PDF is kept of " + calibration.values().certificate() + ".");
    }
    return contents.read(name);
  }

  public Calibration add(
      Actor actor, long instrument, Calibration.Values values, byte @Nullable [] pdf) {
    requireKeeper(actor);
    CalibrationRow row = new CalibrationRow();
    row.instrumentId = equipment.get(instrument).id();
    row.certificate = Typed.required("The certificate number", values.certificate());
    row.calibratedOn = values.calibratedOn();
    row.due = values.due();
    if (row.calibratedOn.isAfter(Time.today().plusDays(1)) || row.calibratedOn.getYear() < 1900) {
      throw new Refusal(
          "The day of the calibration, " + row.calibratedOn + ", is not a day in the past.");
    }
    if (!row.due.isAfter(row.calibratedOn) || row.due.isAfter(row.calibratedOn.plusYears(100))) {
      throw new Refusal("The due date must follow the day of the calibration, within 100 years.");
    }
    row.driftPerYear = values.curve().withDrift(values.driftPerYear()).drift();
    row.curve = values.curve().withDrift(0).json().without("beyondRange").toString();
    row.sourceRun = values.sourceRun();
    row.pdfSha256 = pdf == null ? null : contents.store(checked(pdf));
    row.persist();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Certificate", row.certificate);
    facts.put("Calibrated on", row.calibratedOn.toString());
    facts.put("Due", row.due.toString());
    facts.put("Curve", row.curve);
    facts.put("Drift in a year", Rounded.inUnit(row.driftPerYear, values.curve().errorUnit(), 12));
    facts.put("PDF, SHA-256", Objects.toString(row.pdfSha256, ""));
    return recorded(actor, row, "added a calibration", Changes.between(Map.of(), facts));
  }

  /** Takes back one that was entered in error. Runs that used it keep their copy. */
  public Calibration withdraw(Actor actor, long id, String reason) {
    requireKeeper(actor);
    CalibrationRow row = row(id, LockModeType.PESSIMISTIC_WRITE);
    if (!row.withdrawn.isEmpty()) {
      throw new Conflict(row.certificate + " is withdrawn already: " + row.withdrawn);
    }
    row.withdrawn = Typed.requiredParagraph("The reason", reason);
    return recorded(actor, row, "withdrew a calibration", row.certificate + ": " + row.withdrawn);
  }

  /** Records that the standard no longer keeps to this calibration. No further run may use it. */
  public Calibration markOutOfTolerance(Actor actor, long id, String finding) {
    requireKeeper(actor);
    CalibrationRow row = row(id, LockModeType.PESSIMISTIC_WRITE);
    if (row.outOfToleranceOn != null) {
      throw new Conflict("That is recorded already: " + row.finding);
    }
    row.finding = Typed.requiredParagraph("What was found", finding);
    row.outOfToleranceOn = Time.today();
    return recorded(actor, row, "found it out of tolerance", row.certificate + ": " + row.finding);
  }

  private static byte[] checked(byte[] pdf) {
    if (pdf.length > LARGEST_PDF || !Arrays.equals(Arrays.copyOf(pdf, PDF.length), PDF)) {
      throw new Refusal(
          "The certificate must be a PDF of at most " + (LARGEST_PDF >> 20) + " MiB.");
    }
    return pdf;
  }

  private Calibration recorded(Actor actor, CalibrationRow row, String action, String detail) {
    audit.record(actor.username(), action, "instrument " + row.instrumentId, detail);
    return row.calibration();
  }

  private static void requireKeeper(Actor actor) {
    if (!mayChange(actor)) {
      throw new Forbidden(
          "Only an administrator or a reviewer may change a standard's calibrations.");
    }
  }

  private static CalibrationRow row(long id, LockModeType lock) {
    return CalibrationRow.<CalibrationRow>findByIdOptional(id, lock)
        .orElseThrow(() -> new Missing("There is no calibration " + id + "."));
  }
}
