package org.pascaline.methods.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pascaline.method.Headway;
import org.pascaline.method.Inputs;
import org.pascaline.method.Result;
import org.pascaline.method.RunData;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;

class BalanceJacketTest {
  private static final String FREE = "freeDeformationCoefficient";
  private static final List<String> ROWS = new ModelExperiment().measure(1, 1, 200, 400).rows;

  private static ModelExperiment measured() {
    ModelExperiment experiment = new ModelExperiment().exact();
    experiment.rows.addAll(ROWS);
    return experiment;
  }

  private static Estimate estimate(Result result, String name) {
    return result.quantity(name).orElseThrow().estimate();
  }

  private static double contribution(Result result, String input) {
    return estimate(result, FREE).budget().stream()
        .filter(line -> line.input().equals(input))
        .findFirst()
        .orElseThrow()
        .contribution();
  }

  private static double cell(Result result, String name, String row, String column) {
    Table table = result.table(name).orElseThrow();
    return table.column(column).values()[table.rowLabels().indexOf(row)];
  }

  @Property(tries = 4, seed = "2002")
  void theUncertaintyCoversTheModelsCoefficientOnOtherAssemblies(
      @ForAll @IntRange(min = 30, max = 70) int gap,
      @ForAll @IntRange(min = 450, max = 650) int modulus,
      @ForAll long seed) {
    ModelExperiment experiment = new ModelExperiment().sleeved().exact();
    experiment.inputs.withObject("gapWidth").put("value", gap / 100.0);
    experiment.inputs.withObject("/cylinderLayers/0/youngModulus").put("value", modulus);
    Result result = experiment.measure(seed, 1, 250, 400).evaluate();
    Flow flow = experiment.flow(1);

    Map.of(FREE, 0.0, "controlledClearanceCoefficient", 0.1)
        .forEach(
            (name, ratio) -> {
              Estimate found = estimate(result, name);
              assertThat(found.value())
                  .isCloseTo(
                      flow.solve(new Load(360e6, ratio)).distortionCoefficient(),
                      within(found.expanded()));
              assertThat(found.expanded()).isLessThan(3e-13);
            });
  }

  @Test
  void theOrderOfTheRowsDoesNotMatter() {
    ModelExperiment shuffled = measured();
    Collections.shuffle(shuffled.rows, new Random(1));

    Estimate sorted = estimate(measured().evaluate(), FREE);
    Estimate other = estimate(shuffled.evaluate(), FREE);

    assertThat(other.value()).isEqualTo(sorted.value());
    assertThat(other.standard()).isEqualTo(sorted.standard());
  }

  @Test
  void withoutNoiseTheErrorIsTheInconsistencyOfTheBudget() {
    Result result =
        new ModelExperiment()
            .exact()
            .with("'zeroPressureArea': {'value': 4.9, 'unit': 'mm2', 'standard': 2e-5}")
            .measure(1, 0, 400)
            .evaluate();
    double error =
        estimate(result, FREE).value() - cell(result, "comparison", "Finite elements", "free");

    assertThat(contribution(result, FREE + ".inconsistency"))
        .isCloseTo(Math.abs(error), within(2e-15))
        .isGreaterThan(1e-14);
    // A0 is held, so its relative uncertainty goes into λ p0.
    assertThat(contribution(result, "zeroPressureArea"))
        .isCloseTo(2e-5 / 4.91 / 400e6, withinPercentage(0.1));
    assertThat(cell(result, "freeVariants", "Method 1, Eq. 9", "eq13")).isNaN();
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("one-pressure");
  }

  /** At a low pressure the gap stays straight, and V is linear in the jacket pressure. */
  @Test
  void atLowPressureAllMethodsFindTheSameArea() {
    ModelExperiment experiment =
        new ModelExperiment().exact().with("'gapWidth': {'value': 1, 'unit': 'µm'}");
    Flow flow = experiment.flow(1);
    Isobar isobar =
        new Isobar(
            1e6,
            DoubleStream.of(0, 0.3, 0.6, 0.9)
                .mapToObj(ratio -> flow.solve(new Load(1e6, ratio)))
                .map(
                    state ->
                        new Point(
                            "",
                            1e6,
                            Uncertain.exact(state.load().jacketPressure()),
                            Uncertain.exact(state.effectiveArea()),
                            Uncertain.exact(state.fallRate()),
                            Double.NaN))
                .toList());
    Reduction reduction = new Reduction(isobar, flow::solve, Fluid.SEBACATE, 0);
    OlderMethods older =
        new OlderMethods(
            Assembly.of(
                Inputs.read(JacketDeclarations.PARAMETERS, experiment.inputs), Input::value),
            Fluid.SEBACATE);
    double free = isobar.points().get(0).area().value();

    // The gap's own share of the area is 8·10⁻⁴.
    assertThat(
            List.of(
                reduction.meanAreas()[3],
                older.heydemannWelch(reduction),
                older.legras(reduction, 1)))
        .allSatisfy(area -> assertThat(area / free).isCloseTo(1, within(5e-6)));
  }

  @Test
  void aCoreInDoubtAddsItsChangeAsARectangle() {
    ModelExperiment experiment = measured().with("'coreInDoubt': true");
    experiment.inputs.withObject("/piston/youngModulus").put("value", 540);
    Result result = experiment.evaluate();
    double change =
        Stream.of("method1", "method2", "method3")
            .mapToDouble(
                method ->
                    cell(
                        result,
                        "contributions",
                        "Free: change with the core as the piston",
                        method))
            .average()
            .orElseThrow();

    assertThat(contribution(result, FREE + ".core"))
        .isCloseTo(Math.abs(change) / Math.sqrt(3), within(1e-15))
        .isPositive();
    // A softer cylinder opens further.
    assertThat(
            cell(
                result,
                "contributions",
                "Free: change with the core as the piston",
                "finiteElements"))
        .isPositive();
  }

  @Test
  void refusesWhatCannotGiveACoefficient() {
    assertRefused(one -> one.rows.subList(0, 2).clear(), "At 200 MPa: Too few jacket pressures");
    assertRefused(one -> one.cell(2, 3, "9"), "row 3 is not below that of row 2");
    assertRefused(one -> one.cell(4, 3, "0"), "In row 5: The fall rate must be positive");
    assertRefused(one -> one.cell(6, 2, ""), "In row 7: The effective area is missing");
    assertRefused(one -> one.cell(4, 2, "4.92"), "The effective area must shrink");
    assertRefused(one -> one.cell(0, 0, "600"), "In row 1: 600 MPa is beyond the fluid's data");
    assertRefused(
        one -> one.heading = one.heading.replace("µm/s", "µm"),
        "\"fallRate\" needs a unit such as µm/s");
    assertRefused(
        one -> one.heading = one.heading.replace("µm/s", "mm/s"), "a factor of more than 20");
    assertRefused(
        one -> one.heading = one.heading.replace("Jacket pressure [MPa]", "Jacket pressure [bar]"),
        "a factor of more than 3");
    assertRefused(one -> one.with("'operatingJacketRatio': 0.9"), "The gap closes");
    assertRefused(
        one -> one.with("'zeroPressureArea': {'value': 4.95, 'unit': 'mm2'}"),
        "zeroPressureArea: It is more than 1000 ppm");
    assertRefused(
        one -> one.rows.addAll(Collections.nCopies(191, ROWS.get(0))), "up to 200 points");
    assertRefused(
        one -> one.run.withObject("data").remove("fallRate"),
        "\"fallRate\" (Fall rate) is given no column");
  }

  private static void assertRefused(Consumer<ModelExperiment> change, String message) {
    ModelExperiment experiment = measured();
    change.accept(experiment);
    assertThatThrownBy(experiment::evaluate)
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void reportsItsHeadwayAndCanBeCancelled() {
    RunData run =
        measured().with("'gapWidth': {'value': 0.35, 'unit': 'µm', 'standard': 0.03}").read();
    List<Double> fractions = new ArrayList<>();
    Headway impatient =
        (step, fraction) -> {
          fractions.add(fraction);
          if (fraction > 0.9) {
            throw new CancellationException();
          }
        };

    assertThatThrownBy(
            () ->
                new BalanceJacket()
                    .evaluate(new RunData(run.inputs(), run.measurements(), List.of(), impatient)))
        .isInstanceOf(CancellationException.class);
    assertThat(fractions).isSorted().hasSizeGreaterThan(30);
  }
}
