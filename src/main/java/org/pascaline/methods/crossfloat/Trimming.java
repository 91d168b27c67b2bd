package org.pascaline.methods.crossfloat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Meter;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.MassSet;
import org.pascaline.method.Plot;
import org.pascaline.metrology.fitting.Observations;
import org.pascaline.metrology.fitting.PolynomialFit;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/**
 * Finds the load of the test balance at which it falls as fast while connected to the reference as
 * it does alone. Then no liquid flows between the two.
 */
final class Trimming {
  private static final Unit GRAM = Unit.of("g");
  private static final Duration INTERVAL = Duration.ofSeconds(1);
  private static final int MOST_TRIALS = 8;
  private static final int FEWEST_SAMPLES = 5;

  // Assumptions: how far a piston floats freely from mid-stroke, in metres; the first change of the
  // trim, as a part of the load; and how far the load may be from the expected one unquestioned.
  private static final double TRAVEL = 1e-3;
  private static final double PROBE = 1e-5;
  private static final double PLAUSIBLE = 0.01;

  private final Bench bench;
  private final Acquisition acquisition;
  private final double smallest;
  private final int samples;

  Trimming(FloatPlan plan, Bench bench, Acquisition acquisition) {
    this.bench = bench;
    this.acquisition = acquisition;
    smallest = plan.inputs.quantity(FloatPlan.SMALLEST_TRIM).value();
    samples = (int) plan.inputs.quantity(FloatPlan.FALL_TIME).value();
  }

  static String grams(double kilograms) {
    return GRAM.after(
        String.format(Locale.ROOT, "%.4f", GRAM.fromSi(kilograms)).replaceAll("\\.?0+$", ""));
  }

  /** The whole mass on the test balance in equilibrium. */
  double balance(MassSet.Loading pieces, double expected) {
    double base = pieces.kilograms();
    double trim = roughTrim(pieces, expected);
    Meter gauge = bench.find(FloatProcedure.POSITION).orElse(null);
    if (gauge == null) {
      return base + trim;
    }
    ask("Close the valve between the balances, with the test piston at mid-stroke.");
    acquisition.byHand(FloatSeries.TEST_LOAD, base + trim);
    acquisition.byHand(FloatSeries.CONNECTED, 0);
    Uncertain alone = fallRate(gauge, "Fall rate alone");
    acquisition.byHand(FloatSeries.CONNECTED, 1);
    String request = "Open the valve.";
    double lastTrim = Double.NaN;
    double lastExcess = Double.NaN;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      ask(request + " Bring both pistons to mid-stroke, and let them spin.");
      acquisition.byHand(FloatSeries.TEST_LOAD, base + trim);
      Uncertain excess = fallRate(gauge, "Fall rate connected").minus(alone);
      double slope = (excess.value() - lastExcess) / (trim - lastTrim);
      // A heavier piston falls faster; any other slope is noise, so the probe grows.
      double change =
          slope > 0
              ? Math.max(
                  -PLAUSIBLE * expected, Math.min(PLAUSIBLE * expected, -excess.value() / slope))
              : -Math.copySign(Math.max(smallest, PROBE * expected) * (trial + 1), excess.value());
      if (Math.abs(excess.value()) <= 2 * excess.standard() || Math.abs(change) <= smallest / 2) {
        return base + trim;
      }
      lastTrim = trim;
      lastExcess = excess.value();
      trim += smallest * Math.rint(change / smallest);
      if (trim < 0) {
        throw new InstrumentFault(
            "The test balance is too heavy without any trim. Check its nominal area.");
      }
      request =
          (pieces.pieces().isEmpty() ? "Change the test balance's load to " : "Change the trim to ")
              + grams(trim)
              + ".";
    }
    throw new InstrumentFault(
        "No equilibrium was found in "
            + MOST_TRIALS
            + " trials. Look for a leak, a draught or a piston that does"
            + " not spin freely, and check that the gauge counts upwards.");
  }

  /** What the operator finds by eye. */
  private double roughTrim(MassSet.Loading pieces, double expected) {
    double base = pieces.kilograms();
    double guess = smallest * Math.rint((expected - base) / smallest);
    if (acquisition.isSimulated()) {
      return guess;
    }
    String request =
        "Trim the test balance until both pistons float. Type "
            + (pieces.pieces().isEmpty() ? "its whole load, with the piston" : "its trim")
            + ". About "
            + grams(guess)
            + " is expected.";
    while (true) {
      double typed = bench.operator().read(request, GRAM);
      if (typed >= 0
          && (Math.abs(typed - guess) <= PLAUSIBLE * expected
              || acquisition.decide(
                  grams(typed) + " is far from the expected " + grams(guess) + ". Is it right?"))) {
        return typed;
      }
    }
  }

  private void ask(String request) {
    if (!acquisition.isSimulated()) {
      bench.operator().carryOut(request);
    }
  }

  /** Downwards, fitted anew after each reading. */
  private Uncertain fallRate(Meter gauge, String label) {
    double[] times = new double[samples];
    double[] heights = new double[samples];
    long start = System.nanoTime();
    Uncertain rate = Uncertain.exact(0);
    for (int n = 1; n <= samples; n++) {
      heights[n - 1] = gauge.value();
      // A simulated piston moves by one interval at each reading.
      times[n - 1] =
          acquisition.isSimulated()
              ? (double) INTERVAL.toSeconds() * (n - 1)
              : (System.nanoTime() - start) / 1e9;
      if (n >= FEWEST_SAMPLES) {
        double[] x = Arrays.copyOf(times, n);
        double[] y = Arrays.copyOf(heights, n);
        PolynomialFit line = PolynomialFit.of(x, Observations.unweighted(y), 1);
        rate = line.coefficients().get(1).times(-1);
        acquisition.reading(label, rate.value(), Unit.of("mm/min"));
        show(x, y, line);
        if (Math.abs(heights[n - 1] - heights[0]) > TRAVEL) {
          break;
        }
      }
      acquisition.dwell(INTERVAL);
    }
    return rate;
  }

  private void show(double[] times, double[] heights, PolynomialFit line) {
    double[] ends = {times[0], times[times.length - 1]};
    acquisition.show(
        new Plot(
            "position",
            "Position of the test piston",
            false,
            Plot.Axis.linear("Time", Unit.of("s")),
            Plot.Axis.linear("Position", Unit.of("mm")),
            List.of(
                Plot.Series.of("Measured", Plot.Style.POINTS, times, heights),
                Plot.Series.of(
                    "Fitted",
                    Plot.Style.LINE,
                    ends,
                    Arrays.stream(ends).map(t -> line.at(t).value()).toArray())),
            List.of()));
  }
}
