package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.REFERENCE;
import static org.pascaline.methods.gauge.Declarations.SERIES;

import java.util.List;
import java.util.stream.Stream;
import org.pascaline.formats.Channel;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.units.Unit;

/** The checked columns of one measurement. The series go up, down, up and so on. */
final class Columns {
  static final int MOST_POINTS = 200;

  private static final Unit PASCAL = Unit.of("Pa");

  final List<Channel> references;
  final List<Channel> series;

  Columns(Measurement measurement, Characteristic characteristic) {
    references = measurement.channels(REFERENCE);
    series = measurement.channels(SERIES);
    if (points() < 2 || points() > MOST_POINTS) {
      throw refusal(
          references.get(0), "has " + points() + " rows. Give 2 to " + MOST_POINTS + " points");
    }
    if (references.size() > 1 && references.size() != series.size()) {
      throw new Refusal("Give one column, or one for each of the " + series.size() + " series.")
          .at("data.reference");
    }
    references.forEach(column -> check(column, PASCAL, "a pressure is needed"));
    String due =
        characteristic.isTransmitter()
            ? "the output is said to be in " + characteristic.unit().symbol()
            : "a pressure is needed. For a transmitter, state its \"output\"";
    series.forEach(column -> check(column, characteristic.unit(), due));
    checkDirections(series);
    checkDirections(references.size() > 1 ? references : List.of());
  }

  int points() {
    return references.get(0).values().length;
  }

  /** The reference's column that goes with a series. */
  Channel referenceOf(int number) {
    return references.get(Math.min(number, references.size() - 1));
  }

  static Refusal refusal(Channel column, String what) {
    return new Refusal("The column " + Spelling.quote(column.name()) + " " + what + ".");
  }

  private void check(Channel column, Unit unit, String due) {
    Unit own = column.unit();
    if (own == null) {
      throw refusal(column, "has no unit. State it");
    }
    if (!own.dimension().equals(unit.dimension())) {
      throw refusal(column, "is in " + own.symbol() + ", but " + due);
    }
    if (column.values().length != points()) {
      throw refusal(
          column, "has " + column.values().length + " rows, but the reference has " + points());
    }
    for (int point = 0; point < points(); point++) {
      if (!Double.isFinite(column.values()[point])) {
        throw refusal(column, "has a missing or overloaded reading at point " + (point + 1));
      }
    }
    if (Stream.concat(references.stream(), series.stream())
            .filter(other -> other.values() == column.values())
            .count()
        > 1) {
      throw refusal(column, "is used twice");
    }
  }

  private static void checkDirections(List<Channel> columns) {
    for (int i = 0; i < columns.size(); i++) {
      String wrong = i % 2 == 0 ? "down" : "up";
      if (columns.get(i).name().matches("(?is)(.*[^a-z])?" + wrong + "([^a-z].*)?")) {
        throw refusal(
            columns.get(i),
            "cannot be series " + (i + 1) + ". Give the series in order: up, down, up");
      }
    }
  }
}
