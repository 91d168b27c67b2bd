package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.Declarations.ADIABATIC_COMPRESSIBILITY;
import static org.pascaline.methods.dropweight.Declarations.COMPRESSIBILITY;
import static org.pascaline.methods.dropweight.Declarations.DENSITY;
import static org.pascaline.methods.dropweight.Declarations.EXPANSION;
import static org.pascaline.methods.dropweight.Declarations.HEATING;
import static org.pascaline.methods.dropweight.Declarations.HEATING_SCALE;
import static org.pascaline.methods.dropweight.Declarations.INDEX;
import static org.pascaline.methods.dropweight.Declarations.LIQUID;
import static org.pascaline.methods.dropweight.Declarations.TEMPERATURE;

import org.pascaline.method.Inputs;
import org.pascaline.method.Liquid;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;

/** How the fluid's density and index follow a pulse, against a static pressure of the same size. */
final class Adiabat {
  static final String ARDIA = "ardia";
  static final String HEAT_CAPACITY = "heat-capacity";
  static final String STATED = "adiabatic-compressibility";
  static final String FLUID = "fluid";

  static final double ATMOSPHERE = 101_325;

  private static final int FLUID_STEPS = 6;
  private static final double LEAST_EXPANSION = 2e-5;

  /** The paper's Eq. 10, for °C and MPa. */
  private static final double A = 0.0775689;

  private static final double B = -0.000070866;
  private static final double C = 0.00011502;
  private static final double D = 1.82827e-8;
  private static final double E = -2.3313e-7;
  private static final double F = -1.9837e-8;

  /** The logarithms of the density over that at ambient pressure: κ_T Δp and κ_S Δp. */
  record Compression(Uncertain isothermal, Uncertain adiabatic) {
    /** Eq. 8. */
    Uncertain exponentialRatio() {
      return isothermal.exp().minus(1).over(adiabatic.exp().minus(1));
    }

    /** Eq. 9. */
    Uncertain ratio() {
      return isothermal.over(adiabatic);
    }
  }

  private final Inputs inputs;
  private final String heating;
  private final Uncertain index;

  /** The kρ of Eq. 1 at ambient pressure. */
  private final Uncertain refraction;

  Adiabat(Inputs inputs) {
    this.inputs = inputs;
    heating = heating(inputs);
    index = inputs.quantity(INDEX);
    refraction = refractionAt(index);
  }

  private static String heating(Inputs inputs) {
    if (inputs.has(LIQUID)) {
      if (inputs.has(HEATING) && !inputs.choice(HEATING).equals(FLUID)) {
        throw new Refusal(
            "A stored fluid is chosen, but the heat of compression is to come from elsewhere. Set"
                + " \"compressionHeating\" to \"fluid\", or leave the fluid out.");
      }
      return FLUID;
    }
    if (inputs.has(HEATING)) {
      return inputs.choice(HEATING);
    }
    if (inputs.has(ADIABATIC_COMPRESSIBILITY)) {
      return STATED;
    }
    return inputs.has(Declarations.HEAT_CAPACITY) ? HEAT_CAPACITY : inputs.choice(HEATING);
  }

  /** At a pressure above ambient. */
  Compression at(Uncertain pressure) {
    if (heating.equals(FLUID)) {
      return integrated(inputs.stored(LIQUID, Liquid.KIND), pressure);
    }
    Uncertain isothermal = inputs.quantity(COMPRESSIBILITY).times(pressure);
    Uncertain adiabatic =
        heating.equals(STATED)
            ? inputs.quantity(ADIABATIC_COMPRESSIBILITY).times(pressure)
            : isothermal.minus(
                inputs
                    .quantity(EXPANSION)
                    .times(warming(pressure))
                    .times(inputs.quantity(HEATING_SCALE)));
    if (adiabatic.value() <= 0
        || (heating.equals(STATED) && adiabatic.value() > isothermal.value())) {
      throw new Refusal(
          "The adiabatic compressibility must lie between 0 and the isothermal one. Check the"
              + " fluid's properties, and that the heat of compression is this fluid's.");
    }
    return new Compression(isothermal, adiabatic);
  }

  /** Eqs. 3 and 4 by the midpoint rule. Eq. 4 also gives the warming: (κ_T − κ_S)/α. */
  private Compression integrated(Liquid liquid, Uncertain pressure) {
    Uncertain start = inputs.quantity(TEMPERATURE);
    Uncertain step = pressure.over(FLUID_STEPS);
    Uncertain isothermal =
        liquid
            .density(pressure.plus(ATMOSPHERE), start)
            .over(liquid.density(Uncertain.exact(ATMOSPHERE), start))
            .log();
    Uncertain adiabatic = isothermal;
    Uncertain temperature = start;
    Uncertain rise = Uncertain.exact(0);
    for (int i = 0; i < FLUID_STEPS; i++) {
      Uncertain middle = step.times(i + 0.5).plus(ATMOSPHERE);
      Uncertain warm = temperature.plus(rise.over(2));
      Uncertain expansion = liquid.expansion(middle, warm);
      // Water near its density maximum neither expands nor warms, and the quotient is all noise.
      if (expansion.value() > LEAST_EXPANSION) {
        rise =
            liquid
                .isothermalCompressibility(middle, warm)
                .minus(liquid.adiabaticCompressibility(middle, warm))
                .over(expansion)
                .times(step);
      }
      warm = temperature.plus(rise.over(2));
      // Summing the difference lets most of the rule's error cancel.
      adiabatic =
          adiabatic.plus(
              liquid
                  .adiabaticCompressibility(middle, warm)
                  .minus(liquid.isothermalCompressibility(middle, start))
                  .times(step));
      temperature = temperature.plus(rise);
    }
    return new Compression(isothermal, adiabatic);
  }

  /** In kelvins. Ardia's is the bracket of Eq. 13. */
  private Uncertain warming(Uncertain pressure) {
    Uncertain temperature = inputs.quantity(TEMPERATURE);
    if (heating.equals(HEAT_CAPACITY)) {
      return temperature
          .times(inputs.quantity(EXPANSION))
          .times(pressure)
          .over(inputs.quantity(DENSITY).times(inputs.quantity(Declarations.HEAT_CAPACITY)));
    }
    Uncertain t = temperature.minus(Shown.CELSIUS.offset());
    Uncertain end = pressure.plus(ATMOSPHERE).over(1e6);
    double start = ATMOSPHERE / 1e6;
    return t.times(D)
        .plus(B)
        .times(t)
        .plus(A)
        .times(end.minus(start))
        .plus(t.times(F).plus(C).times(end.squared().minus(start * start)).over(2))
        .plus(end.squared().times(end).minus(start * start * start).times(E / 3));
  }

  /** Eq. 5. */
  Uncertain rescaling(Uncertain pressure) {
    Compression compression = at(pressure);
    return indexChange(compression.isothermal()).over(indexChange(compression.adiabatic()));
  }

  /** Eq. 5 backwards: the κ_T/κ_S that would give a measured rescaling factor. */
  Uncertain compressibilityRatio(Uncertain pressure, Uncertain rescaling) {
    Uncertain isothermal = at(pressure).isothermal();
    return isothermal.over(
        refractionAt(index.plus(indexChange(isothermal).over(rescaling))).over(refraction).log());
  }

  /** Where Ardia's polynomial is used farther than the paper has tried it. */
  boolean isExtrapolated(double pressure) {
    return heating.equals(ARDIA)
        && (pressure > 400e6
            || Math.abs(Shown.CELSIUS.fromSi(inputs.quantity(TEMPERATURE).value()) - 20) > 5);
  }

  private Uncertain indexChange(Uncertain compression) {
    Uncertain dense = refraction.times(compression.exp());
    if (dense.value() >= 1) {
      throw new Refusal(
          "The isothermal compressibility is too large for the Clausius-Mossotti relation at this"
              + " pressure. Give its mean over the pulse.");
    }
    return dense.times(2).plus(1).over(Uncertain.exact(1).minus(dense)).sqrt().minus(index);
  }

  private static Uncertain refractionAt(Uncertain index) {
    return index.squared().minus(1).over(index.squared().plus(2));
  }
}
