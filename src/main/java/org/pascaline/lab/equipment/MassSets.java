package org.pascaline.lab.equipment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Time;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.method.MassSet;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Unit;

/** A mass set is an instrument of the register whose calibrations list its pieces. */
@ApplicationScoped
@Transactional
public class MassSets {
  @Inject Equipment equipment;
  @Inject Calibrations calibrations;
  @Inject AuditTrail audit;

  /**
   * What the certificate of a mass set says.
   *
   * @param masses the {@code content} of a mass set in {@code run.json}
   */
  public record Weighing(
      String certificate, LocalDate calibratedOn, LocalDate due, JsonNode masses) {}

  /** Its curve holds the relative uncertainty of the whole set, for lists and certificates. */
  public Calibration add(Actor actor, long instrument, Weighing weighing, byte @Nullable [] pdf) {
    Calibrations.requireKeeper(actor);
    InstrumentData data = equipment.get(instrument).data();
    if (!data.driver().isEmpty()) {
      throw new Refusal(data.name() + " has a driver, so it is no mass set.");
    }
    MassSet set = read(weighing.masses());
    double total = new MassSet.Loading(set.pieces()).kilograms();
    double standard = set.pieces().stream().mapToDouble(MassSet.Piece::standard).sum();
    CalibrationCurve curve =
        new CalibrationCurve(
            Unit.of("kg"),
            Unit.of("ppm"),
            2,
            List.of(
                new CalibrationCurve.Point(
                    total,
                    0,
                    BigDecimal.valueOf(2 * standard / total)
                        .round(new MathContext(2))
                        .doubleValue())),
            0,
            total,
            0,
            false);
    Calibration calibration =
        calibrations.add(
            actor,
            instrument,
            new Calibration.Values(
                weighing.certificate(), weighing.calibratedOn(), weighing.due(), curve, 0, null),
            pdf);
    MassSetRow row = new MassSetRow();
    row.calibrationId = calibration.id();
    row.content = weighing.masses().toString();
    row.persist();
    audit.record(actor.username(), "listed the masses", "instrument " + instrument, row.content);
    return calibration;
  }

  /** Checks the {@code content} of a mass set. */
  public static MassSet read(JsonNode masses) {
    return MassSet.KIND.reader().read(masses, "massSet", "Mass set");
  }

  /** Empty if the calibration is of another kind of standard. */
  public Optional<JsonNode> masses(long calibration) {
    return MassSetRow.<MassSetRow>findByIdOptional(calibration).map(row -> Json.parse(row.content));
  }

  /** Those that are in service, with a list of pieces in force today. */
  public List<RegisteredInstrument> list() {
    return equipment.list().stream()
        .filter(entry -> entry.inService() && entry.data().driver().isEmpty())
        .filter(
            entry ->
                calibrations
                    .inForce(entry.id(), Time.today())
                    .flatMap(c -> masses(c.id()))
                    .isPresent())
        .toList();
  }

  /** The input that stands for a set in a run of that day. */
  public ObjectNode input(long instrument, LocalDate day) {
    RegisteredInstrument entry = equipment.get(instrument);
    Calibration calibration = calibrations.inForce(instrument, day).orElse(null);
    JsonNode masses = calibration == null ? null : masses(calibration.id()).orElse(null);
    if (calibration == null || masses == null) {
      throw new Refusal(entry.data().title() + " has no calibration as a mass set on " + day + ".");
    }
    if (!entry.inService() || calibration.outOfToleranceOn() != null) {
      throw new Refusal(
          entry.data().title() + " is out of service, or was found out of tolerance.");
    }
    InstrumentData data = calibration.appliedTo(entry.data());
    ObjectNode input = Json.object().put("stored", instrument).put("name", data.name());
    input
        .putObject("standard")
        .put("calibration", calibration.id())
        .put("serial", data.serial())
        .put("certificate", data.certificate())
        .put("due", calibration.values().due().toString())
        .put("expandedPpm", data.expanded());
    return input.set("content", masses);
  }

  /** The register's entry as an {@link #input} has kept it. */
  public static InstrumentData entryIn(JsonNode input) {
    JsonNode standard = input.path("standard");
    return new InstrumentData(
        input.path("name").asText(),
        standard.path("serial").asText(),
        "",
        "",
        DriverSettings.NONE,
        "",
        null,
        standard.path("certificate").asText(),
        LocalDate.parse(standard.path("due").asText()),
        new BigDecimal(standard.path("expandedPpm").asText())
            .round(new MathContext(2))
            .doubleValue(),
        2,
        "ppm");
  }
}
