package org.pascaline.validation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One number against its expected value, all in the same unit.
 *
 * @param obtained null if the evaluation gave none
 */
public record ValidationCheck(
    String what,
    String unit,
    double expected,
    double tolerance,
    @Nullable Double obtained,
    boolean passed) {
  public static final List<String> HEADINGS =
      List.of("Check", "Unit", "Expected", "Tolerance", "Obtained", "Verdict");

  static ValidationCheck of(
      String what, String unit, double expected, double tolerance, @Nullable Double obtained) {
    return new ValidationCheck(
        what,
        unit,
        expected,
        tolerance,
        obtained,
        obtained != null && Math.abs(obtained - expected) <= tolerance);
  }

  /** The cells under {@link #HEADINGS}. What was obtained has one place more than the tolerance. */
  public List<String> printed() {
    BigDecimal allowed = plain(tolerance);
    int places = Math.max(Math.max(0, allowed.scale()) + 1, plain(expected).scale());
    return List.of(
        what,
        unit.equals("1") ? "" : unit,
        plain(expected).toPlainString(),
        "± " + allowed.toPlainString(),
        obtained == null
            ? "none"
            : BigDecimal.valueOf(obtained).setScale(places, RoundingMode.HALF_EVEN).toPlainString(),
        passed ? "Passed" : "FAILED");
  }

  private static BigDecimal plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros();
  }
}
