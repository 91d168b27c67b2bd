package org.pascaline.methods.balance;

import static org.pascaline.methods.balance.JacketDeclarations.EXPANSION;
import static org.pascaline.methods.balance.JacketDeclarations.JACKET_ERROR;
import static org.pascaline.methods.balance.JacketDeclarations.OPERATING_RATIO;
import static org.pascaline.methods.balance.JacketDeclarations.POSITION_ERROR;

import com.vaadin.flow.component.html.Span;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pascaline.instruments.InstrumentFault;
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
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.units.Unit;

/**
 * Steps the jacket pressure down under each load. A jacket without pressure in the bore can seize
 * the piston, so it is always vented before the pressure is lowered.
 */
final class JacketProcedure implements Procedure {
  static final InstrumentRole<PressureSource> SOURCE =
      new InstrumentRole<>(
          "jacket", "Jacket pressure source", PressureSource.class, JACKET_ERROR, true);
  static final InstrumentRole<Meter> DISPLACEMENT =
      new InstrumentRole<>(
          "displacement", "Displacement gauge", Meter.class, POSITION_ERROR, false);

  // The constant errors of these cancel in n, or change λ by less than a part in 10⁴.
  static final InstrumentRole<Thermometer> THERMOMETER =
      new InstrumentRole<>(
          "thermometer", "Thermometer on the cylinder", Thermometer.class, null, false);
  static final InstrumentRole<Thermometer> REFERENCE_THERMOMETER =
      new InstrumentRole<>(
              "referenceThermometer",
              "Thermometer on the reference balance",
              Thermometer.class,
              null,
              false)
          .optional();
  static final InstrumentRole<PressureGauge> BAROMETER =
      new InstrumentRole<>("barometer", "Barometer", PressureGauge.class, null, false).optional();
  static final InstrumentRole<Meter> HYGROMETER =
      new InstrumentRole<>("hygrometer", "Hygrometer", Meter.class, null, false).optional();

  /** Without it the operator types each trim mass. */
  static final InstrumentRole<Meter> SCALE =
      new InstrumentRole<>("scale", "Scale for the trim masses", Meter.class, null, false)
          .optional();

  static final Unit GRAM = Unit.of("g");

  private static final Polling VENTING = new Polling(Duration.ofMillis(50), Duration.ofMinutes(10));

  @Override
  public List<InstrumentRole<?>> roles() {
    return List.of(
        SOURCE, DISPLACEMENT, THERMOMETER, REFERENCE_THERMOMETER, BAROMETER, HYGROMETER, SCALE);
  }

  @Override
  public Optional<Span> span(Inputs plan, InstrumentRole<?> role) {
    if (!role.equals(SOURCE)) {
      return Optional.empty();
    }
    DoubleSummaryStatistics setPoints =
        Schedule.setPoints(plan).filter(jacket -> jacket > 0).summaryStatistics();
    return setPoints.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Span(setPoints.getMin(), setPoints.getMax()));
  }

  @Override
  public void check(Inputs plan) {
    plan.quantity(EXPANSION);
    Fluid fluid = Fluid.of(plan);
    Schedule schedule = Schedule.of(plan);
    Assembly assembly = Assembly.of(plan, Input::value);
    Gap gap = new Mesher(1, Profile.of(plan), Faces.of(plan, assembly)).gap(assembly);
    Flow flow = new Flow(gap, fluid);
    Plausibility.requireArea(plan, gap.zeroPressureArea());
    for (Schedule.Stage stage : schedule.stages()) {
      // The real load may be a little heavier than the planned one.
      fluid.requireDataAt(stage.pressure() * 1.002, "pressures, with a margin of 0.2 %");
      // A plan that would seize the piston is refused by the model.
      flow.solve(
          new Load(
              stage.pressure(),
              Math.max(schedule.ratios().get(0), plan.quantity(OPERATING_RATIO).value())));
    }
  }

  @Override
  public void check(Inputs plan, Bench bench) {
    check(plan);
    requireReading(bench, DISPLACEMENT, Unit.of("mm"));
    requireReading(bench, HYGROMETER, Unit.of("%"));
    requireReading(bench, SCALE, GRAM);
    if (bench.get(DISPLACEMENT).typedIn().isPresent()) {
      throw new Refusal("Typed positions have no exact times. Choose a connected gauge.")
          .at(DISPLACEMENT.label());
    }
  }

  private static void requireReading(Bench bench, InstrumentRole<Meter> role, Unit due) {
    Unit unit = bench.find(role).map(Meter::unit).orElse(due);
    if (!unit.dimension().equals(due.dimension())) {
      throw new Refusal(
              "It reads " + unit.symbol() + ", but a unit such as " + due.symbol() + " is needed.")
          .at(role.label());
    }
  }

  @Override
  public double highestSetPoint(Inputs plan) {
    return Schedule.setPoints(plan).max().orElseThrow();
  }

  @Override
  public void acquire(Inputs plan, Bench bench, Acquisition acquisition) {
    new JacketSession(plan, bench, acquisition).carryOut();
  }

  @Override
  public void makeSafe(Bench bench) {
    AtomicBoolean vented = new AtomicBoolean();
    new SafeState()
        .secure(
            "The jacket may still hold pressure. Vent it by hand before the balance's pressure is"
                + " lowered.",
            () -> {
              PressureSource source = bench.get(SOURCE);
              source.vent();
              VENTING.until(
                  source::isVented, SafeState::pause, "The jacket did not finish venting");
              vented.set(true);
            })
        .secure(
            "The balance may still be under pressure. Once the jacket is vented, lower the pressure"
                + " and unload it.",
            () -> {
              if (!isSimulated(bench)) {
                bench
                    .operator()
                    .carryOut(
                        (vented.get() ? "The jacket is vented." : "Vent the jacket by hand first.")
                            + " Confirm this now. Then stop the piston, lower the pressure to zero,"
                            + " and take off the masses.");
              }
            })
        .confirm();
  }

  /** A simulated piston has no masses to take off. One that cannot be asked counts as real. */
  private static boolean isSimulated(Bench bench) {
    try {
      return bench.get(DISPLACEMENT).identity().startsWith(SimulatedBalance.IDENTITY);
    } catch (InstrumentFault silent) {
      return false;
    }
  }

  @Override
  public SimulatedRig simulate(long seed) {
    return new SimulatedBalance(seed);
  }
}
