package org.pascaline.methods.balance;

import static org.pascaline.method.Kind.Scalar.measured;
import static org.pascaline.method.Kind.Scalar.setting;

import java.util.List;
import java.util.stream.Stream;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.DataRole;
import org.pascaline.method.Kind;
import org.pascaline.method.MassSet;
import org.pascaline.method.Parameter;
import org.pascaline.method.Parameter.Origin;
import org.pascaline.method.StandardError;

/** The inputs and data roles of {@code balance-jacket}. */
final class JacketDeclarations {
  static final Kind.Scalar PRESSURE_LIMITS = setting("MPa", 0.1, 1000);
  static final Kind.Scalar JACKET_LIMITS = setting("MPa", -0.1, 1000);

  static final Parameter ZERO_AREA =
      new Parameter(
          "zeroPressureArea",
          "Area at zero pressure",
          measured("mm²", 0.1, 10_000),
          "At 20 °C, from the dimensions or a cross-float. Eqs. 11 and 12 hold it fixed.");
  static final Parameter OPERATING_RATIO =
      new Parameter(
              "operatingJacketRatio",
              "Jacket ratio in use",
              setting("1", 0, 1),
              "Jacket pressure over pressure in the controlled-clearance mode.")
          .byDefault("0.1");
  static final Parameter CORE_IN_DOUBT =
      new Parameter(
              "coreInDoubt",
              "The core may be of the piston's material",
              new Kind.Flag(),
              "The budget then covers the piston's elastic constants in the innermost layer.")
          .optional()
          .advanced();

  static final Parameter GRAVITY =
      new Parameter(
              "gravity",
              "Local gravity",
              measured("m/s2", 9.7, 9.9),
              "Needed on the bench, where the load gives the pressure.")
          .optional();
  static final Parameter EXPANSION =
      new Parameter(
              "thermalExpansion",
              "Thermal expansion",
              measured("1/K", 0, 1e-4),
              "Of the area: the sum of the linear coefficients of piston and cylinder. Needed on"
                  + " the bench.")
          .optional();
  static final Parameter REFERENCE_EXPANSION =
      new Parameter(
              "referenceExpansion",
              "Thermal expansion of the reference",
              measured("1/K", 0, 1e-4),
              "Of the other balance of the cross-float; else the same.")
          .optional()
          .advanced();
  static final Parameter MASS_SET =
      new Parameter(
              "massSet",
              "Mass set",
              MassSet.KIND,
              "The prompts then name the pieces; else they give the mass.")
          .optional();

  static final Parameter PLANNED_PRESSURES =
      new Parameter(
              "pressures",
              "Pressures",
              new Kind.Scalars(PRESSURE_LIMITS, 1, Isobar.MOST),
              "One load for each, in this order.")
          .from(Origin.PLANNED);
  static final Parameter PLANNED_RATIOS =
      new Parameter(
              "jacketRatios",
              "Jacket ratios",
              new Kind.Scalars(setting("1", 0, 1), Isobar.FEWEST_JACKET_PRESSURES, 10),
              "Jacket pressure over pressure. Each load takes them from the highest down.")
          .from(Origin.PLANNED)
          .suggesting("[0, 0.05, 0.1, 0.15, 0.2]");
  static final Parameter SETTLING_TIME =
      duration(
          "settlingTime",
          "Settling time",
          setting("s", 0, 3600),
          300,
          "After each change of the jacket pressure.");
  static final Parameter LOGGING_TIME =
      duration(
          "loggingTime",
          "Logging time",
          setting("s", 10, 1800),
          120,
          "For how long each fall is logged.");
  static final Parameter LOGGING_INTERVAL =
      duration(
              "loggingInterval",
              "Logging interval",
              setting("s", 0.5, 60),
              2,
              "Between two readings of the position.")
          .advanced();

  static final Parameter LOAD =
      read("load", "Load", setting("kg", 1e-3, 5000), "Its true mass, with piston and carrier.");
  static final Parameter TRIM =
      read(
          "trimMass",
          "Trim mass",
          setting("g", -5000, 5000),
          "Added to the load, to float against an unchanged reference.");
  static final Parameter JACKET_READING =
      read("jacketReading", "Jacket pressure", JACKET_LIMITS, "During the fall.");
  static final Parameter TEMPERATURE =
      read("temperature", "Temperature", setting("°C", 0, 60), "Of piston and cylinder.");
  static final Parameter REFERENCE_TEMPERATURE =
      read(
          "referenceTemperature",
          "Temperature of the reference",
          setting("°C", 0, 60),
          "Of the other balance; else it is taken as steady.");
  static final Parameter AIR_PRESSURE =
      read(
          "airPressure",
          "Air pressure",
          setting("hPa", 500, 1200),
          "For the buoyancy of the load.");
  static final Parameter HUMIDITY =
      read("humidity", "Relative humidity", setting("%", 0, 100), "For the buoyancy of the load.");

  static final Parameter JACKET_ERROR =
      StandardError.parameter(
          "jacketError",
          "Error of the jacket pressure",
          measured("MPa", -5, 5),
          "Reading less true value.");
  static final Parameter POSITION_ERROR =
      StandardError.parameter(
          "positionError",
          "Error of the displacement gauge",
          measured("mm", -1, 1),
          "Reading less true value.");

  static final List<Parameter> PARAMETERS =
      Stream.concat(
              Declarations.ASSEMBLY.stream(),
              Stream.of(
                  ZERO_AREA,
                  OPERATING_RATIO,
                  CORE_IN_DOUBT,
                  GRAVITY,
                  EXPANSION,
                  REFERENCE_EXPANSION,
                  MASS_SET,
                  PLANNED_PRESSURES,
                  PLANNED_RATIOS,
                  SETTLING_TIME,
                  LOGGING_TIME,
                  LOGGING_INTERVAL,
                  LOAD,
                  TRIM,
                  JACKET_READING,
                  TEMPERATURE,
                  REFERENCE_TEMPERATURE,
                  AIR_PRESSURE,
                  HUMIDITY,
                  JACKET_ERROR,
                  POSITION_ERROR))
          .toList();

  static final DataRole PRESSURES =
      column("pressure", "Pressure", "Gauge pressure below the piston.", "pressure");
  static final DataRole JACKETS =
      column("jacketPressure", "Jacket pressure", "Gauge pressure.", "jacket");
  static final DataRole AREAS =
      column("effectiveArea", "Effective area", "At 20 °C, from a cross-float.", "area");
  static final DataRole FALL_RATES = column("fallRate", "Fall rate", "Positive downwards.", "fall");
  static final List<DataRole> COLUMNS = List.of(PRESSURES, JACKETS, AREAS, FALL_RATES);

  static final DataRole POSITIONS =
      new DataRole(
          "position",
          "Piston position",
          "In place of the table: the log of one fall, positive upwards.",
          false,
          1,
          List.of("position", "height"));

  private JacketDeclarations() {}

  private static Parameter duration(
      String name, String label, Kind.Scalar limits, int seconds, String help) {
    return new Parameter(name, label, limits, help)
        .from(Origin.PLANNED)
        .byDefault(StatedQuantity.json(seconds, "s").toString());
  }

  private static Parameter read(String name, String label, Kind.Scalar limits, String help) {
    return new Parameter(name, label, limits, help).from(Origin.MEASURED).optional();
  }

  private static DataRole column(String name, String label, String help, String keyword) {
    return new DataRole(name, label, help, false, 1, List.of(keyword), false);
  }
}
