package org.pascaline.methods.balance;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;

/** Compares a jacket experiment with its model. The limits are assumptions. */
final class Plausibility {
  /** A piston's radius that is this far off gives an error of more than λ itself. */
  private static final double WRONG_AREA = 1e-3;

  // Factors between what is measured and what the model gives.
  private static final double WRONG_FALL_RATE = 20;
  private static final double DOUBTFUL_FALL_RATE = 2;
  private static final double WRONG_COEFFICIENT = 3;
  private static final double DOUBTFUL_COEFFICIENT = 1.25;

  // In kelvins: within one isobar, and from 20 °C.
  private static final double DRIFT = 0.3;
  private static final double OFFSET = 2;

  private Plausibility() {}

  static void requireArea(Inputs inputs, double geometric) {
    if (Math.abs(inputs.quantity(JacketDeclarations.ZERO_AREA).value() / geometric - 1)
        > WRONG_AREA) {
      throw new Refusal(
              "It is more than 1000 ppm from the "
                  + Rounded.inUnit(geometric, Declarations.SQUARE_MILLIMETRE, 7)
                  + " that the piston's radius and the gap give. Check all three.")
          .at("zeroPressureArea");
    }
  }

  static void requireLikeModel(Inputs inputs, List<Isobar> isobars, Function<Load, State> model) {
    requireArea(inputs, model.apply(isobars.get(0).loads().get(0)).gap().zeroPressureArea());
    for (Isobar isobar : isobars) {
      if (fallFactor(isobar, model) > WRONG_FALL_RATE) {
        throw new Refusal(
                "The fall rates differ from the model's by a factor of more than 20. Check their"
                    + " unit, the fluid and \"gapWidth\".")
            .at("At " + isobar.label());
      }
      if (!(coefficientFactor(isobar, model) <= WRONG_COEFFICIENT)) {
        throw new Refusal(
                "The jacket coefficient n differs from the model's by a factor of more than 3."
                    + " Check the areas, the jacket pressures and the cylinder's layers.")
            .at("At " + isobar.label());
      }
    }
  }

  static void warn(Findings findings, Experiment experiment, double ratio) {
    for (Reduction reduction : experiment.reductions()) {
      Isobar isobar = reduction.isobar;
      String at = "At " + isobar.label();
      if (fallFactor(isobar, experiment.model()) > DOUBTFUL_FALL_RATE) {
        findings.warn(
            "fall-rate-mismatch",
            at + ", the fall rates differ from the model's by a factor of more than 2.");
      }
      if (coefficientFactor(isobar, experiment.model()) > DOUBTFUL_COEFFICIENT) {
        findings.warn(
            "jacket-mismatch", at + ", n differs from the model's by more than a quarter.");
      }
      if (ratio > 1.02 * Arrays.stream(isobar.jackets()).max().orElseThrow() / isobar.pressure()) {
        findings.warn(
            "extrapolated", at + ", the jacket ratio in use is above those that were measured.");
      }
      DoubleSummaryStatistics warmth =
          Arrays.stream(isobar.each(Point::temperature)).summaryStatistics();
      if (warmth.getMax() - warmth.getMin() > DRIFT
          || Math.abs(warmth.getAverage() - Weighing.ROOM) > OFFSET) {
        findings.warn(
            "temperature",
            at
                + ", the temperature moved by more than 0.3 K or was more than 2 K from 20 °C."
                + " The fall rates are not corrected for the viscosity's change.");
      }
    }
    if (experiment.reductions().size() == 1) {
      findings.warn(
          "one-pressure",
          "One pressure cannot show that the area is linear in it, and gives no Eq. 13.");
    }
  }

  /** The geometric mean over the isobar, or its reciprocal. */
  private static double fallFactor(Isobar isobar, Function<Load, State> model) {
    double[] logarithms =
        isobar.each(
            point ->
                Math.log(point.fallRate().value() / model.apply(isobar.load(point)).fallRate()));
    return Math.exp(Math.abs(Arrays.stream(logarithms).average().orElseThrow()));
  }

  private static double coefficientFactor(Isobar isobar, Function<Load, State> model) {
    Isobar modelled =
        isobar.map(point -> point.with(model.apply(isobar.load(point)).effectiveArea(), 1));
    return Math.exp(Math.abs(Math.log(isobar.jacketCoefficient() / modelled.jacketCoefficient())));
  }
}
