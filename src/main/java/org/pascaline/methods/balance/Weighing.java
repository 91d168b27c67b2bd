package org.pascaline.methods.balance;

import static org.pascaline.methods.balance.JacketDeclarations.AIR_PRESSURE;
import static org.pascaline.methods.balance.JacketDeclarations.EXPANSION;
import static org.pascaline.methods.balance.JacketDeclarations.GRAVITY;
import static org.pascaline.methods.balance.JacketDeclarations.HUMIDITY;
import static org.pascaline.methods.balance.JacketDeclarations.LOAD;
import static org.pascaline.methods.balance.JacketDeclarations.MASS_SET;
import static org.pascaline.methods.balance.JacketDeclarations.REFERENCE_EXPANSION;
import static org.pascaline.methods.balance.JacketDeclarations.REFERENCE_TEMPERATURE;
import static org.pascaline.methods.balance.JacketDeclarations.TEMPERATURE;
import static org.pascaline.methods.balance.JacketDeclarations.TRIM;
import static org.pascaline.methods.balance.JacketDeclarations.ZERO_AREA;

import org.pascaline.method.Inputs;
import org.pascaline.method.MassSet;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.fluids.MoistAir;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * Turns loads into pressures and trim masses into areas. An error in the pressure changes λ only in
 * proportion, so Lamé's λ and conventional densities are good enough for it.
 */
record Weighing(Inputs inputs) {
  /** 20 °C, to which areas refer. */
  static final double ROOM = 293.15;

  // The conventional densities of weighing, in kg/m³.
  private static final double AIR = 1.2;
  private static final double STEEL = 8000;

  /** Assumption, where only a barometer was read. */
  private static final double USUAL_HUMIDITY = 0.5;

  double massFor(double pressure, double jacket) {
    return pressure * lameArea(pressure, jacket) / weightOfAKilogram();
  }

  double pressure(double kilograms, double jacket) {
    double force = kilograms * weightOfAKilogram();
    return force / lameArea(force / inputs.quantity(ZERO_AREA).value(), jacket);
  }

  /**
   * The area at 20 °C, but for a factor near 1 that all points of a load share. The reference keeps
   * its load, and the buoyancy of the two loads cancels.
   */
  Uncertain area() {
    Input expansion = inputs.quantity(EXPANSION);
    double trimmed = 1 + inputs.quantity(TRIM).value() / inputs.quantity(LOAD).value();
    Uncertain area =
        Uncertain.exact(inputs.quantity(ZERO_AREA).value() * trimmed)
            .over(warming(expansion, TEMPERATURE));
    if (!inputs.has(REFERENCE_TEMPERATURE)) {
      return area;
    }
    return area.times(
        warming(
            inputs.has(REFERENCE_EXPANSION) ? inputs.quantity(REFERENCE_EXPANSION) : expansion,
            REFERENCE_TEMPERATURE));
  }

  private Uncertain warming(Input expansion, Parameter temperature) {
    return expansion.times(inputs.quantity(temperature).value() - ROOM).plus(1);
  }

  private double lameArea(double pressure, double jacket) {
    return inputs.quantity(ZERO_AREA).value()
        * (1 + Assembly.of(inputs, Input::value).lameCoefficient(jacket / pressure) * pressure);
  }

  private double weightOfAKilogram() {
    double metal =
        inputs.has(MASS_SET) ? inputs.stored(MASS_SET, MassSet.KIND).density().value() : STEEL;
    return inputs.quantity(GRAVITY).value() * (1 - air() / metal);
  }

  /** The air is taken to be as warm as the piston. */
  private double air() {
    if (!inputs.has(AIR_PRESSURE)) {
      return AIR;
    }
    Uncertain humidity =
        inputs.has(HUMIDITY) ? inputs.quantity(HUMIDITY) : Uncertain.exact(USUAL_HUMIDITY);
    return MoistAir.density(inputs.quantity(AIR_PRESSURE), inputs.quantity(TEMPERATURE), humidity)
        .value();
  }
}
