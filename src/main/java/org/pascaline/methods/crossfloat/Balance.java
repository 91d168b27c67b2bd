package org.pascaline.methods.crossfloat;

import java.util.function.DoubleFunction;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * The equation of one pressure balance in gauge mode: p A = m g (1 − ρ_air/ρ_m) + σ C.
 *
 * @param mass turns a nominal load, in kilograms, into the true one
 * @param expansion α of the area
 */
record Balance(
    DoubleFunction<Uncertain> mass,
    Uncertain weightOfAKilogram,
    Uncertain surfaceTension,
    Uncertain expansion) {
  private static final double REFERENCE_TEMPERATURE = 293.15;

  static Uncertain weightOfAKilogram(Uncertain gravity, Uncertain air, Uncertain metal) {
    return gravity.times(Uncertain.exact(1).minus(air.over(metal)));
  }

  /** The pressure at the balance's reference level: the root of p (1 + λ p) = F / A0. */
  Uncertain pressure(Load load, Uncertain area, Uncertain distortion) {
    Uncertain undistorted = force(weight(load), area).over(area.times(warming(load.temperature())));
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
    Uncertain divisor = pressure.times(warming(load.temperature()));
    Uncertain weight = weight(load);
    // The circumference needs the area, but its pull is so small that two steps settle it.
    Uncertain area = weight.over(divisor);
    for (int step = 0; step < 2; step++) {
      area = force(weight, area).over(divisor);
    }
    return area;
  }

  /** The load that floats on a pressure. All in SI. */
  double kilogramsFor(double pressure, double area, double distortion, double kelvins) {
    double force =
        pressure * area * (1 + distortion * pressure) * warming(Uncertain.exact(kelvins)).value();
    return (force - force(Uncertain.exact(0), Uncertain.exact(area)).value())
        / weightOfAKilogram.value();
  }

  private Uncertain weight(Load load) {
    return weightOfAKilogram.times(mass.apply(load.kilograms()));
  }

  private Uncertain force(Uncertain weight, Uncertain area) {
    return weight.plus(surfaceTension.times(area.times(4 * Math.PI).sqrt()));
  }

  private Uncertain warming(Uncertain temperature) {
    return expansion.times(temperature.minus(REFERENCE_TEMPERATURE)).plus(1);
  }
}
