package org.pascaline.methods.manometer;

import static org.pascaline.methods.manometer.ManometerInputs.HEIGHT;
import static org.pascaline.methods.manometer.ManometerInputs.TEMPERATURE;
import static org.pascaline.methods.manometer.ManometerInputs.isGauge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.method.Parameter;
import org.pascaline.method.Plot;
import org.pascaline.method.Procedure;
import org.pascaline.method.RunData;
import org.pascaline.method.Table;
import org.pascaline.methods.manometer.LiquidColumn.Point;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Unit;

/** The method {@code manometer}. */
public final class Manometer implements Method {
  static final int MOST_POINTS = 200;

  @Override
  public String name() {
    return "manometer";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public String title() {
    return "Liquid column manometer";
  }

  @Override
  public String description() {
    return "Each pressure is that of a liquid column of measured height, at the level of the"
        + " surface on which it acts. The liquid's density was measured by flotation before and"
        + " after the series, after Ehlers (2022), and corrected to the temperature and pressure"
        + " of each point. The difference of the two densities counts as a drift.";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(ManometerInputs.PARAMETERS.stream(), Series.PARAMETERS.stream()).toList();
  }

  @Override
  public Optional<Procedure> procedure() {
    return Optional.of(new ManometerProcedure());
  }

  @Override
  public List<DataRole> dataRoles() {
    return List.of(HEIGHT, TEMPERATURE);
  }

  @Override
  public List<Output> outputs() {
    return List.of(new Output("pressure", "Pressure", Shown.PASCAL));
  }

  @Override
  public Findings evaluate(RunData run) {
    if (run.measurements().size() > 1) {
      throw new Refusal("A run holds one series. Put all of its points into one table.");
    }
    Measurement series = run.measurements().get(0);
    Inputs inputs = series.inputs();
    Findings findings = new Findings();
    LiquidColumn column =
        new LiquidColumn(
            inputs, Thermometers.ERRORS, inputs.flag(ManometerInputs.SAME_THERMOMETER), findings);
    double[] heights = Columns.read(series, HEIGHT, Shown.MILLIMETRE, -1000, 1000);
    double[] temperatures = Columns.temperatures(series, TEMPERATURE, heights.length);
    if (heights.length == 0 || heights.length > MOST_POINTS) {
      throw new Refusal("Give 1 to " + MOST_POINTS + " points, not " + heights.length + ".");
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      try {
        points.add(column.at(heights[i], temperatures[i]));
      } catch (Refusal refusal) {
        throw refusal.at("Row " + (i + 1));
      }
      findings.quantity(
          "pressure_" + (i + 1),
          "Pressure at point " + (i + 1),
          Shown.PASCAL,
          points.get(i).pressure());
    }
    findings.quantity(
        "densityChange", "Density after less before", Shown.DENSITY, column.densityChange());
    findings.conclude(
        (quantities, conclusions) ->
            report(
                points,
                quantities.stream()
                    .limit(points.size())
                    .mapToDouble(q -> q.estimate().expanded())
                    .toArray(),
                isGauge(inputs) ? "Gauge pressure" : "Absolute pressure",
                conclusions));
    return findings;
  }

  private static void report(
      List<Point> points, double[] expanded, String label, Findings findings) {
    double[] pressures = column(points, point -> point.pressure().value());
    Table.Column pressure = Table.Column.of("pressure", label, Shown.PASCAL, pressures);
    findings.table(
        new Table(
            "pressures",
            "Pressures",
            true,
            List.of(
                Table.Column.of(
                    "height", "Height", Shown.MILLIMETRE, column(points, Point::height)),
                Table.Column.of(
                    "temperature",
                    "Temperature",
                    Shown.CELSIUS,
                    column(points, Point::temperature)),
                Table.Column.of(
                    "density",
                    "Density",
                    Shown.DENSITY,
                    column(points, point -> point.density().value())),
                pressure,
                pressure.expanded(expanded))));
    List<Integer> order =
        IntStream.range(0, pressures.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> pressures[i]))
            .toList();
    findings.plot(
        new Plot(
            "uncertainty",
            "Expanded uncertainty against pressure",
            true,
            Plot.Axis.linear(label, Shown.PASCAL),
            Plot.Axis.linear("U", Unit.of("mPa")),
            List.of(
                Plot.Series.of(
                    "U",
                    Plot.Style.POINTS,
                    column(order, i -> pressures[i]),
                    column(order, i -> expanded[i]))),
            List.of()));
  }

  private static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }
}
