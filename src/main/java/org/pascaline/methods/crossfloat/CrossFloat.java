package org.pascaline.methods.crossfloat;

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
import org.pascaline.method.Quantity;
import org.pascaline.method.RunData;
import org.pascaline.method.Table;
import org.pascaline.metrology.uncertainty.Correlations;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Unit;

/** The method {@code cross-float}. */
public final class CrossFloat implements Method {
  private static final Output AREA =
      new Output("zeroPressureArea", "Effective area at zero pressure and 20 °C", AreaLine.AREA);
  private static final Unit PER_MEGAPASCAL = Unit.of("ppm/MPa");
  private static final Output DISTORTION =
      new Output("distortionCoefficient", "Distortion coefficient", PER_MEGAPASCAL);

  @Override
  public String name() {
    return "cross-float";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public String title() {
    return "Cross-float";
  }

  @Override
  public String description() {
    return "The pressure balance was floated against a reference balance at several pressures."
        + " Each equilibrium gives its effective area at 20 °C, corrected for air buoyancy, surface"
        + " tension and the head of fluid. The area at zero pressure A0 and the distortion"
        + " coefficient λ are those of the line A0 (1 + λ p), fitted by least squares.";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(Declarations.PARAMETERS.stream(), FloatPlan.PARAMETERS.stream()).toList();
  }

  @Override
  public Optional<Procedure> procedure() {
    return Optional.of(new FloatProcedure());
  }

  @Override
  public List<DataRole> dataRoles() {
    return Stream.concat(Declarations.ROLES.stream(), Declarations.ROOM.stream()).toList();
  }

  @Override
  public List<Output> outputs() {
    return List.of(AREA, DISTORTION);
  }

  @Override
  public Findings evaluate(RunData run) {
    AreaLine line = new AreaLine(Equilibrium.of(run.measurements()));
    Findings findings = new Findings();
    findings.headline(AREA.name(), AREA.label(), AreaLine.AREA, line.zeroPressureArea());
    findings.headline(DISTORTION.name(), DISTORTION.label(), PER_MEGAPASCAL, line.distortion());
    findings.table(line.table(), List.of(AREA.name(), DISTORTION.name()));
    line.plots().forEach(findings::plot);
    line.warn(findings);
    findings.offer(
        BalanceCalibration.KIND,
        line.calibration(run.measurements().get(0).inputs().quantity(Declarations.TEST_EXPANSION))
            .json());
    run.measurements().forEach(series -> warn(series.inputs(), findings));
    // A laboratory's own contributions widen the uncertainties, and leave the covariance as it is.
    double covariance =
        Estimate.correlation(line.zeroPressureArea(), line.distortion(), Correlations.NONE)
            * line.zeroPressureArea().standard()
            * line.distortion().standard();
    findings.conclude(
        (quantities, conclusions) -> conclusions.table(covariance(covariance, quantities)));
    return findings;
  }

  private static Table covariance(double covariance, List<Quantity> both) {
    double product = both.get(0).estimate().standard() * both.get(1).estimate().standard();
    return new Table(
        "covariance",
        "Covariance of A0 and λ",
        true,
        List.of(
            Table.Column.of(
                    "covariance", "Covariance", Unit.of("mm2/MPa"), new double[] {covariance})
                .inTwoDigits(),
            Table.Column.of(
                    "correlation",
                    "Correlation coefficient",
                    Unit.ONE,
                    new double[] {product == 0 ? 0 : covariance / product})
                .toPlaces(3)));
  }

  private static void warn(Inputs inputs, Findings findings) {
    BalanceCalibration reference = Side.calibration(inputs);
    if (reference.area().standard() == 0 || reference.distortion().standard() == 0) {
      findings.warn(
          "exact-reference",
          "The reference's area or distortion coefficient has no stated uncertainty, so the budgets"
              + " lack it.");
    }
    if (hasExactMasses(inputs, Side.REFERENCE) || hasExactMasses(inputs, Side.TEST)) {
      findings.warn(
          "exact-masses",
          "A mass set has no stated uncertainty, so the budgets lack it. Choose the mass sets, or"
              + " state \"referenceMassScale\" and \"testMassScale\".");
    }
  }

  private static boolean hasExactMasses(Inputs inputs, Side side) {
    return !inputs.has(side.set())
        && (!inputs.has(side.scale()) || inputs.quantity(side.scale()).standard() == 0);
  }
}
