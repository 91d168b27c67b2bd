package org.pascaline.methods.manometer;

import org.pascaline.formats.Channel;
import org.pascaline.method.DataRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** Reads the columns of a measurement. */
final class Columns {
  private Columns() {}

  /** The values in SI, of a column that holds the same kind of quantity as the unit. */
  static double[] values(Measurement measurement, DataRole role, Unit unit) {
    Channel channel = measurement.channel(role);
    Unit stated = channel.unit();
    if (stated == null || !stated.dimension().equals(unit.dimension())) {
      throw new Refusal("The column needs a unit such as " + unit.symbol() + ".")
          .at("data." + role.name());
    }
    return channel.values();
  }

  /** The same, where each must be there, and within limits that are stated in the given unit. */
  static double[] read(Measurement measurement, DataRole role, Unit unit, double min, double max) {
    String place = "data." + role.name();
    double[] values = values(measurement, role, unit);
    for (int row = 0; row < values.length; row++) {
      if (!(values[row] >= unit.toSi(min) && values[row] <= unit.toSi(max))) {
        String fault =
            Double.isFinite(values[row])
                ? Rounded.inUnit(values[row], unit, 7)
                    + " is outside the allowed range, "
                    + Kind.Scalar.setting(unit.symbol(), min, max).allowed()
                : "The value is missing";
        throw new Refusal(fault + ".").at(place + ", row " + (row + 1));
      }
    }
    return values;
  }

  /** One temperature for each of that many heights. */
  static double[] temperatures(Measurement measurement, DataRole role, int heights) {
    double[] values = read(measurement, role, Shown.CELSIUS, 0, 100);
    if (values.length != heights) {
      throw new Refusal(
          "There are " + heights + " heights but " + values.length + " temperatures.");
    }
    return values;
  }
}
