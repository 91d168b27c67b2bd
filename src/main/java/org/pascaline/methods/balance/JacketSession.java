package org.pascaline.methods.balance;

import static org.pascaline.methods.balance.Declarations.MEGAPASCAL;
import static org.pascaline.methods.balance.JacketDeclarations.AIR_PRESSURE;
import static org.pascaline.methods.balance.JacketDeclarations.HUMIDITY;
import static org.pascaline.methods.balance.JacketDeclarations.JACKET_READING;
import static org.pascaline.methods.balance.JacketDeclarations.LOAD;
import static org.pascaline.methods.balance.JacketDeclarations.POSITIONS;
import static org.pascaline.methods.balance.JacketDeclarations.REFERENCE_TEMPERATURE;
import static org.pascaline.methods.balance.JacketDeclarations.SETTLING_TIME;
import static org.pascaline.methods.balance.JacketDeclarations.TEMPERATURE;
import static org.pascaline.methods.balance.JacketDeclarations.TRIM;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.PressureSource;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.DataRole;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.method.Plot;
import org.pascaline.method.Plot.Series;
import org.pascaline.methods.balance.Schedule.Stage;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** One pass through a schedule, from the first point that is not yet kept. */
final class JacketSession {
  private static final Duration POLL = Duration.ofSeconds(2);
  private static final int POLLS = 600;

  /** Of the load's highest jacket pressure: how near the source must come, and stay. */
  private static final double REACHED = 0.005;

  /** Of the load: no jacket changes the area by so much. */
  private static final double LARGEST_TRIM = 0.01;

  private final Inputs plan;
  private final Bench bench;
  private final Acquisition acquisition;
  private final Schedule schedule;
  private final PressureSource source;

  /** The fall rates by jacket pressure, for each load's label. */
  private final Map<String, Map<Double, Double>> rates = new LinkedHashMap<>();

  private String place = "";
  private double progress;

  JacketSession(Inputs plan, Bench bench, Acquisition acquisition) {
    this.plan = plan;
    this.bench = bench;
    this.acquisition = acquisition;
    schedule = Schedule.of(plan);
    source = bench.get(JacketProcedure.SOURCE);
  }

  void carryOut() {
    int each = schedule.ratios().size();
    int points = each * schedule.stages().size();
    int first = acquisition.keptBefore();
    Optional<Stage> loaded = Optional.empty();
    for (int i = first; i < points; i++) {
      Stage stage = schedule.stages().get(i / each);
      place = "Point " + (i + 1) + " of " + points;
      progress = (double) i / points;
      if (i == first || i % each == 0) {
        load(stage, loaded, i % each > 0);
        loaded = Optional.of(stage);
      }
      measure(i + 1, stage, schedule.ratios().get(i % each) * stage.pressure(), i % each == 0);
    }
  }

  private void step(String description) {
    acquisition.step(place + ": " + description, progress);
  }

  /** A simulated rig is its own operator. */
  private void ask(String request) {
    if (!acquisition.isSimulated()) {
      bench.operator().carryOut(request);
    }
  }

  private void load(Stage stage, Optional<Stage> previous, boolean resumed) {
    setJacket(stage, 0);
    step("loading for " + label(stage));
    if (previous.isEmpty() || !acquisition.isSimulated()) {
      bench
          .operator()
          .carryOut(
              "The jacket is vented. Lower the pressure, and take off any trim masses. "
                  + stage.loading(previous)
                  + " Then raise the pressure until the piston floats, at about "
                  + label(stage)
                  + "."
                  + (resumed
                      ? " Give the reference balance exactly the load that it had at this pressure"
                          + " before."
                      : ""));
    }
    if (resumed) {
      // Every point is approached from above, as it would have been.
      setJacket(stage, highestJacket(stage));
    }
  }

  private double highestJacket(Stage stage) {
    return schedule.ratios().get(0) * stage.pressure();
  }

  private static String label(Stage stage) {
    return Rounded.inUnit(stage.pressure(), MEGAPASCAL, 5);
  }

  private void setJacket(Stage stage, double setPoint) {
    String shown = Rounded.inUnit(setPoint, MEGAPASCAL, 5);
    if (setPoint == 0) {
      step("venting the jacket");
      source.vent();
    } else {
      step("bringing the jacket to " + shown);
      source.control(setPoint);
    }
    for (int poll = 0;
        !(setPoint == 0 ? source.isVented() : isNear(stage, jacket(setPoint), setPoint));
        poll++) {
      if (poll == POLLS) {
        throw new InstrumentFault(
            "The jacket did not reach "
                + shown
                + " in "
                + POLL.multipliedBy(POLLS).toMinutes()
                + " min. Look for a leak.");
      }
      acquisition.dwell(POLL);
    }
  }

  private boolean isNear(Stage stage, double jacket, double setPoint) {
    return Math.abs(jacket - setPoint) <= REACHED * highestJacket(stage);
  }

  private double jacket(double setPoint) {
    double jacket = setPoint == 0 ? 0 : source.pressure();
    acquisition.reading(JACKET_READING.label(), jacket, MEGAPASCAL);
    return jacket;
  }

  private void measure(int number, Stage stage, double setPoint, boolean firstOfLoad) {
    setJacket(stage, setPoint);
    step("settling");
    acquisition.dwell(seconds(plan.quantity(SETTLING_TIME).value()));

    step("cross-floating");
    ObjectNode readings = Json.object();
    note(readings, LOAD, stage.kilograms());
    note(readings, TRIM, trim(stage, firstOfLoad));
    note(readings, TEMPERATURE, bench.get(JacketProcedure.THERMOMETER).temperature());
    bench
        .find(JacketProcedure.REFERENCE_THERMOMETER)
        .ifPresent(one -> note(readings, REFERENCE_TEMPERATURE, one.temperature()));
    bench
        .find(JacketProcedure.BAROMETER)
        .ifPresent(one -> note(readings, AIR_PRESSURE, one.pressure()));
    bench.find(JacketProcedure.HYGROMETER).ifPresent(one -> note(readings, HUMIDITY, one.value()));

    ask(
        "Shut the valve to the reference balance. Raise the piston to the top of its working range,"
            + " and set it spinning.");
    step("logging the fall");
    double before = jacket(setPoint);
    FallLog log =
        FallLog.take(bench.get(JacketProcedure.DISPLACEMENT), schedule, acquisition, place);
    double after = jacket(setPoint);
    if (!isNear(stage, before, setPoint) || !isNear(stage, after, setPoint)) {
      throw new InstrumentFault(
          "The jacket pressure left its set point during the fall. Look for a leak.");
    }
    note(readings, JACKET_READING, (before + after) / 2);
    double rate = checked(() -> log.fall().rate(plan).value());

    String file = String.format(Locale.ROOT, "fall-%03d.csv", number);
    ObjectNode data = Json.object();
    data.set(POSITIONS.name(), DataRole.column(file, FallLog.COLUMN));
    acquisition.keep(readings, data, file, log.csv());
    rates.computeIfAbsent(label(stage), label -> new TreeMap<>()).put(setPoint, rate);
    showRates();
  }

  private double trim(Stage stage, boolean firstOfLoad) {
    String request =
        "Open the valve to the reference balance. "
            + (firstOfLoad
                ? "Load the reference until the two float together, and note its load: it stays for"
                    + " this pressure."
                : "Leave its load as it is, and trim this balance until the two float together.");
    Optional<Meter> scale = bench.find(JacketProcedure.SCALE);
    if (scale.isPresent()) {
      ask(request + " Then put all trim masses of this balance, if any, on the scale.");
    }
    double trim =
        scale
            .map(Meter::value)
            .orElseGet(
                () ->
                    bench
                        .operator()
                        .read(
                            request + " Type the sum of the trim masses on this balance, or 0.",
                            JacketProcedure.GRAM));
    while (!(Math.abs(trim) <= LARGEST_TRIM * stage.kilograms())) {
      trim =
          bench
              .operator()
              .read(
                  Rounded.inUnit(trim, JacketProcedure.GRAM, 7)
                      + " is more than a hundredth of the load. Type the sum of the trim masses on"
                      + " this balance.",
                  JacketProcedure.GRAM);
    }
    return trim;
  }

  /** Shows a reading and adds it to those of the point. */
  private void note(ObjectNode readings, Parameter parameter, double value) {
    Unit unit = ((Kind.Scalar) parameter.kind()).unit();
    ObjectNode stated = StatedQuantity.json(Cells.digits(unit.fromSi(value), 9), unit.symbol());
    checked(
        () ->
            parameter.kind().read(stated, parameter.name(), parameter.label(), parameter.label()));
    readings.set(parameter.name(), stated);
    acquisition.reading(parameter.label(), value, unit);
  }

  /** What the evaluation would refuse stops the run before the point is kept, to be taken again. */
  private static <T> T checked(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Refusal refusal) {
      throw new InstrumentFault(String.valueOf(refusal.getMessage()), refusal);
    }
  }

  static Duration seconds(double seconds) {
    return Duration.ofNanos(Math.round(1e9 * seconds));
  }

  private void showRates() {
    List<Series> series =
        rates.entrySet().stream()
            .map(
                load ->
                    Series.of(
                        load.getKey(),
                        Plot.Style.POINTS,
                        unboxed(load.getValue().keySet()),
                        unboxed(load.getValue().values())))
            .toList();
    acquisition.show(
        new Plot(
            "fallRate",
            "Fall rate against jacket pressure",
            false,
            JacketPlots.JACKET,
            JacketPlots.FALL_RATE,
            series,
            List.of()));
  }

  private static double[] unboxed(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
