package org.pascaline.methods.dropweight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pascaline.method.Plot;
import org.pascaline.method.Plot.Axis;
import org.pascaline.method.Plot.Series;
import org.pascaline.method.Plot.Style;
import org.pascaline.method.Table;
import org.pascaline.metrology.signal.Decimation;

/**
 * The plots of a drop-weight result: the paper's Figs. 2, 3, 7 and 8, and the calibration curve.
 */
final class ResultPlots {
  static final Axis PRESSURE = Axis.linear("Pressure", Shown.MEGAPASCAL);
  static final Axis PATH = Axis.linear("Change of optical path", Shown.MICROMETRE);
  static final Axis TIME = Axis.linear("Time", Shown.MILLISECOND);

  private static final int MOST_POINTS = 4000;

  private ResultPlots() {}

  static List<Plot> of(StaticFit fit, boolean certified) {
    double[] grid = grid(fit.curve().top());
    return List.of(
        plot(
            "staticCurve",
            "Static curve",
            certified,
            PRESSURE,
            PATH,
            List.of(
                Series.of("Readings", Style.POINTS, fit.pressures(), fit.paths()),
                curve("Fit", Style.LINE, grid, p -> fit.curve().at(p).value()))),
        plot(
            "staticResiduals",
            "Residuals of the static curve",
            certified,
            PRESSURE,
            Axis.linear("Reading less fit", Shown.MICROMETRE),
            List.of(Series.of("Residual", Style.POINTS, fit.pressures(), fit.residuals()))));
  }

  static List<Plot> of(Drop highest, List<Drop> drops) {
    List<Plot> plots = new ArrayList<>(List.of(pulse(highest), rescaling(highest)));
    List<Drop> rising =
        drops.stream().sorted(Comparator.comparingDouble(drop -> drop.peak().value())).toList();
    int count = highest.transducers().size();
    for (int i = 0; i < count; i++) {
      if (drops.size() > 1) {
        List<Table.Column> columns = ResultTables.sensitivities(rising, i);
        plots.add(
            plot(
                DropReport.numbered("calibration", i),
                DropReport.labelled("Sensitivity against peak pressure", i, count),
                true,
                Axis.linear("Peak pressure", Shown.MEGAPASCAL),
                Axis.linear("Sensitivity", columns.get(0).unit()),
                List.of(
                    new Series(
                        "Drops",
                        Style.POINTS,
                        rising.stream().mapToDouble(drop -> drop.peak().value()).toArray(),
                        columns.get(0).values(),
                        columns.get(1).values()))));
      }
      Transducer transducer = highest.transducers().get(i);
      plots.add(
          plot(
              DropReport.numbered("hysteresis", i),
              DropReport.labelled("Hysteresis and channel resonance", i, count),
              true,
              PRESSURE,
              Axis.linear("Transducer less optical pressure", Shown.MEGAPASCAL),
              edges(highest.pressures(), transducer.residuals())));
    }
    Pulse pulse = highest.pulse();
    if (count > 0) {
      Transducer first = highest.transducers().get(0);
      plots.add(
          plot(
              "pathAgainstOutput",
              "Optical path against the transducer's output",
              false,
              Axis.linear("Output", first.unit().difference()),
              PATH,
              edges(
                  IntStream.range(pulse.onset(), pulse.end()).mapToDouble(first::output).toArray(),
                  IntStream.range(pulse.onset(), pulse.end())
                      .mapToDouble(pulse::change)
                      .toArray())));
    }
    plots.add(
        new Plot(
            "path",
            "Optical path as recorded",
            false,
            TIME,
            PATH,
            List.of(
                inTime(
                    "Optical path",
                    pulse,
                    pulse.trace().values(),
                    0,
                    pulse.trace().size(),
                    pulse::change)),
            pulse
                .lossAfter()
                .map(sample -> new Plot.Marker(pulse.trace().time(sample), "Signal lost"))
                .stream()
                .toList()));
    return plots;
  }

  private static Plot pulse(Drop drop) {
    Pulse pulse = drop.pulse();
    int from = Math.max(pulse.quiet(), pulse.onset() - pulse.size() / 10);
    int to =
        Math.min(pulse.lossAfter().orElse(pulse.trace().size()), pulse.end() + pulse.size() / 10);
    List<Series> series =
        new ArrayList<>(
            List.of(
                inTime(
                    "From the optical path",
                    pulse,
                    pulse.trace().values(),
                    from,
                    to,
                    drop::pressureAt)));
    for (Transducer transducer : drop.transducers()) {
      double[] recorded =
          drop.record().channels(Declarations.RESPONSE).get(series.size() - 1).values();
      series.add(
          inTime(
              "Transducer " + series.size() + ", by its sensitivity",
              pulse,
              recorded,
              from,
              to,
              i -> transducer.output(i) / transducer.slope()));
    }
    return plot("pulse", "Pressure pulse", true, TIME, PRESSURE, series);
  }

  private static Plot rescaling(Drop drop) {
    Gauge gauge = drop.gauge();
    double[] grid = grid(drop.peak().value());
    return plot(
        "rescaling",
        "Optical path under static and dynamic pressure",
        true,
        PRESSURE,
        PATH,
        List.of(
            curve("Dynamic (adiabatic)", Style.LINE, grid, p -> p == 0 ? 0 : gauge.path(p).value()),
            curve("Static (isothermal)", Style.DASHED, grid, p -> gauge.curve().at(p).value())));
  }

  /** A series must be in order of x, so the loop is cut at its turning point. */
  private static List<Series> edges(double[] abscissa, double[] ordinate) {
    double[] x = Blocks.means(abscissa, 600);
    double[] y = Blocks.means(ordinate, 600);
    int turn =
        IntStream.range(0, x.length)
            .reduce((a, b) -> Math.abs(x[b]) > Math.abs(x[a]) ? b : a)
            .orElseThrow();
    return List.of(
        sorted("Rising edge", IntStream.rangeClosed(0, turn), x, y),
        sorted("Falling edge", IntStream.range(turn, x.length), x, y));
  }

  private static Series sorted(String label, IntStream samples, double[] x, double[] y) {
    List<Integer> order = samples.boxed().sorted(Comparator.comparingDouble(i -> x[i])).toList();
    return Series.of(
        label,
        Style.LINE,
        order.stream().mapToDouble(i -> x[i]).toArray(),
        order.stream().mapToDouble(i -> y[i]).toArray());
  }

  private static Series inTime(
      String label, Pulse pulse, double[] recorded, int from, int to, IntToDoubleFunction value) {
    int[] kept = Decimation.minMax(recorded, from, to, MOST_POINTS);
    return Series.of(
        label,
        Style.LINE,
        Arrays.stream(kept).mapToDouble(pulse.trace()::time).toArray(),
        Arrays.stream(kept).mapToDouble(value).toArray());
  }

  private static double[] grid(double top) {
    return IntStream.rangeClosed(0, 50).mapToDouble(i -> top * i / 50).toArray();
  }

  private static Series curve(String label, Style style, double[] x, DoubleUnaryOperator y) {
    return Series.of(label, style, x, Arrays.stream(x).map(y).toArray());
  }

  static Plot plot(
      String name, String title, boolean certified, Axis x, Axis y, List<Series> series) {
    return new Plot(name, title, certified, x, y, series, List.of());
  }
}
