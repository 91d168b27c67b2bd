package org.pascaline.methods.dropweight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pascaline.method.Table;
import org.pascaline.method.Table.Column;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** The tables of a drop-weight result. */
final class ResultTables {
  private ResultTables() {}

  static Table staticCurve(StaticCurve curve, boolean certified) {
    double[] pressures =
        IntStream.rangeClosed(1, 10).mapToDouble(i -> curve.top() * i / 10).toArray();
    List<Column> columns =
        new ArrayList<>(List.of(Column.of("pressure", "Pressure", Shown.MEGAPASCAL, pressures)));
    columns.addAll(
        withUncertainty(
            "staticPath",
            "Optical path",
            Shown.MICROMETRE,
            Arrays.stream(pressures).mapToObj(curve::at).toList()));
    return new Table("staticCurve", "Static curve", certified, columns);
  }

  /** The calibration curve: one row for each drop. */
  static Table drops(List<Drop> drops) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.of(
            "record",
            "Record",
            Unit.ONE,
            drops.stream().mapToDouble(drop -> drop.record().number()).toArray()));
    if (drops.stream().allMatch(drop -> drop.record().inputs().has(Declarations.HEIGHT))) {
      columns.add(
          column(
              "dropHeight",
              "Height",
              Shown.METRE,
              each(drops, drop -> drop.record().inputs().quantity(Declarations.HEIGHT))));
    }
    columns.addAll(
        withUncertainty("peakPressure", "Peak", Shown.MEGAPASCAL, each(drops, Drop::peak)));
    columns.addAll(
        withUncertainty("pulseWidth", "Width", Shown.MILLISECOND, each(drops, Drop::width)));
    for (int i = 0; i < drops.get(0).transducers().size(); i++) {
      columns.addAll(sensitivities(drops, i));
    }
    return new Table("drops", "Drops", drops.size() > 1, columns);
  }

  static List<Column> sensitivities(List<Drop> drops, int place) {
    List<Transducer> transducers = drops.get(0).transducers();
    return withUncertainty(
        DropReport.numbered("sensitivity", place),
        DropReport.labelled("Sensitivity", place, transducers.size()),
        Shown.perPressure(transducers.get(place).unit()),
        each(drops, drop -> drop.transducers().get(place).sensitivity()));
  }

  private static List<Uncertain> each(List<Drop> drops, Function<Drop, Uncertain> value) {
    return drops.stream().map(value).toList();
  }

  static Column column(String name, String label, Unit unit, List<Uncertain> values) {
    return Column.of(name, label, unit, values.stream().mapToDouble(Uncertain::value).toArray());
  }

  static List<Column> withUncertainty(
      String name, String label, Unit unit, List<Uncertain> values) {
    Column column = column(name, label, unit, values);
    return List.of(
        column,
        column.expanded(
            values.stream().mapToDouble(value -> Estimate.of(value).expanded()).toArray()));
  }
}
