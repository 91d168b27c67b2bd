package org.pascaline.methods.crossfloat;

import org.pascaline.method.Inputs;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;

/** The equation of one pressure balance in gauge mode: p A = m g (1 − ρ_air/ρ_m) + σ C. */
final class Balance {
  private static final double REFERENCE_TEMPERATURE = 293.15;

  private final Uncertain weightOfAKilogram;
  private final Uncertain surfaceTension;
  private final Uncertain expansion;
  private final Uncertain thermometerError;

  private Balance(
      Inputs inputs,
      Parameter massDensity,
      Parameter scale,
      Parameter expansion,
      Parameter thermometer) {
    Uncertain buoyancy =
        inputs.quantity(Declarations.AIR_DENSITY).over(inputs.quantity(massDensity));
    Uncertain weight =
        inputs.quantity(Declarations.GRAVITY).times(Uncertain.exact(1).minus(buoyancy));
    weightOfAKilogram = inputs.has(scale) ? weight.times(inputs.quantity(scale)) : weight;
    surfaceTension = inputs.quantity(Declarations.SURFACE_TENSION);
    this.expansion = inputs.quantity(expansion);
    thermometerError = inputs.has(thermometer) ? inputs.quantity(thermometer) : Uncertain.exact(0);
  }

  static Balance reference(Inputs inputs) {
    return new Balance(
        inputs,
        Declarations.MASS_DENSITY,
        Declarations.REFERENCE_SCALE,
        Declarations.REFERENCE_EXPANSION,
        Declarations.REFERENCE_THERMOMETER);
  }

  static Balance test(Inputs inputs) {
    return new Balance(
        inputs,
        inputs.has(Declarations.TEST_MASS_DENSITY)
            ? Declarations.TEST_MASS_DENSITY
            : Declarations.MASS_DENSITY,
        Declarations.TEST_SCALE,
        Declarations.TEST_EXPANSION,
        Declarations.TEST_THERMOMETER);
  }

  /** The pressure at the balance's reference level: the root of p (1 + λ p) = F / A0. */
  Uncertain pressure(Load load, Uncertain area, Uncertain distortion) {
    Uncertain undistorted = force(load, area).over(area.times(warming(load)));
    Uncertain strain = distortion.times(undistorted);
    if (Math.abs(strain.value()) > 0.05) {
      throw new Refusal(
          "The reference's area would change by more than 5 %. Check \"referenceMass\","
              + " \"referenceArea\" and \"referenceDistortion\".");
    }
    // This form of the root keeps its digits as λ goes to 0.
    return undistorted.times(2).over(strain.times(4).plus(1).sqrt().plus(1));
  }

  /** The effective area at 20 °C with which the load floats on that pressure. */
  Uncertain area(Load load, Uncertain pressure) {
    Uncertain divisor = pressure.times(warming(load));
    // The circumference needs the area, but its pull is so small that two steps settle it.
    Uncertain area = weightOfAKilogram.times(load.kilograms()).over(divisor);
    for (int step = 0; step < 2; step++) {
      area = force(load, area).over(divisor);
    }
    return area;
  }

  private Uncertain force(Load load, Uncertain area) {
    Uncertain circumference = area.times(4 * Math.PI).sqrt();
    return weightOfAKilogram.times(load.kilograms()).plus(surfaceTension.times(circumference));
  }

  private Uncertain warming(Load load) {
    return expansion
        .times(Uncertain.exact(load.kelvins() - REFERENCE_TEMPERATURE).minus(thermometerError))
        .plus(1);
  }
}
