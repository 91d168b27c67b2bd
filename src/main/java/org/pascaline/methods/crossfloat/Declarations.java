package org.pascaline.methods.crossfloat;

import static org.pascaline.method.Kind.Scalar.measured;

import java.util.List;
import java.util.Locale;
import org.pascaline.method.DataRole;
import org.pascaline.method.Kind;
import org.pascaline.method.MassSet;
import org.pascaline.method.Parameter;
import org.pascaline.method.StandardError;

/** The inputs and data roles of {@code cross-float}. */
final class Declarations {
  private static final Kind EXPANSION = measured("1/K", 0, 1e-4);
  private static final Kind METAL = measured("kg/m3", 2000, 22_000);
  private static final Kind SCALE = measured("1", 0.999, 1.001);
  private static final Kind.Scalar THERMOMETER = measured("K", -2, 2);

  static final Parameter FLUID =
      new Parameter(
              "fluid",
              "Fluid",
              new Kind.Choice(
                  List.of(
                      new Kind.Choice.Option("sebacate", "Sebacate, to 500 MPa"),
                      new Kind.Choice.Option("other", "Another liquid"))),
              "Its density gives the head between the two balances.")
          .suggesting("\"sebacate\"");
  static final Parameter FLUID_DENSITY =
      new Parameter(
              "fluidDensity",
              "Density of the fluid",
              measured("kg/m3", 500, 2500),
              "Of another liquid. Let its uncertainty cover the change with pressure.")
          .optional();
  static final Parameter AREA =
      new Parameter(
              "referenceArea",
              "Area of the reference",
              measured("mm2", 0.1, 10_000),
              "Its effective area at zero pressure and 20 °C.")
          .optional();
  static final Parameter DISTORTION =
      new Parameter(
              "referenceDistortion",
              "Distortion coefficient of the reference",
              measured("1/MPa", -1e-4, 1e-4),
              "The λ of its certificate.")
          .optional();
  static final Parameter REFERENCE_EXPANSION =
      new Parameter(
              "referenceExpansion",
              "Thermal expansion of the reference",
              EXPANSION,
              "Of the area: the sum of the linear coefficients of piston and cylinder.")
          .optional();
  static final Parameter TEST_EXPANSION =
      new Parameter(
          "testExpansion", "Thermal expansion of the test balance", EXPANSION, "Of the area.");
  static final Parameter MASS_DENSITY =
      new Parameter(
              "massDensity", "Density of the masses", METAL, "Of loads that are from no mass set.")
          .optional();
  static final Parameter TEST_MASS_DENSITY =
      new Parameter(
              "testMassDensity",
              "Density of the test balance's masses",
              METAL,
              "Where they are of another material.")
          .optional()
          .advanced();
  static final Parameter AIR_DENSITY =
      new Parameter(
              "airDensity",
              "Density of the air",
              measured("kg/m3", 0, 1.5),
              "Around the masses. Leave it out where the room's readings give it.")
          .optional();
  static final Parameter GRAVITY =
      new Parameter("gravity", "Local gravity", measured("m/s2", 9.7, 9.9), "At the balances.");
  static final Parameter SURFACE_TENSION =
      new Parameter(
          "surfaceTension",
          "Surface tension",
          measured("N/m", 0, 0.1),
          "Of the fluid, which pulls on each piston's circumference.");
  static final Parameter LEVEL =
      new Parameter(
          "testLevelAboveReference",
          "Height of the test balance",
          measured("m", -5, 5),
          "Its reference level above that of the reference; negative below it.");
  static final Parameter REFERENCE_SCALE =
      new Parameter(
              "referenceMassScale",
              "Scale factor of the reference's masses",
              SCALE,
              "It multiplies every load, and carries the relative uncertainty of the mass set.")
          .optional()
          .advanced();
  static final Parameter TEST_SCALE =
      new Parameter(
              "testMassScale",
              "Scale factor of the test balance's masses",
              SCALE,
              "The same for the other set.")
          .optional()
          .advanced();
  static final Parameter REFERENCE_THERMOMETER =
      new Parameter(
              "referenceThermometerError",
              "Error of the reference's thermometer",
              THERMOMETER,
              "Reading less the temperature of the piston.")
          .optional()
          .advanced();
  static final Parameter TEST_THERMOMETER =
      new Parameter(
              "testThermometerError",
              "Error of the test balance's thermometer",
              THERMOMETER,
              "The same for the other balance.")
          .optional()
          .advanced();

  static final Parameter CALIBRATION =
      new Parameter(
              "referenceBalance",
              "Calibration of the reference",
              BalanceCalibration.KIND,
              "From an earlier cross-float. Or state its area, distortion and expansion.")
          .optional();
  static final Parameter REFERENCE_SET =
      new Parameter(
              "referenceMassSet",
              "Mass set of the reference",
              MassSet.KIND,
              "It gives the pieces to load, their density and their uncertainty.")
          .optional();
  static final Parameter TEST_SET =
      new Parameter(
              "testMassSet",
              "Mass set of the test balance",
              MassSet.KIND,
              "The same for the other balance.")
          .optional();
  static final Parameter REFERENCE_STANDARD =
      StandardError.parameter(
          "referenceThermometerCalibration",
          "Calibration of the reference's thermometer",
          THERMOMETER,
          "Reading less true temperature.");
  static final Parameter TEST_STANDARD =
      StandardError.parameter(
          "testThermometerCalibration",
          "Calibration of the test balance's thermometer",
          THERMOMETER,
          "Reading less true temperature.");

  static final Parameter BAROMETER_ERROR =
      StandardError.parameter(
          "barometerError",
          "Error of the barometer",
          measured("hPa", -50, 50),
          "Reading less true pressure.");
  static final Parameter AIR_THERMOMETER_ERROR =
      StandardError.parameter(
          "airThermometerError",
          "Error of the air's thermometer",
          THERMOMETER,
          "Reading less true temperature.");
  static final Parameter REFERENCE_PIECES = pieces("referencePieces", "Pieces on the reference");
  static final Parameter TEST_PIECES = pieces("testPieces", "Pieces on the test balance");

  static final List<Parameter> PARAMETERS =
      List.of(
          FLUID,
          FLUID_DENSITY,
          CALIBRATION,
          AREA,
          DISTORTION,
          REFERENCE_EXPANSION,
          TEST_EXPANSION,
          REFERENCE_SET,
          TEST_SET,
          MASS_DENSITY,
          TEST_MASS_DENSITY,
          AIR_DENSITY,
          GRAVITY,
          SURFACE_TENSION,
          LEVEL,
          REFERENCE_SCALE,
          TEST_SCALE,
          REFERENCE_THERMOMETER,
          TEST_THERMOMETER,
          REFERENCE_STANDARD,
          TEST_STANDARD,
          BAROMETER_ERROR,
          AIR_THERMOMETER_ERROR,
          REFERENCE_PIECES,
          TEST_PIECES);

  static final DataRole REFERENCE_MASS =
      role(
          "referenceMass",
          "Reference mass",
          "The true mass of the whole load, with piston and carrier.");
  static final DataRole REFERENCE_TEMPERATURE =
      role(
          "referenceTemperature",
          "Reference temperature",
          "Of the reference's piston and cylinder.");
  static final DataRole TEST_MASS =
      role(
          "testMass", "Test mass", "The true mass of the load that balances it, with trim masses.");
  static final DataRole TEST_TEMPERATURE =
      role("testTemperature", "Test temperature", "Of the test balance's piston and cylinder.");

  static final List<DataRole> ROLES =
      List.of(REFERENCE_MASS, REFERENCE_TEMPERATURE, TEST_MASS, TEST_TEMPERATURE);

  static final DataRole AIR_PRESSURE = room("airPressure", "Air pressure");
  static final DataRole AIR_TEMPERATURE = room("airTemperature", "Air temperature");
  static final DataRole HUMIDITY = room("humidity", "Humidity");
  static final List<DataRole> ROOM = List.of(AIR_PRESSURE, AIR_TEMPERATURE, HUMIDITY);

  private Declarations() {}

  private static Parameter pieces(String name, String label) {
    return new Parameter(
            name, label, new Kind.Text(5000), "For the record. The load is that in the data.")
        .from(Parameter.Origin.MEASURED)
        .optional()
        .advanced();
  }

  private static DataRole room(String name, String label) {
    return new DataRole(
        name,
        label,
        "With the room's other readings, in place of the air's density.",
        false,
        1,
        List.of(label.toLowerCase(Locale.ROOT)),
        false);
  }

  private static DataRole role(String name, String label, String help) {
    return new DataRole(name, label, help, true, 1, List.of(label.toLowerCase(Locale.ROOT)), false);
  }
}
