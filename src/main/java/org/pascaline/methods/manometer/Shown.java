package org.pascaline.methods.manometer;

import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The units in which results are shown. */
final class Shown {
  static final Unit DENSITY = Unit.of("kg/m3");
  static final Unit CELSIUS = Unit.of("°C");
  static final Unit MILLIKELVIN = Unit.of("mK");
  static final Unit MILLIMETRE = Unit.of("mm");
  static final Unit PASCAL = Unit.of("Pa");
  static final Unit KILOPASCAL = Unit.of("kPa");

  private Shown() {}

  static String celsius(double kelvins) {
    return Rounded.inUnit(kelvins, CELSIUS, 6);
  }
}
