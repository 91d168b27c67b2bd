package org.pascaline.methods.manometer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import org.pascaline.formats.Json;
import org.pascaline.instruments.Bath;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.Thermometer;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Procedure;
import org.pascaline.method.SafeState;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.Refusal;

/** The search for the flotation temperature on the bench. The safe state is a stopped bath. */
final class FlotationProcedure implements Procedure {
  static final InstrumentRole<Bath> BATH =
      new InstrumentRole<>("bath", "Bath", Bath.class, null, false);
  static final InstrumentRole<Meter> HEIGHT_GAUGE =
      new InstrumentRole<>("heightGauge", "Height gauge", Meter.class, null, false);

  @Override
  public List<InstrumentRole<?>> roles() {
    return List.of(BATH, Thermometers.FIRST, Thermometers.SECOND, HEIGHT_GAUGE, Barometer.ROLE);
  }

  @Override
  public Optional<Span> span(Inputs plan, InstrumentRole<?> role) {
    SearchPlan search = SearchPlan.of(plan);
    return role.type() == Thermometer.class
        ? Optional.of(new Span(search.kelvins(0), search.kelvins(search.highest())))
        : Optional.empty();
  }

  /** A night of searching must not end in a refusal that the plan foretold. */
  @Override
  public void check(Inputs plan) {
    SearchPlan.of(plan);
    Sphere.compressibility(plan);
    FlotationDensity.checkExpansions(plan);
    Thermometers.refuseStatedError(plan);
    plan.quantity(FlotationInputs.DEPTH);
  }

  @Override
  public void check(Inputs plan, Bench bench) {
    check(plan);
    ReferenceManometer.requireLength(HEIGHT_GAUGE, bench.get(HEIGHT_GAUGE));
    for (InstrumentRole<Thermometer> role : List.of(Thermometers.FIRST, Thermometers.SECOND)) {
      if (bench.get(role).typedIn().isPresent()) {
        throw new Refusal("The search reads it all the time, so it must be connected.")
            .at(role.label());
      }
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
    SearchPlan search = SearchPlan.of(plan);
    Watch watch = new Watch(plan, search, bench, acquisition);
    Search.Window window = new Search(search, bench.get(BATH), watch, acquisition).carryOut();
    acquisition.step("Reading the barometer", 0.98);
    ObjectNode inputs = Json.object().put(FlotationInputs.WINDOW_ONLY.name(), true);
    Sheet.state(inputs, FlotationInputs.RISING, window.rising(), Shown.CELSIUS);
    Sheet.state(inputs, FlotationInputs.SINKING, window.sinking(), Shown.CELSIUS);
    Sheet.state(
        inputs,
        FlotationInputs.SURFACE_PRESSURE,
        bench.get(Barometer.ROLE).pressure(),
        Shown.KILOPASCAL);
    watch.keep(inputs);
  }

  @Override
  public void makeSafe(Bench bench) {
    new SafeState()
        .secure("The bath may still be running. Stop it by hand.", () -> bench.get(BATH).stop())
        .confirm();
  }

  @Override
  public SimulatedRig simulate(long seed) {
    return new SimulatedFlotation(seed);
  }
}
