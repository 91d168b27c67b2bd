package org.pascaline.methods.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pascaline.methods.balance.Terms.Equation;

class JacketEquationsTest {
  private static final String TAPER =
      "'profile': [{'position': {'value': 0, 'unit': 'mm'}, 'piston': {'value': 0, 'unit': 'µm'},"
          + " 'bore': {'value': 0, 'unit': 'µm'}}, {'position': {'value': 20, 'unit': 'mm'},"
          + " 'piston': {'value': 0.1, 'unit': 'µm'}, 'bore': {'value': 0.15, 'unit': 'µm'}}]";
  private static final Flow STRAIGHT = new ModelExperiment().sleeved().flow(1);
  private static final Flow TAPERED = new ModelExperiment().sleeved().with(TAPER).flow(1);

  /** With n local too, what the jacket has taken away is the integral of n, by Simpson's rule. */
  @Property(tries = 15, seed = "8")
  void withLocalDerivativesTheEquationsReturnTheModelsArea(
      @ForAll @IntRange(min = 50, max = 500) int megapascals,
      @ForAll @DoubleRange(min = 0, max = 0.2) double ratio,
      @ForAll boolean tapered) {
    Flow flow = tapered ? TAPERED : STRAIGHT;
    double pressure = 1e6 * megapascals;
    double free = flow.solve(new Load(pressure, 0)).effectiveArea();
    DoubleUnaryOperator n = at -> -slope(flow, new Load(pressure, at), State::effectiveArea) / free;
    Load load = new Load(pressure, ratio);
    State state = flow.solve(load);
    ToDoubleFunction<State> piston = one -> one.distortionTerm() + one.shapeTerm();
    ToDoubleFunction<State> root = one -> Math.cbrt(one.fallRate());
    Terms terms =
        new Terms(
            piston.applyAsDouble(state),
            slope(flow, load, piston),
            root.applyAsDouble(state),
            slope(flow, load, root),
            state.integral(),
            slope(flow, load, State::integral),
            n.applyAsDouble(ratio),
            load.jacketPressure()
                * (n.applyAsDouble(0) + 4 * n.applyAsDouble(ratio / 2) + n.applyAsDouble(ratio))
                / 6);

    assertThat(terms.area(Equation.EIGHT, 1.25e-3) / free).isCloseTo(1, within(5e-6));
    assertThat(terms.area(Equation.NINE, 1.25e-3) / free).isCloseTo(1, within(5e-6));
  }

  private static double slope(Flow flow, Load load, ToDoubleFunction<State> value) {
    DoubleUnaryOperator at =
        step ->
            value.applyAsDouble(flow.solve(new Load(load.pressure(), load.jacketRatio() + step)));
    return (at.applyAsDouble(1e-3) - at.applyAsDouble(-1e-3)) / (2e-3 * load.pressure());
  }

  /** Where m = −(V I)′, each equation must give G = V I. */
  @Test
  void allThreeEquationsAreOneIdentity() {
    Terms terms = new Terms(1e-4, 2e-13, 0.01, -5e-11, 0.1, -1e-10, 6e-12 - 2e-13, 3e-4);

    for (Equation equation : Equation.values()) {
      assertThat(terms.area(equation, 1) / Math.PI)
          .isCloseTo(1 + 1e-4 + 3e-4 + 1e-3, within(1e-12));
    }
  }

  /** A linear gap from h1 to h2 passes the flow of a constant one of (2 h1² h2²/(h1 + h2))^⅓. */
  @Test
  void aLinearCorrectionFindsTheTaperOfAFallRate() {
    State state = STRAIGHT.solve(new Load(1e3, 0));
    double h1 = 0.35e-6;
    double h2 = 0.2e-6;
    double rate = 1e3 * 2 * h1 * h1 * h2 * h2 / (h1 + h2) / (6 * 1.25e-3 * 0.021554 * 0.02);

    State shaped = new Reshaping(Fluid.SEBACATE, 1).toMeet(state, state.gap().widths(), rate);

    assertThat(shaped.narrowest()).isCloseTo(h2, withinPercentage(0.01));
    assertThat(Gap.mean(shaped.widths(), shaped.pressures()))
        .isCloseTo(2 * h1 * h2 / (h1 + h2), withinPercentage(0.05));
  }

  @Test
  void theModelsOwnFallRateNeedsNoCorrection() {
    State state = TAPERED.solve(new Load(500e6, 0.1));

    State shaped = new Reshaping(Fluid.SEBACATE, 2).toMeet(state, state.widths(), state.fallRate());

    assertThat(shaped.widths()).containsExactly(state.widths(), within(1e-13));
    assertThat(shaped.pressures()).containsExactly(state.pressures(), within(100.0));
  }

  @Test
  void theThreeFitsWeighAndAnchorAsThePaperSays() {
    List<Regression.Excess> points =
        List.of(
            new Regression.Excess(new Load(1e8, 0), 9e-4),
                new Regression.Excess(new Load(1e8, 0.1), 2e-4),
            new Regression.Excess(new Load(2e8, 0.1), 3e-4),
                new Regression.Excess(new Load(2e8, 0.2), 3e-4));

    assertThat(Regression.ELEVEN.fit(points).value()).isCloseTo(23e-12 / 10, within(1e-20));
    assertThat(Regression.TWELVE.fit(points).value()).isCloseTo(32e-12 / 21, within(1e-20));
    assertThat(Regression.THIRTEEN.fit(points).value()).isCloseTo(1e-12 / 1.0001, within(1e-20));
  }
}
