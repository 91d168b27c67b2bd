package org.pascaline.lab.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Connection;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.PressureGauge;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.instruments.simulator.LoopbackServer;
import org.pascaline.instruments.simulator.MensorSimulator;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.lab.runs.Runs;
import org.pascaline.metrology.units.Unit;

/**
 * The heap while a run logs 10⁶ readings from a simulated barometer, through its driver, the live
 * view and the traffic log. No procedure is that long, so this one stands in. bin/benchmark runs
 * it.
 */
@QuarkusTest
class LongLogBenchmark {
  private static final int READINGS = 1_000_000;

  @Inject Runs runs;
  @Inject RunTransitions transitions;
  @Inject Watchers watchers;

  @Test
  void log() {
    long id = runs.search("A-1003", Set.of(RunState.PLANNED), new Slice(0, 1)).get(0).id();
    Run run = transitions.begin(new Actor("operator", "", Set.of(Role.OPERATOR)), id);
    LiveAcquisition live = new LiveAcquisition(List.of(run), transitions, watchers, handling -> {});
    Runnable store = () -> live.log().store(text -> transitions.log(id, text));
    try (LoopbackServer barometer = LoopbackServer.start(new MensorSimulator("1", () -> 101_325));
        Heartbeat unused = new Heartbeat(live, store);
        Instrument gauge =
            Drivers.named("mensor-cpt6100")
                .connect(
                    new Connection(
                        barometer.address(),
                        Map.of(),
                        Double.POSITIVE_INFINITY,
                        live.log().of("barometer"),
                        Attendant.ABSENT))) {
      for (int i = 1; i <= READINGS; i++) {
        live.of(run).reading("Pressure", ((PressureGauge) gauge).pressure(), Unit.of("kPa"));
        if (i % (READINGS / 10) == 0) {
          printHeap(i + " readings");
        }
      }
    }
    store.run();
    transitions.end(id, RunState.ABORTED, "operator", "", "");
    long bytes = runs.get(id).file("traffic-1.log").bytes();
    printHeap("its end, with a log of " + (bytes >> 20) + " MiB");
    assertThat(bytes).isGreaterThan(50L * READINGS);
  }

  private static void printHeap(String after) {
    ManagementFactory.getMemoryMXBean().gc();
    System.out.println(
        "Heap after "
            + after
            + ": "
            + (ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20)
            + " MiB");
  }
}
