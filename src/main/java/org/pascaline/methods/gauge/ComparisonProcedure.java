package org.pascaline.methods.gauge;

import com.vaadin.flow.component.html.Span;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.PressureGauge;
import org.pascaline.instruments.PressureSource;
import org.pascaline.instruments.Thermometer;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.ManifoldProcedure;
import org.pascaline.method.SafeState;
import org.pascaline.method.SimulatedRig;
import org.pascaline.method.Station;
import org.pascaline.methods.manometer.ReferenceManometer;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Unit;

/** The comparison on the bench: its roles, what it refuses, and its safe state, which is vented. */
final class ComparisonProcedure implements ManifoldProcedure {
  static final InstrumentRole<Instrument> REFERENCE =
      new InstrumentRole<>(
              "reference", "Reference", Instrument.class, Declarations.REFERENCE_ERROR, true)
          .anyOf(PressureSource.class, PressureGauge.class, Meter.class)
          .optional();
  static final InstrumentRole<PressureSource> SOURCE =
      new InstrumentRole<>("source", "Pressure source", PressureSource.class, null, true)
          .optional();
  static final InstrumentRole<Instrument> DEVICE =
      new InstrumentRole<>(
              "device", "Readout of the device", Instrument.class, Declarations.METER_ERROR, true)
          .anyOf(PressureGauge.class, Meter.class)
          .optional();
  static final InstrumentRole<Meter> INTERFEROMETER = ReferenceManometer.INTERFEROMETER.optional();
  static final InstrumentRole<Thermometer> THERMOMETER =
      new InstrumentRole<>(
              "thermometer",
              "Thermometer of the rig",
              Thermometer.class,
              Declarations.THERMOMETER_ERROR,
              false)
          .optional();

  /** Assumption: no laboratory's atmosphere is thinner than this, in pascals. */
  private static final double THINNEST_ATMOSPHERE = 70e3;

  private final Duration patience;

  ComparisonProcedure() {
    this(Duration.ofMinutes(5));
  }

  /** The patience is how long a controller may take to reach a pressure, and that to settle. */
  ComparisonProcedure(Duration patience) {
    this.patience = patience;
  }

  @Override
  public List<InstrumentRole<?>> roles() {
    return List.of(REFERENCE, SOURCE, DEVICE, INTERFEROMETER, THERMOMETER);
  }

  @Override
  public boolean isShared(InstrumentRole<?> role) {
    return !role.equals(DEVICE);
  }

  @Override
  public boolean needs(Inputs plan, InstrumentRole<?> role) {
    return role.equals(REFERENCE) && Rig.of(plan).isEmpty();
  }

  /** A gauge that is read directly is the device itself, not a standard. */
  @Override
  public boolean isStandard(Inputs plan, InstrumentRole<?> role) {
    if (role.equals(DEVICE)) {
      return !plan.choice(Declarations.OUTPUT).equals("pressure");
    }
    return role.equals(THERMOMETER)
        ? !ReferenceManometer.statesThermometer(plan)
        : role.error() != null;
  }

  @Override
  public Optional<Span> span(Inputs plan, InstrumentRole<?> role) {
    if (!isStandard(plan, role) || role.equals(INTERFEROMETER) || role.equals(THERMOMETER)) {
      return Optional.empty();
    }
    Schedule schedule = Schedule.of(plan);
    DoubleUnaryOperator reading =
        role.equals(DEVICE) ? Characteristic.of(plan)::signalAt : DoubleUnaryOperator.identity();
    // The zero of gauge mode is the atmosphere, which needs no calibration.
    boolean vented = role.equals(REFERENCE) && !schedule.absolute();
    double first = reading.applyAsDouble(schedule.points().get(vented ? 1 : 0));
    double last = reading.applyAsDouble(schedule.last());
    return Optional.of(new Span(Math.min(first, last), Math.max(first, last)));
  }

  @Override
  public void check(Inputs plan) {
    Schedule schedule = Schedule.of(plan);
    Characteristic.of(plan);
    Rig.of(plan).ifPresent(rig -> rig.check(schedule));
  }

  @Override
  public void check(Inputs plan, Bench bench) {
    check(plan);
    boolean absolute = Schedule.of(plan).absolute();
    Optional<Rig> rig = Rig.of(plan);
    if (rig.isEmpty()) {
      checkReference(bench, absolute);
    } else if (bench.find(REFERENCE).isPresent()) {
      throw new Refusal("Leave it empty, since the plan names the " + rig.get().name() + ".")
          .at(REFERENCE.label());
    } else {
      rig.get().check(bench);
    }
    Unit output = Characteristic.of(plan).unit();
    bench.find(DEVICE).ifPresent(device -> requireReads(DEVICE, device, output, absolute));
  }

  private static void checkReference(Bench bench, boolean absolute) {
    Instrument reference =
        bench
            .find(REFERENCE)
            .orElseThrow(
                () ->
                    new Refusal(
                        "No instrument is chosen for the role \"Reference\", and the plan names no"
                            + " balance or manometer."));
    if (reference instanceof PressureSource && absolute) {
      throw new Refusal(
          "The reference is a controller, which reads gauge pressure. In absolute mode make it the"
              + " pressure source, and choose an absolute gauge as the reference.");
    }
    if (reference instanceof PressureSource && bench.find(SOURCE).isPresent()) {
      throw new Refusal(
          "The reference is a controller, and sets the pressure itself. Leave the pressure source"
              + " empty.");
    }
    requireReads(REFERENCE, reference, Unit.of("Pa"), absolute);
  }

  private static void requireReads(
      InstrumentRole<?> role, Instrument instrument, Unit due, boolean absolute) {
    Unit unit = instrument instanceof Meter meter ? meter.unit() : Unit.of("Pa");
    if (!unit.dimension().equals(due.dimension())) {
      throw new Refusal(
              "It reads in " + unit.symbol() + ", but the plan needs " + due.symbol() + ".")
          .at(role.label());
    }
    if (instrument instanceof PressureGauge && !absolute) {
      throw new Refusal("It reads absolute pressure, but the plan is in gauge mode.")
          .at(role.label());
    }
  }

  @Override
  public double highestSetPoint(Inputs plan) {
    Schedule schedule = Schedule.of(plan);
    double highest = Math.max(schedule.first(), schedule.last());
    return Math.max(0, highest - (schedule.absolute() ? THINNEST_ATMOSPHERE : 0));
  }

  @Override
  public Optional<String> difference(Inputs one, Inputs other) {
    Schedule schedule = Schedule.of(one);
    return schedule
        .difference(Schedule.of(other))
        .or(
            () ->
                shareRig(one, other, schedule)
                    ? Optional.empty()
                    : Optional.of("the balance or the manometer"));
  }

  private static boolean shareRig(Inputs one, Inputs other, Schedule schedule) {
    try {
      return Rig.of(one)
          .map(rig -> rig.marks(schedule))
          .equals(Rig.of(other).map(rig -> rig.marks(schedule)));
    } catch (Refusal twoReferences) {
      // That plan is refused when it is started, and must not keep the other from starting.
      return false;
    }
  }

  @Override
  public void acquire(List<Station> stations) {
    new Comparison(stations, patience).carryOut();
  }

  @Override
  public void makeSafe(Bench bench) {
    // An interrupted thread would not wait; the interrupt is handed back afterwards.
    boolean interrupted = Thread.interrupted();
    try {
      try {
        vent(bench);
      } catch (InstrumentFault unnoticed) {
        // A connection that died unnoticed fails once, and venting twice does no harm.
        if (Supply.controllerOf(bench).isEmpty()) {
          throw unnoticed;
        }
        vent(bench);
      }
    } catch (InstrumentFault fault) {
      throw new InstrumentFault(
          "The manifold may still hold pressure. Vent it by hand. " + fault.getMessage(), fault);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void vent(Bench bench) {
    Supply.vent(bench, patience, SafeState::pause);
  }

  @Override
  public SimulatedRig simulate(long seed) {
    return new SimulatedComparison(seed, 1);
  }
}
