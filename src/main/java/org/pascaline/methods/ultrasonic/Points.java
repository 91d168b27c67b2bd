package org.pascaline.methods.ultrasonic;

import static org.pascaline.methods.ultrasonic.Declarations.DENSITIES;
import static org.pascaline.methods.ultrasonic.Declarations.DENSITY;
import static org.pascaline.methods.ultrasonic.Declarations.DENSITY_SCALE;
import static org.pascaline.methods.ultrasonic.Declarations.EXCLUDED_ROWS;
import static org.pascaline.methods.ultrasonic.Declarations.FLIGHTS;
import static org.pascaline.methods.ultrasonic.Declarations.PRESSURE;
import static org.pascaline.methods.ultrasonic.Declarations.PRESSURES;
import static org.pascaline.methods.ultrasonic.Declarations.PRESSURE_SCALE;
import static org.pascaline.methods.ultrasonic.Declarations.REASON;
import static org.pascaline.methods.ultrasonic.Declarations.RECEIVED;
import static org.pascaline.methods.ultrasonic.Declarations.RESISTANCE;
import static org.pascaline.methods.ultrasonic.Declarations.RESISTANCES;
import static org.pascaline.methods.ultrasonic.Declarations.ROW;
import static org.pascaline.methods.ultrasonic.Declarations.SENT;
import static org.pascaline.methods.ultrasonic.Declarations.SOUND_SPEED_SCALE;
import static org.pascaline.methods.ultrasonic.Declarations.SPEEDS;
import static org.pascaline.methods.ultrasonic.Declarations.TEMPERATURE;
import static org.pascaline.methods.ultrasonic.Declarations.TEMPERATURE_COLUMN;
import static org.pascaline.methods.ultrasonic.Declarations.TRAVEL;
import static org.pascaline.methods.ultrasonic.Declarations.TRAVELS;
import static org.pascaline.methods.ultrasonic.Declarations.orElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pascaline.formats.Channel;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Measurement;
import org.pascaline.method.Parameter;
import org.pascaline.method.RunData;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * Reads a run's points: one from each measurement with a scan, and one from each row of a table.
 */
final class Points {
  static final int MOST = 2000;

  private static final Kind.Scalar SPEED_LIMITS = Kind.Scalar.measured("m/s", 50, 20_000);
  private static final Kind.Scalar TIME_LIMITS = Kind.Scalar.measured("µs", 1e-3, 1e6);
  private static final List<DataRole> COLUMNS =
      List.of(PRESSURES, TEMPERATURE_COLUMN, SPEEDS, DENSITIES, RESISTANCES, TRAVELS, FLIGHTS);

  private final Measurement measurement;
  private final Inputs inputs;
  private final Findings findings;

  private Points(Measurement measurement, Findings findings) {
    this.measurement = measurement;
    this.inputs = measurement.inputs();
    this.findings = findings;
  }

  static List<DataRole> roles() {
    Stream<DataRole> pulses =
        Stream.of(SENT, RECEIVED)
            .map(r -> new DataRole(r.name(), r.label(), r.help(), false, 1, r.keywords()));
    return Stream.concat(COLUMNS.stream(), pulses).toList();
  }

  static List<Point> of(RunData run, Findings findings) {
    Map<Integer, String> excluded = new TreeMap<>();
    for (Measurement measurement : run.measurements()) {
      if (measurement.inputs().has(EXCLUDED_ROWS)) {
        measurement
            .inputs()
            .groups(EXCLUDED_ROWS)
            .forEach(one -> excluded.put(one.count(ROW), one.text(REASON)));
      }
    }
    List<Point> points = new ArrayList<>();
    int rows = 0;
    for (Measurement measurement : run.measurements()) {
      Points reader = new Points(measurement, findings);
      if (measurement.has(SENT) || measurement.has(RECEIVED)) {
        if (COLUMNS.stream().anyMatch(measurement::has)) {
          throw new Refusal(
                  "A scan is one point, and takes its readings as inputs and not as columns.")
              .at("In point " + measurement.number());
        }
        points.add(reader.named("point " + measurement.number(), 0));
        continue;
      }
      int length = reader.rows();
      if (rows + length > MOST) {
        throw new Refusal(
            "A grid may have at most " + MOST + " rows, not " + (rows + length) + ".");
      }
      for (int row = 0; row < length; row++) {
        String reason = excluded.remove(++rows);
        if (reason == null) {
          points.add(reader.named("row " + rows, row));
        } else {
          findings.warn("excluded", "The evaluation leaves out row " + rows + ": " + reason);
        }
      }
    }
    if (!excluded.isEmpty()) {
      throw new Refusal(
          "\"excludedRows\" names row "
              + excluded.keySet().iterator().next()
              + ", but the tables have "
              + rows
              + " rows.");
    }
    return points;
  }

  private int rows() {
    int[] lengths =
        COLUMNS.stream()
            .filter(measurement::has)
            .mapToInt(role -> measurement.channel(role).values().length)
            .distinct()
            .toArray();
    if (lengths.length != 1) {
      throw new Refusal(
          lengths.length == 0
              ? "The data hold neither a table's columns nor a scan's \"sent\" and \"received\"."
              : "The columns of the table differ in length.");
    }
    return lengths[0];
  }

  private Point named(String name, int row) {
    try {
      return point(name, row);
    } catch (Refusal refusal) {
      throw refusal.at("In " + name);
    }
  }

  private Point point(String name, int row) {
    Cell cell = new Cell(inputs);
    Uncertain temperature = cell.temperature(reading(TEMPERATURE_COLUMN, TEMPERATURE, row));
    Uncertain pressure =
        isRaw(RESISTANCES, RESISTANCE, PRESSURES, PRESSURE)
            ? cell.pressure(reading(RESISTANCES, RESISTANCE, row), temperature)
            : reading(PRESSURES, PRESSURE, row);
    pressure = pressure.times(orElse(inputs, PRESSURE_SCALE, 1));
    Uncertain density =
        isRaw(TRAVELS, TRAVEL, DENSITIES, DENSITY)
            ? cell.density(reading(TRAVELS, TRAVEL, row), pressure, temperature)
            : reading(DENSITIES, DENSITY, row);
    Uncertain speed;
    if (measurement.has(FLIGHTS)) {
      if (measurement.has(SPEEDS)) {
        throw twice(FLIGHTS, SPEEDS);
      }
      speed = cell.soundSpeed(cell(FLIGHTS, TIME_LIMITS, row), pressure, temperature);
    } else if (measurement.has(SENT) || measurement.has(RECEIVED)) {
      Scan scan = Scan.of(measurement);
      scan.warnings().forEach(w -> findings.warn(w.code(), "In " + name + ": " + w.message()));
      speed = cell.soundSpeed(Uncertain.exact(scan.time()), pressure, temperature);
    } else {
      speed = cell(SPEEDS, SPEED_LIMITS, row);
    }
    return new Point(
        name,
        pressure,
        temperature,
        speed.times(orElse(inputs, SOUND_SPEED_SCALE, 1)),
        density.times(orElse(inputs, DENSITY_SCALE, 1)));
  }

  /** Whether a quantity comes as an instrument's reading, and not ready made. */
  private boolean isRaw(DataRole rawColumn, Parameter raw, DataRole readyColumn, Parameter ready) {
    boolean given = measurement.has(rawColumn) || inputs.has(raw);
    if (given && (measurement.has(readyColumn) || inputs.has(ready))) {
      throw twice(rawColumn, readyColumn);
    }
    return given;
  }

  private static Refusal twice(DataRole one, DataRole other) {
    return new Refusal("Give either \"" + one.name() + "\" or \"" + other.name() + "\", not both.");
  }

  /** From its column, or else from the input that holds for the whole measurement. */
  private Uncertain reading(DataRole role, Parameter parameter, int row) {
    if (measurement.has(role) && inputs.has(parameter)) {
      throw new Refusal(
          "\"" + role.name() + "\" is given both as a column and as an input. Leave one out.");
    }
    return inputs.has(parameter)
        ? inputs.quantity(parameter)
        : cell(role, (Kind.Scalar) parameter.kind(), row);
  }

  private Uncertain cell(DataRole role, Kind.Scalar limits, int row) {
    Channel channel = measurement.channel(role);
    Unit unit = channel.unit();
    String column = "The column " + Spelling.quote(channel.name());
    if (unit == null || !unit.dimension().equals(limits.unit().dimension())) {
      throw new Refusal(
          column
              + (unit == null ? " has no unit" : " is in " + unit.symbol())
              + ", but \""
              + role.name()
              + "\" needs a unit such as "
              + limits.unit().symbol()
              + ".");
    }
    double value = channel.values()[row];
    if (Double.isNaN(value)) {
      throw new Refusal(column + " has no number. Fill it in, or exclude the row.");
    }
    double shown = limits.unit().fromSi(value);
    if (shown < limits.min() || shown > limits.max()) {
      throw new Refusal(
          column
              + " holds "
              + Rounded.inUnit(value, unit, 7)
              + ", which is outside "
              + limits.allowed()
              + ". Check the value and its unit.");
    }
    return Uncertain.exact(value);
  }
}
