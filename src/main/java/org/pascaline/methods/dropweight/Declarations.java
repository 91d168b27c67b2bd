package org.pascaline.methods.dropweight;

import static org.pascaline.method.Kind.Scalar.measured;
import static org.pascaline.method.Kind.Scalar.setting;
import static org.pascaline.method.Parameter.Origin.MEASURED;
import static org.pascaline.method.Parameter.Origin.PLANNED;

import java.util.List;
import org.pascaline.method.DataRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Kind.Choice.Option;
import org.pascaline.method.Liquid;
import org.pascaline.method.Parameter;
import org.pascaline.method.StandardError;

/** The inputs and data roles of the drop weight. Suggested values are for sebacate. */
final class Declarations {
  static final Parameter HEIGHTS =
      new Parameter(
              "dropHeights",
              "Drop heights",
              new Kind.Scalars(setting("m", 0.01, 1), 0, 10),
              "Several heights give a calibration curve. With none, only the static curve is"
                  + " taken.")
          .from(PLANNED)
          .optional()
          .suggesting(
              "[{\"value\": 0.25, \"unit\": \"m\"}, {\"value\": 0.5, \"unit\": \"m\"}, {\"value\":"
                  + " 1, \"unit\": \"m\"}]");
  static final Parameter DROPS =
      new Parameter(
              "drops",
              "Drops at each height",
              new Kind.Count(1, 10),
              "Their scatter enters the sensitivity's budget.")
          .from(PLANNED)
          .byDefault("1");
  static final Parameter RAMP_PRESSURE =
      new Parameter(
              "rampPressure",
              "Top of the static ramp",
              setting("MPa", 1, 800),
              "It must exceed the highest pulse. With a stored static curve there is no ramp.")
          .from(PLANNED)
          .byDefault("{\"value\": 400, \"unit\": \"MPa\"}");
  static final Parameter RAMP_TIME =
      new Parameter(
              "rampTime",
              "Duration of the ramp",
              setting("min", 1, 1440),
              "Long enough for the fluid to keep its temperature.")
          .from(PLANNED)
          .byDefault("{\"value\": 120, \"unit\": \"min\"}");
  static final Parameter RAMP_STEPS =
      new Parameter(
              "rampSteps",
              "Steps of the ramp",
              new Kind.Count(10, 1000),
              "Pressure and path are read after each.")
          .from(PLANNED)
          .byDefault("100")
          .advanced();
  static final Parameter REST =
      new Parameter(
              "rest",
              "Wait before each drop",
              setting("s", 60, 3600),
              "Bubbles take a minute or more to clear.")
          .from(PLANNED)
          .byDefault("{\"value\": 60, \"unit\": \"s\"}")
          .advanced();
  static final Parameter VIBROMETER_SCALE =
      new Parameter(
              "vibrometerScale",
              "Range of the vibrometer",
              setting("µm/V", 1, 10_000),
              "One of the displacement decoder's ranges.")
          .from(PLANNED)
          .byDefault("{\"value\": 500, \"unit\": \"µm/V\"}")
          .advanced();
  static final Parameter PATH_RANGE = range("pathRange", "the vibrometer");
  static final Parameter RESPONSE_RANGE = range("responseRange", "the transducers");
  static final Parameter TRANSDUCERS =
      new Parameter(
              "transducers",
              "Transducers",
              new Kind.Count(0, 2),
              "On channels 3 and 4 of the digitizer.")
          .from(PLANNED)
          .byDefault("1")
          .advanced();

  static final Parameter STATIC_CURVE =
      new Parameter(
              "staticCurve",
              "Stored static curve",
              StaticCurve.KIND,
              "From an earlier run with the same fluid, in place of a static ramp.")
          .optional();
  static final Parameter INDEX =
      new Parameter(
              "refractiveIndex",
              "Refractive index",
              measured("1", 1.1, 2),
              "At ambient pressure and the laser's wavelength. The suggestion is an assumption.")
          .suggesting("{\"value\": 1.449, \"unit\": \"1\", \"standard\": 0.001}");
  static final Parameter TEMPERATURE =
      new Parameter(
              "temperature",
              "Temperature of the fluid",
              measured("°C", -20, 150),
              "During the ramp, and before each drop.")
          .suggesting("{\"value\": 20, \"unit\": \"°C\", \"standard\": 0.2}");
  static final Parameter HEATING =
      new Parameter(
              "compressionHeating",
              "Heat of compression",
              new Kind.Choice(
                  List.of(
                      new Option(Adiabat.ARDIA, "Ardia's polynomial (sebacate)"),
                      new Option(Adiabat.HEAT_CAPACITY, "From density and heat capacity"),
                      new Option(Adiabat.STATED, "From the adiabatic compressibility"),
                      new Option(Adiabat.FLUID, "From a stored fluid"))),
              "Where the difference between the pulse and the static curve comes from.")
          .suggesting("\"ardia\"")
          .optional();
  static final Parameter LIQUID =
      new Parameter(
              "fluid",
              "Stored fluid",
              Liquid.KIND,
              "Measured compressibilities. Its range must hold the pulse and its warming.")
          .optional();
  static final Parameter COMPRESSIBILITY =
      new Parameter(
              "isothermalCompressibility",
              "Isothermal compressibility",
              measured("1/GPa", 0.05, 5),
              "The mean over the pulse. The suggestion is an assumption. A stored fluid brings its"
                  + " own.")
          .suggesting("{\"value\": 0.46, \"unit\": \"1/GPa\", \"standard\": 0.01}")
          .optional();
  static final Parameter EXPANSION =
      new Parameter(
              "thermalExpansion",
              "Thermal expansion",
              measured("1/K", -0.001, 0.005),
              "Of the fluid's volume. The suggestion is an assumption. A stored fluid brings its"
                  + " own.")
          .suggesting("{\"value\": 0.0008, \"unit\": \"1/K\", \"standard\": 0.00002}")
          .optional();
  static final Parameter DENSITY =
      new Parameter(
              "density",
              "Density",
              measured("kg/m3", 500, 3000),
              "For the heating from the heat capacity.")
          .optional()
          .advanced();
  static final Parameter HEAT_CAPACITY =
      new Parameter(
              "heatCapacity",
              "Specific heat capacity",
              measured("J/(kg K)", 500, 6000),
              "At constant pressure.")
          .optional()
          .advanced();
  static final Parameter ADIABATIC_COMPRESSIBILITY =
      new Parameter(
              "adiabaticCompressibility",
              "Adiabatic compressibility",
              measured("1/GPa", 0.05, 5),
              "The mean over the pulse, where it is known.")
          .optional()
          .advanced();
  static final Parameter HEATING_SCALE =
      new Parameter(
              "heatingScale",
              "Scale of the heating",
              measured("1", 0.5, 2),
              "Multiplies the computed temperature rise. Ardia states no uncertainty: 5 % is an"
                  + " assumption.")
          .byDefault(
              "{\"value\": 1, \"unit\": \"1\", \"distribution\": \"rectangular\", \"halfWidth\":"
                  + " 0.05}")
          .advanced();
  static final Parameter CELL_EXPANSION =
      new Parameter(
              "cellExpansion",
              "Cell expansion",
              measured("µm/MPa", 0, 2),
              "How far the windows move apart. The default is the paper's cell, with its 1 % of"
                  + " hysteresis.")
          .byDefault("{\"value\": 0.201, \"unit\": \"µm/MPa\", \"standard\": 0.002}")
          .advanced();
  static final Parameter CELL_TREATMENT =
      new Parameter(
              "cellTreatment",
              "Cell expansion in a pulse",
              new Kind.Choice(
                  List.of(
                      new Option("separate", "Kept out of the rescaling"),
                      new Option(Gauge.RESCALED, "Rescaled with the fluid"))),
              "The paper rescales the whole path. What that neglects then enters the budget.")
          .byDefault("\"rescaled\"")
          .suggesting("\"separate\"");
  static final Parameter PATH_HYSTERESIS =
      new Parameter(
              "pathHysteresis",
              "Hysteresis of the path",
              measured("%", -10, 10),
              "Relative error of the path in a pulse. The default is the paper's, for sebacate at"
                  + " 300 MPa.")
          .byDefault(
              "{\"value\": 0, \"unit\": \"%\", \"distribution\": \"rectangular\", \"halfWidth\":"
                  + " 0.4}")
          .advanced();
  static final Parameter PRESSURE_SCALE =
      new Parameter(
              "staticPressureScale",
              "Scale of the static pressure",
              measured("1", 0.9, 1.1),
              "True pressure over the reference's reading, where no standard of the register gives"
                  + " it.")
          .optional()
          .advanced();
  static final Parameter DEGREE =
      new Parameter(
              "staticDegree",
              "Degree of the static curve",
              new Kind.Count(1, StaticFit.HIGHEST_DEGREE),
              "Without it, the data decide.")
          .optional()
          .advanced();
  static final Parameter THRESHOLD =
      new Parameter(
              "signalThreshold",
              "Least signal strength",
              setting("%", 1, 90),
              "Below this part of its usual strength, the signal counts as lost.")
          .byDefault("{\"value\": 35, \"unit\": \"%\"}")
          .advanced();
  static final Parameter TRUSTED_SENSITIVITY =
      new Parameter(
              "trustedSensitivity",
              "Trusted sensitivity",
              measured("V/MPa", -100, 100),
              "Of the first transducer, from another calibration. Gives the ratio of the"
                  + " compressibilities.")
          .optional()
          .advanced();
  static final Parameter HEIGHT =
      new Parameter(
              "dropHeight", "Drop height", setting("m", 0, 10), "Nominal. It only labels the drop.")
          .from(MEASURED)
          .optional()
          .advanced();
  static final Parameter AMBIENT_READING =
      new Parameter(
              "ambientReading",
              "Reference's reading at ambient pressure",
              setting("MPa", -5, 5),
              "Taken off the static pressures. 0 if it is left out.")
          .from(MEASURED)
          .optional()
          .advanced();
  static final Parameter REFERENCE_ERROR =
      StandardError.parameter(
          "referenceError",
          "Reference gauge error",
          measured("MPa", -10, 10),
          "Reading minus true static pressure.");
  static final Parameter VOLTMETER_ERROR =
      StandardError.parameter(
          "voltmeterError",
          "Voltmeter error",
          measured("V", -1, 1),
          "Of the meter that reads the vibrometer during the ramp.");
  static final Parameter GAIN_ERROR =
      StandardError.parameter(
          "gainError",
          "Digitizer gain error",
          measured("%", -10, 10),
          "Relative error of a recorded channel. All drops share it.");

  static final List<Parameter> PARAMETERS =
      List.of(
          HEIGHTS,
          DROPS,
          STATIC_CURVE,
          RAMP_PRESSURE,
          RAMP_TIME,
          INDEX,
          TEMPERATURE,
          HEATING,
          LIQUID,
          COMPRESSIBILITY,
          EXPANSION,
          DENSITY,
          HEAT_CAPACITY,
          ADIABATIC_COMPRESSIBILITY,
          HEATING_SCALE,
          CELL_EXPANSION,
          CELL_TREATMENT,
          PATH_HYSTERESIS,
          PRESSURE_SCALE,
          DEGREE,
          THRESHOLD,
          TRUSTED_SENSITIVITY,
          RAMP_STEPS,
          REST,
          TRANSDUCERS,
          VIBROMETER_SCALE,
          PATH_RANGE,
          RESPONSE_RANGE,
          HEIGHT,
          AMBIENT_READING,
          REFERENCE_ERROR,
          VOLTMETER_ERROR,
          GAIN_ERROR);

  static final DataRole STATIC_PRESSURE =
      new DataRole(
          "staticPressure",
          "Static pressure",
          "The reference's readings along the ramp.",
          false,
          1,
          List.of("static pressure", "reference", "pressure"),
          false);
  static final DataRole STATIC_PATH =
      new DataRole(
          "staticPath",
          "Static optical path",
          "The path at each of those readings.",
          false,
          1,
          List.of("static path", "static optical"),
          false);
  static final DataRole PATH =
      new DataRole(
          "path",
          "Optical path of a drop",
          "From before the pulse until after it.",
          false,
          1,
          List.of("optical", "path", "displacement"));
  static final DataRole STRENGTH =
      new DataRole(
          "signalStrength",
          "Signal strength",
          "Of the light that returns to the vibrometer.",
          false,
          1,
          List.of("strength", "rssi", "level"));
  static final DataRole RESPONSE =
      new DataRole(
          "response",
          "Transducer response",
          "One or two transducers, sampled with the path.",
          false,
          2,
          List.of("transducer", "response", "dut", "sensor"));

  static final List<DataRole> ROLES =
      List.of(STATIC_PRESSURE, STATIC_PATH, PATH, STRENGTH, RESPONSE);

  private Declarations() {}

  private static Parameter range(String name, String of) {
    return new Parameter(
            name,
            "Digitizer's range for " + of,
            setting("V", 0.01, 50),
            "It spans plus and minus this.")
        .from(PLANNED)
        .byDefault("{\"value\": 6, \"unit\": \"V\"}")
        .advanced();
  }
}
