package org.pascaline.methods.gauge;

import static org.pascaline.method.Kind.Scalar.measured;
import static org.pascaline.method.Kind.Scalar.setting;

import java.util.List;
import org.pascaline.method.DataRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Kind.Choice.Option;
import org.pascaline.method.Parameter;
import org.pascaline.method.StandardError;

/** The inputs and data roles of {@code gauge-comparison}. */
final class Declarations {
  private static final Kind PRESSURE = setting("bar", 1e-12, 1e5);

  static final Parameter SEQUENCE =
      new Parameter(
              "sequence",
              "Sequence",
              choice(
                  new Option("A", "A: up, down, up, down"),
                  new Option("B", "B: up, down, up"),
                  new Option("C", "C: up, down")),
              "Sequence A may have two more series after remounting.")
          .suggesting("\"B\"");

  static final Parameter MODE =
      new Parameter(
              "pressureMode",
              "Pressure mode",
              choice(new Option("gauge", "Gauge"), new Option("absolute", "Absolute")),
              "In gauge mode each cycle is zeroed on its first reading.")
          .suggesting("\"gauge\"");

  static final Parameter INDICATION =
      new Parameter(
              "indication",
              "Indication",
              choice(
                  new Option("digital", "Digital"),
                  new Option("analogue", "Pointer", List.of("analog"))),
              "A pointer's resolution counts twice.")
          .suggesting("\"digital\"");

  static final Parameter SPAN =
      new Parameter("span", "Span", PRESSURE, "The top of the device's range less its bottom.");

  static final Parameter RESOLUTION =
      new Parameter(
          "resolution",
          "Resolution",
          PRESSURE,
          "One digit, or the fraction of a division that can be read. For a transmitter, the"
              + " pressure that one digit of the meter stands for.");

  static final Parameter REFERENCE_SCALE =
      new Parameter(
              "referenceScale",
              "Scale factor of the reference",
              measured("1", 0.9, 1.1),
              "Only without a standard from the register. It multiplies the reference pressures,"
                  + " and carries their relative uncertainty.")
          .optional();

  static final Parameter REFERENCE_OFFSET =
      new Parameter(
              "referenceOffset",
              "Offset of the reference",
              measured("bar", -100, 100),
              "Is added to them, except at a vented zero. Its uncertainty is the reference's"
                  + " constant one.")
          .optional();

  static final Parameter TOLERANCE =
      new Parameter(
              "tolerance",
              "Tolerance",
              PRESSURE,
              "The largest permissible error. Without it no conformity is stated.")
          .optional();

  static final Parameter DECISION_RULE =
      new Parameter(
              "decisionRule",
              "Decision rule",
              choice(
                  new Option("simple", "Simple acceptance"),
                  new Option("guard-band", "Guard band of U")),
              "After ILAC G8. Needed with a tolerance.")
          .optional();

  static final Parameter CAPABILITY =
      new Parameter(
              "capability",
              "Accredited capability",
              PRESSURE,
              "No smaller expanded uncertainty is stated.")
          .optional()
          .advanced();

  static final Parameter RELATIVE_CAPABILITY =
      new Parameter(
              "relativeCapability",
              "Accredited capability, relative",
              setting("%", 0, 10),
              "The same, as a part of the pressure.")
          .optional()
          .advanced();

  static final Parameter COVERAGE_FACTOR =
      new Parameter(
              "coverageFactor",
              "Coverage factor",
              setting("1", 1, 10),
              "Without it, that for 95.45 % coverage.")
          .optional()
          .advanced();

  static final Parameter RANGE_START =
      new Parameter(
              "rangeStart",
              "Start of the range",
              setting("bar", -1.1, 1e5),
              "The pressure from which the span counts.")
          .byDefault("{\"value\": 0, \"unit\": \"bar\"}")
          .advanced();
  static final Parameter OUTPUT =
      new Parameter(
              "output",
              "Output",
              choice(
                  new Option("pressure", "Pressure"),
                  new Option("current", "Current, in mA"),
                  new Option("voltage", "Voltage, in V"),
                  new Option("ratio", "Bridge, in mV/V")),
              "A transmitter's output is compared with its nominal line, and gets a fitted one.")
          .byDefault("\"pressure\"");
  static final Parameter OUTPUT_AT_START =
      new Parameter(
              "outputAtStart",
              "Output at the start of the range",
              setting("1", -1000, 1000),
              "Nominal, as a number of mA, V or mV/V. A current without it is 4 to 20 mA.")
          .optional()
          .advanced();
  static final Parameter OUTPUT_AT_END =
      new Parameter(
              "outputAtEnd",
              "Output at the end of the range",
              setting("1", -1000, 1000),
              "The same at the other end.")
          .optional()
          .advanced();
  static final Parameter STAGE =
      new Parameter(
              "stage",
              "State of the device",
              choice(new Option("as-found", "As found"), new Option("as-left", "As left")),
              "Before or after an adjustment. A run may hold one measurement of each.")
          .from(Parameter.Origin.MEASURED)
          .optional();
  static final Parameter HEIGHT =
      new Parameter(
              "height",
              "Height of the device",
              measured("m", -20, 20),
              "Above the reference's level; negative below it. It gives the head of fluid.")
          .optional()
          .advanced();
  static final Parameter MEDIUM =
      new Parameter(
              "medium",
              "Medium",
              choice(
                  new Option("nitrogen", "Nitrogen"),
                  new Option("air", "Air"),
                  new Option("liquid", "A liquid")),
              "Needed with a height.")
          .optional()
          .advanced();
  static final Parameter LIQUID_DENSITY =
      new Parameter(
              "liquidDensity",
              "Density of the liquid",
              measured("kg/m3", 500, 14_000),
              "Let its uncertainty cover the change with pressure.")
          .optional()
          .advanced();
  static final Parameter GRAVITY =
      new Parameter(
              "gravity",
              "Local gravity",
              measured("m/s2", 9.7, 9.9),
              "A balance or a manometer as the reference needs it. For the head alone, 9.80 m/s²"
                  + " within ±0.04 is assumed without it.")
          .optional()
          .advanced();
  static final Parameter REFERENCE_ERROR =
      StandardError.parameter(
          "referenceError",
          "Error of the reference",
          measured("bar", -100, 100),
          "Reading less true pressure.");
  static final Parameter METER_ERROR =
      StandardError.parameter(
          "meterError", "Error of the meter", null, "Of the meter that reads a transmitter.");
  static final Parameter THERMOMETER_ERROR =
      StandardError.parameter(
          "rigThermometerError",
          "Error of the rig's thermometer",
          measured("mK", -5000, 5000),
          "Of the thermometer on a balance or a manometer that is the reference.");
  static final Parameter PISTON_TEMPERATURE =
      new Parameter(
              "pistonTemperatureError",
              "Reference balance: error of the temperature",
              measured("mK", -5000, 5000),
              "The thermometer's reading less the piston's temperature, beyond a calibration from"
                  + " the register.")
          .optional()
          .advanced();

  static final List<Parameter> PARAMETERS =
      List.of(
          SEQUENCE,
          MODE,
          OUTPUT,
          INDICATION,
          SPAN,
          RESOLUTION,
          TOLERANCE,
          DECISION_RULE,
          STAGE,
          REFERENCE_SCALE,
          REFERENCE_OFFSET,
          RANGE_START,
          OUTPUT_AT_START,
          OUTPUT_AT_END,
          HEIGHT,
          MEDIUM,
          LIQUID_DENSITY,
          GRAVITY,
          REFERENCE_ERROR,
          METER_ERROR,
          CAPABILITY,
          RELATIVE_CAPABILITY,
          COVERAGE_FACTOR,
          THERMOMETER_ERROR);

  static final DataRole REFERENCE =
      new DataRole(
          "reference",
          "Reference pressure",
          "One row for each point, from the start of the range. One column, or one for each"
              + " series. For a balance it holds the loads, and for a manometer the heights.",
          true,
          6,
          List.of("ref", "standard", "applied"),
          false);

  static final DataRole SERIES =
      new DataRole(
          "series",
          "Series of readings",
          "The device's readings in the order of measurement: up, down, up and so on.",
          true,
          6,
          List.of("up", "down", "m1", "m2", "m3", "m4", "m5", "m6"),
          false);

  static final DataRole TEMPERATURE =
      new DataRole(
          "temperature",
          "Temperature of the rig",
          "Only for a balance or a manometer as the reference. One column, or one for each of the"
              + " reference's.",
          false,
          6,
          List.of("rig temp", "piston temp", "bath temp"),
          false);

  private Declarations() {}

  private static Kind choice(Option... options) {
    return new Kind.Choice(List.of(options));
  }
}
