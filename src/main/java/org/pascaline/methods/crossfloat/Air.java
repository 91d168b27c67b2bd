package org.pascaline.methods.crossfloat;

import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fluids.MoistAir;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** The density of the air around the masses: stated, or from the room's readings. */
final class Air {
  private static final Kind.Scalar PRESSURE = Kind.Scalar.setting("hPa", 600, 1100);
  private static final Kind.Scalar TEMPERATURE = Kind.Scalar.setting("°C", 15, 27);
  private static final Kind.Scalar HUMIDITY = Kind.Scalar.setting("%", 0, 100);

  /** Assumption: a room's hygrometer. Its limits are worth 0.04 % of the density. */
  private final Input hygrometer =
      new Input(
          "hygrometerError",
          "Error of the hygrometer",
          Unit.of("%"),
          0,
          Spread.within(Distribution.RECTANGULAR, 0.05));

  Uncertain density(Measurement series, int row) {
    Inputs inputs = series.inputs();
    if (Declarations.ROOM.stream().noneMatch(series::has)) {
      return inputs.quantity(Declarations.AIR_DENSITY);
    }
    if (inputs.has(Declarations.AIR_DENSITY)) {
      throw new Refusal("The air is stated twice: by its density, and by the room's readings.");
    }
    double pascals = Side.cell(series, Declarations.AIR_PRESSURE, row, PRESSURE);
    double kelvins = Side.cell(series, Declarations.AIR_TEMPERATURE, row, TEMPERATURE);
    return MoistAir.density(
        inputs.corrected(Uncertain.exact(pascals), Declarations.BAROMETER_ERROR),
        inputs.corrected(Uncertain.exact(kelvins), Declarations.AIR_THERMOMETER_ERROR),
        Uncertain.exact(Side.cell(series, Declarations.HUMIDITY, row, HUMIDITY)).minus(hygrometer));
  }
}
