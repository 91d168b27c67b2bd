package org.pascaline.methods.balance;

import java.util.ArrayList;
import java.util.List;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.method.Parameter;
import org.pascaline.method.RunData;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;

/** The method {@code balance-model}. */
public final class BalanceModel implements Method {

  @Override
  public String name() {
    return "balance-model";
  }

  @Override
  public int version() {
    return 2;
  }

  @Override
  public String title() {
    return "Pressure balance, elastic model";
  }

  @Override
  public String description() {
    return "The distortion of piston and cylinder was calculated with axisymmetric finite"
        + " elements, coupled to the viscous flow in the gap. The cylinder's layers are bonded."
        + " Unless the inputs say otherwise, its outlet face is held axially, its inlet face is"
        + " free and the jacket pressure acts on its whole outer face. The uncertainty"
        + " covers the stated dimensions and elastic constants and the mesh, but not these"
        + " assumptions, the profile or the fluid's data.";
  }

  @Override
  public List<Parameter> parameters() {
    return Declarations.PARAMETERS;
  }

  @Override
  public List<DataRole> dataRoles() {
    return List.of();
  }

  @Override
  public List<Output> outputs() {
    return List.of(Report.COEFFICIENT, Report.AREA, Report.FALL_RATE);
  }

  @Override
  public Findings evaluate(RunData run) {
    if (run.measurements().size() > 1) {
      throw new Refusal("A run models one assembly. List its loads under \"pressures\".")
          .at("measurements");
    }
    Inputs inputs = run.measurements().get(0).inputs();
    Fluid fluid = Fluid.of(inputs);
    List<Load> loads = new ArrayList<>();
    for (Input pressure : inputs.quantities(Declarations.PRESSURES)) {
      fluid.requireDataAt(pressure.value(), pressure.name());
      for (Input ratio : inputs.quantities(Declarations.JACKET_RATIOS)) {
        loads.add(new Load(pressure.value(), ratio.value()));
      }
    }
    return new Report(
            Assembly.of(inputs, Input::value), Solution.of(inputs, fluid, loads, run.headway()))
        .findings();
  }
}
