package org.pascaline.methods.manometer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.simulator.JulaboSimulator;
import org.pascaline.method.Inputs;

/**
 * The flotation rig. One interval of the plan passes with each reading of the first thermometer.
 */
final class SimulatedFlotation extends SimulatedInstruments {
  private final SimulatedChamber chamber = new SimulatedChamber(180);
  private final JulaboSimulator bath = new JulaboSimulator(SERIAL_PREFIX + "F1");
  private volatile double interval = 30;

  SimulatedFlotation(long seed) {
    super("F", seed);
    add(FlotationProcedure.BATH, "julabo", 0, "K", Map.of(), serial -> bath);
    addSensors(this::nextTemperature, chamber::temperature);
    addText(
        FlotationProcedure.HEIGHT_GAUGE,
        0,
        "mm",
        Shown.MILLIMETRE,
        () -> chamber.height() + noise(1e-5));
  }

  private double nextTemperature() {
    chamber.advance(interval, bath.temperature());
    return chamber.temperature();
  }

  @Override
  String name() {
    return "flotation";
  }

  @Override
  public ObjectNode examplePlan() {
    ObjectNode plan =
        fromSample(
            "flotation-density",
            FlotationInputs.DENSITY,
            FlotationInputs.EXPANSION,
            FlotationInputs.COMPRESSIBILITY,
            FlotationInputs.LIQUID_EXPANSION,
            FlotationInputs.LIQUID_COMPRESSIBILITY,
            FlotationInputs.INHOMOGENEITY,
            FlotationInputs.INSTABILITY);
    Sheet.state(plan, FlotationInputs.DEPTH, SimulatedChamber.DEPTH, Shown.MILLIMETRE);
    plan.withObject(FlotationInputs.DEPTH.name()).put("standard", 6);
    Sheet.state(plan, SearchPlan.UPPER_STOP, SimulatedChamber.UPPER_STOP, Shown.MILLIMETRE);
    plan.set(SearchPlan.START.name(), StatedQuantity.json(20.62, "°C"));
    plan.set(SearchPlan.HIGHEST.name(), StatedQuantity.json(20.7, "°C"));
    return plan;
  }

  @Override
  public void setUp(Inputs plan) {
    interval = plan.quantity(SearchPlan.INTERVAL).value();
  }
}
