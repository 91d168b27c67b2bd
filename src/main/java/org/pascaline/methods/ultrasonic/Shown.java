package org.pascaline.methods.ultrasonic;

import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The units in which results are shown. */
final class Shown {
  static final Unit MEGAPASCAL = Unit.of("MPa");
  static final Unit CELSIUS = Unit.of("°C");
  static final Unit MICROSECOND = Unit.of("µs");
  static final Unit NANOSECOND = Unit.of("ns");
  static final Unit MILLIMETRE = Unit.of("mm");
  static final Unit SPEED = Unit.of("m/s");
  static final Unit DENSITY = Unit.of("kg/m3");
  static final Unit OHM = Unit.of("Ω");

  private Shown() {}

  static String state(double pressure, double temperature) {
    return Rounded.inUnit(pressure, MEGAPASCAL, 4)
        + " and "
        + Rounded.inUnit(temperature, CELSIUS, 4);
  }

  static String time(double seconds) {
    return Rounded.inUnit(seconds, MICROSECOND, 5);
  }
}
