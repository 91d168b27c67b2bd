package org.pascaline.methods.ultrasonic;

import static org.pascaline.methods.ultrasonic.Declarations.ATMOSPHERE;
import static org.pascaline.methods.ultrasonic.Declarations.HIGHEST_PRESSURE;
import static org.pascaline.methods.ultrasonic.Declarations.PRESSURE;
import static org.pascaline.methods.ultrasonic.Declarations.RESISTANCE;
import static org.pascaline.methods.ultrasonic.Declarations.SETTLING_TIME;
import static org.pascaline.methods.ultrasonic.Declarations.TEMPERATURE;
import static org.pascaline.methods.ultrasonic.Declarations.TRAVEL;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.pascaline.instruments.Bath;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.PressureSource;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.Parameter;
import org.pascaline.method.Plot;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;

/** One pass through a grid, from the first point that is not yet kept. */
final class Sweep {
  private static final Duration POLL = Duration.ofSeconds(10);
  private static final Duration PRESSURE_PATIENCE = Duration.ofMinutes(20);
  private static final Duration THERMAL_PATIENCE = Duration.ofHours(3);

  /** In kelvins between two polls. The paper's bath holds ±0.01 K. */
  private static final double STEADY = 0.01;

  /** In kelvins: how far the cell may stay from the bath's set point. */
  private static final double NEAR = 1;

  /** Of the highest pressure: how near the source must come. The manganin gauge measures. */
  private static final double REACHED = 0.002;

  /** Of the highest pressure: how far the manganin gauge may be from the source. */
  private static final double AGREED = 0.05;

  private final Inputs plan;
  private final Bench bench;
  private final Acquisition acquisition;
  private final Cell cell;
  private final double highest;

  /** Pairs of pressure and speed, by the isotherm's label. */
  private final Map<String, List<double[]>> speeds = new LinkedHashMap<>();

  private String place = "";
  private double progress;

  Sweep(Inputs plan, Bench bench, Acquisition acquisition) {
    this.plan = plan;
    this.bench = bench;
    this.acquisition = acquisition;
    cell = new Cell(plan);
    highest = plan.quantity(HIGHEST_PRESSURE).value();
  }

  void carryOut(double[] temperatures, double[] pressures) {
    int points = temperatures.length * pressures.length;
    int first = acquisition.keptBefore();
    for (int i = first; i < points; i++) {
      double temperature = temperatures[i / pressures.length];
      double pressure = pressures[i % pressures.length];
      place = "Point " + (i + 1) + " of " + points;
      progress = (double) i / points;
      if (i == first || pressure == 0) {
        // A shut-in liquid that is warmed raises its own pressure.
        vent();
        step("bringing the bath to " + Rounded.inUnit(temperature, Shown.CELSIUS, 5));
        Bath bath = bench.get(GridProcedure.BATH);
        bath.control(temperature);
        if (i == first) {
          bath.start();
        }
        awaitSteady(temperature);
      }
      if (pressure > 0) {
        press(pressure);
      }
      step("settling");
      acquisition.dwell(Duration.ofMillis(Math.round(1e3 * plan.quantity(SETTLING_TIME).value())));
      awaitSteady(temperature);
      measure(i + 1, temperature, pressure);
    }
  }

  private void step(String description) {
    acquisition.step(place + ": " + description, progress);
  }

  private void vent() {
    step("venting");
    PressureSource source = bench.get(GridProcedure.SOURCE);
    source.vent();
    await(source::isVented, PRESSURE_PATIENCE, "The pressure source did not finish venting");
  }

  private void press(double setPoint) {
    String shown = Rounded.inUnit(setPoint, Shown.MEGAPASCAL, 6);
    step("raising the pressure to " + shown);
    PressureSource source = bench.get(GridProcedure.SOURCE);
    source.control(setPoint);
    await(
        () -> {
          double pressure = source.pressure();
          acquisition.reading(PRESSURE.label(), pressure, Shown.MEGAPASCAL);
          return Math.abs(pressure - setPoint) <= REACHED * highest;
        },
        PRESSURE_PATIENCE,
        "The pressure did not reach " + shown + ". Look for a leak, and check the piston's stroke");
  }

  private void awaitSteady(double setPoint) {
    double[] last = {Double.NaN};
    await(
        () -> {
          double before = last[0];
          last[0] = temperature();
          return Math.abs(last[0] - before) <= STEADY && Math.abs(last[0] - setPoint) <= NEAR;
        },
        THERMAL_PATIENCE,
        "The cell did not settle at "
            + Rounded.inUnit(setPoint, Shown.CELSIUS, 5)
            + ". Check the bath and the thermometer");
  }

  private void await(BooleanSupplier done, Duration patience, String failure) {
    for (long polls = patience.dividedBy(POLL); !done.getAsBoolean(); polls--) {
      if (polls == 0) {
        throw new InstrumentFault(failure + " (waited " + patience.toMinutes() + " min).");
      }
      acquisition.dwell(POLL);
    }
  }

  private double temperature() {
    double temperature = bench.get(Capture.THERMOMETER).temperature();
    acquisition.reading(TEMPERATURE.label(), temperature, Shown.CELSIUS);
    return temperature;
  }

  private void measure(int number, double bath, double setPoint) {
    step("measuring");
    Map<Parameter, Double> readings = new LinkedHashMap<>();
    double read = temperature();
    double resistance = bench.get(GridProcedure.MULTIMETER).value();
    double travel = bench.get(GridProcedure.DISPLACEMENT).value();
    readings.put(TEMPERATURE, read);
    readings.put(RESISTANCE, resistance);
    readings.put(TRAVEL, travel);
    acquisition.reading(RESISTANCE.label(), resistance, Shown.OHM);
    acquisition.reading(TRAVEL.label(), travel, Shown.MILLIMETRE);
    Uncertain temperature = cell.temperature(Uncertain.exact(read));
    Uncertain pressure = cell.pressure(Uncertain.exact(resistance), temperature);
    double gauge = pressure.value() - plan.quantity(ATMOSPHERE).value();
    if (Math.abs(gauge - setPoint) > AGREED * highest) {
      throw new InstrumentFault(
          "The manganin gauge gives "
              + Rounded.inUnit(gauge, Shown.MEGAPASCAL, 4)
              + " where the source is at "
              + Rounded.inUnit(setPoint, Shown.MEGAPASCAL, 4)
              + ". Check its constants and leads, and look for a blocked line.");
    }
    Capture capture = Capture.take(plan, bench, acquisition);
    Scan scan = capture.show(plan, acquisition, ", point " + number);
    capture.keep(acquisition, String.format(Locale.ROOT, "point-%03d.csv", number), readings);

    double speed = cell.soundSpeed(Uncertain.exact(scan.time()), pressure, temperature).value();
    acquisition.reading(Property.SOUND_SPEED.label, speed, Shown.SPEED);
    speeds
        .computeIfAbsent(Rounded.inUnit(bath, Shown.CELSIUS, 5), label -> new ArrayList<>())
        .add(new double[] {pressure.value(), speed});
    showIsotherms();
  }

  private void showIsotherms() {
    List<Plot.Series> series = new ArrayList<>();
    speeds.forEach(
        (label, pairs) ->
            series.add(
                Plot.Series.of(
                    label,
                    Plot.Style.POINTS,
                    pairs.stream().mapToDouble(pair -> pair[0]).toArray(),
                    pairs.stream().mapToDouble(pair -> pair[1]).toArray())));
    acquisition.show(
        new Plot(
            "isotherms",
            Property.SOUND_SPEED.label,
            false,
            Plot.Axis.linear("Pressure", Shown.MEGAPASCAL),
            Plot.Axis.linear(Property.SOUND_SPEED.label, Shown.SPEED),
            series,
            List.of()));
  }
}
