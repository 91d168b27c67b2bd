package org.pascaline.methods.manometer;

import static org.pascaline.method.Kind.Scalar.measured;

import java.util.List;
import org.pascaline.method.DataRole;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.method.StandardError;

/** The inputs and data roles of {@code manometer}. */
final class ManometerInputs {
  static final Parameter MODE =
      new Parameter(
              "pressureMode",
              "Pressure mode",
              new Kind.Choice(
                  List.of(
                      new Kind.Choice.Option("gauge", "Gauge"),
                      new Kind.Choice.Option("absolute", "Absolute"))),
              "Whether the reference column is open to the room or evacuated.")
          .suggesting("\"gauge\"");
  static final Parameter BEFORE =
      new Parameter(
              "densityBefore", "Density before", Flotation.KIND, "The flotation before the series.")
          .optional();
  static final Parameter AFTER =
      new Parameter(
              "densityAfter",
              "Density after",
              Flotation.KIND,
              "The flotation after the series. Add it to the plan once it is measured.")
          .optional();
  static final Parameter GRAVITY =
      new Parameter("gravity", "Local gravity", measured("m/s2", 9.7, 9.9), "At the manometer.");
  static final Parameter GAS_DENSITY =
      new Parameter(
              "gasDensity",
              "Density of the gas",
              measured("kg/m3", 0.05, 5),
              "Gauge mode: of the air above the reference column.")
          .optional();
  static final Parameter AMBIENT =
      new Parameter(
              "ambientPressure",
              "Ambient pressure",
              measured("kPa", 50, 120),
              "Gauge mode: it compresses the liquid.")
          .from(Parameter.Origin.MEASURED)
          .optional();
  static final Parameter RESIDUAL =
      new Parameter(
              "residualPressure",
              "Residual pressure",
              measured("Pa", 0, 100),
              "Absolute mode: above the reference column, the liquid's vapour included.")
          .optional();
  static final Parameter HEIGHT_ERROR =
      new Parameter(
              "heightError",
              "Error of the height",
              measured("mm", -10, 10),
              "Reading less true difference of height: zero, resolution and repeatability.")
          .optional();
  static final Parameter HEIGHT_SCALE =
      new Parameter(
              "heightScale",
              "Scale factor of the height",
              measured("1", 0.99, 1.01),
              "It multiplies the heights: wavelength, refractive index and tilt.")
          .optional();
  static final Parameter INTERFEROMETER_ERROR =
      StandardError.parameter(
          "interferometerError",
          "Error of the interferometer",
          measured("mm", -10, 10),
          "Reading less true difference of height.");
  static final Parameter ZERO_BEFORE = zero("zeroBefore", "Zero before the series");
  static final Parameter ZERO_AFTER = zero("zeroAfter", "Zero after the series");
  static final Parameter SAME_THERMOMETER =
      new Parameter(
              "sameThermometer",
              "Thermometer of the flotations",
              new Kind.Flag(),
              "The same thermometer read the columns, so that its error cancels.")
          .optional();
  static final Parameter THERMOMETER =
      new Parameter(
              "thermometerError",
              "Error of another thermometer",
              FlotationInputs.TEMPERATURE_ERROR,
              "Reading less true temperature, if it is not that of the flotations.")
          .optional();
  static final Parameter COLUMN_DEVIATION =
      new Parameter(
              "columnInhomogeneity",
              "Temperature of the columns",
              FlotationInputs.TEMPERATURE_ERROR,
              "The temperature at the thermometer less that of the columns, with its instability.")
          .optional();

  static final List<Parameter> PARAMETERS =
      List.of(
          MODE,
          BEFORE,
          AFTER,
          GRAVITY,
          GAS_DENSITY,
          AMBIENT,
          RESIDUAL,
          HEIGHT_ERROR,
          HEIGHT_SCALE,
          SAME_THERMOMETER,
          THERMOMETER,
          COLUMN_DEVIATION,
          ZERO_BEFORE,
          ZERO_AFTER,
          INTERFEROMETER_ERROR,
          Thermometers.FIRST_ERROR,
          Thermometers.SECOND_ERROR,
          Barometer.ERROR);

  static final DataRole HEIGHT =
      new DataRole(
          "height",
          "Difference of height",
          "The reference column's surface above the other, one row for each point.",
          true,
          1,
          List.of("height"),
          false);
  static final DataRole TEMPERATURE =
      new DataRole(
          "temperature",
          "Temperature",
          "Of the bath, at each point.",
          true,
          1,
          List.of("temp", "bath"),
          false);

  private ManometerInputs() {}

  static boolean isGauge(Inputs inputs) {
    return inputs.choice(MODE).equals("gauge");
  }

  private static Parameter zero(String name, String label) {
    return new Parameter(
            name,
            label,
            measured("mm", -1000, 1000),
            "The height that is read with one pressure on both columns.")
        .from(Parameter.Origin.MEASURED)
        .optional()
        .advanced();
  }
}
