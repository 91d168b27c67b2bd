package org.pascaline.methods.manometer;

import static org.pascaline.method.Kind.Scalar.setting;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;

/**
 * What steers the search for the flotation temperature. Set points are counted in {@link #GRID}s
 * from the start; everything else is in SI.
 */
record SearchPlan(
    double start,
    int highest,
    int step,
    double upperStop,
    double movement,
    double stability,
    double interval,
    double watch,
    double settling,
    double longest) {

  /** The finest step of a bath's set point, in kelvins. */
  static final double GRID = 0.01;

  /** The bath is steady if this many readings lie within the stability. */
  static final int STEADY_READINGS = 10;

  private static final int MOST_READINGS = 100_000;

  static final Parameter START =
      planned(
          "startTemperature",
          "Start temperature",
          setting("°C", 0, 100),
          "A set point that is cold enough to hold the sphere at its upper stop. The bath goes no"
              + " lower.");
  static final Parameter HIGHEST =
      planned(
          "highestTemperature",
          "Highest temperature",
          setting("°C", 0, 100),
          "The search gives up at this set point.");
  static final Parameter UPPER_STOP =
      planned(
          "upperStop",
          "Upper stop",
          setting("mm", -5000, 5000),
          "What the height gauge, which counts upwards, reads with the sphere there.");
  static final Parameter STEP =
      usually(
          10,
          "temperatureStep",
          "Step",
          setting("mK", 10, 500),
          "By which the bath is warmed; a multiple of 10 mK.");
  static final Parameter MOVEMENT =
      usually(
          0.2,
          "leastMovement",
          "Least movement",
          setting("mm", 0.001, 10),
          "Less is taken for noise. Allow ten times the scatter of the height.");
  static final Parameter STABILITY =
      usually(
          2,
          "bathStability",
          "Stability of the bath",
          setting("mK", 0.01, 100),
          "How far ten readings in a row may differ.");
  static final Parameter INTERVAL =
      usually(30, "readingInterval", "Interval", setting("s", 1, 600), "Between two readings.");
  static final Parameter WATCH =
      usually(
          20,
          "watchTime",
          "Wait for the liquid",
          setting("min", 1, 600),
          "How long the sphere is watched once the bath is steady.");
  static final Parameter SETTLING =
      usually(
          120,
          "settlingLimit",
          "Longest settling",
          setting("min", 1, 1440),
          "How long the bath may take to be steady at a set point.");
  static final Parameter LONGEST =
      usually(
          24,
          "longestSearch",
          "Longest search",
          setting("h", 0.1, 168),
          "The search gives up after this time.");

  static final List<Parameter> PARAMETERS =
      List.of(
          START,
          HIGHEST,
          UPPER_STOP,
          STEP,
          MOVEMENT,
          STABILITY,
          INTERVAL,
          WATCH,
          SETTLING,
          LONGEST);

  static Parameter planned(String name, String label, Kind kind, String help) {
    return new Parameter(name, label, kind, help).from(Parameter.Origin.PLANNED);
  }

  /** A planned setting with a default, which is in the kind's unit. */
  static Parameter usually(double value, String name, String label, Kind.Scalar kind, String help) {
    return planned(name, label, kind, help)
        .byDefault(StatedQuantity.json(value, kind.unit().symbol()).toString())
        .advanced();
  }

  static SearchPlan of(Inputs plan) {
    ToDoubleFunction<Parameter> value = parameter -> plan.quantity(parameter).value();
    double start =
        Shown.CELSIUS.toSi(
            GRID * Math.rint(Shown.CELSIUS.fromSi(value.applyAsDouble(START)) / GRID));
    double steps = value.applyAsDouble(STEP) / GRID;
    SearchPlan search =
        new SearchPlan(
            start,
            (int) Math.floor((value.applyAsDouble(HIGHEST) - start) / GRID + 1e-6),
            (int) Math.round(steps),
            value.applyAsDouble(UPPER_STOP),
            value.applyAsDouble(MOVEMENT),
            value.applyAsDouble(STABILITY),
            value.applyAsDouble(INTERVAL),
            value.applyAsDouble(WATCH),
            value.applyAsDouble(SETTLING),
            value.applyAsDouble(LONGEST));
    require(Math.abs(steps - search.step) < 1e-6, STEP, "It must be a multiple of 10 mK.");
    require(
        search.highest >= search.step, HIGHEST, "It must lie at least one step above the start.");
    require(
        search.settling >= STEADY_READINGS * search.interval,
        SETTLING,
        "It must allow " + STEADY_READINGS + " readings.");
    require(
        search.longest <= MOST_READINGS * search.interval,
        INTERVAL,
        "The longest search would take more than " + MOST_READINGS + " readings.");
    return search;
  }

  private static void require(boolean met, Parameter parameter, String rule) {
    if (!met) {
      throw new Refusal(rule).at("inputs." + parameter.name());
    }
  }

  double kelvins(int setPoint) {
    return start + GRID * setPoint;
  }
}
