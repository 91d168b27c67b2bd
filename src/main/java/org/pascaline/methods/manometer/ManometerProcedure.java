package org.pascaline.methods.manometer;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.Polling;
import org.pascaline.instruments.PressureGauge;
import org.pascaline.instruments.PressureSource;
import org.pascaline.instruments.Thermometer;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Procedure;
import org.pascaline.method.SafeState;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.Refusal;

/** A series of pressures on the manometer. The safe state is vented. */
final class ManometerProcedure implements Procedure {
  static final InstrumentRole<Meter> INTERFEROMETER = ReferenceManometer.INTERFEROMETER;
  static final InstrumentRole<PressureGauge> BAROMETER = Barometer.ROLE.optional();
  static final InstrumentRole<PressureSource> SOURCE =
      new InstrumentRole<>("source", "Pressure source", PressureSource.class, null, true)
          .optional();

  /** For a controller to get somewhere. */
  static final Polling PATIENCE = new Polling(Duration.ofMillis(50), Duration.ofMinutes(5));

  @Override
  public List<InstrumentRole<?>> roles() {
    return List.of(INTERFEROMETER, Thermometers.FIRST, Thermometers.SECOND, BAROMETER, SOURCE);
  }

  /** The flotations' own thermometers bring their calibration with the densities. */
  @Override
  public boolean isStandard(Inputs plan, InstrumentRole<?> role) {
    if (role.type() == Thermometer.class) {
      return !plan.flag(ManometerInputs.SAME_THERMOMETER);
    }
    return role.equals(INTERFEROMETER) || (role.equals(BAROMETER) && ManometerInputs.isGauge(plan));
  }

  @Override
  public void check(Inputs plan) {
    LiquidColumn.checkMode(plan, List.of(ManometerInputs.GAS_DENSITY, ManometerInputs.RESIDUAL));
    Thermometers.refuseStatedError(plan);
    if (!ManometerInputs.isGauge(plan)
        && Series.pressures(plan).anyMatch(pressure -> pressure <= 0)) {
      throw new Refusal("An absolute pressure is above 0.").at("inputs." + Series.PRESSURES.name());
    }
  }

  @Override
  public void check(Inputs plan, Bench bench) {
    check(plan);
    boolean gauge = ManometerInputs.isGauge(plan);
    ReferenceManometer.requireLength(INTERFEROMETER, bench.get(INTERFEROMETER));
    ReferenceManometer.requireNoController(!gauge, bench.find(SOURCE));
    if (gauge && bench.find(BAROMETER).isEmpty()) {
      throw new Refusal("Gauge mode needs a barometer.");
    }
  }

  @Override
  public double highestSetPoint(Inputs plan) {
    return ManometerInputs.isGauge(plan) ? Series.pressures(plan).reduce(0, Math::max) : 0;
  }

  @Override
  public void acquire(Inputs plan, Bench bench, Acquisition acquisition) {
    if (acquisition.keptBefore() == 0) {
      new Series(plan, bench, acquisition).carryOut();
    }
  }

  @Override
  public void makeSafe(Bench bench) {
    new SafeState()
        .secure(
            "The manometer may still hold pressure. Vent it by hand.",
            () -> vent(bench, SafeState::pause))
        .confirm();
  }

  static void vent(Bench bench, Consumer<Duration> pause) {
    PressureSource source = bench.find(SOURCE).orElse(null);
    if (source == null) {
      ReferenceManometer.vent(bench.operator());
    } else {
      source.vent();
      PATIENCE.until(source::isVented, pause, "The pressure source did not finish venting");
    }
  }

  @Override
  public SimulatedRig simulate(long seed) {
    return new SimulatedManometer(seed);
  }
}
