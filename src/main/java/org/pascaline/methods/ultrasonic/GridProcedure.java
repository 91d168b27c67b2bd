package org.pascaline.methods.ultrasonic;

import static org.pascaline.methods.ultrasonic.Declarations.HIGHEST_PRESSURE;
import static org.pascaline.methods.ultrasonic.Declarations.MANGANIN_COEFFICIENT;
import static org.pascaline.methods.ultrasonic.Declarations.MANGANIN_RESISTANCE;
import static org.pascaline.methods.ultrasonic.Declarations.MULTIMETER_ERROR;
import static org.pascaline.methods.ultrasonic.Declarations.PISTON_DIAMETER;
import static org.pascaline.methods.ultrasonic.Declarations.PRESSURE_STEP;
import static org.pascaline.methods.ultrasonic.Declarations.PYCNOMETER_DENSITY;
import static org.pascaline.methods.ultrasonic.Declarations.SAMPLE_VOLUME;
import static org.pascaline.methods.ultrasonic.Declarations.TEMPERATURES;
import static org.pascaline.methods.ultrasonic.Declarations.TRAVEL_ERROR;

import com.vaadin.flow.component.html.Span;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pascaline.instruments.Bath;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.Polling;
import org.pascaline.instruments.PressureSource;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Procedure;
import org.pascaline.method.RunFile;
import org.pascaline.method.SafeState;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.units.Unit;

/** Steps the pressure along each isotherm. The safe state is vented, with the bath stopped. */
final class GridProcedure implements Procedure {
  static final InstrumentRole<Bath> BATH =
      new InstrumentRole<>("bath", "Bath", Bath.class, null, false);
  static final InstrumentRole<PressureSource> SOURCE =
      new InstrumentRole<>("source", "Pressure source", PressureSource.class, null, true);
  static final InstrumentRole<Meter> MULTIMETER =
      new InstrumentRole<>(
          "multimeter", "Multimeter on the manganin gauge", Meter.class, MULTIMETER_ERROR, false);
  static final InstrumentRole<Meter> DISPLACEMENT =
      new InstrumentRole<>("displacement", "Displacement gauge", Meter.class, TRAVEL_ERROR, false);

  private static final Duration VENT_POLL = Duration.ofMillis(50);
  private static final Duration VENT_PATIENCE = Duration.ofMinutes(10);

  @Override
  public List<InstrumentRole<?>> roles() {
    return List.of(BATH, SOURCE, Capture.THERMOMETER, MULTIMETER, DISPLACEMENT, Capture.DIGITIZER);
  }

  @Override
  public Optional<Span> span(Inputs plan, InstrumentRole<?> role) {
    if (role.equals(Capture.THERMOMETER)) {
      double[] temperatures = temperatures(plan).sorted().toArray();
      return Optional.of(new Span(temperatures[0], temperatures[temperatures.length - 1]));
    }
    if (role.equals(MULTIMETER)
        && plan.has(MANGANIN_RESISTANCE)
        && plan.has(MANGANIN_COEFFICIENT)) {
      double vented = plan.quantity(MANGANIN_RESISTANCE).value();
      return Optional.of(
          new Span(
              vented,
              vented * (1 + plan.quantity(MANGANIN_COEFFICIENT).value() * highestSetPoint(plan))));
    }
    return Optional.empty();
  }

  /** Hours of measuring must not end in a refusal that the plan foretold. */
  @Override
  public void check(Inputs plan) {
    Capture.setup(plan);
    new Cell(plan).path();
    List.of(
            MANGANIN_RESISTANCE,
            MANGANIN_COEFFICIENT,
            PYCNOMETER_DENSITY,
            SAMPLE_VOLUME,
            PISTON_DIAMETER)
        .forEach(plan::quantity);
    double[] temperatures = temperatures(plan).sorted().toArray();
    for (int i = 1; i < temperatures.length; i++) {
      if (temperatures[i] - temperatures[i - 1] < 2 * Grid.SAME_TEMPERATURE - 1e-9) {
        throw new Refusal("The bath temperatures must lie at least 1 K apart.");
      }
    }
    int pressures = pressures(plan).length;
    int points = pressures * temperatures.length;
    Grid.requireEnough(points, pressures, temperatures.length);
    if (points > RunFile.MAX_MEASUREMENTS) {
      throw new Refusal(
          "The grid has "
              + points
              + " points, and a run holds "
              + RunFile.MAX_MEASUREMENTS
              + ". Widen the pressure step.");
    }
  }

  @Override
  public void check(Inputs plan, Bench bench) {
    check(plan);
    Map.of(MULTIMETER, Shown.OHM, DISPLACEMENT, Shown.MILLIMETRE)
        .forEach(
            (role, due) -> {
              Unit unit = bench.get(role).unit();
              if (!unit.dimension().equals(due.dimension())) {
                throw new Refusal(
                        "It is set to " + unit.symbol() + ", and must read " + due.symbol() + ".")
                    .at(role.label());
              }
            });
  }

  @Override
  public double highestSetPoint(Inputs plan) {
    return plan.quantity(HIGHEST_PRESSURE).value();
  }

  @Override
  public void acquire(Inputs plan, Bench bench, Acquisition acquisition) {
    check(plan);
    new Sweep(plan, bench, acquisition).carryOut(temperatures(plan).toArray(), pressures(plan));
  }

  @Override
  public void makeSafe(Bench bench) {
    new SafeState()
        .secure(
            "The chamber may still hold pressure. Vent it by hand.", () -> vent(bench.get(SOURCE)))
        .secure("The bath may still be running. Stop it by hand.", () -> bench.get(BATH).stop())
        .confirm();
  }

  @Override
  public SimulatedRig simulate(long seed) {
    return new SimulatedBench(seed, true);
  }

  private static void vent(PressureSource source) {
    source.vent();
    new Polling(VENT_POLL, VENT_PATIENCE)
        .until(source::isVented, SafeState::pause, "The pressure source did not finish venting");
  }

  private static DoubleStream temperatures(Inputs plan) {
    return plan.quantities(TEMPERATURES).stream().mapToDouble(Input::value);
  }

  /** Gauge pressures from 0. The last step may be shorter. */
  private double[] pressures(Inputs plan) {
    double highest = highestSetPoint(plan);
    double step = plan.quantity(PRESSURE_STEP).value();
    return IntStream.rangeClosed(0, (int) Math.ceil(highest / step - 1e-9))
        .mapToDouble(i -> Math.min(highest, i * step))
        .toArray();
  }
}
