package org.pascaline.methods.crossfloat;

import java.util.List;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.PressureGauge;
import org.pascaline.instruments.Thermometer;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Parameter;
import org.pascaline.method.Procedure;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.units.Dimension;

/** The cross-float on the bench: its roles, what it refuses, and its safe state. */
final class FloatProcedure implements Procedure {
  static final InstrumentRole<Thermometer> REFERENCE_THERMOMETER =
      thermometer(
          "referenceThermometer", "Thermometer of the reference", Declarations.REFERENCE_STANDARD);
  static final InstrumentRole<Thermometer> TEST_THERMOMETER =
      thermometer("testThermometer", "Thermometer of the test balance", Declarations.TEST_STANDARD);
  static final InstrumentRole<Meter> POSITION =
      new InstrumentRole<>(
              "position", "Displacement gauge on the test piston", Meter.class, null, false)
          .optional();
  static final InstrumentRole<PressureGauge> BAROMETER =
      new InstrumentRole<>(
              "barometer", "Barometer", PressureGauge.class, Declarations.BAROMETER_ERROR, false)
          .optional();
  static final InstrumentRole<Thermometer> AIR_THERMOMETER =
      thermometer("airThermometer", "Thermometer of the air", Declarations.AIR_THERMOMETER_ERROR)
          .optional();
  static final InstrumentRole<Meter> HYGROMETER =
      new InstrumentRole<>("hygrometer", "Hygrometer", Meter.class, null, false).optional();

  private static InstrumentRole<Thermometer> thermometer(
      String name, String label, Parameter error) {
    return new InstrumentRole<>(name, label, Thermometer.class, error, false);
  }

  @Override
  public List<InstrumentRole<?>> roles() {
    return List.of(
        REFERENCE_THERMOMETER, TEST_THERMOMETER, POSITION, BAROMETER, AIR_THERMOMETER, HYGROMETER);
  }

  static boolean readsRoom(Inputs plan) {
    return !plan.has(Declarations.AIR_DENSITY);
  }

  @Override
  public boolean isStandard(Inputs plan, InstrumentRole<?> role) {
    return role.error() != null && (!role.isOptional() || readsRoom(plan));
  }

  @Override
  public void check(Inputs plan) {
    var unused = new FloatPlan(plan);
  }

  @Override
  public void check(Inputs plan, Bench bench) {
    if (readsRoom(plan)) {
      for (InstrumentRole<?> role : List.of(BAROMETER, AIR_THERMOMETER, HYGROMETER)) {
        if (bench.find(role).isEmpty()) {
          throw new Refusal(
              "State the density of the air, or choose an instrument as \"" + role.label() + "\".");
        }
      }
      if (!bench.get(HYGROMETER).unit().dimension().equals(Dimension.NONE)) {
        throw new Refusal("The hygrometer must read a relative humidity, in %.");
      }
    }
    Meter position = bench.find(POSITION).orElse(null);
    if (position != null
        && (position.typedIn().isPresent()
            || !position.unit().dimension().equals(Dimension.LENGTH))) {
      throw new Refusal("The displacement gauge must be connected, and read a length.");
    }
  }

  /** The operator makes the pressure, but the limit of the device holds all the same. */
  @Override
  public double highestSetPoint(Inputs plan) {
    return plan.quantities(FloatPlan.PRESSURES).stream()
        .mapToDouble(Input::value)
        .max()
        .orElseThrow();
  }

  @Override
  public void acquire(Inputs plan, Bench bench, Acquisition acquisition) {
    new FloatSeries(new FloatPlan(plan), bench, acquisition).run();
  }

  @Override
  public void makeSafe(Bench bench) {
    try {
      bench
          .operator()
          .carryOut(
              "Lower the pressure until both pistons rest, and vent. Only then take off masses.");
    } catch (InstrumentFault fault) {
      throw new InstrumentFault(
          "The balances may still hold pressure. Vent them before you take off masses. "
              + fault.getMessage(),
          fault);
    }
  }

  @Override
  public SimulatedRig simulate(long seed) {
    return new SimulatedBalances(seed);
  }
}
