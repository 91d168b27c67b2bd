package org.pascaline.methods.crossfloat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.Inputs;
import org.pascaline.method.Result;
import org.pascaline.method.SimulatedSession;
import org.pascaline.method.Supervisor;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.Correlations;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Unit;

class FloatProcedureTest {
  private final SimulatedSession bench =
      new SimulatedSession(
          new CrossFloat(), new CrossFloat().procedure().orElseThrow().simulate(5));

  @AfterEach
  void close() {
    bench.close();
  }

  private static double value(Result result, String name) {
    return result.quantity(name).orElseThrow().estimate().value();
  }

  @Test
  void trimsByTheFallRateResumesAndFindsTheSimulatedBalance() {
    bench.abortAt("Equilibrium 3");
    assertThat(bench.carryOut().ending()).isEqualTo(Supervisor.Ending.ABORTED);
    assertThat(bench.measurements).hasSize(2);
    assertThat(bench.requests.get(0)).contains("Reference: Add R1, R2, R3, R19, R23.");
    assertThat(bench.requests.get(1)).startsWith("Lower the pressure");

    bench.abortAt("never");
    assertThat(bench.carryOut().fault()).isEmpty();
    Result result = bench.evaluate();
    assertThat(bench.measurements).hasSize(5);
    assertThat(value(result, "zeroPressureArea"))
        .isCloseTo(SimulatedBalances.TEST_AREA, withinPercentage(2e-4));
    assertThat(value(result, "distortionCoefficient"))
        .isCloseTo(SimulatedBalances.TEST_DISTORTION, within(0.03e-12));
    assertThat(result.warnings()).extracting(Warning::code).doesNotContain("exact-masses");
    assertThat(bench.plots.keySet()).containsExactlyInAnyOrder("position", "area");
  }

  @Test
  void itsResultIsTheReferenceOfTheNextCrossFloat() {
    assertThat(bench.carryOut().fault()).isEmpty();
    Result result = bench.evaluate();
    ObjectNode plan = bench.plan;
    plan.putObject("referenceBalance").set("content", result.offers().get(0).content());
    assertThatThrownBy(bench::evaluate).hasMessageContaining("stated twice");
    plan.remove(List.of("referenceArea", "referenceDistortion", "referenceExpansion"));
    BalanceCalibration stored = Side.calibration(Inputs.read(new CrossFloat().parameters(), plan));
    assertThat(stored.area().value()).isEqualTo(value(result, "zeroPressureArea"));
    assertThat(Estimate.correlation(stored.area(), stored.distortion(), Correlations.NONE))
        .isCloseTo(
            result.table("covariance").orElseThrow().column("correlation").values()[0],
            within(1e-9));
  }

  @Test
  void aPersonIsAskedForEveryLoadAndTrim() {
    try (SimulatedSession real =
        new SimulatedSession(
            new CrossFloat(), new CrossFloat().procedure().orElseThrow().simulate(5)) {
          @Override
          public boolean isSimulated() {
            return false;
          }

          @Override
          public double read(String request, Unit unit) {
            return unit.toSi(Double.parseDouble(request.replaceAll(".*About (\\S+) g.*", "$1")));
          }
        }) {
      real.absent.add("position");
      assertThat(real.carryOut().fault()).isEmpty();
      assertThat(real.requests).hasSize(6);
      assertThat(real.requests.get(1)).contains("Take off R23. Add R4, R5, R6, R17, R21.");
      assertThat(value(real.evaluate(), "zeroPressureArea"))
          .isCloseTo(4.903e-6, withinPercentage(0.01));
    }
  }

  @Test
  void refusesBeforeAnythingIsLoaded() {
    bench.absent.add("barometer");
    assertThat(bench.carryOut().fault().orElseThrow())
        .hasMessageContaining("State the density of the air");
    bench.plan.withArray("pressures").add(StatedQuantity.json(200, "MPa"));
    assertThatThrownBy(
            () ->
                new FloatProcedure().check(Inputs.read(new CrossFloat().parameters(), bench.plan)))
        .hasMessageContaining("At 200 MPa: The mass set cannot make");
    assertThat(bench.requests).isEmpty();
  }
}
