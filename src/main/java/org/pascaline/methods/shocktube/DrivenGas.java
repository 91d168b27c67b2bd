package org.pascaline.methods.shocktube;

import static org.pascaline.methods.shocktube.Declarations.ADIABATIC_INDEX;
import static org.pascaline.methods.shocktube.Declarations.BAROMETER_ERROR;
import static org.pascaline.methods.shocktube.Declarations.GAS;
import static org.pascaline.methods.shocktube.Declarations.INITIAL_PRESSURE;
import static org.pascaline.methods.shocktube.Declarations.INITIAL_TEMPERATURE;
import static org.pascaline.methods.shocktube.Declarations.SPEED_OF_SOUND;
import static org.pascaline.methods.shocktube.Declarations.THERMOMETER_ERROR;

import java.util.Locale;
import java.util.Optional;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fluids.Gas;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * The gas ahead of the shock.
 *
 * @param species empty where the run states the properties instead
 */
record DrivenGas(
    Optional<Gas> species,
    Uncertain pressure,
    Uncertain temperature,
    Uncertain adiabaticIndex,
    Uncertain speedOfSound) {

  /**
   * Eq. 1 takes the gas as ideal. Assumption: its error is within that of using the ideal speed of
   * sound and adiabatic index. These limits, for each pascal, bound both for all of {@link Gas}.
   */
  private static final double SOUND_LIMIT = 8e-4 / 100e3;

  private static final double INDEX_LIMIT = 18e-4 / 100e3;

  static DrivenGas of(ShotContext shot) {
    Inputs inputs = shot.inputs();
    Uncertain pressure = inputs.corrected(inputs.quantity(INITIAL_PRESSURE), BAROMETER_ERROR);
    Uncertain temperature =
        inputs.corrected(inputs.quantity(INITIAL_TEMPERATURE), THERMOMETER_ERROR);
    if (pressure.value() <= 0) {
      throw new Refusal(
          "The initial pressure is not above zero once the barometer error is taken off. Check"
              + " both.");
    }
    if (!inputs.has(GAS)) {
      if (!inputs.has(ADIABATIC_INDEX) || !inputs.has(SPEED_OF_SOUND)) {
        throw new Refusal(
            "The input \"gas\" (Driven gas) is missing. State it, or both \"adiabaticIndex\" and"
                + " \"speedOfSound\".");
      }
      return new DrivenGas(
          Optional.empty(),
          pressure,
          temperature,
          inputs.quantity(ADIABATIC_INDEX),
          inputs.quantity(SPEED_OF_SOUND));
    }
    Gas gas = Gas.valueOf(inputs.choice(GAS).toUpperCase(Locale.ROOT));
    Uncertain index;
    Uncertain sound;
    if (inputs.has(ADIABATIC_INDEX)) {
      index = inputs.quantity(ADIABATIC_INDEX);
      sound = index.times(gas.specificConstant()).times(temperature).sqrt();
    } else {
      Uncertain error =
          shot.errors()
              .within(
                  "idealGasIndex",
                  "Ideal-gas model: adiabatic index",
                  INDEX_LIMIT * pressure.value());
      index = gas.adiabaticIndex(pressure, temperature).times(error.plus(1));
      sound = gas.speedOfSound(pressure, temperature);
    }
    Uncertain soundError =
        shot.errors()
            .within(
                "idealGasSound", "Ideal-gas model: speed of sound", SOUND_LIMIT * pressure.value());
    return new DrivenGas(
        Optional.of(gas),
        pressure,
        temperature,
        index,
        inputs.has(SPEED_OF_SOUND)
            ? inputs.quantity(SPEED_OF_SOUND)
            : sound.times(soundError.plus(1)));
  }
}
