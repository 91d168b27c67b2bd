package org.pascaline.methods.manometer;

import static org.pascaline.methods.manometer.FlotationInputs.COMPRESSIBILITY;
import static org.pascaline.methods.manometer.FlotationInputs.MODULUS;
import static org.pascaline.methods.manometer.FlotationInputs.POISSON;
import static org.pascaline.methods.manometer.FlotationInputs.RADIUS;
import static org.pascaline.methods.manometer.FlotationInputs.SPHERE;
import static org.pascaline.methods.manometer.FlotationInputs.WALL;

import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** The hollow sphere that is the density standard. */
final class Sphere {
  // Ehlers, section 5.5: the limit of shell theory, its own uncertainty, and that of the whole.
  private static final double THICKEST = 0.1;
  private static final double THEORY = 0.03;
  private static final double WHOLE = 0.15;

  private Sphere() {}

  /** As stated, or by the paper's Eq. 5. */
  static Uncertain compressibility(Inputs inputs) {
    if (inputs.has(COMPRESSIBILITY) == inputs.has(SPHERE)) {
      throw new Refusal("State either \"standardCompressibility\" or the shell, \"sphere\".");
    }
    if (inputs.has(COMPRESSIBILITY)) {
      return inputs.quantity(COMPRESSIBILITY);
    }
    Inputs shell = inputs.group(SPHERE);
    Uncertain slenderness = shell.quantity(RADIUS).over(shell.quantity(WALL));
    if (slenderness.value() * THICKEST < 1 - 1e-12) {
      throw new Refusal(
              "The wall is thicker than a tenth of the radius, so the theory of thin shells does"
                  + " not hold. State \"standardCompressibility\".")
          .at("sphere.wallThickness");
    }
    Uncertain thin =
        Uncertain.exact(1)
            .minus(shell.quantity(POISSON))
            .times(1.5)
            .times(slenderness)
            .over(shell.quantity(MODULUS));
    Spread spread = Spread.standard(thin.standard() > 0 ? THEORY : WHOLE);
    return thin.times(new Input("sphere.theory", "Theory of thin shells", Unit.ONE, 1, spread));
  }
}
