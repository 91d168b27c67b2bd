package org.pascaline.methods.ultrasonic;

import static org.pascaline.methods.ultrasonic.Declarations.ATMOSPHERE;
import static org.pascaline.methods.ultrasonic.Declarations.CALIBRATED_PATH;
import static org.pascaline.methods.ultrasonic.Declarations.CELL_EXPANSION;
import static org.pascaline.methods.ultrasonic.Declarations.CHAMBER_DISTENSION;
import static org.pascaline.methods.ultrasonic.Declarations.DELAY;
import static org.pascaline.methods.ultrasonic.Declarations.MANGANIN_COEFFICIENT;
import static org.pascaline.methods.ultrasonic.Declarations.MANGANIN_DRIFT;
import static org.pascaline.methods.ultrasonic.Declarations.MANGANIN_RESISTANCE;
import static org.pascaline.methods.ultrasonic.Declarations.MULTIMETER_ERROR;
import static org.pascaline.methods.ultrasonic.Declarations.PATH_COMPRESSION;
import static org.pascaline.methods.ultrasonic.Declarations.PATH_LENGTH;
import static org.pascaline.methods.ultrasonic.Declarations.PISTON_DIAMETER;
import static org.pascaline.methods.ultrasonic.Declarations.PYCNOMETER_DENSITY;
import static org.pascaline.methods.ultrasonic.Declarations.REFERENCE_TEMPERATURE;
import static org.pascaline.methods.ultrasonic.Declarations.SAMPLE_VOLUME;
import static org.pascaline.methods.ultrasonic.Declarations.THERMOMETER_ERROR;
import static org.pascaline.methods.ultrasonic.Declarations.TIME_BASE_ERROR;
import static org.pascaline.methods.ultrasonic.Declarations.TRAVEL_ERROR;
import static org.pascaline.methods.ultrasonic.Declarations.orElse;

import java.util.List;
import org.pascaline.method.Archive;
import org.pascaline.method.Inputs;
import org.pascaline.method.StoredKind;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;

/** The measuring cell: turns what its instruments read into the state of the liquid. */
final class Cell {
  /** A path length that was calibrated in water. */
  static final StoredKind<Uncertain> PATH =
      new StoredKind<>(
          "path-length",
          "path length",
          (content, name, label) -> {
            List<Uncertain> values = Archive.read(content, name, label);
            if (values.size() != 1 || !(values.get(0).value() > 0)) {
              throw new Refusal("It must hold one positive length.");
            }
            return values.get(0);
          });

  /** Marczak (1997), in m/s and °C, for 0 to 95 °C. */
  private static final double[] MARCZAK = {
    1402.385, 5.038813, -5.799136e-2, 3.287156e-4, -1.398845e-6, 2.787860e-9
  };

  /** Assumed, in m/s. Bilaniuk and Wong's equation differs by about 0.02 m/s. */
  private static final double WATER_UNCERTAINTY = 0.05;

  private final Inputs inputs;

  Cell(Inputs inputs) {
    this.inputs = inputs;
  }

  /** In pure water at atmospheric pressure. */
  static Uncertain speedInWater(Uncertain temperature) {
    Uncertain celsius = temperature.minus(273.15);
    if (celsius.value() < 0 || celsius.value() > 95) {
      throw new Refusal(
          "The speed of sound in water is known from 0 to 95 °C, but the temperature is "
              + Rounded.inUnit(temperature.value(), Shown.CELSIUS, 4)
              + ".");
    }
    Uncertain speed = Uncertain.exact(0);
    for (int i = MARCZAK.length - 1; i >= 0; i--) {
      speed = speed.times(celsius).plus(MARCZAK[i]);
    }
    return speed.plus(
        new Input(
            "waterEquation",
            "Equation for water",
            Shown.SPEED,
            0,
            Spread.standard(WATER_UNCERTAINTY)));
  }

  /** At atmospheric pressure and the reference temperature. */
  Uncertain path() {
    if (inputs.has(PATH_LENGTH) && inputs.has(CALIBRATED_PATH)) {
      throw new Refusal("Give either \"pathLength\" or \"calibratedPath\", not both.");
    }
    return inputs.has(CALIBRATED_PATH)
        ? inputs.stored(CALIBRATED_PATH, PATH)
        : inputs.quantity(PATH_LENGTH);
  }

  /** The time in the liquid, from that between the pulses as the digitizer counts it. */
  Uncertain timeOfFlight(Uncertain between) {
    Uncertain time = inputs.corrected(between, TIME_BASE_ERROR).minus(orElse(inputs, DELAY, 0));
    if (!(time.value() > 0)) {
      throw new Refusal(
          "The \"delay\" is no shorter than the time between the pulses, "
              + Shown.time(between.value())
              + ".");
    }
    return time;
  }

  Uncertain temperature(Uncertain reading) {
    return inputs.corrected(reading, THERMOMETER_ERROR);
  }

  /** The absolute pressure, from the manganin gauge. */
  Uncertain pressure(Uncertain resistance, Uncertain temperature) {
    Uncertain vented =
        inputs
            .quantity(MANGANIN_RESISTANCE)
            .times(warming(temperature).times(orElse(inputs, MANGANIN_DRIFT, 0)).plus(1));
    return inputs
        .corrected(resistance, MULTIMETER_ERROR)
        .over(vented)
        .minus(1)
        .over(inputs.quantity(MANGANIN_COEFFICIENT))
        .plus(inputs.quantity(ATMOSPHERE));
  }

  Uncertain soundSpeed(Uncertain between, Uncertain pressure, Uncertain temperature) {
    Uncertain strain =
        thermalStrain(temperature).minus(load(pressure).times(orElse(inputs, PATH_COMPRESSION, 0)));
    return path().times(strain.plus(1)).over(timeOfFlight(between));
  }

  /** The sample's mass over the volume that the piston leaves it. */
  Uncertain density(Uncertain travel, Uncertain pressure, Uncertain temperature) {
    Uncertain filled = inputs.quantity(SAMPLE_VOLUME);
    Uncertain swept =
        inputs
            .quantity(PISTON_DIAMETER)
            .squared()
            .times(Math.PI / 4)
            .times(inputs.corrected(travel, TRAVEL_ERROR));
    if (swept.value() >= filled.value()) {
      throw new Refusal("The piston's travel sweeps more than the volume of the sample.");
    }
    Uncertain growth =
        thermalStrain(temperature)
            .times(3)
            .plus(load(pressure).times(orElse(inputs, CHAMBER_DISTENSION, 0)));
    return inputs
        .quantity(PYCNOMETER_DENSITY)
        .times(filled)
        .over(filled.minus(swept).times(growth.plus(1)));
  }

  private Uncertain thermalStrain(Uncertain temperature) {
    return warming(temperature).times(orElse(inputs, CELL_EXPANSION, 0));
  }

  private Uncertain warming(Uncertain temperature) {
    return temperature.minus(inputs.quantity(REFERENCE_TEMPERATURE));
  }

  private Uncertain load(Uncertain pressure) {
    return pressure.minus(inputs.quantity(ATMOSPHERE));
  }
}
