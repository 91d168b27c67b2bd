package org.pascaline.methods.gauge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pascaline.methods.gauge.Declarations.TOLERANCE;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.method.CorrectedReading;
import org.pascaline.method.DataRole;
import org.pascaline.method.Plot;
import org.pascaline.method.ReadingGrid;
import org.pascaline.method.ReadingGrid.Cell;
import org.pascaline.method.Station;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * The readings of one device during one stage: shown as they come, and kept as one file.
 * Corrections arrive on other threads.
 */
final class StageSheet {
  /** One series of one instrument, in its own unit. */
  private static final class Column {
    final String name;
    final Unit unit;
    final double[] first;
    final List<CorrectedReading> corrections = new ArrayList<>();

    Column(String name, Unit unit, int points) {
      this.name = name;
      this.unit = unit;
      first = new double[points];
      Arrays.fill(first, Double.NaN);
    }

    /** As corrected, in SI. */
    double at(int point) {
      return unit.toSi(
          corrections.stream()
              .filter(correction -> correction.row() == point + 1)
              .mapToDouble(CorrectedReading::value)
              .reduce(first[point], (earlier, later) -> later));
    }
  }

  private final Station station;
  private final String stage;
  private final Schedule schedule;
  private final Characteristic characteristic;
  private final Unit shown;
  private final List<Column> references = new ArrayList<>();
  private final @Nullable Rig rig;
  private final List<Column> temperatures = new ArrayList<>();
  private final List<Column> series = new ArrayList<>();

  /** The stage is empty for a device that is not to be adjusted. */
  StageSheet(Station station, String stage, Schedule schedule, Unit referenceUnit) {
    this.station = station;
    this.stage = stage;
    this.schedule = schedule;
    characteristic = Characteristic.of(station.plan());
    shown = station.plan().quantity(Declarations.SPAN).unit();
    rig = Rig.of(station.plan()).orElse(null);
    int points = schedule.points().size();
    for (int number = 0; number < schedule.series(); number++) {
      String name = Schedule.seriesName(number);
      references.add(new Column("Reference " + name, referenceUnit, points));
      series.add(new Column(name, Readout.unitOf(station), points));
      if (rig != null) {
        temperatures.add(new Column("Rig temperature " + name, Rig.CELSIUS, points));
      }
    }
    show();
  }

  ReadingGrid.Layout layout(String title, Unit unit, boolean shared) {
    return new ReadingGrid.Layout(
        title,
        unit,
        shown.heading("Nominal"),
        schedule.points().stream().map(point -> Rounded.digits(shown.fromSi(point), 7)).toList(),
        series.stream().map(column -> column.name).toList(),
        schedule.order(),
        shared);
  }

  synchronized void putReference(Cell cell, double value) {
    references.get(cell.column()).first[cell.row()] = value;
    show();
  }

  synchronized void putTemperature(Cell cell, double kelvins) {
    temperatures.get(cell.column()).first[cell.row()] = Rig.CELSIUS.fromSi(kelvins);
  }

  synchronized void putDevice(Cell cell, double value) {
    series.get(cell.column()).first[cell.row()] = value;
    show();
  }

  synchronized void correctReference(Cell cell, CorrectedReading correction) {
    references.get(cell.column()).corrections.add(correction);
    show();
  }

  synchronized void correctDevice(Cell cell, CorrectedReading correction) {
    series.get(cell.column()).corrections.add(correction);
    show();
  }

  /** In pascals. */
  synchronized double reference(Cell cell) {
    double reading = references.get(cell.column()).at(cell.row());
    return rig == null || Double.isNaN(reading)
        ? reading
        : rig.roughPressure(reading, temperatures.get(cell.column()).at(cell.row()));
  }

  synchronized void keep() {
    String file = (stage.isEmpty() ? "readings" : stage) + ".csv";
    ObjectNode inputs = Json.object();
    if (!stage.isEmpty()) {
      inputs.put(Declarations.STAGE.name(), stage);
    }
    ObjectNode data = Json.object();
    name(references, file, data.putArray(Declarations.REFERENCE.name()));
    name(series, file, data.putArray(Declarations.SERIES.name()));
    if (rig != null) {
      name(temperatures, file, data.putArray(Declarations.TEMPERATURE.name()));
    }
    station.acquisition().keep(inputs, data, file, csv());
  }

  private static void name(List<Column> columns, String file, ArrayNode role) {
    for (Column column : columns) {
      ObjectNode json = DataRole.column(file, column.name);
      role.add(json);
      column.corrections.forEach(correction -> correction.addTo(json));
    }
  }

  private byte[] csv() {
    List<Column> columns =
        Stream.concat(
                IntStream.range(0, series.size())
                    .boxed()
                    .flatMap(i -> Stream.of(references.get(i), series.get(i))),
                temperatures.stream())
            .toList();
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add(
        columns.stream()
            .map(c -> c.name + " [" + c.unit.symbol() + "]")
            .collect(Collectors.joining(",")));
    IntStream.range(0, schedule.points().size())
        .forEach(
            point ->
                lines.add(
                    columns.stream()
                        .map(c -> digits(c.first[point]))
                        .collect(Collectors.joining(","))));
    return lines.toString().getBytes(UTF_8);
  }

  /** Twelve digits keep the reading and drop the dust of a conversion. */
  private static String digits(double value) {
    return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
  }

  private void show() {
    int points = schedule.points().size();
    // A vacuum gauge's points fall, and a plot's must rise.
    int[] rising =
        IntStream.range(0, points)
            .map(i -> schedule.last() > schedule.first() ? i : points - 1 - i)
            .toArray();
    double[] x = Arrays.stream(rising).mapToDouble(schedule.points()::get).toArray();
    List<Plot.Series> curves = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      int number = i;
      double zero = schedule.absolute() ? 0 : difference(number - number % 2, 0);
      double[] y =
          Arrays.stream(rising).mapToDouble(point -> difference(number, point) - zero).toArray();
      curves.add(Plot.Series.of(series.get(number).name, Plot.Style.LINE, x, y));
    }
    if (station.plan().has(TOLERANCE)) {
      double tolerance = station.plan().quantity(TOLERANCE).value();
      curves.add(limit("Upper limit", x, tolerance));
      curves.add(limit("Lower limit", x, -tolerance));
    }
    if (curves.stream()
        .flatMapToDouble(curve -> Arrays.stream(curve.y()))
        .allMatch(Double::isNaN)) {
      return;
    }
    station
        .acquisition()
        .show(
            new Plot(
                "errors" + stage,
                "Error so far" + (stage.isEmpty() ? "" : ", " + stage.replace('-', ' ')),
                false,
                Plot.Axis.linear("Nominal pressure", shown),
                Plot.Axis.linear("Error", shown),
                curves,
                List.of()));
  }

  private static Plot.Series limit(String label, double[] x, double value) {
    return Plot.Series.of(
        label, Plot.Style.DASHED, x, Arrays.stream(x).map(any -> value).toArray());
  }

  private double difference(int number, int point) {
    return characteristic.pressureOf(series.get(number).at(point))
        - reference(new Cell(point, number));
  }
}
