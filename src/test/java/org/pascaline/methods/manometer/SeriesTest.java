package org.pascaline.methods.manometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Result;
import org.pascaline.method.Supervisor;
import org.pascaline.metrology.uncertainty.Estimate;

class SeriesTest {
  private static final double[] PRESSURES = {100, 500, 1000, 1500, 2000};

  private final SimulatedManometer rig = new SimulatedManometer(1);
  private final TestBench bench = new TestBench(new Manometer(), rig);

  @AfterEach
  void close() {
    bench.close();
  }

  private void assertTruePressures() {
    bench.plan.set("densityAfter", Runs.sample("manometer", "").at("/inputs/densityAfter"));
    Result result = bench.evaluate();
    for (int i = 0; i < PRESSURES.length; i++) {
      Estimate pressure = Runs.estimate(result, "pressure_" + (i + 1));
      assertThat(pressure.value()).isCloseTo(PRESSURES[i], within(pressure.expanded()));
      assertThat(pressure.expanded()).isLessThan(0.003 + 1.3e-5 * PRESSURES[i]);
    }
    assertThat(Runs.codes(result)).isEmpty();
    assertThat(rig.applied()).isZero();
  }

  @Test
  void aSeriesIsCompletedWithTheDensityAfterIt() {
    bench.register();
    assertThat(bench.carryOut().fault()).isEmpty();
    assertThat(bench.requests).isEmpty();
    assertThat(bench.plots.get("heights").series().get(0).y()).hasSize(5);
    assertThatThrownBy(bench::evaluate)
        .hasMessageContaining("\"densityAfter\"")
        .hasMessageContaining("add it to the plan");
    assertTruePressures();
  }

  @Test
  void withoutASourceTheOperatorSetsEachPressureAndCorrectsAWrongOne() {
    bench.absent.add("source");
    bench.register();
    bench.atRequest =
        request -> {
          Matcher asked = Pattern.compile("(\\d+) Pa").matcher(request);
          rig.apply(
              request.equals("Go to 500 Pa.")
                  ? 550
                  : asked.find() ? Double.parseDouble(asked.group(1)) : 0);
        };
    assertThat(bench.carryOut().fault()).isEmpty();
    assertThat(bench.requests)
        .filteredOn(request -> request.contains("does not fit 500 Pa"))
        .hasSize(1);
    assertTruePressures();
  }

  @Test
  void aSeriesNeedsNoDensityToStartAndIsVentedWhenStopped() {
    bench.plan.remove("densityBefore");
    bench.atStep =
        step -> {
          if (step.startsWith("Point 3")) {
            assertThat(rig.applied()).isCloseTo(500, within(1e-6));
            throw new Acquisition.Aborted();
          }
        };
    assertThat(bench.carryOut().ending()).isEqualTo(Supervisor.Ending.ABORTED);
    assertThat(rig.applied()).isZero();
  }

  @Test
  void anInterferometerThatCountsBackwardsEndsTheRun() {
    bench.instruments.put("interferometer", TestBench.length(false, () -> -rig.applied() / 8130));
    assertThat(bench.carryOut().fault().orElseThrow()).hasMessageContaining("sign and scale");
    assertThat(rig.applied()).isZero();
  }

  @Test
  void absoluteModeTakesNoSourceAndZeroesOnConnectedColumns() {
    bench.state(
        "'pressureMode': 'absolute', 'gasDensity': null, 'residualPressure': {'value': 0.01,"
            + " 'unit': 'Pa'}, 'testPressures': [{'value': 500, 'unit': 'Pa'}]");
    assertThat(bench.carryOut().fault().orElseThrow())
        .hasMessageContaining("would blow the liquid");
    bench.absent.add("source");
    bench.instruments.remove("source").close();
    bench.atRequest = request -> rig.apply(request.startsWith("Go to") ? 500 : 0);
    assertThat(bench.carryOut().fault()).isEmpty();
    assertThat(bench.requests)
        .startsWith(
            "Evacuate both columns, and connect them.", "Separate the columns.", "Go to 500 Pa.");
    assertThat(bench.requests.get(bench.requests.size() - 1))
        .contains("connect the two columns. Then vent");
  }
}
