package org.pascaline.methods.manometer;

import static org.pascaline.methods.manometer.FlotationInputs.LOGGED_HEIGHT;
import static org.pascaline.methods.manometer.FlotationInputs.LOGGED_TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pascaline.formats.Channel;
import org.pascaline.formats.TimeBase;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Measurement;
import org.pascaline.method.Plot;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fitting.Observations;
import org.pascaline.metrology.fitting.PolynomialFit;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** Logged heights and temperatures, and the temperature at which the sinking speed is zero. */
final class SinkingLog {
  /** Speeds over long stretches average the noise of both sensors, and scatter with any lag. */
  private static final int STRETCHES = 24;

  private static final int FEWEST = 4;

  // This close to its lowest or highest place, the sphere may touch a stop: a part of its travel,
  // and at least three times the reproducibility of the paper's telescope.
  private static final double NEAR_STOP = 0.03;
  private static final double LEAST_CLEARANCE = 0.06e-3;

  private record Stretch(double temperature, double speed) {}

  private final double[] times;
  private final double[] heights;
  private final double[] temperatures;
  private final List<Stretch> stretches;
  private final PolynomialFit line;
  private final Estimate zero;

  SinkingLog(Measurement measurement) {
    heights = Columns.read(measurement, LOGGED_HEIGHT, Shown.MILLIMETRE, -5000, 5000);
    temperatures = Columns.temperatures(measurement, LOGGED_TEMPERATURE, heights.length);
    times = times(measurement, LOGGED_HEIGHT);
    if (!Arrays.equals(times, times(measurement, LOGGED_TEMPERATURE))) {
      throw new Refusal("The heights and the temperatures must be logged at the same times.");
    }
    stretches = stretches();
    if (stretches.size() < FEWEST) {
      throw new Refusal(
          "The sphere floats clear of its stops in only "
              + stretches.size()
              + " intervals of the log, and "
              + FEWEST
              + " are needed.");
    }
    double[] x = stretches.stream().mapToDouble(Stretch::temperature).toArray();
    double[] y = stretches.stream().mapToDouble(Stretch::speed).toArray();
    if (Arrays.stream(y).noneMatch(v -> v > 0) || Arrays.stream(y).noneMatch(v -> v < 0)) {
      throw unbracketed();
    }
    if (range(x) < 1e-6) {
      throw new Refusal("The logged temperature does not change, so the speed has no zero.");
    }
    line = PolynomialFit.of(x, Observations.unweighted(y), 1);
    double middle = Arrays.stream(x).average().orElseThrow();
    Uncertain slope = line.slope(middle);
    if (!(slope.value() > 4 * slope.standard())) {
      throw new Refusal(
          "The sphere does not clearly sink faster as the bath warms. Check that the height counts"
              + " upwards, and hold each temperature for longer.");
    }
    zero = Estimate.of(Uncertain.exact(middle).minus(line.at(middle).over(slope)));
    if (!line.covers(zero.value())) {
      throw unbracketed();
    }
  }

  /** The thermometer's reading at which the sphere would stand still. */
  Estimate zero() {
    return zero;
  }

  void addTo(Findings findings) {
    double[] x = stretches.stream().mapToDouble(Stretch::temperature).toArray();
    double sweep = Math.abs(x[x.length - 1] - x[0]);
    double path = IntStream.range(1, x.length).mapToDouble(i -> Math.abs(x[i] - x[i - 1])).sum();
    if (path - sweep < 0.5 * range(x)) {
      findings.warn(
          "one-way",
          "The bath was only warmed or only cooled while the sphere floated. A lag of the liquid"
              + " behind the thermometer then shifts the result, and the budget does not hold it.");
    }
    List<Stretch> sorted =
        stretches.stream().sorted(Comparator.comparingDouble(Stretch::temperature)).toList();
    double[] at = sorted.stream().mapToDouble(Stretch::temperature).toArray();
    Plot.Axis temperature = Plot.Axis.linear("Temperature as read", Shown.CELSIUS);
    findings.plot(
        new Plot(
            "speed",
            "Sinking speed against temperature",
            true,
            temperature,
            Plot.Axis.linear("Sinking speed", Unit.of("µm/s")),
            List.of(
                Plot.Series.of(
                    "Measured",
                    Plot.Style.POINTS,
                    at,
                    sorted.stream().mapToDouble(Stretch::speed).toArray()),
                Plot.Series.of(
                    "Fitted",
                    Plot.Style.LINE,
                    at,
                    Arrays.stream(at).map(t -> line.at(t).value()).toArray())),
            List.of(new Plot.Marker(zero.value(), "Flotation"))));
    inTime(times, heights, temperatures).forEach(findings::plot);
  }

  /** Shows a log that does not give the result. It may lack heights, as a typed one does. */
  static void plotOnly(Measurement measurement, Findings findings) {
    double[] heights = Columns.values(measurement, LOGGED_HEIGHT, Shown.MILLIMETRE);
    double[] temperatures = Columns.temperatures(measurement, LOGGED_TEMPERATURE, heights.length);
    inTime(times(measurement, LOGGED_TEMPERATURE), heights, temperatures).forEach(findings::plot);
  }

  /** Height and temperature against time. */
  static List<Plot> inTime(double[] times, double[] heights, double[] temperatures) {
    return List.of(
        inTime("height", Plot.Axis.linear("Height", Shown.MILLIMETRE), times, heights),
        inTime(
            "temperature",
            Plot.Axis.linear("Temperature as read", Shown.CELSIUS),
            times,
            temperatures));
  }

  private static Plot inTime(String name, Plot.Axis axis, double[] times, double[] values) {
    int[] read =
        IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
    double[] x = Arrays.stream(read).mapToDouble(i -> times[i]).toArray();
    double[] y = Arrays.stream(read).mapToDouble(i -> values[i]).toArray();
    return new Plot(
        name,
        axis.label() + " against time",
        false,
        Plot.Axis.linear("Time", Unit.of("min")),
        axis,
        List.of(Plot.Series.of(axis.label(), Plot.Style.LINE, x, y).thinned(4000)),
        List.of());
  }

  private List<Stretch> stretches() {
    DoubleSummaryStatistics travel = Arrays.stream(heights).summaryStatistics();
    double clearance = Math.max(LEAST_CLEARANCE, NEAR_STOP * range(heights));
    BitSet free = new BitSet();
    for (int i = 0; i < heights.length; i++) {
      free.set(i, Math.min(heights[i] - travel.getMin(), travel.getMax() - heights[i]) > clearance);
    }
    int length = Math.max(1, free.cardinality() / STRETCHES);
    List<Stretch> found = new ArrayList<>();
    for (int first = free.nextSetBit(0); first >= 0; ) {
      int end = free.nextClearBit(first);
      long intervals = end - 1L - first;
      long parts = intervals / length;
      for (int part = 0; part < parts; part++) {
        found.add(
            stretch(
                first + (int) (intervals * part / parts),
                first + (int) (intervals * (part + 1) / parts)));
      }
      first = free.nextSetBit(end);
    }
    return found;
  }

  /** Where speed is linear in temperature, so is the mean speed in the mean temperature. */
  private Stretch stretch(int from, int to) {
    double integral = 0;
    for (int i = from; i < to; i++) {
      integral += (temperatures[i] + temperatures[i + 1]) / 2 * (times[i + 1] - times[i]);
    }
    double duration = times[to] - times[from];
    return new Stretch(integral / duration, (heights[from] - heights[to]) / duration);
  }

  private static double[] times(Measurement measurement, DataRole role) {
    Channel channel = measurement.channel(role);
    double[] times = new double[channel.values().length];
    for (int i = 0; i < times.length; i++) {
      if (channel.time() instanceof TimeBase.Even even) {
        times[i] = even.start() + i * even.interval();
      } else if (channel.time() instanceof TimeBase.Uneven uneven) {
        times[i] = uneven.times()[i];
      } else {
        throw new Refusal("The log needs a time column or an \"interval\".")
            .at("data." + role.name());
      }
      if (i > 0 && !(times[i] > times[i - 1])) {
        throw new Refusal("The time does not advance.")
            .at("data." + role.name() + ", row " + (i + 1));
      }
    }
    return times;
  }

  private static double range(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  private static Refusal unbracketed() {
    return new Refusal(
        "The log does not bracket the flotation temperature: the sphere must both rise and sink,"
            + " clear of its stops.");
  }
}
