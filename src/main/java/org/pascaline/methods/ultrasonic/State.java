package org.pascaline.methods.ultrasonic;

import java.util.List;
import org.pascaline.metrology.uncertainty.Uncertain;

/** What the surfaces say at one pressure and temperature, and the paper's Eqs. 4 to 10 on that. */
record State(
    double temperature,
    Uncertain speed,
    Uncertain speedByPressure,
    Uncertain speedByTemperature,
    Uncertain density,
    Uncertain densityByPressure,
    Uncertain densityByTemperature,
    Uncertain molarMass) {
  // The SI's defining constants.
  private static final double PLANCK = 6.62607015e-34;
  private static final double BOLTZMANN = 1.380649e-23;
  private static final double AVOGADRO = 6.02214076e23;

  /** From its uncertain components, in their order. */
  static State of(double temperature, List<? extends Uncertain> c) {
    return new State(
        temperature, c.get(0), c.get(1), c.get(2), c.get(3), c.get(4), c.get(5), c.get(6));
  }

  Uncertain adiabaticCompressibility() {
    return Uncertain.exact(1).over(density.times(speed.squared()));
  }

  Uncertain isothermalCompressibility() {
    return densityByPressure.over(density);
  }

  Uncertain heatCapacityRatio() {
    return densityByPressure.times(speed.squared());
  }

  /** Jacobson's constant has 0.375, which gives the paper's Table IV; its text prints 0.345. */
  Uncertain freePathLength() {
    return adiabaticCompressibility().sqrt().times((93.875 + 0.375 * temperature) * 1e-8);
  }

  /** With the bracket of Eq. 8 where Table V has it. */
  Uncertain vanDerWaalsB() {
    Uncertain x =
        molarMass
            .times(speed.squared())
            .over(heatCapacityRatio().times(AVOGADRO * BOLTZMANN * temperature));
    return molarMass
        .over(density)
        .times(Uncertain.exact(1).minus(x.over(3).plus(1).sqrt().minus(1).over(x)));
  }

  Uncertain surfaceTension() {
    return density.times(speed.pow(1.5)).times(6.33e-10);
  }

  Uncertain debyeTemperature() {
    Uncertain ratio = heatCapacityRatio();
    Uncertain modes = ratio.plus(1).pow(-1.5).plus(ratio.times(0.75).pow(-1.5).times(2));
    Uncertain perVolume = density.over(molarMass).times(9 * AVOGADRO / (4 * Math.PI));
    return perVolume.over(modes).pow(1.0 / 3).times(speed).times(PLANCK / BOLTZMANN);
  }

  Uncertain expansion() {
    return densityByTemperature.over(density).times(-1);
  }

  /** From κT − κS = Tα²/(ρ cp). */
  Uncertain heatCapacity() {
    return expansion().squared().times(temperature).over(density.times(compressibilityGap()));
  }

  /** B/A = 2ρv (∂v/∂p) along an adiabat, on which dT/dp = (κT − κS)/α. */
  Uncertain nonlinearity() {
    Uncertain heating = compressibilityGap().over(expansion());
    return density
        .times(speed)
        .times(2)
        .times(speedByPressure.plus(speedByTemperature.times(heating)));
  }

  private Uncertain compressibilityGap() {
    return isothermalCompressibility().minus(adiabaticCompressibility());
  }
}
