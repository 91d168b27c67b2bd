package org.pascaline.methods.dropweight;

import org.pascaline.formats.Channel;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.units.Dimension;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The units in which the drop weight shows its numbers. */
final class Shown {
  static final Unit MEGAPASCAL = Unit.of("MPa");
  static final Unit MICROMETRE = Unit.of("µm");
  static final Unit METRE = Unit.of("m");
  static final Unit MILLISECOND = Unit.of("ms");
  static final Unit KILOHERTZ = Unit.of("kHz");
  static final Unit PERCENT = Unit.of("%");
  static final Unit CELSIUS = Unit.of("°C");

  private Shown() {}

  static Unit perPressure(Unit output) {
    String symbol = output.symbol().contains("/") ? "(" + output.symbol() + ")" : output.symbol();
    return output.dimension().equals(Dimension.PRESSURE) ? Unit.ONE : Unit.of(symbol + "/MPa");
  }

  static String pressure(double pascals) {
    return Rounded.inUnit(pascals, MEGAPASCAL, 4);
  }

  static String path(double metres) {
    return Rounded.inUnit(metres, MICROMETRE, 5);
  }

  static Refusal refusal(Channel channel, String message) {
    return new Refusal(message).at("Column " + Spelling.quote(channel.name()));
  }

  /** The channel's unit; refuses one that has none. */
  static Unit unit(Channel channel) {
    Unit unit = channel.unit();
    if (unit == null) {
      throw refusal(channel, "It has no known unit. Put one in the header, or state the \"unit\".");
    }
    return unit;
  }

  /** The channel's samples; refuses another kind of quantity. */
  static double[] values(Channel channel, Dimension needed) {
    if (!unit(channel).dimension().equals(needed)) {
      throw refusal(
          channel,
          "It is in " + unit(channel).symbol() + ", but " + needed.describe() + " is needed.");
    }
    return channel.values();
  }
}
