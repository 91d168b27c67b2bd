package org.pascaline.lab.register;

import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Typed;
import org.pascaline.lab.equipment.PressureLimit;
import org.pascaline.metrology.Refusal;

/** What is stated about a {@link Device}. No two of one customer have one serial number. */
public record DeviceData(
    long customerId,
    String name,
    String serial,
    @Nullable Double pressureLimit,
    @Nullable Integer intervalMonths,
    String note) {
  private static final int LONGEST_INTERVAL = 240;

  /** Refuses what is not a whole number of months within the limit. */
  public static int months(double months) {
    if (!(months >= 1 && months <= LONGEST_INTERVAL) || months != Math.rint(months)) {
      throw new Refusal(
          "The interval must be a whole number of months from 1 to " + LONGEST_INTERVAL + ".");
    }
    return (int) months;
  }

  /** A checked and trimmed copy. */
  DeviceData checked() {
    return new DeviceData(
        customerId,
        Typed.required("The name", name),
        Typed.required("The serial number", serial),
        PressureLimit.checked(pressureLimit),
        intervalMonths == null ? null : months(intervalMonths),
        Typed.paragraph("The note", note));
  }
}
