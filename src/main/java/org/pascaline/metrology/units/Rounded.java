package org.pascaline.metrology.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A value and its uncertainty as they are printed (JCGM 100, 7.2.6): two significant digits of the
 * uncertainty, and the value to the same place.
 */
public record Rounded(String value, String uncertainty, Unit unit) {
  private static final int EXACT_DIGITS = 9;
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** Rounds SI numbers for display in the given unit. */
  public static Rounded of(double value, double uncertainty, Unit unit) {
    double shown = unit.fromSi(value);
    double spread = unit.difference().fromSi(uncertainty);
    if (!(spread > 0) || !Double.isFinite(spread) || !Double.isFinite(shown)) {
      return new Rounded(digits(shown, EXACT_DIGITS), digits(spread, 2), unit);
    }
    BigDecimal u = significant(spread, 2);
    BigDecimal y = BigDecimal.valueOf(shown).setScale(u.scale(), RoundingMode.HALF_UP);
    int power = powerOf(y.abs().max(u));
    return new Rounded(print(y, power), print(u, power), unit);
  }

  /** An SI value in the given unit, to at most that many significant digits, with the symbol. */
  public static String inUnit(double value, Unit unit, int digits) {
    return unit.after(digits(unit.fromSi(value), digits));
  }

  /** At most that many significant digits, without trailing zeros; a dash for no number. */
  public static String digits(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
    }
    BigDecimal rounded = significant(value, digits).stripTrailingZeros();
    return print(rounded, powerOf(rounded));
  }

  /** As {@link #digits}, but a number that loses digits keeps its trailing zeros. */
  public static String cut(double value, int digits) {
    if (!Double.isFinite(value)
        || significant(value, digits).compareTo(significant(value, 12)) == 0) {
      return digits(value, digits);
    }
    BigDecimal rounded = significant(value, digits);
    return print(rounded, powerOf(rounded));
  }

  /** Exactly that many decimal places. */
  public static String places(double value, int places) {
    return Double.isFinite(value)
        ? print(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP), 0)
        : digits(value, 1);
  }

  /** Exactly two significant digits, as an uncertainty is stated. */
  public static String twoDigits(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return digits(value, 2);
    }
    BigDecimal rounded = significant(value, 2);
    return print(rounded, powerOf(rounded));
  }

  private static BigDecimal significant(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
    return rounded.setScale(rounded.scale() + digits - rounded.precision());
  }

  /** The power of ten to take out, or 0 where plain digits read well. */
  private static int powerOf(BigDecimal number) {
    int power = number.precision() - number.scale() - 1;
    return number.signum() != 0 && (power < -5 || power > 8) ? power : 0;
  }

  private static String print(BigDecimal number, int power) {
    String digits = number.scaleByPowerOfTen(-power).toPlainString().replace('-', '−');
    if (power == 0) {
      return digits;
    }
    StringBuilder text = new StringBuilder(digits).append("·10").append(power < 0 ? "⁻" : "");
    Integer.toString(Math.abs(power)).chars().forEach(c -> text.append(RAISED.charAt(c - '0')));
    return text.toString();
  }

  /** "(836.7 ± 4.1) kPa". */
  @Override
  public String toString() {
    if (uncertainty.equals("0")) {
      return unit.after(value);
    }
    String pair = value + " ± " + uncertainty;
    return unit.display().isEmpty() ? pair : unit.after("(" + pair + ")");
  }
}
