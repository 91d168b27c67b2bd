package org.pascaline.methods.balance;

import static org.pascaline.methods.balance.Declarations.MEGAPASCAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pascaline.method.Plot;
import org.pascaline.method.Plot.Axis;
import org.pascaline.method.Plot.Series;
import org.pascaline.method.Plot.Style;
import org.pascaline.methods.balance.Terms.Equation;
import org.pascaline.metrology.fitting.PolynomialFit;
import org.pascaline.metrology.units.Unit;

/** The plots of {@code balance-jacket}, after the paper's Figs. 1, 2, 9 and 11. */
record JacketPlots(Experiment experiment) {
  static final Unit PPM = Unit.of("ppm");
  static final Axis JACKET = Axis.linear("Jacket pressure", MEGAPASCAL);
  static final Axis FALL_RATE = Axis.linear("Fall rate", Declarations.SPEED);

  private static final int CURVE_STEPS = 40;

  List<Plot> all() {
    return List.of(fallRates(), areaChanges(), areas(), gap());
  }

  private Plot fallRates() {
    List<Series> series = new ArrayList<>();
    for (Reduction reduction : experiment.reductions()) {
      Isobar isobar = reduction.isobar;
      double[] jackets = isobar.jackets();
      PolynomialFit root = isobar.curve(isobar.roots(), 2);
      double[] x =
          IntStream.rangeClosed(0, CURVE_STEPS)
              .mapToDouble(
                  i -> jackets[0] + (jackets[jackets.length - 1] - jackets[0]) * i / CURVE_STEPS)
              .toArray();
      series.add(
          Series.of(
              isobar.label(),
              Style.POINTS,
              jackets,
              isobar.each(point -> point.fallRate().value())));
      series.add(
          Series.of(
              isobar.label() + ", fit",
              Style.LINE,
              x,
              Arrays.stream(x).map(jacket -> Math.pow(root.at(jacket).value(), 3)).toArray()));
    }
    return new Plot(
        "fallRate",
        "Fall rate against jacket pressure",
        true,
        JACKET,
        FALL_RATE,
        series,
        List.of());
  }

  private Plot areaChanges() {
    List<Series> series =
        experiment.reductions().stream()
            .map(
                one ->
                    Series.of(
                        one.isobar.label(),
                        Style.POINTS,
                        one.isobar.jackets(),
                        one.isobar.areaChanges()))
            .toList();
    return new Plot(
        "areaChange",
        "Effective area against jacket pressure",
        true,
        JACKET,
        Axis.linear("Change of the area", PPM),
        series,
        List.of());
  }

  private Plot areas() {
    double[] pressures =
        experiment.reductions().stream()
            .flatMapToDouble(one -> Arrays.stream(one.isobar.each(point -> one.isobar.pressure())))
            .toArray();
    List<Series> series = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      series.add(
          Series.of(
              "Method " + variant.number(),
              Style.POINTS,
              pressures,
              experiment.reductions().stream()
                  .flatMapToDouble(one -> Arrays.stream(one.areas(variant, Equation.NINE)))
                  .map(area -> area / experiment.zeroArea() - 1)
                  .toArray()));
    }
    double[] ends = {0, pressures[pressures.length - 1]};
    series.add(
        Series.of(
            "Result", Style.LINE, ends, new double[] {0, ends[1] * experiment.mean(0).value()}));
    series.add(
        Series.of(
            "Finite elements",
            Style.DASHED,
            ends,
            new double[] {0, ends[1] * experiment.modelled(0).value()}));
    return new Plot(
        "area",
        "Area without jacket pressure, by Eq. 9",
        true,
        Axis.linear("Pressure", MEGAPASCAL),
        Axis.linear("Change from zero pressure", PPM),
        series,
        List.of());
  }

  private Plot gap() {
    Reduction highest = experiment.reductions().get(experiment.reductions().size() - 1);
    int last = highest.states.size() - 1;
    State state = highest.states.get(last);
    double[] x = state.gap().stations();
    return new Plot(
        "gap",
        "Gap at " + state.load().label(),
        false,
        Axis.linear("Distance from the inlet", Unit.of("mm")),
        Axis.linear("Gap width", Declarations.MICROMETRE),
        List.of(
            Series.of("Finite elements", Style.LINE, x, state.widths()),
            Series.of(
                "Corrected by Eq. 10", Style.DASHED, x, highest.corrected.get(last).widths())),
        List.of());
  }
}
