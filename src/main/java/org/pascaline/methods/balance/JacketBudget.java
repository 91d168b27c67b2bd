package org.pascaline.methods.balance;

import static java.util.Objects.requireNonNull;
import static org.pascaline.methods.balance.Declarations.PER_MEGAPASCAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pascaline.method.Headway;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fitting.PolynomialFit;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/**
 * Evaluates the experiment on the fine mesh, and again on the coarse one with each influence varied
 * in turn.
 */
final class JacketBudget {
  /** The part of the time that the finite elements take. */
  private static final double MODEL_SHARE = 0.8;

  /** The step in n, per pascal, and the relative one in a fall rate. */
  private static final double COEFFICIENT_STEP = 1e-15;

  private static final double RATE_STEP = 1e-3;

  /** The experiment with an input raised by a step. */
  private record Influence(Input input, double step, Experiment changed) {}

  final Experiment fine;
  final Experiment coarse;

  /** The model's own areas and fall rates, evaluated as if they were measured. */
  final Experiment ideal;

  /** With the piston's material in the core, and without the profile; empty if the gap closes. */
  final Optional<Experiment> otherCore;

  final Optional<Experiment> straightGap;

  private final Inputs inputs;
  private final Fluid fluid;
  private final List<Isobar> isobars;
  private final Headway headway;
  private final Map<Load, Solution> solutions = new LinkedHashMap<>();
  private final List<Influence> influences = new ArrayList<>();
  private final List<Influence> ofCoefficients = new ArrayList<>();

  /** The experiment with each fall rate raised in turn. */
  private final List<Experiment> ofFallRates = new ArrayList<>();

  private final Input fallScatter;

  JacketBudget(Inputs inputs, Fluid fluid, List<Isobar> isobars, Headway headway) {
    this.inputs = inputs;
    this.fluid = fluid;
    this.isobars = isobars;
    this.headway = headway;
    Solution.of(inputs, fluid, loads(), (step, part) -> headway.report(step, MODEL_SHARE * part))
        .forEach(solution -> solutions.put(solution.fine().load(), solution));
    Plausibility.requireLikeModel(inputs, isobars, model(Solution::fine));
    fine = reduced(isobars, model(Solution::fine));
    coarse = reduced(isobars, model(Solution::coarse));
    ideal = ideal();
    fallScatter = fallScatter();

    headway.report("Varying the measurements", MODEL_SHARE);
    varyAssembly();
    varyStandards();
    varyMeasurements();

    headway.report("Other materials and shapes", 0.95);
    Assembly assembly = Assembly.of(inputs, Input::value);
    Assembly other = assembly.withCoreAsPiston();
    otherCore =
        other.equals(assembly) ? Optional.of(coarse) : remodelled(other, Profile.of(inputs));
    straightGap =
        inputs.has(Declarations.PROFILE)
            ? remodelled(assembly, Profile.STRAIGHT)
            : Optional.empty();
  }

  /** Those measured, and the two modes of use at each pressure. */
  private List<Load> loads() {
    double ratio = inputs.quantity(JacketDeclarations.OPERATING_RATIO).value();
    return isobars.stream()
        .flatMap(
            isobar ->
                Stream.concat(
                    isobar.loads().stream(),
                    Stream.of(new Load(isobar.pressure(), 0), new Load(isobar.pressure(), ratio))))
        .distinct()
        .toList();
  }

  private Function<Load, State> model(Function<Solution, State> mesh) {
    return load -> mesh.apply(requireNonNull(solutions.get(load)));
  }

  private Experiment reduced(List<Isobar> data, Function<Load, State> model) {
    return Experiment.of(data, model, fluid, inputs.quantity(JacketDeclarations.ZERO_AREA).value());
  }

  private Experiment ideal() {
    List<Isobar> own = new ArrayList<>();
    for (Isobar isobar : isobars) {
      own.add(
          isobar.map(
              point -> {
                State state = fine.model().apply(isobar.load(point));
                return point.with(state.effectiveArea(), state.fallRate());
              }));
    }
    return Experiment.of(
        own, fine.model(), fluid, fine.reductions().get(0).states.get(0).gap().zeroPressureArea());
  }

  /** The relative scatter of one fall rate about the quadratics, pooled over the isobars. */
  private Input fallScatter() {
    double squares = 0;
    int dof = 0;
    for (Isobar isobar : isobars) {
      double[] roots = isobar.roots();
      PolynomialFit curve = isobar.curve(roots, 2);
      double[] residuals = curve.residuals();
      for (int i = 0; i < roots.length; i++) {
        squares += Math.pow(3 * residuals[i] / roots[i], 2);
      }
      dof += curve.dof();
    }
    return new Input(
        "fallRate.scatter",
        "Scatter of the fall rates",
        Unit.of("%"),
        0,
        new Spread(Math.sqrt(squares / dof), Distribution.T, dof));
  }

  private void varyAssembly() {
    for (Input input : solutions.values().iterator().next().varied().keySet()) {
      headway.report("Varying the measurements", MODEL_SHARE);
      influences.add(
          new Influence(
              input,
              Solution.step(input),
              reduced(isobars, model(solution -> requireNonNull(solution.varied().get(input))))));
    }
    Input area = inputs.quantity(JacketDeclarations.ZERO_AREA);
    double step = 1e-7 * area.value();
    influences.add(
        new Influence(
            area, step, new Experiment(coarse.reductions(), coarse.model(), area.value() + step)));
  }

  /** An error of the jacket pressure moves the model's loads too. */
  private void varyStandards() {
    Flow flow = new Flow(coarse.reductions().get(0).states.get(0).gap(), fluid);
    for (Input input :
        isobars.stream()
            .flatMap(isobar -> isobar.points().stream())
            .flatMap(Point::inputs)
            .distinct()
            .toList()) {
      headway.report("Varying: " + input.label(), MODEL_SHARE);
      double step = input.standard() / 10;
      Map<Load, State> states = new HashMap<>();
      solutions.forEach((load, solution) -> states.put(load, solution.coarse()));
      List<Isobar> changed = new ArrayList<>();
      for (Isobar isobar : isobars) {
        changed.add(
            isobar.map(
                point -> {
                  Point moved = point.varied(input, step);
                  states.computeIfAbsent(
                      isobar.load(moved),
                      load -> flow.solveNear(coarse.model().apply(isobar.load(point)), load));
                  return moved;
                }));
      }
      influences.add(
          new Influence(input, step, reduced(changed, load -> requireNonNull(states.get(load)))));
    }
  }

  private void varyMeasurements() {
    for (int i = 0; i < isobars.size(); i++) {
      Isobar isobar = isobars.get(i);
      Input scatter =
          new Input(
              "jacketCoefficient_" + (i + 1) + ".scatter",
              "Scatter of n at " + isobar.label(),
              PER_MEGAPASCAL,
              0,
              isobar.jacketScatter());
      ofCoefficients.add(
          new Influence(
              scatter,
              COEFFICIENT_STEP,
              coarse.with(i, new Reduction(isobar, coarse.model(), fluid, COEFFICIENT_STEP))));
      for (Point raised : isobar.points()) {
        headway.report(
            "Varying the fall rates at " + isobar.label(), 0.85 + 0.1 * i / isobars.size());
        Isobar changed =
            isobar.map(
                point ->
                    point.equals(raised)
                        ? point.with(
                            point.area().value(), point.fallRate().value() * (1 + RATE_STEP))
                        : point);
        ofFallRates.add(coarse.with(i, new Reduction(changed, coarse.model(), fluid, 0)));
      }
    }
    influences.addAll(ofCoefficients);
  }

  /** An assembly that is only supposed may well not work, which is no fault of the run. */
  private Optional<Experiment> remodelled(Assembly assembly, Profile profile) {
    try {
      Flow flow = new Flow(new Mesher(1, profile, Faces.of(inputs, assembly)).gap(assembly), fluid);
      Map<Load, State> states = new HashMap<>();
      for (Solution solution : solutions.values()) {
        headway.report("Other materials and shapes", 0.95);
        states.put(solution.coarse().load(), flow.solveNear(solution.coarse()));
      }
      return Optional.of(reduced(isobars, load -> requireNonNull(states.get(load))));
    } catch (Refusal closes) {
      return Optional.empty();
    }
  }

  /** How far a result moves in another experiment; NaN if there is none. */
  double change(Optional<Experiment> other, ToDoubleFunction<Experiment> result) {
    return other
        .map(one -> result.applyAsDouble(one) - result.applyAsDouble(coarse))
        .orElse(Double.NaN);
  }

  /** u_n of Table 2: what the scatter of n at all pressures gives a result. */
  double fromCoefficients(ToDoubleFunction<Experiment> result) {
    return firstOrder(ofCoefficients, result).standard();
  }

  /** The error that one straight line for n makes on the model's own data. */
  double inconsistency(double ratio) {
    return ideal.mean(ratio).value() - ideal.modelled(ratio).value();
  }

  Uncertain jacketCoefficient(int isobar) {
    return firstOrder(
        influences, experiment -> experiment.reductions().get(isobar).jacketCoefficient);
  }

  /** λ for a jacket ratio, with its whole budget. */
  Uncertain coefficient(String name, double ratio) {
    ToDoubleFunction<Experiment> result = experiment -> experiment.mean(ratio).value();
    Regression.Slope slope = fine.mean(ratio);
    double base = result.applyAsDouble(coarse);
    // The fall rates scatter independently, so their sensitivities add in squares.
    double byFallRates =
        Math.sqrt(
                ofFallRates.stream()
                    .mapToDouble(one -> Math.pow(result.applyAsDouble(one) - base, 2))
                    .sum())
            / RATE_STEP;
    DoubleSummaryStatistics variants =
        Arrays.stream(Variant.values())
            .mapToDouble(variant -> fine.of(variant, ratio).value())
            .summaryStatistics();
    Uncertain sum =
        firstOrder(influences, result)
            .plus(fallScatter.times(byFallRates))
            .plus(
                line(
                    name + ".fit",
                    "Scatter about Eq. 12",
                    new Spread(slope.deviation(), Distribution.T, slope.dof())))
            .plus(
                line(
                    name + ".inconsistency",
                    "Inconsistency of one straight line for n",
                    Spread.standard(Math.abs(inconsistency(ratio)))))
            .plus(
                line(
                    name + ".variants",
                    "Spread of the three variants",
                    Spread.within(
                        Distribution.RECTANGULAR, (variants.getMax() - variants.getMin()) / 2)))
            .plus(
                line(
                    name + ".meshError",
                    "Mesh error",
                    Spread.standard(Math.abs(slope.value() - base))));
    if (!inputs.flag(JacketDeclarations.CORE_IN_DOUBT)) {
      return sum;
    }
    if (otherCore.isEmpty()) {
      throw new Refusal(
              "With the piston's material in the core, the gap closes or the model fails.")
          .at("coreInDoubt");
    }
    return sum.plus(
        line(
            name + ".core",
            "Material of the core",
            Spread.within(Distribution.RECTANGULAR, Math.abs(change(otherCore, result)))));
  }

  private static Input line(String name, String label, Spread spread) {
    return new Input(name, label, PER_MEGAPASCAL, 0, spread);
  }

  private Uncertain firstOrder(List<Influence> chosen, ToDoubleFunction<Experiment> result) {
    double base = result.applyAsDouble(coarse);
    Uncertain sum = Uncertain.exact(result.applyAsDouble(fine));
    for (Influence influence : chosen) {
      double change = result.applyAsDouble(influence.changed) - base;
      if (change != 0) {
        sum =
            sum.plus(influence.input.minus(influence.input.value()).times(change / influence.step));
      }
    }
    return sum;
  }
}
