package org.pascaline.methods.dropweight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pascaline.methods.dropweight.ModelDrop.value;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.Result;
import org.pascaline.method.SimulatedSession;
import org.pascaline.method.Supervisor;

/** The procedure on the simulated rig, through the real drivers. */
class DropProcedureTest {
  private final SimulatedApparatus rig = new SimulatedApparatus(3);
  private final List<Duration> waits = new ArrayList<>();
  private final List<Double> progress = new ArrayList<>();
  private final SimulatedSession session =
      new SimulatedSession(new DropWeight(), rig) {
        @Override
        public boolean isSimulated() {
          return false;
        }

        @Override
        public void dwell(Duration duration) {
          waits.add(duration);
        }

        @Override
        public void step(String description, double done) {
          progress.add(done);
          super.step(description, done);
        }
      };
  private final ObjectNode plan = session.plan;
  private final ArrayNode records = session.measurements;

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void rampAndDropsThenDropsOnTheStoredCurve() {
    plan.put("transducers", 2);
    assertThat(session.carryOut().fault()).isEmpty();
    Result result = session.evaluate();
    assertThat(value(result, "peakPressure")).isCloseTo(SimulatedCell.PEAK, withinPercentage(0.15));
    assertThat(value(result, "sensitivity"))
        .isCloseTo(SimulatedCell.SENSITIVITY, withinPercentage(0.15));
    assertThat(value(result, "hysteresis")).isCloseTo(0.004, within(5e-4));
    assertThat(value(result, "channelResonance_2"))
        .isCloseTo(1.11 * SimulatedCell.RESONANCE, withinPercentage(2));
    assertThat(ModelDrop.codes(result)).containsOnlyOnce("cavitation");
    assertThat(progress).isSorted();
    assertThat(session.plots).containsOnlyKeys("staticCurve", "path", "response");
    assertThat(waits).filteredOn(Duration.ofMinutes(1)::equals).hasSize(3);
    assertThat(session.requests)
        .filteredOn(request -> request.startsWith("Hang the ball"))
        .hasSize(3);

    plan.putObject("staticCurve").set("content", result.offers().get(0).content());
    plan.putArray("dropHeights").add(StatedQuantity.json(0.25, "m"));
    records.removeAll();
    session.absent.add("source");
    session.instruments.remove("source").close();
    assertThat(session.carryOut().fault()).isEmpty();
    assertThat(value(session.evaluate(), "peakPressure"))
        .isCloseTo(SimulatedCell.PEAK / 2, withinPercentage(0.15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Static ramp: 200", "releasing"})
  void abortLeavesTheCellVentedAndTheBallHeld(String step) {
    session.abortAt(step);
    Supervisor.Outcome outcome = session.carryOut();
    assertThat(outcome.ending()).isEqualTo(Supervisor.Ending.ABORTED);
    assertThat(outcome.danger()).isEmpty();
    assertThat(rig.cell().pressure()).isZero();
    assertThat(rig.isHolding()).isTrue();
    session.abortAt("never");
    assertThat(session.carryOut().fault()).isEmpty();
    assertThat(records.findValuesAsText("file").stream().distinct())
        .hasSize(records.size())
        .hasSize(4);
  }

  @Test
  void rampWithoutAReferenceDoesNotStart() {
    session.absent.add("reference");
    Supervisor.Outcome outcome = session.carryOut();
    assertThat(outcome.ending()).isEqualTo(Supervisor.Ending.NOT_STARTED);
    assertThat(outcome.fault().orElseThrow()).hasMessageContaining("Reference gauge");
  }
}
