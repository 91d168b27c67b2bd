package org.pascaline.methods.shocktube;

import static org.pascaline.method.Kind.Scalar.measured;
import static org.pascaline.method.Kind.Scalar.setting;
import static org.pascaline.method.Parameter.Origin.MEASURED;
import static org.pascaline.method.Parameter.Origin.PLANNED;

import java.util.List;
import org.pascaline.method.DataRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Kind.Choice.Option;
import org.pascaline.method.Parameter;
import org.pascaline.method.StandardError;

/** The inputs and data roles of the shock tube. Suggested values are those of the paper's rig. */
final class Declarations {
  /** What the paper's valve allows, in MPa. */
  private static final double VALVE_LIMIT = 7;

  static final Parameter DRIVER_PRESSURES =
      new Parameter(
              "driverPressures",
              "Driver pressures",
              new Kind.Scalars(setting("MPa", 0.2, VALVE_LIMIT), 1, 10),
              "Gauge pressures to which the driver section is charged.")
          .from(PLANNED)
          .suggesting("[{\"value\": 3, \"unit\": \"MPa\"}]");

  static final Parameter SHOTS =
      new Parameter(
              "shots",
              "Shots at each pressure",
              new Kind.Count(1, 20),
              "Repeated shots add a type A term to the budgets.")
          .from(PLANNED)
          .byDefault("3");

  static final Parameter RESPONSE_RANGE =
      new Parameter(
              "responseRange",
              "Range for the transducer",
              setting("V", 0.01, 50),
              "The digitizer spans plus and minus this. Allow for an overshoot of twice the step.")
          .from(PLANNED)
          .byDefault("{\"value\": 10, \"unit\": \"V\"}")
          .advanced();

  static final Parameter SIDE_WALL_RANGE =
      new Parameter(
              "sideWallRange",
              "Range for the side-wall sensors",
              setting("V", 0.01, 50),
              "The digitizer spans plus and minus this. The whole staircase must fit.")
          .from(PLANNED)
          .byDefault("{\"value\": 5, \"unit\": \"V\"}")
          .advanced();

  static final Parameter GAS =
      new Parameter(
              "gas",
              "Driven gas",
              new Kind.Choice(
                  List.of(
                      new Option("nitrogen", "Nitrogen"),
                      new Option("air", "Dry air"),
                      new Option("argon", "Argon"),
                      new Option("helium", "Helium"))),
              "Gives the adiabatic index and the speed of sound.")
          .suggesting("\"nitrogen\"")
          .optional();

  static final Parameter WINDOW =
      new Parameter(
              "window",
              "Evaluation window",
              setting("ms", 0.001, 10_000),
              "How much of the response after the shock is used. It must settle within this.")
          .suggesting("{\"value\": 1.5, \"unit\": \"ms\"}");

  static final Parameter SENSOR_POSITIONS =
      new Parameter(
              "sensorPositions",
              "Side-wall sensor positions",
              new Kind.Scalars(measured("m", -100, 100), 2, 16),
              "Distances from the valve, in the order in which the shock passes them.")
          .suggesting(
              """
              [{"value": 0.75, "unit": "m", "standard": 0.0005},
               {"value": 2.25, "unit": "m", "standard": 0.0005},
               {"value": 3.75, "unit": "m", "standard": 0.0005},
               {"value": 5.25, "unit": "m", "standard": 0.0005}]\
              """)
          .optional();

  static final Parameter END_WALL_POSITION =
      new Parameter(
              "endWallPosition",
              "End-wall position",
              measured("m", -100, 100),
              "Distance from the valve to the face of the transducer.")
          .suggesting("{\"value\": 6, \"unit\": \"m\", \"standard\": 0.0005}")
          .optional();

  static final Parameter INITIAL_PRESSURE =
      new Parameter(
              "initialPressure",
              "Initial pressure",
              measured("kPa", 0.01, 2000),
              "Absolute pressure in the driven section before the shot.")
          .from(MEASURED);

  static final Parameter INITIAL_TEMPERATURE =
      new Parameter(
              "initialTemperature",
              "Initial temperature",
              measured("°C", -75, 200),
              "Temperature of the driven gas before the shot.")
          .from(MEASURED);

  static final Parameter DRIVER_PRESSURE =
      new Parameter(
              "driverPressure",
              "Driver pressure",
              setting("MPa", 0, 1000),
              "Nominal gauge pressure of the driver. Shots that share it are repeats.")
          .from(MEASURED)
          .optional()
          .advanced();

  static final Parameter SHOCK_SPEED =
      new Parameter(
              "shockSpeed",
              "Shock speed",
              measured("m/s", 100, 20_000),
              "At the end wall, from timers. Stands in for the side-wall record.")
          .from(MEASURED)
          .optional()
          .advanced();

  static final Parameter ADIABATIC_INDEX =
      new Parameter(
              "adiabaticIndex",
              "Adiabatic index",
              measured("1", 1.01, 1.8),
              "From a property database, in place of the built-in value for the gas.")
          .optional()
          .advanced();

  static final Parameter SPEED_OF_SOUND =
      new Parameter(
              "speedOfSound",
              "Speed of sound",
              measured("m/s", 50, 2000),
              "From a property database, in place of the built-in value for the gas.")
          .optional()
          .advanced();

  static final Parameter AMPLITUDE_TOLERANCE =
      new Parameter(
              "amplitudeTolerance",
              "Amplitude tolerance",
              setting("%", 0.1, 90),
              "The bandwidth ends where the amplitude first leaves this band.")
          .byDefault("{\"value\": 5, \"unit\": \"%\"}")
          .advanced();

  static final Parameter BAROMETER_ERROR =
      StandardError.parameter(
          "barometerError",
          "Barometer error",
          measured("Pa", -5000, 5000),
          "Reading minus true pressure. All shots share it.");

  static final Parameter THERMOMETER_ERROR =
      StandardError.parameter(
          "thermometerError",
          "Thermometer error",
          measured("K", -10, 10),
          "Reading minus true temperature. All shots share it.");

  static final Parameter GAIN_ERROR =
      StandardError.parameter(
          "gainError",
          "Digitizer gain error",
          measured("%", -10, 10),
          "Relative error of the recorded response. All shots share it.");

  static final List<Parameter> PARAMETERS =
      List.of(
          DRIVER_PRESSURES,
          SHOTS,
          GAS,
          WINDOW,
          INITIAL_PRESSURE,
          INITIAL_TEMPERATURE,
          SENSOR_POSITIONS,
          END_WALL_POSITION,
          RESPONSE_RANGE,
          SIDE_WALL_RANGE,
          DRIVER_PRESSURE,
          SHOCK_SPEED,
          ADIABATIC_INDEX,
          SPEED_OF_SOUND,
          AMPLITUDE_TOLERANCE,
          BAROMETER_ERROR,
          THERMOMETER_ERROR,
          GAIN_ERROR);

  static final DataRole SIDE_WALL =
      new DataRole(
          "sideWall",
          "Side-wall sensors",
          "One column with all sensors, or one for each in the order of their positions.",
          false,
          16,
          List.of("side", "wall", "sensor", "timing"));

  static final DataRole RESPONSE =
      new DataRole(
          "response",
          "Transducer response",
          "The output of the device under calibration.",
          true,
          1,
          List.of("transducer", "response", "dut", "device", "end", "pressure"));

  private Declarations() {}
}
