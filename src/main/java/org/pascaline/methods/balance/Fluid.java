package org.pascaline.methods.balance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fluids.Sebacate;
import org.pascaline.metrology.units.Rounded;

/** The liquid in the gap, against gauge pressure, in SI. */
record Fluid(DoubleUnaryOperator density, DoubleUnaryOperator viscosity, double highestPressure) {
  static final Fluid SEBACATE =
      new Fluid(Sebacate::density, Sebacate::viscosity, Sebacate.HIGHEST_PRESSURE);

  static Fluid of(Inputs inputs) {
    boolean tabulated = inputs.choice(Declarations.FLUID).equals("table");
    if (tabulated != inputs.has(Declarations.FLUID_TABLE)) {
      throw new Refusal("Give this table if the fluid is \"table\", and only then.")
          .at("fluidTable");
    }
    if (!tabulated) {
      return SEBACATE;
    }
    List<Inputs> rows = inputs.groups(Declarations.FLUID_TABLE);
    double[] pressures =
        Declarations.rising(rows, Declarations.FLUID_PRESSURE, Declarations.FLUID_TABLE);
    if (pressures[0] > 0) {
      throw new Refusal("The table must start at zero gauge pressure, that of the outlet.")
          .at("fluidTable");
    }
    double[] densities = Declarations.column(rows, Declarations.DENSITY);
    // Viscosity rises almost exponentially with pressure.
    double[] logarithms =
        Arrays.stream(Declarations.column(rows, Declarations.VISCOSITY)).map(Math::log).toArray();
    return new Fluid(
        p -> Grading.interpolated(pressures, densities, p),
        p -> Math.exp(Grading.interpolated(pressures, logarithms, p)),
        pressures[pressures.length - 1]);
  }

  void requireDataAt(double pressure, String place) {
    if (pressure > highestPressure) {
      throw new Refusal(
              Rounded.inUnit(pressure, Declarations.MEGAPASCAL, 7)
                  + " is beyond the fluid's data, which end at "
                  + Rounded.inUnit(highestPressure, Declarations.MEGAPASCAL, 7)
                  + ". Give a \"fluidTable\" that reaches it.")
          .at(place);
    }
  }

  Fluid incompressible() {
    double constant = density.applyAsDouble(0);
    return new Fluid(p -> constant, viscosity, highestPressure);
  }

  /** ρ/η, the reciprocal of the kinematic viscosity. */
  double fluidity(double pressure) {
    return density.applyAsDouble(pressure) / viscosity.applyAsDouble(pressure);
  }

  /** ∫ρ/η dp over a short range. */
  double potential(double low, double high) {
    double mean = 0;
    for (int point = 0; point < 3; point++) {
      mean += Element.WEIGHTS[point] * fluidity(low + Element.POINTS[point] * (high - low));
    }
    return mean * (high - low);
  }
}
