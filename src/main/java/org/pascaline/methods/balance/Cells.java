package org.pascaline.methods.balance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds the cells of tables that have no uncertainty to be rounded by. */
final class Cells {
  private Cells() {}

  /** To 0.001 ppm/MPa, as the paper's Table 2. */
  static double coefficient(double value) {
    return places(value, 15);
  }

  /** To that many decimal places in SI. */
  static double places(double value, int places) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue()
        : Double.NaN;
  }

  static double digits(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).doubleValue()
        : Double.NaN;
  }
}
