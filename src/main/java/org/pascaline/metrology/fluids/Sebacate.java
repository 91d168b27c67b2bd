package org.pascaline.metrology.fluids;

import java.util.Locale;
import org.pascaline.metrology.Refusal;

/**
 * Di(2-ethylhexyl) sebacate at 20 °C, the usual oil of pressure balances. The formulas are
 * attributed to Molinar and Vergne and were not checked against their publications.
 */
public final class Sebacate {
  /** The gauge pressure in Pa at which the data end. */
  public static final double HIGHEST_PRESSURE = 500e6;

  private Sebacate() {}

  /** The density in kg/m³ at a gauge pressure. */
  public static double density(double pascals) {
    double p = megapascals(pascals);
    return 912.6657 + p * (0.752097 + p * (-1.64485e-3 + p * 1.45625e-6));
  }

  /** The dynamic viscosity in Pa s at a gauge pressure. */
  public static double viscosity(double pascals) {
    return 0.021554 * Math.pow(1 + 1.90036e-3 * megapascals(pascals), 8.8101);
  }

  private static double megapascals(double pascals) {
    if (!(pascals >= 0 && pascals <= HIGHEST_PRESSURE)) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "The pressure %.6g MPa is beyond the data of sebacate, which cover 0 to 500 MPa.",
              pascals / 1e6));
    }
    return pascals / 1e6;
  }
}
