package org.pascaline.methods.ultrasonic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pascaline.instruments.Thermometer;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Parameter;
import org.pascaline.method.Procedure;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.Refusal;

/** Captures one burst, and the temperature if there is a thermometer. */
final class ScanProcedure implements Procedure {
  private static final InstrumentRole<Thermometer> THERMOMETER = Capture.THERMOMETER.optional();

  @Override
  public List<InstrumentRole<?>> roles() {
    return List.of(Capture.DIGITIZER, THERMOMETER);
  }

  @Override
  public void check(Inputs plan) {
    SoundSpeed.checkPath(plan);
    Capture.setup(plan);
  }

  @Override
  public void check(Inputs plan, Bench bench) {
    check(plan);
    if (plan.flag(Declarations.WATER) && bench.find(THERMOMETER).isEmpty()) {
      throw new Refusal("A calibration in water needs a thermometer.");
    }
  }

  @Override
  public double highestSetPoint(Inputs plan) {
    return 0;
  }

  @Override
  public void acquire(Inputs plan, Bench bench, Acquisition acquisition) {
    if (acquisition.keptBefore() > 0) {
      return;
    }
    acquisition.step("Capturing the burst", 0.3);
    Capture capture = Capture.take(plan, bench, acquisition);
    Map<Parameter, Double> readings = new HashMap<>();
    bench
        .find(THERMOMETER)
        .ifPresent(
            thermometer -> readings.put(Declarations.TEMPERATURE, thermometer.temperature()));
    readings.forEach(
        (parameter, value) -> acquisition.reading(parameter.label(), value, Shown.CELSIUS));
    capture.show(plan, acquisition, "");
    capture.keep(acquisition, "scan.csv", readings);
  }

  @Override
  public void makeSafe(Bench bench) {
    // A scan only listens, so the rig is as it was.
  }

  @Override
  public SimulatedRig simulate(long seed) {
    return new SimulatedBench(seed, false);
  }
}
