package org.pascaline.lab.equipment;

import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Connection;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.Traffic;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.lab.Typed;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * What the register says of an instrument. A run keeps a copy.
 *
 * @param driver empty for a standard that is only named in runs from files
 * @param address a VISA resource string; empty where the driver needs none
 * @param knownIdentity what it answers when asked who it is; empty to go by the serial number
 * @param pressureLimit the highest pressure that it may see, in pascals
 * @param certificate the number of its calibration certificate, if any
 * @param expanded its expanded uncertainty in {@code unit}; 0 where it is no standard
 */
@Embeddable
public record InstrumentData(
    String name,
    String serial,
    String driver,
    String address,
    @Convert(converter = DriverSettings.Column.class) DriverSettings settings,
    String knownIdentity,
    @Nullable Double pressureLimit,
    String certificate,
    @Nullable LocalDate due,
    double expanded,
    double k,
    String unit) {

  /** A standard that is only named in runs, and takes its uncertainty from its calibrations. */
  public static InstrumentData unconnected(String name, String serial) {
    return new InstrumentData(
        name, serial, "", "", DriverSettings.NONE, "", null, "", null, 0, 0, "");
  }

  /** "50 Pa (k = 2)", or empty. */
  public String uncertainty() {
    return expanded == 0
        ? ""
        : Unit.of(unit).after(Rounded.digits(expanded, 6)) + " (k = " + Rounded.digits(k, 4) + ")";
  }

  /** "Barometer, no. 1234". */
  public String title() {
    return serial.isEmpty() ? name : name + ", no. " + serial;
  }

  public boolean overdueOn(LocalDate day) {
    return due != null && due.isBefore(day);
  }

  /** Whether a result would be the same with the other entry. */
  public boolean isTheStandardOf(InstrumentData other) {
    return List.of(serial, certificate, expanded, k, unit)
        .equals(List.of(other.serial, other.certificate, other.expanded, other.k, other.unit));
  }

  public InstrumentData withIdentity(String identity) {
    return new InstrumentData(
        name,
        serial,
        driver,
        address,
        settings,
        identity,
        pressureLimit,
        certificate,
        due,
        expanded,
        k,
        unit);
  }

  /** Opens the instrument. The caller closes it. */
  public Instrument connect(double limit, Traffic traffic, Attendant attendant) {
    return Drivers.named(driver)
        .connect(new Connection(address, settings.values(), limit, traffic, attendant));
  }

  /** Why an instrument that answers so is not the one of this entry, if it is not. */
  public Optional<String> doubtAbout(String identity) {
    String answers = "It answers \"" + identity + "\", but ";
    if (!knownIdentity.isEmpty()) {
      return knownIdentity.equals(identity.strip())
          ? Optional.empty()
          : Optional.of(answers + "the register expects \"" + knownIdentity + "\".");
    }
    Pattern word = Pattern.compile("(?i)(?<![a-z0-9])" + Pattern.quote(serial) + "(?![a-z0-9])");
    if (identity.isEmpty() || (!serial.isEmpty() && word.matcher(identity).find())) {
      return Optional.empty();
    }
    return Optional.of(
        answers
            + (serial.isEmpty()
                ? "the register has no serial number"
                : "its serial number in the register is " + serial)
            + ". If it is the right instrument, an administrator tests the connection and records"
            + " its identity.");
  }

  /** A checked and trimmed copy. */
  InstrumentData checked() {
    String driverId = Typed.line("The driver", driver);
    String resource = Typed.line("The address", address);
    Map<String, String> stated = new TreeMap<>();
    settings
        .values()
        .forEach(
            (key, value) ->
                stated.put(key, Typed.line("The setting " + Spelling.quote(key), value)));
    stated.values().removeIf(String::isEmpty);
    if (!driverId.isEmpty()) {
      Drivers.named(driverId)
          .check(
              new Connection(
                  resource, stated, Double.POSITIVE_INFINITY, Traffic.NONE, Attendant.ABSENT));
    } else if (!resource.isEmpty() || !stated.isEmpty()) {
      throw new Refusal("An instrument with an address or settings needs a driver.");
    }
    String symbol = Typed.line("The unit", unit);
    if (expanded != 0) {
      Spread.expanded(expanded, k);
      Unit.of(symbol);
    }
    return new InstrumentData(
        Typed.required("The name", name),
        Typed.line("The serial number", serial),
        driverId,
        resource,
        new DriverSettings(stated),
        Typed.line("The identity", knownIdentity),
        PressureLimit.checked(pressureLimit),
        Typed.line("The certificate number", certificate),
        due,
        expanded,
        k,
        symbol);
  }

  /** By label, for people. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", name);
    facts.put("Serial number", serial);
    facts.put("Driver", driver.isEmpty() ? "" : Drivers.named(driver).title());
    facts.put("Address", address);
    if (!driver.isEmpty()) {
      Drivers.named(driver)
          .settings()
          .forEach(
              setting ->
                  facts.put(
                      "Setting: " + setting.label(),
                      settings.values().getOrDefault(setting.name(), "")));
    }
    facts.put("Identity", knownIdentity);
    facts.put("Pressure limit", PressureLimit.describe(pressureLimit));
    facts.put("Certificate", certificate);
    facts.put("Due", Objects.toString(due, ""));
    facts.put(
        "Uncertainty",
        expanded == 0
            ? ""
            : Rounded.digits(expanded, 17) + " " + unit + ", k = " + Rounded.digits(k, 17));
    return facts;
  }
}
