package org.pascaline.methods.crossfloat;

import java.util.Objects;
import org.pascaline.formats.Channel;
import org.pascaline.method.DataRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The true mass on one balance and its temperature, as they were read at one equilibrium. */
record Load(double kilograms, double kelvins) {
  private static final Kind.Scalar MASS = Kind.Scalar.setting("kg", 1e-3, 5000);
  private static final Kind.Scalar TEMPERATURE = Kind.Scalar.setting("°C", 0, 60);

  static Load read(Measurement series, DataRole mass, DataRole temperature, int row) {
    return new Load(cell(series, mass, row, MASS), cell(series, temperature, row, TEMPERATURE));
  }

  private static double cell(Measurement series, DataRole role, int row, Kind.Scalar limits) {
    Channel column = series.channel(role);
    String subject = "\"" + role.name() + "\" ";
    Unit unit = limits.unit();
    if (!unit.dimension().equals(Objects.requireNonNullElse(column.unit(), Unit.ONE).dimension())) {
      throw new Refusal(subject + "needs a unit such as " + unit.symbol() + ".");
    }
    if (row >= column.values().length || !Double.isFinite(column.values()[row])) {
      throw new Refusal(subject + "has no value.");
    }
    double value = column.values()[row];
    if (value < unit.toSi(limits.min()) || value > unit.toSi(limits.max())) {
      throw new Refusal(
          subject
              + "is "
              + Rounded.inUnit(value, unit, 7)
              + ", outside the allowed range, "
              + limits.allowed()
              + ".");
    }
    return value;
  }
}
