package org.pascaline.methods.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pascaline.methods.balance.Regression.Excess;
import org.pascaline.methods.balance.Regression.Slope;
import org.pascaline.methods.balance.Terms.Equation;

/**
 * All isobars, reduced with one model. Each λ is for a jacket ratio: 0 gives λ_FD, and that in use
 * gives λ_CC = λ_FD − n p_j/p0.
 */
record Experiment(List<Reduction> reductions, Function<Load, State> model, double zeroArea) {

  static Experiment of(
      List<Isobar> isobars, Function<Load, State> model, Fluid fluid, double zeroArea) {
    return new Experiment(
        isobars.stream().map(isobar -> new Reduction(isobar, model, fluid, 0)).toList(),
        model,
        zeroArea);
  }

  Experiment with(int index, Reduction changed) {
    List<Reduction> all = new ArrayList<>(reductions);
    all.set(index, changed);
    return new Experiment(all, model, zeroArea);
  }

  /** The result: the mean of the variants by Eqs. 9 and 12. */
  Slope mean(double ratio) {
    return fit(Reduction::meanAreas, Regression.TWELVE, ratio);
  }

  Slope of(Variant variant, double ratio) {
    return fit(reduction -> reduction.areas(variant, Equation.NINE), Regression.TWELVE, ratio);
  }

  /** By the finite elements alone, with the pressures weighed as in Eq. 12. */
  Slope modelled(double ratio) {
    return alike(
        reduction -> {
          double pressure = reduction.isobar.pressure();
          return zeroArea
              * (1 + model.apply(new Load(pressure, ratio)).distortionCoefficient() * pressure);
        },
        0);
  }

  /** Eq. 12 for a method that gives one area for each isobar. Only the value has a meaning. */
  Slope alike(ToDoubleFunction<Reduction> area, double ratio) {
    return fit(
        reduction -> {
          double[] areas = new double[reduction.states.size()];
          Arrays.fill(areas, area.applyAsDouble(reduction));
          return areas;
        },
        Regression.TWELVE,
        ratio);
  }

  Slope fit(Function<Reduction, double[]> areasOf, Regression regression, double ratio) {
    List<Excess> all = new ArrayList<>();
    for (Reduction reduction : reductions) {
      double[] areas = areasOf.apply(reduction);
      double closing = reduction.jacketCoefficient * ratio * reduction.isobar.pressure();
      for (int i = 0; i < areas.length; i++) {
        all.add(new Excess(reduction.states.get(i).load(), areas[i] / zeroArea - 1 - closing));
      }
    }
    return regression.fit(all);
  }
}
