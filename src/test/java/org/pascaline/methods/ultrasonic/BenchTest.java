package org.pascaline.methods.ultrasonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Method;
import org.pascaline.method.Result;
import org.pascaline.method.SimulatedSession;
import org.pascaline.method.Supervisor;

/** Both procedures on the simulated rig, through the real drivers. */
class BenchTest {
  private SimulatedBench rig;
  private SimulatedSession session;
  private ObjectNode plan;

  private void open(Method method) {
    rig = (SimulatedBench) method.procedure().orElseThrow().simulate(1);
    session =
        new SimulatedSession(method, rig) {
          @Override
          public void pause(Duration duration) {
            BenchTest.this.rig.chamber().advance(duration.toMillis() / 1e3);
          }
        };
    plan = session.plan;
  }

  private void assertSafe() {
    assertThat(rig.chamber().pressure()).isZero();
    assertThat(session.get(GridProcedure.BATH).isRunning()).isFalse();
  }

  @AfterEach
  void disconnect() {
    session.close();
  }

  @Test
  void aScanInWaterFindsThePath() {
    open(new SoundSpeed());
    plan.put("water", true);
    assertThat(session.carryOut().fault().orElseThrow())
        .hasMessageContaining("Leave the stated one out");
    plan.remove("pathLength");
    assertThat(session.carryOut().fault()).isEmpty();
    assertThat(Runs.estimate(session.evaluate(), "pathLength").value())
        .isCloseTo(10.278e-3, within(1e-6));
  }

  @Test
  void aGridThatIsStoppedResumesAtTheNextPointAndGivesThePapersOil() {
    open(new LiquidProperties());
    session.atStep =
        step -> {
          if (step.equals("Point 10 of 24: measuring")) {
            throw new Acquisition.Aborted();
          }
        };
    assertThat(session.carryOut().ending()).isEqualTo(Supervisor.Ending.ABORTED);
    assertSafe();
    assertThat(session.measurements).hasSize(9);
    session.atStep = step -> {};
    assertThat(session.carryOut().fault()).isEmpty();
    assertSafe();
    assertThat(session.files).hasSize(24);
    assertThat(session.plots).containsOnlyKeys("signals", "isotherms");
    Result result = session.evaluate();
    assertThat(Runs.codes(result)).containsOnly("poorly-supported");
    // The paper's Tables I to III at 210 MPa and 50 °C; the bench stands 0.1 MPa higher.
    assertThat(Runs.column(result, "soundSpeed")[23]).isCloseTo(2023.5, within(0.6));
    assertThat(Runs.column(result, "density")[23]).isCloseTo(1003.76, within(0.2));
    assertThat(Runs.column(result, "heatCapacityRatio")[23]).isCloseTo(1.4772, withinPercentage(1));
    ((ObjectNode) session.measurements.get(3)).put("excluded", "A bubble");
    assertThat(Runs.column(session.evaluate(), "density")).hasSize(23);
  }

  @Test
  void aLostEchoStopsTheRunAndVents() {
    open(new LiquidProperties());
    session.atStep = step -> rig.couple(step.startsWith("Point 3") ? 0 : 1);
    assertThat(session.carryOut().fault().orElseThrow()).hasMessageContaining("No echo");
    assertThat(session.measurements).hasSize(2);
    assertSafe();
  }

  @Test
  void aWrongManganinConstantStopsTheRun() {
    open(new LiquidProperties());
    plan.set("manganinCoefficient", StatedQuantity.json(0.24, "1/GPa"));
    assertThat(session.carryOut().fault().orElseThrow())
        .hasMessageContaining("manganin gauge gives");
    assertSafe();
  }

  @Test
  void theBathIsStoppedEvenIfTheSourceIsLost() {
    open(new LiquidProperties());
    session.atStep =
        step -> {
          if (step.startsWith("Point 3")) {
            rig.switchOff(GridProcedure.SOURCE);
          }
        };
    assertThat(session.carryOut().danger().orElseThrow())
        .hasMessageContaining("may still hold pressure");
    assertThat(session.get(GridProcedure.BATH).isRunning()).isFalse();
  }

  @Test
  void aPlanTooSmallForTheFitIsNotStarted() {
    open(new LiquidProperties());
    plan.set("pressureStep", StatedQuantity.json(105, "MPa"));
    Supervisor.Outcome outcome = session.carryOut();
    assertThat(outcome.ending()).isEqualTo(Supervisor.Ending.NOT_STARTED);
    assertThat(outcome.fault().orElseThrow()).hasMessageContaining("grid is too small");
  }
}
