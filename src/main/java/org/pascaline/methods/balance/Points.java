package org.pascaline.methods.balance;

import static org.pascaline.methods.balance.JacketDeclarations.AREAS;
import static org.pascaline.methods.balance.JacketDeclarations.COLUMNS;
import static org.pascaline.methods.balance.JacketDeclarations.FALL_RATES;
import static org.pascaline.methods.balance.JacketDeclarations.JACKETS;
import static org.pascaline.methods.balance.JacketDeclarations.JACKET_ERROR;
import static org.pascaline.methods.balance.JacketDeclarations.JACKET_LIMITS;
import static org.pascaline.methods.balance.JacketDeclarations.JACKET_READING;
import static org.pascaline.methods.balance.JacketDeclarations.LOAD;
import static org.pascaline.methods.balance.JacketDeclarations.POSITIONS;
import static org.pascaline.methods.balance.JacketDeclarations.PRESSURES;
import static org.pascaline.methods.balance.JacketDeclarations.PRESSURE_LIMITS;
import static org.pascaline.methods.balance.JacketDeclarations.TEMPERATURE;
import static org.pascaline.methods.balance.JacketDeclarations.TRIM;
import static org.pascaline.methods.balance.JacketDeclarations.ZERO_AREA;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pascaline.formats.Channel;
import org.pascaline.method.DataRole;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** Reads a run's points: one from each row of a table, and one from each log of a fall. */
final class Points {
  static final int MOST = 200;

  private static final Kind.Scalar AREA_LIMITS = (Kind.Scalar) ZERO_AREA.kind();
  private static final Kind.Scalar FALL_LIMITS = Kind.Scalar.setting("µm/s", 1e-5, 1e4);

  /** No distortion moves the area this far from that at zero pressure. */
  private static final double AREA_MISMATCH = 0.02;

  private Points() {}

  static List<Point> of(List<Measurement> measurements) {
    int count = measurements.stream().mapToInt(Points::size).sum();
    if (count == 0 || count > MOST) {
      throw new Refusal(
          "A run takes up to "
              + MOST
              + " points, and this has "
              + count
              + ". Give the columns \"pressure\", \"jacketPressure\", \"effectiveArea\" and"
              + " \"fallRate\", or a log as \"position\" for each point.");
    }
    if (measurements.stream().map(one -> one.has(POSITIONS)).distinct().count() > 1) {
      throw new Refusal("Give either tables or logs of the position, not both.").at("measurements");
    }
    List<Point> points = new ArrayList<>();
    for (Measurement measurement : measurements) {
      for (int row = 0; row < size(measurement); row++) {
        String place = place(measurement, row, measurements.size() > 1);
        try {
          points.add(
              measurement.has(POSITIONS)
                  ? logged(measurement, place)
                  : listed(measurement, row, place));
        } catch (Refusal refusal) {
          throw refusal.at("In " + place);
        }
      }
    }
    return points;
  }

  private static String place(Measurement measurement, int row, boolean several) {
    if (measurement.has(POSITIONS)) {
      return "point " + measurement.number();
    }
    return "row " + (row + 1) + (several ? " of table " + measurement.number() : "");
  }

  private static int size(Measurement measurement) {
    return measurement.has(POSITIONS)
        ? 1
        : COLUMNS.stream()
            .filter(measurement::has)
            .mapToInt(role -> measurement.channel(role).values().length)
            .max()
            .orElse(0);
  }

  private static Point listed(Measurement table, int row, String place) {
    double pressure = cell(table, PRESSURES, row, PRESSURE_LIMITS);
    double jacket = cell(table, JACKETS, row, JACKET_LIMITS);
    double area = cell(table, AREAS, row, AREA_LIMITS);
    if (Math.abs(area / table.inputs().quantity(ZERO_AREA).value() - 1) > AREA_MISMATCH) {
      throw new Refusal(
          "The effective area differs from \"zeroPressureArea\" by more than 2 %. Check both and"
              + " their units.");
    }
    return new Point(
        place,
        pressure,
        jacket(table.inputs(), jacket, pressure),
        Uncertain.exact(area),
        Uncertain.exact(cell(table, FALL_RATES, row, FALL_LIMITS)),
        Double.NaN);
  }

  private static Point logged(Measurement log, String place) {
    if (COLUMNS.stream().anyMatch(log::has)) {
      throw new Refusal("A log of the position takes its readings as inputs, and not as columns.");
    }
    Inputs inputs = log.inputs();
    requireUnit(log.channel(POSITIONS), POSITIONS, Declarations.MICROMETRE);
    Weighing weighing = new Weighing(inputs);
    double mass = inputs.quantity(LOAD).value() + inputs.quantity(TRIM).value();
    double jacket = inputs.quantity(JACKET_READING).value();
    double pressure =
        within(weighing.pressure(mass, jacket), "The pressure of the load", PRESSURE_LIMITS);
    return new Point(
        place,
        pressure,
        jacket(inputs, jacket, pressure),
        weighing.area(),
        Fall.of(log.channel(POSITIONS)).rate(inputs),
        inputs.quantity(TEMPERATURE).value());
  }

  /** A vented jacket is at zero whatever its gauge's error. */
  private static Uncertain jacket(Inputs inputs, double reading, double pressure) {
    if (reading > pressure) {
      throw new Refusal(
          "The jacket pressure is above the pressure. Check the columns and their units.");
    }
    return reading == 0
        ? Uncertain.exact(0)
        : inputs.corrected(Uncertain.exact(reading), JACKET_ERROR);
  }

  private static double cell(Measurement table, DataRole role, int row, Kind.Scalar limits) {
    Channel column = table.channel(role);
    requireUnit(column, role, limits.unit());
    String subject = "The " + role.label().toLowerCase(Locale.ROOT);
    double value = row < column.values().length ? column.values()[row] : Double.NaN;
    if (Double.isNaN(value)) {
      throw new Refusal(
          subject + " is missing: the column " + Spelling.quote(column.name()) + " has no number.");
    }
    if (role.equals(FALL_RATES) && value <= 0) {
      throw new Refusal("The fall rate must be positive. A piston that does not fall is not free.");
    }
    return within(value, subject, limits);
  }

  private static double within(double value, String subject, Kind.Scalar limits) {
    Unit unit = limits.unit();
    if (!(value >= unit.toSi(limits.min()) && value <= unit.toSi(limits.max()))) {
      throw new Refusal(
          subject
              + ", "
              + Rounded.inUnit(value, unit, 7)
              + ", is outside "
              + limits.allowed()
              + ". Check the value and its unit.");
    }
    return value;
  }

  private static void requireUnit(Channel column, DataRole role, Unit due) {
    Unit unit = column.unit();
    if (unit == null || !unit.dimension().equals(due.dimension())) {
      throw new Refusal(
          "\""
              + role.name()
              + "\" needs a unit such as "
              + due.symbol()
              + ", but the column "
              + Spelling.quote(column.name())
              + " has "
              + (unit == null ? "none" : unit.symbol())
              + ".");
    }
  }
}
