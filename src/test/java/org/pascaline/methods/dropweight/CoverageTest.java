package org.pascaline.methods.dropweight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.pascaline.method.Result;
import org.pascaline.metrology.uncertainty.Estimate;

/** The truth is drawn from the distributions that the run states. */
class CoverageTest {
  private static final int RUNS = 200;

  @Test
  void intervalsHoldTheTruth() {
    Map<String, Integer> held = new TreeMap<>();
    Random random = new Random(2020);
    for (int run = 0; run < RUNS; run++) {
      ModelDrop model = new ModelDrop(random.nextLong());
      model.interval = 2e-5;
      model.peak = random.nextDouble(80, 360);
      model.index += 0.001 * random.nextGaussian();
      model.kappa += 1e-5 * random.nextGaussian();
      model.alpha += 2e-5 * random.nextGaussian();
      model.celsius += 0.2 * random.nextGaussian();
      model.referenceScale += 5e-4 * random.nextGaussian();
      model.cell += 0.002 * random.nextGaussian();
      model.heatingScale += random.nextDouble(-0.05, 0.05);
      model.pathError = random.nextDouble(-0.004, 0.004);
      Result result = model.evaluate();
      Map.of(
              "peakPressure",
              model.peak * 1e6,
              "sensitivity",
              model.sensitivity / 1e6,
              "rescalingFactor",
              model.rescaling(model.peak))
          .forEach(
              (name, truth) -> {
                Estimate found = ModelDrop.estimate(result, name);
                held.merge(
                    name,
                    Math.abs(found.value() - truth) <= found.expanded() ? 1 : 0,
                    Integer::sum);
              });
    }
    System.out.println("Drop weight, intervals that hold the truth in " + RUNS + " runs: " + held);
    held.forEach((name, count) -> assertThat(100.0 * count / RUNS).as(name).isBetween(92.0, 99.0));
  }
}
