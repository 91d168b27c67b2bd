package org.pascaline.methods.shocktube;

import static org.pascaline.methods.shocktube.Declarations.DRIVER_PRESSURE;
import static org.pascaline.methods.shocktube.Declarations.GAIN_ERROR;
import static org.pascaline.methods.shocktube.Declarations.RESPONSE;
import static org.pascaline.methods.shocktube.Declarations.SHOCK_SPEED;
import static org.pascaline.methods.shocktube.Declarations.SIDE_WALL;
import static org.pascaline.methods.shocktube.Declarations.WINDOW;

import java.util.List;
import java.util.Optional;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.signal.Edge;
import org.pascaline.metrology.signal.StepSpectrum;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * One evaluated shot.
 *
 * @param number counted from 1
 * @param driverPressure nominal; NaN where none is stated
 * @param fronts at the side-wall sensors; empty where there is no side-wall record
 */
record Shot(
    int number,
    double driverPressure,
    DrivenGas gas,
    List<Recording> sideWall,
    List<Edge> fronts,
    Arrival arrival,
    Uncertain mach,
    Uncertain step,
    StepResponse response,
    Uncertain sensitivity,
    StepSpectrum spectrum,
    Optional<Uncertain> naturalFrequency) {

  static Shot evaluate(int number, Measurement measurement, ShotContext context) {
    Inputs inputs = context.inputs();
    DrivenGas gas = DrivenGas.of(context);
    if (inputs.has(SHOCK_SPEED)) {
      ReflectedShock.requirePossible(
          inputs.quantity(SHOCK_SPEED).value(), gas, "The stated shock speed is");
    } else if (!measurement.has(SIDE_WALL)) {
      throw new Refusal(
          "The shock speed is missing. Give the data role \"sideWall\" (Side-wall sensors) a"
              + " column, or state \"shockSpeed\".");
    }
    Recording recording = new Recording(measurement.channel(RESPONSE));
    int window = StepResponse.samples(recording, inputs.quantity(WINDOW).value());
    Onset onset = Onset.find(recording, window);

    List<Recording> sideWall = List.of();
    List<Edge> fronts = List.of();
    Arrival arrival;
    if (measurement.has(SIDE_WALL)) {
      Tube tube = Tube.of(inputs);
      sideWall = measurement.channels(SIDE_WALL).stream().map(Recording::new).toList();
      fronts = new Fronts(tube, gas, onset).find(sideWall);
      arrival = withStatedSpeed(new Trajectory(tube, fronts, onset, context).arrival(gas), context);
    } else {
      arrival = fromResponse(onset, context);
    }

    Uncertain mach = arrival.speed().over(gas.speedOfSound());
    Uncertain step = ReflectedShock.step(gas, mach, context);
    StepResponse response =
        StepResponse.of(recording, window, arrival.time().value(), onset, context);
    Uncertain gain =
        inputs.has(GAIN_ERROR)
            ? inputs
                .correction(GAIN_ERROR)
                .reading(recording.unit())
                .relativeErrorAt(response.height().value())
                .plus(1)
            : Uncertain.exact(1);
    StepSpectrum spectrum = response.spectrum(arrival.time().value());
    return new Shot(
        number,
        inputs.has(DRIVER_PRESSURE) ? inputs.quantity(DRIVER_PRESSURE).value() : Double.NaN,
        gas,
        sideWall,
        fronts,
        arrival,
        mach,
        step,
        response,
        response.height().over(gain).over(step),
        spectrum,
        NaturalFrequency.of(spectrum, arrival.time(), context));
  }

  Unit sensitivityUnit() {
    return Shown.sensitivity(response.recording().unit());
  }

  private static Arrival fromResponse(Onset onset, ShotContext context) {
    Uncertain time = onset.asArrival(context.errors());
    context.warn(
        "arrival-from-response",
        "There is no side-wall record, so the arrival of the shock is judged from the response"
            + " itself, with a standard uncertainty of "
            + Rounded.inUnit(time.standard(), Shown.MICROSECOND, 2)
            + ". A pure delay in the transducer is missing from the phase lag.");
    return new Arrival(time, context.inputs().quantity(SHOCK_SPEED));
  }

  /** A stated speed takes precedence; the fronts then give the time, and a check. */
  private static Arrival withStatedSpeed(Arrival fitted, ShotContext context) {
    if (!context.inputs().has(SHOCK_SPEED)) {
      return fitted;
    }
    Uncertain stated = context.inputs().quantity(SHOCK_SPEED);
    Uncertain difference = stated.minus(fitted.speed());
    if (Math.abs(difference.value()) > 3 * difference.standard()) {
      context.warn(
          "speed-mismatch",
          "The stated shock speed of "
              + Shown.speed(stated.value())
              + " is used, but the side-wall fronts give "
              + Shown.speed(fitted.speed().value())
              + ". Check both.");
    }
    return new Arrival(fitted.time(), stated);
  }
}
