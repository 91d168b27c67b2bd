package org.pascaline.methods.gauge;

import static org.pascaline.method.Kind.Scalar.setting;
import static org.pascaline.methods.gauge.Declarations.MODE;
import static org.pascaline.methods.gauge.Declarations.RANGE_START;
import static org.pascaline.methods.gauge.Declarations.SEQUENCE;
import static org.pascaline.methods.gauge.Declarations.SPAN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Kind.Choice.Option;
import org.pascaline.method.Parameter;
import org.pascaline.method.ReadingGrid;
import org.pascaline.metrology.Refusal;

/**
 * The pressures that a plan asks for, and the waits between them.
 *
 * @param points in pascals and in the plan's mode, in the order of a first series
 * @param series how many; they go up, down, up and so on
 */
record Schedule(
    boolean absolute,
    List<Double> points,
    int series,
    int preloads,
    Duration dwell,
    Duration hold) {

  static final Parameter POINTS =
      planned(
              "points",
              "Points",
              new Kind.Count(2, Columns.MOST_POINTS),
              "Evenly spaced over the range. Without it, 9 in sequences A and B and 5 in C.")
          .optional();
  static final Parameter ADJUSTMENT =
      planned(
              "adjustment",
              "Adjustment",
              new Kind.Choice(
                  List.of(
                      new Option("none", "None"),
                      new Option("ask", "If needed"),
                      new Option("planned", "Planned"))),
              "An adjusted device is measured as found and as left. With “If needed” you are asked"
                  + " in between.")
          .byDefault("\"none\"");
  static final Parameter DWELL =
      planned("dwell", "Wait at each point", setting("s", 0, 3600), "Before stability is tested.")
          .byDefault("{\"value\": 30, \"unit\": \"s\"}");
  static final Parameter HOLD =
      planned(
              "hold",
              "Wait at the last point",
              setting("s", 0, 3600),
              "Between a series up and the series down.")
          .byDefault("{\"value\": 120, \"unit\": \"s\"}")
          .advanced();
  static final Parameter TEST_PRESSURES =
      planned(
              "testPressures",
              "Test pressures",
              new Kind.Scalars(setting("bar", -1.1, 1e5), 2, Columns.MOST_POINTS),
              "In place of evenly spaced points. In gauge mode the first is 0.")
          .optional()
          .advanced();
  static final Parameter PRELOADS =
      planned(
              "preloads",
              "Preloads",
              new Kind.Count(0, 10),
              "Without it, 3 in sequence A, 2 in B and 1 in C.")
          .optional()
          .advanced();
  static final Parameter REMOUNTING =
      planned(
              "remounting",
              "Remounting",
              new Kind.Choice(List.of(new Option("no", "No"), new Option("yes", "Yes"))),
              "Sequence A only: two more series after the device was mounted again.")
          .optional()
          .advanced();
  static final Parameter STABILITY =
      planned(
              "stability",
              "Stability",
              setting("bar", 1e-12, 1e5),
              "How far three readings, a second apart, may differ. Without it, the resolution or"
                  + " 0.01 % of the span if that is more.")
          .optional()
          .advanced();

  static final List<Parameter> PARAMETERS =
      List.of(POINTS, ADJUSTMENT, DWELL, HOLD, TEST_PRESSURES, PRELOADS, REMOUNTING, STABILITY);

  // Assumptions: the deepest vacuum, in pascals, that evenly spaced points ask of a pump.
  private static final double LOWEST_GAUGE = -90e3;
  private static final double LOWEST_ABSOLUTE = 5e3;

  private static Parameter planned(String name, String label, Kind kind, String help) {
    return new Parameter(name, label, kind, help).from(Parameter.Origin.PLANNED);
  }

  /** Refuses a plan whose readings could not be evaluated. */
  static Schedule of(Inputs plan) {
    Sequence sequence = Sequence.valueOf(plan.choice(SEQUENCE));
    boolean absolute = plan.choice(MODE).equals("absolute");
    boolean remounted = plan.has(REMOUNTING) && plan.choice(REMOUNTING).equals("yes");
    if (remounted && sequence != Sequence.A) {
      throw new Refusal("Only sequence A has a remounting.").at("inputs.remounting");
    }
    int cycles =
        switch (sequence) {
          case A -> 3;
          case B -> 2;
          case C -> 1;
        };
    Schedule schedule =
        new Schedule(
            absolute,
            plan.has(TEST_PRESSURES) ? stated(plan, absolute) : even(plan, sequence, absolute),
            remounted ? 6 : cycles + 1,
            plan.has(PRELOADS) ? plan.count(PRELOADS) : cycles,
            duration(plan, DWELL),
            duration(plan, HOLD));
    if (schedule.covered() > 1.25 * plan.quantity(SPAN).value()) {
      throw new Refusal(
              "The points would cover far more than the span. In gauge mode they start at 0.")
          .at("inputs.span");
    }
    return schedule;
  }

  private static Duration duration(Inputs plan, Parameter parameter) {
    return Duration.ofMillis(Math.round(1e3 * plan.quantity(parameter).value()));
  }

  private static List<Double> even(Inputs plan, Sequence sequence, boolean absolute) {
    double low = plan.quantity(RANGE_START).value();
    double span = plan.quantity(SPAN).value();
    double high = low + span;
    int count = plan.has(POINTS) ? plan.count(POINTS) : sequence.points;
    if (absolute && low < 0) {
      throw new Refusal("An absolute range cannot start below 0.").at("inputs.rangeStart");
    }
    if (absolute) {
      List<Double> points = new ArrayList<>(between(low, high, count));
      points.set(0, low > 0 ? low : Math.min(LOWEST_ABSOLUTE, points.get(1) / 2));
      return List.copyOf(points);
    }
    if (low < 0 && high > 1e-9 * span) {
      throw new Refusal(
              "This range lies on both sides of zero. Give each side a run of its own, and state"
                  + " its \"testPressures\".")
          .at("inputs.rangeStart");
    }
    return between(0, low < 0 ? Math.max(low, LOWEST_GAUGE) : high, count);
  }

  private static List<Double> between(double first, double last, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> tidy(first + (last - first) * i / (count - 1)))
        .toList();
  }

  /** Points that were stated in different units must compare as equal. */
  private static double tidy(double pressure) {
    return new BigDecimal(pressure, new MathContext(12)).doubleValue();
  }

  private static List<Double> stated(Inputs plan, boolean absolute) {
    List<Double> points =
        plan.quantities(TEST_PRESSURES).stream().map(p -> tidy(p.value())).toList();
    String place = "inputs." + TEST_PRESSURES.name();
    if (plan.has(POINTS)) {
      throw new Refusal("State these or the number of \"points\", not both.").at(place);
    }
    if (!absolute && points.get(0) != 0) {
      throw new Refusal("In gauge mode the first is 0, where each cycle is zeroed.").at(place);
    }
    double low = plan.quantity(RANGE_START).value();
    double span = plan.quantity(SPAN).value();
    for (int i = 0; i < points.size(); i++) {
      double point = points.get(i);
      if (i > 0 && (point - points.get(i - 1)) * (points.get(1) - points.get(0)) <= 0) {
        throw new Refusal("No. " + (i + 1) + " repeats or turns back.").at(place);
      }
      boolean outside = Math.abs(point - low - span / 2) > span * (0.5 + 1e-9);
      if (absolute ? outside || point < 0 : outside && i > 0) {
        throw new Refusal("No. " + (i + 1) + " is outside the device's range.").at(place);
      }
    }
    return points;
  }

  double first() {
    return points.get(0);
  }

  double last() {
    return points.get(points.size() - 1);
  }

  double covered() {
    return Math.abs(last() - first());
  }

  /** "M2 down". */
  static String seriesName(int number) {
    return "M" + (number + 1) + (number % 2 == 0 ? " up" : " down");
  }

  /** Every reading in the order of measurement: its row is the point, its column the series. */
  List<ReadingGrid.Cell> order() {
    List<ReadingGrid.Cell> cells = new ArrayList<>();
    for (int number = 0; number < series; number++) {
      for (int i = 0; i < points.size(); i++) {
        cells.add(new ReadingGrid.Cell(number % 2 == 0 ? i : points.size() - 1 - i, number));
      }
    }
    return cells;
  }

  /** What is different in the other, if anything. */
  Optional<String> difference(Schedule other) {
    if (absolute != other.absolute) {
      return Optional.of("the pressure mode");
    }
    if (series != other.series) {
      return Optional.of("the sequence");
    }
    if (!points.equals(other.points)) {
      return Optional.of("the points");
    }
    return equals(other) ? Optional.empty() : Optional.of("the preloads or the waits");
  }
}
