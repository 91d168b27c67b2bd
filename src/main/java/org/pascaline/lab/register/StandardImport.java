package org.pascaline.lab.register;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pascaline.formats.ListColumn;
import org.pascaline.formats.ListFile;
import org.pascaline.formats.ListRow;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.storage.Counters;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Unit;

/** Imports standards with their calibrations, one point of a curve a row. */
@ApplicationScoped
public class StandardImport implements ListImport {
  private static final ListColumn NAME = ListColumn.required("Standard", "Instrument", "Name");
  private static final ListColumn SERIAL =
      ListColumn.required("Serial number", "Serial", "Serial no.", "S/N");
  private static final ListColumn CERTIFICATE =
      ListColumn.required("Certificate", "Certificate number", "Certificate no.");
  private static final ListColumn CALIBRATED =
      ListColumn.required("Calibrated on", "Calibrated", "Calibration date");
  private static final ListColumn DUE = ListColumn.required("Due", "Due date", "Due on");
  private static final ListColumn UNIT = ListColumn.required("Unit");
  private static final ListColumn READING = ListColumn.optional("Reading");
  private static final ListColumn ERROR = ListColumn.optional("Error");
  private static final ListColumn CORRECTION = ListColumn.optional("Correction");
  private static final ListColumn EXPANDED = ListColumn.required("Expanded uncertainty", "U");
  private static final ListColumn K = ListColumn.required("k", "Coverage factor");
  private static final ListColumn LOW = ListColumn.optional("Range from");
  private static final ListColumn HIGH = ListColumn.optional("Range to");
  private static final ListColumn DRIFT = ListColumn.optional("Drift per year", "Drift");

  @Inject Equipment equipment;
  @Inject Calibrations calibrations;
  @Inject Counters counters;

  /** One row: a calibration whose curve has only that row's point. */
  private record Entry(ListRow row, String name, String serial, Calibration.Values values) {
    List<String> key() {
      return List.of(Names.key(serial), Names.key(values.certificate()));
    }

    /** What all rows of one certificate must say alike. */
    Map<ListColumn, Object> shared() {
      CalibrationCurve curve = values.curve();
      Map<ListColumn, Object> shared = new LinkedHashMap<>();
      shared.put(NAME, Names.key(name));
      shared.put(CALIBRATED, values.calibratedOn());
      shared.put(DUE, values.due());
      shared.put(UNIT, curve.unit());
      shared.put(K, curve.k());
      shared.put(LOW, curve.low());
      shared.put(HIGH, curve.high());
      shared.put(DRIFT, values.driftPerYear());
      return shared;
    }
  }

  @Override
  public List<ListColumn> columns() {
    return List.of(
        NAME,
        SERIAL,
        CERTIFICATE,
        CALIBRATED,
        DUE,
        UNIT,
        READING,
        ERROR,
        CORRECTION,
        EXPANDED,
        K,
        LOW,
        HIGH,
        DRIFT);
  }

  @Override
  @Transactional
  public Imported bring(Actor actor, byte[] bytes, boolean trial) {
    actor.require(Role.ADMINISTRATOR, "import standards");
    ListFile file = ListFile.read(bytes, columns());
    Map<List<String>, List<Entry>> certificates =
        file.map(StandardImport::read).stream()
            .collect(Collectors.groupingBy(Entry::key, LinkedHashMap::new, Collectors.toList()));
    counters.next(Counters.Counter.REGISTER);
    Map<String, List<RegisteredInstrument>> bySerial =
        equipment.list().stream()
            .collect(
                Collectors.groupingBy(
                    known -> Names.key(known.data().serial()), HashMap::new, Collectors.toList()));
    Tally tally = new Tally();
    for (List<Entry> rows : certificates.values()) {
      Entry first = rows.get(0);
      Calibration.Values values = joined(rows);
      tally.rows(
          rows.size(),
          () -> enter(actor, first, instrument(actor, first, bySerial, tally), values, tally));
    }
    return tally.end(file, trial);
  }

  private static Entry read(ListRow row) {
    String name = row.text(NAME, text -> Typed.required("The name", text));
    String serial = row.text(SERIAL, Tally::serial);
    String number = row.text(CERTIFICATE, text -> Typed.required("The certificate number", text));
    Unit unit = row.text(UNIT, text -> Unit.of(Typed.required("The unit", text)));
    Unit errors = stated(row, EXPANDED, row.amount(EXPANDED, amount -> unitOf(amount, unit)));
    if (row.has(ERROR) && row.has(CORRECTION)) {
      throw new Refusal("Give the error or the correction, not both.").at(row.place(CORRECTION));
    }
    Function<ListRow.Amount, Double> reading = amount -> inSi(amount, unitOf(amount, unit), unit);
    Function<ListRow.Amount, Double> error =
        amount -> inSi(amount, unitOf(amount, unit).difference(), errors);
    CalibrationCurve.Point point =
        new CalibrationCurve.Point(
            row.amount(READING, reading).orElse(unit.toSi(0)),
            row.amount(ERROR, error).orElseGet(() -> 0 - row.amount(CORRECTION, error).orElse(0.0)),
            stated(row, EXPANDED, row.amount(EXPANDED, error)));
    double k =
        stated(row, K, row.amount(K, amount -> inSi(amount, unitOf(amount, Unit.ONE), Unit.ONE)));
    double low = row.amount(LOW, reading).orElse(Double.NEGATIVE_INFINITY);
    double high = row.amount(HIGH, reading).orElse(Double.POSITIVE_INFINITY);
    return new Entry(
        row,
        name,
        serial,
        new Calibration.Values(
            number,
            stated(row, CALIBRATED, row.date(CALIBRATED)),
            stated(row, DUE, row.date(DUE)),
            at(
                row,
                () -> new CalibrationCurve(unit, errors, k, List.of(point), low, high, 0, false)),
            row.amount(DRIFT, error).orElse(0.0),
            null));
  }

  private static Unit unitOf(ListRow.Amount amount, Unit otherwise) {
    return amount.unit().isEmpty() ? otherwise : Unit.of(amount.unit());
  }

  private static double inSi(ListRow.Amount amount, Unit unit, Unit like) {
    if (!unit.dimension().equals(like.dimension())) {
      throw new Refusal(
          "It is in " + unit.symbol() + ", which does not fit " + like.symbol() + ".");
    }
    return unit.toSi(amount.value());
  }

  private static <T> T stated(ListRow row, ListColumn column, Optional<T> value) {
    return value.orElseThrow(() -> new Refusal("It is missing.").at(row.place(column)));
  }

  private static <T> T at(ListRow row, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      throw refusal.at("Row " + row.number());
    }
  }

  private static Calibration.Values joined(List<Entry> rows) {
    Entry first = rows.get(0);
    CalibrationCurve curve = first.values().curve();
    Set<CalibrationCurve.Point> points = new HashSet<>();
    rows.forEach(entry -> points.addAll(entry.values().curve().points()));
    for (Entry entry : rows) {
      ListRow row = entry.row();
      Refusal differs =
          new Refusal("It differs from row " + first.row().number() + " of the same certificate.");
      for (Map.Entry<ListColumn, Object> cell : entry.shared().entrySet()) {
        if (row.has(cell.getKey()) && !cell.getValue().equals(first.shared().get(cell.getKey()))) {
          throw differs.at(row.place(cell.getKey()));
        }
      }
      if (entry.values().curve().isRelative() != curve.isRelative()) {
        throw differs.at(row.place(EXPANDED));
      }
      if (points.size() > 1 && !(row.has(READING) && (row.has(ERROR) || row.has(CORRECTION)))) {
        throw new Refusal("Each point of a curve needs its reading and its error.")
            .at(row.place(row.has(READING) ? ERROR : READING));
      }
    }
    Calibration.Values values = first.values();
    return new Calibration.Values(
        values.certificate(),
        values.calibratedOn(),
        values.due(),
        at(
            first.row(),
            () ->
                new CalibrationCurve(
                    curve.unit(),
                    curve.errorUnit(),
                    curve.k(),
                    List.copyOf(points),
                    curve.low(),
                    curve.high(),
                    0,
                    false)),
        values.driftPerYear(),
        null);
  }

  /** The instrument with that serial number, which is added, unconnected, if there is none. */
  private RegisteredInstrument instrument(
      Actor actor, Entry entry, Map<String, List<RegisteredInstrument>> bySerial, Tally tally) {
    List<RegisteredInstrument> known =
        bySerial.computeIfAbsent(
            Names.key(entry.serial()),
            serial -> {
              InstrumentData data = InstrumentData.unconnected(entry.name(), entry.serial());
              tally.added(data.title());
              return List.of(equipment.add(actor, data, true));
            });
    RegisteredInstrument found =
        known.stream()
            .filter(one -> Names.key(one.data().name()).equals(Names.key(entry.name())))
            .findFirst()
            .orElse(known.get(0));
    Tally.requireAgreement(entry.row(), NAME, entry.name(), found.data().name());
    return found;
  }

  private void enter(
      Actor actor,
      Entry entry,
      RegisteredInstrument standard,
      Calibration.Values values,
      Tally tally) {
    Calibration known = calibrations.numbered(standard.id(), values.certificate()).orElse(null);
    if (known == null) {
      at(entry.row(), () -> calibrations.add(actor, standard.id(), values, null));
      tally.added("Calibration " + values.certificate() + " of " + standard.data().name());
    } else if (!said(known.values()).equals(said(values))) {
      throw new Conflict(
          entry.row().place(CERTIFICATE)
              + ": The register has this certificate with other values. An import overwrites"
              + " nothing.");
    }
  }

  private static List<Object> said(Calibration.Values values) {
    return List.of(
        values.calibratedOn(),
        values.due(),
        values.curve().withDrift(values.driftPerYear()).json());
  }
}
