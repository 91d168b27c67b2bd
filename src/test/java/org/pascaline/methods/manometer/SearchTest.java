package org.pascaline.methods.manometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.instruments.Bath;
import org.pascaline.instruments.Thermometer;
import org.pascaline.method.Result;
import org.pascaline.metrology.uncertainty.Estimate;

class SearchTest {
  private final TestBench bench = new TestBench(new FlotationDensity(), new SimulatedFlotation(1));
  private final QuickBath bath = new QuickBath();
  private SimulatedChamber chamber = new SimulatedChamber(180);
  private DoubleUnaryOperator seenHeight = height -> height;

  /** Without the pauses that a real bath needs between commands. Reading it lets 30 s pass. */
  private class QuickBath implements Bath {
    final List<Double> setPoints = new ArrayList<>();
    boolean running;
    double swing;

    @Override
    public double temperature() {
      chamber.advance(30, setPoint() + swing);
      swing = -swing;
      return chamber.temperature();
    }

    @Override
    public double setPoint() {
      return setPoints.get(setPoints.size() - 1);
    }

    @Override
    public void control(double setPoint) {
      setPoints.add(setPoint);
    }

    @Override
    public void start() {
      running = true;
    }

    @Override
    public void stop() {
      running = false;
    }

    @Override
    public boolean isRunning() {
      return running;
    }

    @Override
    public String identity() {
      return "";
    }

    @Override
    public void close() {}
  }

  @AfterEach
  void close() {
    bench.close();
  }

  private void quickly(String changes) {
    bench.register();
    bench.state(changes);
    bench.instruments.put("bath", bath);
    bench.instruments.put("firstThermometer", bath);
    bench.instruments.put("secondThermometer", offBy(0));
    bench.instruments.put(
        "heightGauge", TestBench.length(false, () -> seenHeight.applyAsDouble(chamber.height())));
  }

  private Thermometer offBy(double kelvins) {
    return new QuickBath() {
      @Override
      public double temperature() {
        return chamber.temperature() + kelvins;
      }
    };
  }

  private Result assertTrueDensity(double mostUncertainty, String... warnings) {
    assertThat(bench.carryOut().fault()).isEmpty();
    Result result = bench.evaluate();
    Estimate density = Runs.estimate(result, "liquidDensity");
    double truth =
        SimulatedChamber.density(Runs.estimate(result, "flotationTemperature").value(), 100e3);
    assertThat(density.value()).isCloseTo(truth, within(density.expanded()));
    assertThat(density.standard()).isLessThan(mostUncertainty);
    assertThat(Runs.codes(result)).containsExactly(warnings);
    return result;
  }

  private void assertGivesUp(String reason) {
    assertThat(bench.carryOut().fault().orElseThrow()).hasMessageContaining(reason);
    assertThat(bath.running).isFalse();
    assertThat(bench.measurements).isEmpty();
  }

  @Test
  void findsTheDensityThroughTheRealDrivers() {
    bench.register();
    Result result = assertTrueDensity(0.0036);
    assertThat(bench.get(FlotationProcedure.BATH).isRunning()).isFalse();
    assertThat(bench.plots).containsOnlyKeys("height", "temperature");
    assertThat(result.plots()).hasSize(2);
    assertThat(bench.requests).isEmpty();
    // Two thermometers of 3.5 mK each give the paper's row, and do not average out.
    org.pascaline.method.Table sources = result.table("sources").orElseThrow();
    assertThat(sources.printed(4)).containsExactly("Temperature measurement", "0.0021");
    assertThat(Arrays.stream(sources.column("standard").values()).reduce(0, Math::hypot))
        .isCloseTo(Runs.estimate(result, "liquidDensity").standard(), within(1e-12));
  }

  @Test
  void warmsInStepsGoesBackTwoAndNarrows() {
    quickly("");
    assertTrueDensity(0.0036);
    assertThat(bath.setPoints.stream().map(kelvins -> Math.round(100 * (kelvins - 293.15))))
        .containsExactly(62L, 63L, 64L, 65L, 63L, 64L, 65L, 64L);
  }

  @Test
  void narrowsCoarseSteps() {
    quickly(
        "'temperatureStep': {'value': 80, 'unit': 'mK'}, 'startTemperature': {'value': 20.3,"
            + " 'unit': '°C'}");
    assertTrueDensity(0.0036);
  }

  @Test
  void aLiquidThatLagsFarBehindCannotShiftTheWindowOffTheTruth() {
    chamber = new SimulatedChamber(900);
    quickly("'watchTime': {'value': 60, 'unit': 'min'}");
    assertTrueDensity(0.01);
  }

  @Test
  void asksForFewHeightsFromATelescope() {
    quickly("");
    AtomicInteger asked = new AtomicInteger();
    bench.instruments.put(
        "heightGauge",
        TestBench.length(
            true,
            () -> {
              asked.incrementAndGet();
              return 2e-5 * Math.rint(chamber.height() / 2e-5);
            }));
    assertTrueDensity(0.0036, "missing-samples");
    assertThat(asked.get()).isBetween(10, 60);
  }

  @Test
  void oneWildHeightIsNoTurn() {
    quickly("");
    AtomicInteger count = new AtomicInteger();
    seenHeight =
        height ->
            count.incrementAndGet() % 47 == 0 ? height + (count.get() % 2 - 0.5) * 0.01 : height;
    assertTrueDensity(0.0036);
  }

  @Test
  void givesUpIfTheSphereNeverSinks() {
    quickly("'highestTemperature': {'value': 20.64, 'unit': '°C'}");
    assertGivesUp("did not sink up to \"highestTemperature\", 20.64 °C");
    assertThat(Collections.max(bath.setPoints)).isCloseTo(293.79, within(1e-9));
  }

  @Test
  void givesUpIfTheSphereNeverRises() {
    quickly("");
    double[] lowest = {1};
    seenHeight = height -> lowest[0] = Math.min(lowest[0], height);
    assertGivesUp("did not rise again");
  }

  @Test
  void givesUpIfTheStartIsTooWarm() {
    quickly("'startTemperature': {'value': 20.68, 'unit': '°C'}");
    assertGivesUp("not at its upper stop");
  }

  @Test
  void givesUpIfTheBathDoesNotSettle() {
    quickly("");
    bath.swing = 0.05;
    assertGivesUp("did not settle at 20.62 °C");
  }

  @Test
  void givesUpWhenItsTimeIsOver() {
    quickly("'longestSearch': {'value': 1, 'unit': 'h'}");
    assertGivesUp("not bracketed within \"longestSearch\"");
  }

  @Test
  void givesUpIfAThermometerIsNotInTheBath() {
    quickly("");
    bench.instruments.put("secondThermometer", offBy(1));
    assertGivesUp("thermometers disagree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'temperatureStep': {'value': 15, 'unit': 'mK'} | multiple of 10 mK",
        "'highestTemperature': {'value': 20, 'unit': '°C'} | one step above the start",
        "'thermometerError': {'value': 0, 'unit': 'mK'} | come from the register",
        "'immersionDepth': null | immersionDepth"
      })
  void refusesAPlanBeforeTheBathStarts(String change, String reason) {
    quickly(change);
    assertGivesUp(reason);
    assertThat(bath.setPoints).isEmpty();
  }
}
