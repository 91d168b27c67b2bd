package org.pascaline.methods.manometer;

import static org.pascaline.method.Kind.Scalar.setting;
import static org.pascaline.methods.manometer.ManometerProcedure.INTERFEROMETER;
import static org.pascaline.methods.manometer.ManometerProcedure.SOURCE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pascaline.formats.Json;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.PressureSource;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.method.Plot;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.units.Rounded;

/** One attempt at a series: a zero, the points, and a zero again. */
final class Series {
  static final Parameter PRESSURES =
      SearchPlan.planned(
          "testPressures",
          "Test pressures",
          new Kind.Scalars(
              setting("Pa", -ReferenceManometer.RANGE, ReferenceManometer.RANGE),
              1,
              Manometer.MOST_POINTS),
          "In the order of measurement.");
  private static final Parameter DWELL =
      SearchPlan.usually(
          60,
          "dwell",
          "Wait at each point",
          setting("s", 0, 3600),
          "For the liquid to drain from the walls.");
  private static final Parameter STABILITY =
      SearchPlan.usually(
          1,
          "heightStability",
          "Stability of the height",
          setting("µm", 0.001, 1000),
          "How far three readings, a second apart, may differ.");

  static final List<Parameter> PARAMETERS = List.of(PRESSURES, DWELL, STABILITY);

  // Assumptions: how near a point the pressure must come, as a part of it and in pascals; the
  // lightest and the heaviest liquid, in kg/m³; and how many readings the columns get to be still.
  private static final double NEAR = 0.02;
  private static final double NEAR_ZERO = 2;
  private static final double LIGHTEST = 500;
  private static final double HEAVIEST = 14_000;
  private static final int MOST_READINGS = 300;

  private final Inputs plan;
  private final Bench bench;
  private final Acquisition acquisition;
  private final boolean gauge;
  private final Meter interferometer;
  private final Sheet sheet = new Sheet("Nominal pressure [Pa]");

  Series(Inputs plan, Bench bench, Acquisition acquisition) {
    this.plan = plan;
    this.bench = bench;
    this.acquisition = acquisition;
    gauge = ManometerInputs.isGauge(plan);
    interferometer = bench.get(INTERFEROMETER);
  }

  static DoubleStream pressures(Inputs plan) {
    return plan.quantities(PRESSURES).stream().mapToDouble(Input::value);
  }

  void carryOut() {
    double[] pressures = pressures(plan).toArray();
    ObjectNode inputs = Json.object();
    acquisition.step("Zero before the series", 0);
    double zero = zero();
    Sheet.state(inputs, ManometerInputs.ZERO_BEFORE, zero, Shown.MILLIMETRE);
    if (gauge) {
      Sheet.state(
          inputs,
          ManometerInputs.AMBIENT,
          bench.get(ManometerProcedure.BAROMETER).pressure(),
          Shown.KILOPASCAL);
    }
    for (int i = 0; i < pressures.length; i++) {
      acquisition.step(
          "Point " + (i + 1) + " of " + pressures.length + ", " + shown(pressures[i]),
          (i + 1.0) / (pressures.length + 2));
      double height = measure(pressures[i], zero);
      sheet.add(new Sheet.Row(pressures[i], height, Thermometers.read(plan, bench, acquisition)));
      show(zero);
    }
    acquisition.step("Zero after the series", (pressures.length + 1.0) / (pressures.length + 2));
    Sheet.state(inputs, ManometerInputs.ZERO_AFTER, zero(), Shown.MILLIMETRE);
    sheet.keep(acquisition, inputs, "series.csv");
  }

  private double zero() {
    if (gauge) {
      ManometerProcedure.vent(bench, acquisition::pause);
    }
    return ReferenceManometer.zero(!gauge, bench.operator(), this::stillHeight);
  }

  private double measure(double pressure, double zero) {
    PressureSource source = bench.find(SOURCE).orElse(null);
    if (pressure == 0) {
      ManometerProcedure.vent(bench, acquisition::pause);
    } else if (source == null) {
      bench.operator().carryOut("Go to " + shown(pressure) + ".");
    } else {
      source.control(pressure);
      ManometerProcedure.PATIENCE.until(
          () -> Math.abs(source.pressure() - pressure) <= margin(pressure) / 2,
          acquisition::pause,
          "The pressure did not reach "
              + shown(pressure)
              + ". Check the supply, and look for a leak");
    }
    double height = stillHeight();
    while (!fits(height - zero, pressure)) {
      String off =
          "A height of "
              + Rounded.inUnit(height - zero, Shown.MILLIMETRE, 5)
              + " does not fit "
              + shown(pressure)
              + ". ";
      if (source != null && interferometer.typedIn().isEmpty()) {
        throw new InstrumentFault(
            off + "Check the connection, and the interferometer's sign and scale.");
      }
      bench.operator().carryOut(off + "Correct the pressure, or read again.");
      height = stillHeight();
    }
    return height;
  }

  private boolean fits(double height, double pressure) {
    double potential = height * plan.quantity(ManometerInputs.GRAVITY).value();
    DoubleSummaryStatistics possible =
        (plan.has(ManometerInputs.BEFORE)
                ? DoubleStream.of(LiquidColumn.roughPressure(plan, height, Double.NaN))
                : DoubleStream.of(LIGHTEST * potential, HEAVIEST * potential))
            .summaryStatistics();
    return pressure >= possible.getMin() - margin(pressure)
        && pressure <= possible.getMax() + margin(pressure);
  }

  private static double margin(double pressure) {
    return Math.max(NEAR_ZERO, NEAR * Math.abs(pressure));
  }

  /** After the dwell, the last of three readings that agree. A typed one is taken as it is. */
  private double stillHeight() {
    acquisition.dwell(Duration.ofMillis(Math.round(1e3 * plan.quantity(DWELL).value())));
    List<Double> heights = new ArrayList<>();
    while (heights.size() < MOST_READINGS) {
      double height = interferometer.value();
      acquisition.reading("Height", height, Shown.MILLIMETRE);
      heights.add(height);
      List<Double> latest = heights.subList(Math.max(0, heights.size() - 3), heights.size());
      if (interferometer.typedIn().isPresent()
          || (latest.size() == 3
              && Collections.max(latest) - Collections.min(latest)
                  <= plan.quantity(STABILITY).value())) {
        return height;
      }
      acquisition.dwell(Duration.ofSeconds(1));
    }
    throw new InstrumentFault(
        "The columns did not come to rest. Look for a leak, or allow more as \"heightStability\".");
  }

  private void show(double zero) {
    List<Sheet.Row> rows =
        sheet.rows().stream().sorted(Comparator.comparingDouble(Sheet.Row::key)).toList();
    acquisition.show(
        new Plot(
            "heights",
            "Heights so far",
            false,
            Plot.Axis.linear("Nominal pressure", Shown.PASCAL),
            Plot.Axis.linear("Height", Shown.MILLIMETRE),
            List.of(
                Plot.Series.of(
                    "Height",
                    Plot.Style.POINTS,
                    rows.stream().mapToDouble(Sheet.Row::key).toArray(),
                    rows.stream().mapToDouble(row -> row.height() - zero).toArray())),
            List.of()));
  }

  private static String shown(double pressure) {
    return Rounded.inUnit(pressure, Shown.PASCAL, 7);
  }
}
