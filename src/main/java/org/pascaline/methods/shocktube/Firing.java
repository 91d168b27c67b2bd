package org.pascaline.methods.shocktube;

import static org.pascaline.methods.shocktube.Declarations.DRIVER_PRESSURE;
import static org.pascaline.methods.shocktube.Declarations.INITIAL_PRESSURE;
import static org.pascaline.methods.shocktube.Declarations.INITIAL_TEMPERATURE;
import static org.pascaline.methods.shocktube.Declarations.RESPONSE_RANGE;
import static org.pascaline.methods.shocktube.ShotProcedure.BAROMETER;
import static org.pascaline.methods.shocktube.ShotProcedure.DIGITIZER;
import static org.pascaline.methods.shocktube.ShotProcedure.PURGE_PRESSURE;
import static org.pascaline.methods.shocktube.ShotProcedure.SOURCE;
import static org.pascaline.methods.shocktube.ShotProcedure.THERMOMETER;
import static org.pascaline.methods.shocktube.ShotProcedure.VALVE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.pascaline.formats.Json;
import org.pascaline.instruments.Digitizer;
import org.pascaline.instruments.Digitizer.Trace;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.PressureSource;
import org.pascaline.instruments.Valve;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** One shot, from a vented tube to a vented tube. */
final class Firing {
  /** Of the set point. The driver pressure is nominal: the step comes from the measured speed. */
  private static final double CHARGE_TOLERANCE = 0.005;

  private static final Unit MEGAPASCAL = Unit.of("MPa");

  private static final int STEPS = 10;

  private final ShotProcedure procedure;
  private final Inputs plan;
  private final Bench bench;
  private final Acquisition acquisition;
  private final PressureSource source;
  private final int number;
  private final int shots;
  private int stepsDone;

  Firing(
      ShotProcedure procedure,
      Inputs plan,
      Bench bench,
      Acquisition acquisition,
      int number,
      int shots) {
    this.procedure = procedure;
    this.plan = plan;
    this.bench = bench;
    this.acquisition = acquisition;
    this.source = bench.get(SOURCE);
    this.number = number;
    this.shots = shots;
  }

  void fireAt(double driverPressure) {
    Valve valve = bench.get(VALVE);
    Digitizer digitizer = bench.get(DIGITIZER);
    step("opening the valve");
    valve.open();
    step("purging");
    charge(PURGE_PRESSURE);
    step("equalising with the atmosphere");
    procedure.vent(source, this::watch);
    step("closing the valve");
    valve.shut();
    step("charging the driver to " + Rounded.inUnit(driverPressure, MEGAPASCAL, 6));
    charge(driverPressure);

    step("reading the initial state");
    double pressure = bench.get(BAROMETER).pressure();
    acquisition.reading(INITIAL_PRESSURE.label(), pressure, Unit.of("kPa"));
    double temperature = bench.get(THERMOMETER).temperature();
    acquisition.reading(INITIAL_TEMPERATURE.label(), temperature, Unit.of("°C"));

    step("arming the digitizer");
    digitizer.arm(ShotProcedure.setup(plan, temperature));
    procedure.forDigitizer.until(
        digitizer::isArmed, acquisition::pause, "The digitizer did not arm");

    step("firing");
    // A source that still controlled would go on to fill the whole tube.
    source.hold();
    if (digitizer.isComplete()) {
      throw new InstrumentFault(
          "The digitizer triggered before the shot. Check the side-wall signal for noise and"
              + " drift.");
    }
    valve.open();
    procedure.forDigitizer.until(
        digitizer::isComplete,
        acquisition::pause,
        "The digitizer saw no shock. Check the valve, and the polarity and range of the side-wall"
            + " signal");

    step("fetching the record");
    Trace response = digitizer.fetch(2);
    ObjectNode inputs = Json.object();
    inputs.set(INITIAL_PRESSURE.name(), ShotRecord.stated(pressure, "kPa"));
    // 10 µK is finer than a thermometer resolves.
    inputs.set(
        INITIAL_TEMPERATURE.name(), ShotRecord.stated(Math.rint(temperature * 1e5) / 1e5, "°C"));
    inputs.set(DRIVER_PRESSURE.name(), ShotRecord.stated(driverPressure, "MPa"));
    new ShotRecord(acquisition, number).keep(inputs, digitizer.fetch(1), response);
    checkRange(response);

    step("venting");
    procedure.vent(source, this::watch);
  }

  private void step(String description) {
    double progress = (number - 1 + (double) stepsDone++ / STEPS) / shots;
    acquisition.step("Shot " + number + " of " + shots + ": " + description, progress);
  }

  private void charge(double setPoint) {
    source.control(setPoint);
    BooleanSupplier reached =
        () -> Math.abs(showPressure() - setPoint) <= CHARGE_TOLERANCE * setPoint;
    String failure =
        "The pressure did not reach "
            + Rounded.inUnit(setPoint, MEGAPASCAL, 6)
            + ". Check the gas supply, and look for a leak";
    procedure.forPressure.until(reached, acquisition::pause, failure);
  }

  private void watch(Duration time) {
    acquisition.pause(time);
    showPressure();
  }

  private double showPressure() {
    double pressure = source.pressure();
    acquisition.reading(DRIVER_PRESSURE.label(), pressure, MEGAPASCAL);
    return pressure;
  }

  /** Only the bench knows the range, and further shots would be wasted. */
  private void checkRange(Trace response) {
    double range = plan.quantity(RESPONSE_RANGE).value();
    if (response.isClippedAt(range)) {
      throw new InstrumentFault(
          "The response of shot "
              + number
              + " is clipped at ±"
              + Rounded.digits(range, 4)
              + " V. Raise the range for the transducer.");
    }
  }
}
