package org.pascaline.methods.balance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pascaline.methods.balance.Terms.Equation;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fitting.PolynomialFit;

/** One isobar beside its model: the area without jacket pressure, from each point in each way. */
final class Reduction {
  final Isobar isobar;
  final double jacketCoefficient;
  final List<State> states;
  final List<State> corrected;
  private final Map<Variant, List<Terms>> terms = new HashMap<>();

  /** The offset is added to the measured n, for its sensitivity. */
  Reduction(Isobar isobar, Function<Load, State> model, Fluid fluid, double offset) {
    this.isobar = isobar;
    jacketCoefficient = isobar.jacketCoefficient() + offset;
    states = isobar.loads().stream().map(model).toList();
    double[] rates = isobar.each(point -> point.fallRate().value());
    Reshaping parabola = new Reshaping(fluid, 2);
    corrected =
        IntStream.range(0, rates.length)
            .mapToObj(i -> parabola.toMeet(states.get(i), states.get(i).widths(), rates[i]))
            .toList();

    PolynomialFit piston = curve(states, state -> state.distortionTerm() + state.shapeTerm(), 2);
    PolynomialFit measured = isobar.curve(isobar.roots(), 2);
    PolynomialFit integral = curve(states, State::integral, 3);
    terms.put(Variant.MEASURED_FALL, terms(piston, measured, integral));
    terms.put(Variant.CORRECTED_GAP, terms(piston, measured, curve(corrected, State::integral, 3)));
    terms.put(
        Variant.MODEL_FALL,
        terms(piston, curve(states, state -> Math.cbrt(state.fallRate()), 2), integral));
  }

  private PolynomialFit curve(List<State> source, ToDoubleFunction<State> value, int degree) {
    return isobar.curve(source.stream().mapToDouble(value).toArray(), degree);
  }

  private List<Terms> terms(PolynomialFit piston, PolynomialFit root, PolynomialFit integral) {
    List<Terms> all = new ArrayList<>();
    for (double jacket : isobar.jackets()) {
      Terms here =
          new Terms(
              piston.at(jacket).value(),
              piston.slope(jacket).value(),
              root.at(jacket).value(),
              root.slope(jacket).value(),
              integral.at(jacket).value(),
              integral.slope(jacket).value(),
              jacketCoefficient,
              jacketCoefficient * jacket);
      if (!(here.rootSlope() < 0
          && here.rootSlope() / here.root() + here.integralSlope() / here.integral() < 0)) {
        throw new Refusal(
                "The curve through the fall rates does not show a gap that narrows at every jacket"
                    + " pressure. Look for a leak, or measure over a wider range.")
            .at("At " + isobar.label());
      }
      all.add(here);
    }
    return all;
  }

  double[] areas(Variant variant, Equation equation) {
    double radius = states.get(0).gap().radius();
    return requireNonNull(terms.get(variant)).stream()
        .mapToDouble(one -> one.area(equation, radius))
        .toArray();
  }

  /** Δh of Eq. 10 at each point. */
  double[] gapCorrections() {
    int outlet = states.get(0).widths().length - 1;
    return IntStream.range(0, states.size())
        .mapToDouble(i -> corrected.get(i).widths()[outlet] - states.get(i).widths()[outlet])
        .toArray();
  }

  /** The mean of the variants by Eq. 9. */
  double[] meanAreas() {
    List<double[]> all =
        Arrays.stream(Variant.values()).map(variant -> areas(variant, Equation.NINE)).toList();
    return IntStream.range(0, states.size())
        .mapToDouble(i -> all.stream().mapToDouble(areas -> areas[i]).average().orElseThrow())
        .toArray();
  }
}
