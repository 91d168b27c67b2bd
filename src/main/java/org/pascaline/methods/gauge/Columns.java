package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.REFERENCE;
import static org.pascaline.methods.gauge.Declarations.SERIES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pascaline.formats.Channel;
import org.pascaline.method.Findings;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** The checked columns of one measurement. The series go up, down, up and so on. */
final class Columns {
  static final int MOST_POINTS = 200;

  private static final Unit PASCAL = Unit.of("Pa");

  final List<Channel> references;
  final List<Channel> series;

  /** By column of the reference and point; empty unless the reference is a rig. */
  private final List<List<Uncertain>> generated = new ArrayList<>();

  /** A rig's readings are turned into pressures, and the findings take its warnings. */
  Columns(
      Measurement measurement,
      Characteristic characteristic,
      Optional<Rig> rig,
      Findings findings) {
    references = new ArrayList<>(measurement.channels(REFERENCE));
    series = measurement.channels(SERIES);
    if (points() < 2 || points() > MOST_POINTS) {
      throw refusal(
          references.get(0), "has " + points() + " rows. Give 2 to " + MOST_POINTS + " points");
    }
    if (references.size() > 1 && references.size() != series.size()) {
      throw new Refusal("Give one column, or one for each of the " + series.size() + " series.")
          .at("data.reference");
    }
    Unit read = rig.map(Rig::unit).orElse(PASCAL);
    String needed =
        rig.map(one -> "the " + one.name() + " is read in " + read.symbol())
            .orElse("a pressure is needed");
    references.forEach(column -> check(column, read, needed));
    String due =
        characteristic.isTransmitter()
            ? "the output is said to be in " + characteristic.unit().symbol()
            : "a pressure is needed. For a transmitter, state its \"output\"";
    series.forEach(column -> check(column, characteristic.unit(), due));
    checkDirections(series);
    checkDirections(references.size() > 1 ? references : List.of());
    if (rig.isPresent()) {
      convert(measurement, rig.get(), findings);
    } else if (measurement.has(Declarations.TEMPERATURE)) {
      throw new Refusal("Only a balance or a manometer as the reference has a temperature.")
          .at("data.temperature");
    }
  }

  private void convert(Measurement measurement, Rig rig, Findings findings) {
    List<Channel> temperatures = measurement.channels(Declarations.TEMPERATURE);
    if (temperatures.size() > 1 && temperatures.size() != references.size()) {
      throw new Refusal("Give one column, or one for each of the reference's.")
          .at("data.temperature");
    }
    temperatures.forEach(column -> check(column, Rig.CELSIUS, "a temperature is needed"));
    Rig.Model model = rig.model(findings);
    boolean zeroed = measurement.inputs().choice(Declarations.MODE).equals("gauge");
    Unit shown = measurement.inputs().quantity(Declarations.SPAN).unit();
    for (int number = 0; number < references.size(); number++) {
      Channel column = references.get(number);
      double[] kelvins = temperatures.get(Math.min(number, temperatures.size() - 1)).values();
      List<Uncertain> pressures = new ArrayList<>();
      for (int point = 0; point < points(); point++) {
        double reading = column.values()[point];
        try {
          Rig.requireLikely(kelvins[point]);
          // The rig's errors are those of a difference from its zero, which has none itself.
          pressures.add(
              zeroed && point == 0
                  ? Uncertain.exact(rig.roughPressure(reading, kelvins[point]))
                  : model.pressure(reading, kelvins[point]));
        } catch (Refusal refusal) {
          throw refusal.at(
              "The column " + Spelling.quote(column.name()) + ", point " + (point + 1));
        }
      }
      generated.add(pressures);
      references.set(
          number,
          new Channel(
              column.name(),
              shown,
              column.time(),
              pressures.stream().mapToDouble(Uncertain::value).toArray()));
    }
  }

  /** A rig's pressure at a point, with its budget. Up and down weigh equally. */
  Uncertain generated(int point) {
    return Uncertain.mean(
        IntStream.range(0, Math.min(2, generated.size()))
            .mapToObj(
                first ->
                    Uncertain.mean(
                        IntStream.iterate(first, i -> i < generated.size(), i -> i + 2)
                            .mapToObj(i -> generated.get(i).get(point))
                            .toList()))
            .toList());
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
