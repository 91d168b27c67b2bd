package org.pascaline.methods.manometer;

import static org.pascaline.method.Kind.Scalar.measured;

import java.util.List;
import org.pascaline.method.DataRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;

/** The inputs and data roles of {@code flotation-density}. */
final class FlotationInputs {
  static final Kind TEMPERATURE_ERROR = measured("mK", -1000, 1000);
  private static final Kind TEMPERATURE = measured("°C", 0, 100);
  private static final Kind PRESSURE = measured("kPa", 0, 1000);

  static final Parameter DENSITY =
      new Parameter(
          "standardDensity",
          "Density of the standard",
          measured("kg/m3", 500, 14_000),
          "Of the sphere, at the reference temperature and pressure.");
  static final Parameter EXPANSION =
      new Parameter(
          "standardExpansion",
          "Thermal expansion of the standard",
          measured("1/K", 0, 5e-4),
          "Of its volume: three times the linear coefficient.");
  static final Parameter COMPRESSIBILITY =
      new Parameter(
              "standardCompressibility",
              "Compressibility of the standard",
              measured("1/GPa", 0, 10),
              "Leave it out to have it calculated from the sphere's shell.")
          .optional();
  static final Parameter MODULUS =
      new Parameter("youngsModulus", "Young's modulus", measured("GPa", 1, 1200), "Of the shell.");
  static final Parameter POISSON =
      new Parameter("poissonRatio", "Poisson's ratio", measured("1", 0, 0.499), "Of the shell.");
  static final Parameter RADIUS =
      new Parameter("radius", "Radius", measured("mm", 1, 500), "The outer one.");
  static final Parameter WALL =
      new Parameter(
          "wallThickness",
          "Wall thickness",
          measured("mm", 0.01, 50),
          "At most a tenth of the radius.");
  static final Parameter SPHERE =
      new Parameter(
              "sphere",
              "Shell of the sphere",
              new Kind.Group(List.of(MODULUS, POISSON, RADIUS, WALL)),
              "In place of the standard's compressibility.")
          .optional()
          .advanced();
  static final Parameter REFERENCE_TEMPERATURE =
      new Parameter(
              "referenceTemperature",
              "Reference temperature",
              TEMPERATURE,
              "At which the standard's density is stated.")
          .byDefault("{\"value\": 20, \"unit\": \"°C\"}");
  static final Parameter REFERENCE_PRESSURE =
      new Parameter(
              "referencePressure",
              "Reference pressure",
              PRESSURE,
              "The absolute pressure at which the standard's density is stated.")
          .byDefault("{\"value\": 101.325, \"unit\": \"kPa\"}");
  static final Parameter LIQUID_EXPANSION =
      new Parameter(
          "liquidExpansion",
          "Thermal expansion of the liquid",
          measured("1/K", 1e-5, 5e-3),
          "Of its volume. Every error of temperature acts through it.");
  static final Parameter LIQUID_COMPRESSIBILITY =
      new Parameter(
          "liquidCompressibility",
          "Compressibility of the liquid",
          measured("1/GPa", 0, 10),
          "Isothermal.");
  static final Parameter RISING =
      new Parameter(
              "risingTemperature",
              "Rising temperature",
              TEMPERATURE,
              "The warmest reading at which the sphere rose. Not needed with logged heights.")
          .from(Parameter.Origin.MEASURED)
          .optional();
  static final Parameter SINKING =
      new Parameter(
              "sinkingTemperature",
              "Sinking temperature",
              TEMPERATURE,
              "The coldest reading at which the sphere sank.")
          .from(Parameter.Origin.MEASURED)
          .optional();
  static final Parameter WINDOW_ONLY =
      new Parameter(
              "windowOnly",
              "Result from the window",
              new Kind.Flag(),
              "The log is only plotted, as that of a search in steps is.")
          .from(Parameter.Origin.MEASURED)
          .optional()
          .advanced();
  static final Parameter THERMOMETER =
      new Parameter(
              "thermometerError",
              "Temperature measurement",
              TEMPERATURE_ERROR,
              "The thermometer's reading less the true temperature. Only without"
                  + " thermometers from the register.")
          .optional();
  static final Parameter INHOMOGENEITY =
      new Parameter(
              "bathInhomogeneity",
              "Temperature inhomogeneity",
              TEMPERATURE_ERROR,
              "The temperature at the thermometer less that at the sphere.")
          .optional();
  static final Parameter INSTABILITY =
      new Parameter(
              "bathInstability",
              "Temperature instability",
              TEMPERATURE_ERROR,
              "The temperature when it was read less its mean.")
          .optional();
  static final Parameter CHAMBER_PRESSURE =
      new Parameter(
              "chamberPressure",
              "Pressure at the sphere",
              PRESSURE,
              "Absolute. Or state the depth.")
          .from(Parameter.Origin.MEASURED)
          .optional();
  static final Parameter DEPTH =
      new Parameter(
              "immersionDepth",
              "Depth of the sphere",
              measured("mm", 0, 2000),
              "Of its centre below the surface. It gives the pressure at the sphere.")
          .optional();
  static final Parameter SURFACE_PRESSURE =
      new Parameter(
              "surfacePressure",
              "Pressure at the surface",
              PRESSURE,
              "Absolute. The liquid's density is stated for this pressure.")
          .from(Parameter.Origin.MEASURED);

  static final List<Parameter> PARAMETERS =
      List.of(
          DENSITY,
          EXPANSION,
          COMPRESSIBILITY,
          SPHERE,
          REFERENCE_TEMPERATURE,
          REFERENCE_PRESSURE,
          LIQUID_EXPANSION,
          LIQUID_COMPRESSIBILITY,
          RISING,
          SINKING,
          WINDOW_ONLY,
          THERMOMETER,
          INHOMOGENEITY,
          INSTABILITY,
          CHAMBER_PRESSURE,
          DEPTH,
          SURFACE_PRESSURE,
          Thermometers.FIRST_ERROR,
          Thermometers.SECOND_ERROR,
          Barometer.ERROR);

  static final DataRole LOGGED_HEIGHT =
      new DataRole(
          "height",
          "Height of the sphere",
          "Against time, counted upwards.",
          false,
          1,
          List.of("height", "position"));
  static final DataRole LOGGED_TEMPERATURE =
      new DataRole(
          "temperature",
          "Temperature of the bath",
          "Read together with each height.",
          false,
          1,
          List.of("temp", "bath"));

  private FlotationInputs() {}
}
