package org.pascaline.metrology.fluids;

import org.pascaline.metrology.uncertainty.Uncertain;

/** The density of moist air by CIPM-2007 (Picard et al., Metrologia 45, 2008), with 0.04 % CO₂. */
public final class MoistAir {
  private static final double GAS_CONSTANT = 8.314472;
  private static final double DRY_AIR = 28.96546e-3;
  private static final double WATER = 18.01528e-3;

  private MoistAir() {}

  /** Whether the formula is recommended here: 600 hPa to 1100 hPa, and 15 °C to 27 °C. */
  public static boolean holdsAt(double pascals, double kelvins) {
    return pascals >= 60e3 && pascals <= 110e3 && kelvins >= 288.15 && kelvins <= 300.15;
  }

  /** In kg/m³, at a pressure in pascals, a temperature in kelvins and a humidity from 0 to 1. */
  public static Uncertain density(Uncertain p, Uncertain kelvins, Uncertain humidity) {
    Uncertain t = kelvins.minus(273.15);
    Uncertain saturation =
        kelvins
            .squared()
            .times(1.2378847e-5)
            .minus(kelvins.times(1.9121316e-2))
            .plus(33.93711047)
            .minus(Uncertain.exact(6.3431645e3).over(kelvins))
            .exp();
    Uncertain enhancement = p.times(3.14e-8).plus(t.squared().times(5.6e-7)).plus(1.00062);
    Uncertain vapour = humidity.times(enhancement).times(saturation).over(p);
    Uncertain first =
        t.times(1.1043e-10)
            .minus(2.9331e-8)
            .times(t)
            .plus(1.58123e-6)
            .plus(t.times(-2.051e-8).plus(5.707e-6).times(vapour))
            .plus(t.times(-2.376e-6).plus(1.9898e-4).times(vapour.squared()));
    Uncertain second = vapour.squared().times(-0.765e-8).plus(1.83e-11);
    Uncertain ratio = p.over(kelvins);
    Uncertain compressibility = ratio.squared().times(second).minus(ratio.times(first)).plus(1);
    return ratio
        .times(DRY_AIR / GAS_CONSTANT)
        .over(compressibility)
        .times(vapour.times(WATER / DRY_AIR - 1).plus(1));
  }
}
