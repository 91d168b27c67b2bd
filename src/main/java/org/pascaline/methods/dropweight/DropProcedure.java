package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.Declarations.DROPS;
import static org.pascaline.methods.dropweight.Declarations.GAIN_ERROR;
import static org.pascaline.methods.dropweight.Declarations.HEIGHTS;
import static org.pascaline.methods.dropweight.Declarations.RAMP_PRESSURE;
import static org.pascaline.methods.dropweight.Declarations.REFERENCE_ERROR;
import static org.pascaline.methods.dropweight.Declarations.STATIC_CURVE;
import static org.pascaline.methods.dropweight.Declarations.VOLTMETER_ERROR;

import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pascaline.instruments.Digitizer;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.PressureGauge;
import org.pascaline.instruments.PressureSource;
import org.pascaline.instruments.Valve;
import org.pascaline.instruments.Vibrometer;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Procedure;
import org.pascaline.method.SafeState;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Dimension;

/**
 * Takes the static curve, unless the plan has a stored one, and then drops the ball. The digitizer
 * has the path on channel 1, rising with pressure; the signal strength on 2; the transducers on 3
 * and 4.
 */
final class DropProcedure implements Procedure {
  static final InstrumentRole<Vibrometer> VIBROMETER =
      new InstrumentRole<>("vibrometer", "Vibrometer", Vibrometer.class, null, false);
  static final InstrumentRole<PressureSource> SOURCE =
      new InstrumentRole<>("source", "Pressure source (ramp)", PressureSource.class, null, true)
          .optional();
  static final InstrumentRole<PressureGauge> REFERENCE =
      new InstrumentRole<>(
              "reference", "Reference gauge (ramp)", PressureGauge.class, REFERENCE_ERROR, true)
          .optional();
  static final InstrumentRole<Meter> VOLTMETER =
      new InstrumentRole<>(
              "voltmeter",
              "Voltmeter on the vibrometer (ramp)",
              Meter.class,
              VOLTMETER_ERROR,
              false)
          .optional();
  static final InstrumentRole<Valve> RELEASE =
      new InstrumentRole<>("release", "Release magnet (drops)", Valve.class, null, false)
          .optional();
  static final InstrumentRole<Digitizer> DIGITIZER =
      new InstrumentRole<>("digitizer", "Digitizer (drops)", Digitizer.class, GAIN_ERROR, false)
          .optional();

  @Override
  public List<InstrumentRole<?>> roles() {
    return List.of(VIBROMETER, SOURCE, REFERENCE, VOLTMETER, RELEASE, DIGITIZER);
  }

  static boolean hasRamp(Inputs plan) {
    return !plan.has(STATIC_CURVE);
  }

  /** One for each drop, in order. */
  static List<Double> heights(Inputs plan) {
    return !plan.has(HEIGHTS)
        ? List.of()
        : plan.quantities(HEIGHTS).stream()
            .flatMap(height -> Collections.nCopies(plan.count(DROPS), height.value()).stream())
            .toList();
  }

  private static List<InstrumentRole<?>> needed(Inputs plan) {
    List<InstrumentRole<?>> roles = new ArrayList<>();
    if (hasRamp(plan)) {
      roles.addAll(List.of(SOURCE, REFERENCE, VOLTMETER));
    }
    if (!heights(plan).isEmpty()) {
      roles.addAll(List.of(RELEASE, DIGITIZER));
    }
    return roles;
  }

  @Override
  public boolean isStandard(Inputs plan, InstrumentRole<?> role) {
    return role.error() != null && needed(plan).contains(role);
  }

  @Override
  public Optional<Span> span(Inputs plan, InstrumentRole<?> role) {
    return role.equals(REFERENCE) && hasRamp(plan)
        ? Optional.of(new Span(Adiabat.ATMOSPHERE, Adiabat.ATMOSPHERE + highestSetPoint(plan)))
        : Optional.empty();
  }

  @Override
  public void check(Inputs plan) {
    if (needed(plan).isEmpty()) {
      throw new Refusal(
          "With a stored static curve and no drop height, there is nothing to measure.");
    }
    if (!hasRamp(plan)) {
      Evaluation.requireSameFluid(plan.stored(STATIC_CURVE, StaticCurve.KIND), plan);
    }
    if (!heights(plan).isEmpty()) {
      // Finds a missing property of the fluid now, and not after the ramp.
      new Adiabat(plan).at(Uncertain.exact(1e6));
    }
  }

  @Override
  public void check(Inputs plan, Bench bench) {
    for (InstrumentRole<?> role : needed(plan)) {
      if (bench.find(role).isEmpty()) {
        throw new Refusal("This plan needs an instrument as \"" + role.label() + "\".");
      }
    }
    if (!bench
        .get(VIBROMETER)
        .scaleUnit()
        .dimension()
        .equals(Dimension.LENGTH.over(Dimension.VOLTAGE))) {
      throw new Refusal("The vibrometer must be set to a displacement decoder.");
    }
    if (hasRamp(plan) && !bench.get(VOLTMETER).unit().dimension().equals(Dimension.VOLTAGE)) {
      throw new Refusal("The meter on the vibrometer must read a voltage.");
    }
  }

  @Override
  public double highestSetPoint(Inputs plan) {
    return hasRamp(plan) ? plan.quantity(RAMP_PRESSURE).value() : 0;
  }

  @Override
  public void acquire(Inputs plan, Bench bench, Acquisition acquisition) {
    check(plan);
    new Session(plan, bench, acquisition).run();
  }

  /** The magnet holds, so that a raised ball stays up, and the cell is vented. */
  @Override
  public void makeSafe(Bench bench) {
    new SafeState()
        .secure(
            "The magnet may not hold: keep clear of the ball.",
            () -> bench.find(RELEASE).ifPresent(Valve::shut))
        .secure(
            "The cell may still hold pressure: vent it by hand.",
            () -> bench.find(SOURCE).ifPresent(source -> Session.vent(source, SafeState::pause)))
        .confirm();
  }

  @Override
  public SimulatedRig simulate(long seed) {
    return new SimulatedApparatus(seed);
  }
}
