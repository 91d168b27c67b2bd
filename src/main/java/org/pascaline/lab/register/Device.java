package org.pascaline.lab.register;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.equipment.PressureLimit;

/**
 * A customer's device.
 *
 * @param revision grows with each change
 * @param pressureLimit the highest pressure that it may see, in pascals
 * @param intervalMonths between its calibrations; without one it never falls due
 */
public record Device(
    long id,
    int revision,
    Customer customer,
    String name,
    String serial,
    @Nullable Double pressureLimit,
    @Nullable Integer intervalMonths,
    String note) {

  /** "Dial gauge, no. 1234". */
  public String title() {
    return name + ", no. " + serial;
  }

  public DeviceData data() {
    return new DeviceData(customer.id(), name, serial, pressureLimit, intervalMonths, note);
  }

  /** By label, for people. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Customer", customer.name());
    facts.put("Name", name);
    facts.put("Serial number", serial);
    facts.put("Pressure limit", PressureLimit.describe(pressureLimit));
    facts.put(
        "Interval",
        intervalMonths == null
            ? ""
            : intervalMonths + (intervalMonths == 1 ? " month" : " months"));
    facts.put("Note", note);
    return facts;
  }
}
