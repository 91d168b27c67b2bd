package org.pascaline.methods.ultrasonic;

import static org.pascaline.method.Kind.Scalar.measured;
import static org.pascaline.method.Kind.Scalar.setting;
import static org.pascaline.method.Parameter.Origin.MEASURED;
import static org.pascaline.method.Parameter.Origin.PLANNED;

import java.util.List;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.DataRole;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.method.StandardError;
import org.pascaline.metrology.uncertainty.Uncertain;

/** The inputs and data roles of both methods. Defaults are those of the paper's rig. */
final class Declarations {
  static final Parameter PATH_LENGTH =
      optional(
          "pathLength",
          "Path length",
          measured("mm", 0.001, 10_000),
          "The whole way that the pulse travels: twice the gap for an echo.");
  static final Parameter CALIBRATED_PATH =
      optional(
          "calibratedPath",
          "Calibrated path",
          Cell.PATH,
          "From a scan in water, in place of a stated path length.");
  static final Parameter WATER =
      optional(
          "water",
          "Calibrate the path in water",
          new Kind.Flag(),
          "The cell holds pure water at atmospheric pressure, and the result is the path length.");
  static final Parameter SENT_WINDOW =
      window(
          "sentWindow", "Window of the sent pulse", "Without it, the first strong burst is taken.");
  static final Parameter RECEIVED_WINDOW =
      window(
          "receivedWindow",
          "Window of the received pulse",
          "Without it, the first arrival is taken.");
  static final Parameter INVERTED =
      optional(
              "inverted",
              "One pulse is inverted",
              new Kind.Flag(),
              "A reflection or an amplifier has changed its sign.")
          .advanced();
  static final Parameter DELAY =
      optional(
              "delay",
              "Delay outside the liquid",
              measured("ns", -1e6, 1e6),
              "Of cables, amplifier and transducers. It is taken off the time between the pulses.")
          .advanced();

  static final Parameter FREQUENCY =
      planned(
              "frequency",
              "Frequency of the burst",
              "MHz",
              0.1,
              50,
              5,
              "The digitizer takes 20 samples in each cycle.")
          .advanced();
  static final Parameter RECORD_LENGTH =
      planned(
              "recordLength",
              "Length of the record",
              "µs",
              1,
              10_000,
              25,
              "From the sent burst to well after the received one.")
          .advanced();
  static final Parameter SENT_RANGE =
      planned(
              "sentRange",
              "Range for the sent burst",
              "V",
              0.01,
              50,
              2.5,
              "Channel 1 spans plus and minus this, and triggers at a tenth of it.")
          .advanced();
  static final Parameter RECEIVED_RANGE =
      planned(
              "receivedRange",
              "Range for the received burst",
              "V",
              0.01,
              50,
              1,
              "Channel 2 spans plus and minus this.")
          .advanced();

  static final Parameter TEMPERATURES =
      new Parameter(
              "temperatures",
              "Bath temperatures",
              new Kind.Scalars(setting("°C", -50, 200), 4, 20),
              "One isotherm each. The heat capacity needs at least five.")
          .from(PLANNED)
          .suggesting(
              """
              [{"value": 20, "unit": "°C"}, {"value": 30, "unit": "°C"},
               {"value": 40, "unit": "°C"}, {"value": 50, "unit": "°C"}]\
              """);
  static final Parameter HIGHEST_PRESSURE =
      new Parameter(
              "highestPressure",
              "Highest pressure",
              setting("MPa", 0.1, 1500),
              "The gauge pressure at which each isotherm ends.")
          .from(PLANNED)
          .suggesting("{\"value\": 210, \"unit\": \"MPa\"}");
  static final Parameter PRESSURE_STEP =
      planned(
          "pressureStep", "Pressure step", "MPa", 0.01, 500, 10, "Each isotherm starts vented.");
  static final Parameter SETTLING_TIME =
      planned(
          "settlingTime",
          "Settling time",
          "min",
          0,
          600,
          5,
          "After each step. The run then also waits for a steady temperature.");

  static final Parameter MOLAR_MASS =
      new Parameter(
          "molarMass",
          "Molar mass",
          measured("g/mol", 1, 1e6),
          "For van der Waals' b and the Debye temperature.");
  static final Parameter SOUND_SPEED_SCALE = scale("soundSpeedScale", "speeds of sound");
  static final Parameter DENSITY_SCALE = scale("densityScale", "densities");
  static final Parameter PRESSURE_SCALE = scale("pressureScale", "pressures");
  static final Parameter MANGANIN_RESISTANCE =
      optional(
          "manganinResistance",
          "Manganin gauge: resistance",
          measured("Ω", 1, 1e5),
          "Vented, at the reference temperature.");
  static final Parameter MANGANIN_COEFFICIENT =
      optional(
          "manganinCoefficient",
          "Manganin gauge: pressure coefficient",
          measured("1/GPa", 0.001, 1),
          "The relative rise of its resistance with pressure.");
  static final Parameter MANGANIN_DRIFT =
      optional(
          "manganinTemperatureCoefficient",
          "Manganin gauge: temperature coefficient",
          measured("ppm/K", -1000, 1000),
          "The relative rise of its resistance with temperature.");
  static final Parameter PYCNOMETER_DENSITY =
      optional(
          "pycnometerDensity",
          "Density by pycnometer",
          measured("kg/m3", 100, 20_000),
          "At atmospheric pressure and the reference temperature.");
  static final Parameter SAMPLE_VOLUME =
      optional(
          "sampleVolume",
          "Volume of the sample",
          measured("cm3", 0.01, 1e5),
          "In the same state, where the piston's travel is zero.");
  static final Parameter PISTON_DIAMETER =
      optional(
          "pistonDiameter",
          "Piston diameter",
          measured("mm", 0.1, 1000),
          "Turns its travel into a change of volume.");
  static final Parameter REFERENCE_TEMPERATURE =
      new Parameter(
              "referenceTemperature",
              "Reference temperature",
              setting("°C", -50, 200),
              "At which the path, the gauge's resistance, the volume and the pycnometer's value"
                  + " hold.")
          .byDefault("{\"value\": 20, \"unit\": \"°C\"}")
          .advanced();
  static final Parameter ATMOSPHERE =
      new Parameter(
              "atmosphere",
              "Atmospheric pressure",
              measured("kPa", 50, 120),
              "Added to the manganin gauge's pressure.")
          .byDefault("{\"value\": 101.325, \"unit\": \"kPa\"}")
          .advanced();
  static final Parameter CELL_EXPANSION =
      optional(
              "cellExpansion",
              "Linear expansion of the cell",
              measured("ppm/K", -100, 500),
              "Lengthens the path, and widens the chamber.")
          .advanced();
  static final Parameter PATH_COMPRESSION =
      optional(
              "pathCompression",
              "Compression of the path",
              measured("ppm/MPa", -1000, 1000),
              "How the transducers' spacer shortens with pressure.")
          .advanced();
  static final Parameter CHAMBER_DISTENSION =
      optional(
              "chamberDistension",
              "Distension of the chamber",
              measured("ppm/MPa", -1000, 1000),
              "How its volume grows with pressure.")
          .advanced();

  static final Parameter ROW =
      new Parameter("row", "Row", new Kind.Count(1, Points.MOST), "From 1, without the headings.");
  static final Parameter REASON =
      new Parameter("reason", "Reason", new Kind.Text(300), "The certificate prints it.");
  static final Parameter EXCLUDED_ROWS =
      optional(
              "excludedRows",
              "Excluded rows",
              new Kind.Groups(new Kind.Group(List.of(ROW, REASON)), 0, 100),
              "Rows of uploaded tables to leave out. Several tables are counted through.")
          .from(MEASURED)
          .advanced();

  static final Parameter PRESSURE = reading("pressure", "Pressure", "MPa", 0, 10_000, "Absolute.");
  static final Parameter TEMPERATURE =
      reading("temperature", "Temperature", "°C", -270, 1000, "Of the liquid.");
  static final Parameter RESISTANCE =
      reading("resistance", "Resistance", "Ω", 1, 2e5, "Of the manganin gauge.");
  static final Parameter TRAVEL =
      reading("travel", "Piston travel", "mm", -1000, 1000, "Inwards is positive.");
  static final Parameter DENSITY =
      reading("density", "Density", "kg/m3", 100, 25_000, "In place of the travel.");

  static final Parameter TIME_BASE_ERROR =
      StandardError.parameter(
          "timeBaseError",
          "Time base error",
          measured("%", -10, 10),
          "Relative error of the digitizer's times.");
  static final Parameter THERMOMETER_ERROR =
      StandardError.parameter(
          "thermometerError",
          "Thermometer error",
          measured("K", -10, 10),
          "Reading minus true temperature. All points share it.");
  static final Parameter MULTIMETER_ERROR =
      StandardError.parameter(
          "multimeterError",
          "Multimeter error",
          measured("Ω", -10, 10),
          "Reading minus true resistance. All points share it.");
  static final Parameter TRAVEL_ERROR =
      StandardError.parameter(
          "travelError",
          "Displacement gauge error",
          measured("mm", -10, 10),
          "Reading minus true travel. All points share it.");

  static final DataRole SENT =
      new DataRole(
          "sent",
          "Sent pulse",
          "The burst at the transmitter, or a first echo.",
          true,
          1,
          List.of("sent", "transmit", "drive", "tx"));
  static final DataRole RECEIVED =
      new DataRole(
          "received",
          "Received pulse",
          "It may be the same column.",
          true,
          1,
          List.of("receive", "echo", "rx"));
  static final DataRole PRESSURES = column(PRESSURE, "press");
  static final DataRole TEMPERATURE_COLUMN = column(TEMPERATURE, "temp");
  static final DataRole RESISTANCES = column(RESISTANCE, "resist", "manganin");
  static final DataRole TRAVELS = column(TRAVEL, "travel", "piston", "displace");
  static final DataRole DENSITIES = column(DENSITY, "dens", "rho");
  static final DataRole SPEEDS =
      new DataRole(
          "soundSpeed",
          "Speed of sound",
          "One row for each point.",
          false,
          1,
          List.of("speed", "veloc", "sound"),
          false);
  static final DataRole FLIGHTS =
      new DataRole(
          "timeOfFlight",
          "Time of flight",
          "In place of the speed.",
          false,
          1,
          List.of("flight", "transit"),
          false);

  static final List<Parameter> OF_SCAN =
      List.of(
          PATH_LENGTH,
          CALIBRATED_PATH,
          WATER,
          TEMPERATURE,
          SENT_WINDOW,
          RECEIVED_WINDOW,
          INVERTED,
          DELAY,
          FREQUENCY,
          RECORD_LENGTH,
          SENT_RANGE,
          RECEIVED_RANGE,
          TIME_BASE_ERROR,
          THERMOMETER_ERROR);
  static final List<Parameter> OF_GRID =
      List.of(
          MOLAR_MASS,
          TEMPERATURES,
          HIGHEST_PRESSURE,
          PRESSURE_STEP,
          SETTLING_TIME,
          SOUND_SPEED_SCALE,
          DENSITY_SCALE,
          PRESSURE_SCALE,
          PATH_LENGTH,
          CALIBRATED_PATH,
          MANGANIN_RESISTANCE,
          MANGANIN_COEFFICIENT,
          MANGANIN_DRIFT,
          PYCNOMETER_DENSITY,
          SAMPLE_VOLUME,
          PISTON_DIAMETER,
          EXCLUDED_ROWS,
          REFERENCE_TEMPERATURE,
          ATMOSPHERE,
          CELL_EXPANSION,
          PATH_COMPRESSION,
          CHAMBER_DISTENSION,
          SENT_WINDOW,
          RECEIVED_WINDOW,
          INVERTED,
          DELAY,
          FREQUENCY,
          RECORD_LENGTH,
          SENT_RANGE,
          RECEIVED_RANGE,
          PRESSURE,
          TEMPERATURE.advanced(),
          RESISTANCE,
          TRAVEL,
          DENSITY,
          TIME_BASE_ERROR,
          THERMOMETER_ERROR,
          MULTIMETER_ERROR,
          TRAVEL_ERROR);

  private Declarations() {}

  /** The input, or that number where the run states none. */
  static Uncertain orElse(Inputs inputs, Parameter parameter, double otherwise) {
    return inputs.has(parameter) ? inputs.quantity(parameter) : Uncertain.exact(otherwise);
  }

  private static Parameter optional(String name, String label, Kind kind, String help) {
    return new Parameter(name, label, kind, help).optional();
  }

  private static Parameter window(String name, String label, String help) {
    return optional(
            name,
            label,
            new Kind.Scalars(setting("µs", -1e9, 1e9), 2, 2),
            "From and to, in the record's time. " + help)
        .advanced();
  }

  private static Parameter planned(
      String name, String label, String unit, double min, double max, double usual, String help) {
    return new Parameter(name, label, setting(unit, min, max), help)
        .from(PLANNED)
        .byDefault(StatedQuantity.json(usual, unit).toString());
  }

  private static Parameter scale(String name, String what) {
    return optional(
            name,
            "Scale factor of the " + what,
            measured("1", 0.5, 2),
            "Usually 1, with the relative uncertainty that all " + what + " share.")
        .from(MEASURED);
  }

  private static Parameter reading(
      String name, String label, String unit, double min, double max, String help) {
    Parameter reading = optional(name, label, measured(unit, min, max), help).from(MEASURED);
    // A scan in water needs its temperature; the other readings usually come as columns.
    return name.equals("temperature") ? reading : reading.advanced();
  }

  private static DataRole column(Parameter reading, String... keywords) {
    return new DataRole(
        reading.name(), reading.label(), reading.help(), false, 1, List.of(keywords), false);
  }
}
