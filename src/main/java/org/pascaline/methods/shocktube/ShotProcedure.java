package org.pascaline.methods.shocktube;

import static org.pascaline.methods.shocktube.Declarations.BAROMETER_ERROR;
import static org.pascaline.methods.shocktube.Declarations.DRIVER_PRESSURES;
import static org.pascaline.methods.shocktube.Declarations.END_WALL_POSITION;
import static org.pascaline.methods.shocktube.Declarations.GAIN_ERROR;
import static org.pascaline.methods.shocktube.Declarations.GAS;
import static org.pascaline.methods.shocktube.Declarations.RESPONSE_RANGE;
import static org.pascaline.methods.shocktube.Declarations.SENSOR_POSITIONS;
import static org.pascaline.methods.shocktube.Declarations.SHOTS;
import static org.pascaline.methods.shocktube.Declarations.SIDE_WALL_RANGE;
import static org.pascaline.methods.shocktube.Declarations.THERMOMETER_ERROR;
import static org.pascaline.methods.shocktube.Declarations.WINDOW;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.pascaline.instruments.Digitizer;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Polling;
import org.pascaline.instruments.PressureGauge;
import org.pascaline.instruments.PressureSource;
import org.pascaline.instruments.Thermometer;
import org.pascaline.instruments.Valve;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Procedure;
import org.pascaline.method.SafeState;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fluids.Gas;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * Fires the shots of a plan. The pressure source feeds the driver section, and reaches the driven
 * section only through the valve. The side-wall sensors share channel 1 of the digitizer, with
 * rising fronts; the transducer is on channel 2.
 */
final class ShotProcedure implements Procedure {
  static final InstrumentRole<PressureGauge> BAROMETER =
      new InstrumentRole<>("barometer", "Barometer", PressureGauge.class, BAROMETER_ERROR, false);
  static final InstrumentRole<Thermometer> THERMOMETER =
      new InstrumentRole<>(
          "thermometer", "Thermometer", Thermometer.class, THERMOMETER_ERROR, false);
  static final InstrumentRole<PressureSource> SOURCE =
      new InstrumentRole<>(
          "driverPressure", "Driver pressure source", PressureSource.class, null, true);
  static final InstrumentRole<Valve> VALVE =
      new InstrumentRole<>("valve", "Quick-acting valve", Valve.class, null, true);
  static final InstrumentRole<Digitizer> DIGITIZER =
      new InstrumentRole<>("digitizer", "Digitizer", Digitizer.class, GAIN_ERROR, false);

  // The record, in seconds.
  private static final double INTERVAL = 1e-6;
  private static final double MARGIN = 0.5e-3;
  private static final double LONGEST_RECORD = 50e-3;

  /** Of the side-wall range: low enough for the first front of the weakest shock. */
  private static final double TRIGGER_LEVEL = 0.005;

  /** The lowest driver pressure that a plan may hold, so the tube is known to bear it. */
  static final double PURGE_PRESSURE = 0.2e6;

  /** A cold laboratory, in kelvins, for checking a plan before the temperature is known. */
  private static final double COLD = 273.15;

  final Polling forPressure;
  final Polling forDigitizer;

  ShotProcedure() {
    this(Duration.ofMillis(100), Duration.ofMinutes(5));
  }

  /** The patience is how long a pressure may take; the digitizer gets a thirtieth of it. */
  ShotProcedure(Duration poll, Duration patience) {
    forPressure = new Polling(poll, patience);
    forDigitizer = new Polling(poll, patience.dividedBy(30));
  }

  @Override
  public List<InstrumentRole<?>> roles() {
    return List.of(BAROMETER, THERMOMETER, SOURCE, VALVE, DIGITIZER);
  }

  @Override
  public void check(Inputs plan) {
    plan.quantities(DRIVER_PRESSURES);
    setup(plan, COLD);
  }

  @Override
  public double highestSetPoint(Inputs plan) {
    return plan.quantities(DRIVER_PRESSURES).stream()
        .mapToDouble(Input::value)
        .reduce(PURGE_PRESSURE, Math::max);
  }

  @Override
  public void acquire(Inputs plan, Bench bench, Acquisition acquisition) {
    check(plan);
    // Opening the valve on a driver that was left charged would fire a shot.
    acquisition.step("Venting the driver section", 0);
    vent(bench.get(SOURCE), acquisition::pause);
    List<Input> pressures = plan.quantities(DRIVER_PRESSURES);
    int repeats = plan.count(SHOTS);
    int shots = pressures.size() * repeats;
    for (int i = acquisition.keptBefore(); i < shots; i++) {
      new Firing(this, plan, bench, acquisition, i + 1, shots)
          .fireAt(pressures.get(i / repeats).value());
    }
  }

  /**
   * Leaves both sections open to the atmosphere. The valve is opened only once the driver is known
   * to be empty, since it would otherwise fire a shot.
   */
  @Override
  public void makeSafe(Bench bench) {
    // An interrupted thread would not wait; the interrupt is handed back afterwards.
    boolean interrupted = Thread.interrupted();
    try {
      Runnable vent = () -> vent(bench.get(SOURCE), SafeState::pause);
      insist("The driver section may still be charged.", vent);
      insist(
          "The driver section is vented, but the driven section may still hold pressure.",
          () -> {
            bench.get(VALVE).open();
            vent.run();
          });
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public SimulatedRig simulate(long seed) {
    return new SimulatedBench(seed, 1);
  }

  /** A connection that died unnoticed fails once; these actions are harmless when repeated. */
  private static void insist(String danger, Runnable action) {
    try {
      action.run();
    } catch (InstrumentFault first) {
      try {
        action.run();
      } catch (InstrumentFault second) {
        second.addSuppressed(first);
        throw new InstrumentFault(
            danger + " Vent the tube by hand. " + second.getMessage(), second);
      }
    }
  }

  void vent(PressureSource source, Consumer<Duration> pause) {
    source.vent();
    forPressure.until(source::isVented, pause, "The pressure source did not finish venting");
  }

  /** A record from before the first sensor to the end of the window, however weak the shock. */
  static Digitizer.Setup setup(Inputs plan, double temperature) {
    List<Input> positions = new ArrayList<>(plan.quantities(SENSOR_POSITIONS));
    positions.add(plan.quantity(END_WALL_POSITION));
    for (int i = 1; i < positions.size(); i++) {
      if (positions.get(i).value() <= positions.get(i - 1).value()) {
        throw new Refusal(
            i == positions.size() - 1
                ? "The end wall must lie beyond the last side-wall sensor."
                : "The side-wall sensor positions must increase, but no. "
                    + (i + 1)
                    + " does not.");
      }
    }
    double path = positions.get(positions.size() - 1).value() - positions.get(0).value();
    Gas gas = Gas.valueOf(plan.choice(GAS).toUpperCase(Locale.ROOT));
    // No shock is slower than sound; the ideal gas, at no pressure, is near enough for a size.
    double transit =
        path / gas.speedOfSound(Uncertain.exact(0), Uncertain.exact(temperature)).value();
    double after = transit + plan.quantity(WINDOW).value() + MARGIN;
    if (MARGIN + after > LONGEST_RECORD) {
      Unit ms = Unit.of("ms");
      throw new Refusal(
          "The record holds "
              + Rounded.inUnit(LONGEST_RECORD, ms, 3)
              + ", of which the shock and the margins may take "
              + Rounded.inUnit(transit + 2 * MARGIN, ms, 3)
              + ". Shorten the evaluation window, or check the positions.");
    }
    double sideWall = plan.quantity(SIDE_WALL_RANGE).value();
    return new Digitizer.Setup(
        List.of(sideWall, plan.quantity(RESPONSE_RANGE).value()),
        INTERVAL,
        MARGIN,
        after,
        TRIGGER_LEVEL * sideWall);
  }
}
