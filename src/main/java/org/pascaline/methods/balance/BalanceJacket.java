package org.pascaline.methods.balance;

import static org.pascaline.methods.balance.Declarations.PER_MEGAPASCAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.method.Parameter;
import org.pascaline.method.Procedure;
import org.pascaline.method.RunData;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.units.Rounded;

/** The method {@code balance-jacket}. */
public final class BalanceJacket implements Method {
  static final Output FREE =
      new Output(
          "freeDeformationCoefficient",
          "Distortion coefficient in free deformation",
          PER_MEGAPASCAL);
  static final Output CONTROLLED =
      new Output(
          "controlledClearanceCoefficient",
          "Distortion coefficient in controlled clearance",
          PER_MEGAPASCAL);
  static final Output JACKET =
      new Output("jacketCoefficient", "Jacket coefficient", PER_MEGAPASCAL);

  @Override
  public String name() {
    return "balance-jacket";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public String title() {
    return "Pressure balance, variable jacket pressure";
  }

  @Override
  public String description() {
    return "The piston's fall rate and the change of the effective area were measured at several"
        + " jacket pressures. The distortion coefficient follows from them by the modified"
        + " experimental method of PTB (NCSL International Workshop and Symposium, 2002), with"
        + " the pressure in the gap from finite elements. It is the mean of that paper's three"
        + " variants by its Eqs. 9 and 12. The uncertainty covers the measurements, the stated"
        + " dimensions and elastic constants and the method's inconsistency, but not the gap's"
        + " profile, the fluid's data or the way the cylinder is held.";
  }

  @Override
  public List<Parameter> parameters() {
    return JacketDeclarations.PARAMETERS;
  }

  @Override
  public List<DataRole> dataRoles() {
    return Stream.concat(
            JacketDeclarations.COLUMNS.stream(), Stream.of(JacketDeclarations.POSITIONS))
        .toList();
  }

  @Override
  public List<Output> outputs() {
    return List.of(FREE, CONTROLLED, JACKET);
  }

  @Override
  public Optional<Procedure> procedure() {
    return Optional.of(new JacketProcedure());
  }

  @Override
  public Findings evaluate(RunData run) {
    Inputs inputs = run.measurements().get(0).inputs();
    if (run.measurements().stream().map(one -> described(one.inputs())).distinct().count() > 1) {
      throw new Refusal("A run calibrates one assembly. Describe it once, in the run's inputs.")
          .at("measurements");
    }
    Fluid fluid = Fluid.of(inputs);
    List<Point> points = Points.of(run.measurements());
    points.forEach(point -> fluid.requireDataAt(point.pressure(), "In " + point.place()));
    List<Isobar> isobars = Isobar.of(points);
    JacketBudget budget = new JacketBudget(inputs, fluid, isobars, run.headway());
    double ratio = inputs.quantity(JacketDeclarations.OPERATING_RATIO).value();

    Findings findings = new Findings();
    findings.headline(
        FREE.name(), FREE.label(), PER_MEGAPASCAL, budget.coefficient(FREE.name(), 0));
    findings.headline(
        CONTROLLED.name(),
        CONTROLLED.label() + ", jacket ratio " + Rounded.digits(ratio, 6),
        PER_MEGAPASCAL,
        budget.coefficient(CONTROLLED.name(), ratio));
    for (int i = 0; i < isobars.size(); i++) {
      findings.quantity(
          JACKET.name() + "_" + (i + 1),
          JACKET.label() + " at " + isobars.get(i).label(),
          PER_MEGAPASCAL,
          budget.jacketCoefficient(i));
    }
    new JacketPlots(budget.fine).all().forEach(findings::plot);
    Plausibility.warn(findings, budget.fine, ratio);
    if (inputs.quantity(JacketDeclarations.ZERO_AREA).standard() == 0
        && inputs.quantity(Declarations.RADIUS).standard() == 0) {
      findings.warn(
          "exact-inputs",
          "Neither the area at zero pressure nor the piston's radius has an uncertainty, though λ"
              + " rests on their ratio.");
    }
    JacketTables tables =
        new JacketTables(budget, new OlderMethods(Assembly.of(inputs, Input::value), fluid), ratio);
    findings.conclude(
        (quantities, conclusions) -> {
          conclusions.table(tables.isobars(quantities.subList(2, quantities.size())));
          conclusions.table(tables.contributions());
          conclusions.table(tables.comparison());
          conclusions.table(tables.variants("freeVariants", "in free deformation", 0));
          conclusions.table(
              tables.variants("controlledVariants", "in controlled clearance", ratio));
          conclusions.table(tables.points());
          Estimate free = quantities.get(0).estimate();
          if (Math.abs(free.value() - budget.fine.modelled(0).value()) > free.expanded()) {
            conclusions.warn(
                "model-mismatch",
                "λ differs from that of the finite elements by more than its expanded uncertainty."
                    + " Check the piston's radius, the area at zero pressure and the profile.");
          }
        });
    return findings;
  }

  /** What no single measurement may change. */
  private static List<Object> described(Inputs inputs) {
    Assembly assembly = Assembly.of(inputs, Input::value);
    return List.of(
        assembly,
        Faces.of(inputs, assembly),
        inputs.choice(Declarations.FLUID),
        inputs.quantity(JacketDeclarations.ZERO_AREA).value(),
        inputs.quantity(JacketDeclarations.OPERATING_RATIO).value());
  }
}
