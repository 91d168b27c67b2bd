package org.pascaline.methods.crossfloat;

import java.util.ArrayList;
import java.util.List;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fluids.Sebacate;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/**
 * One row: both balances afloat.
 *
 * @param place what a message calls it
 * @param pressure at the test balance's reference level
 * @param area of the test balance, at that pressure and 20 °C
 */
record Equilibrium(String place, Uncertain pressure, Uncertain area) {
  private static final int MOST = 1000;

  /** Those of all series, in the order of the rows. */
  static List<Equilibrium> of(List<Measurement> measurements) {
    // Assumption: it covers the unchecked formula, and an oil that is not at 20 °C.
    Input sebacate =
        new Input(
            "sebacateDensity",
            "Density of sebacate, relative",
            Unit.ONE,
            1,
            Spread.within(Distribution.RECTANGULAR, 0.01));
    Air room = new Air();
    List<Equilibrium> all = new ArrayList<>();
    for (Measurement series : measurements) {
      int rows =
          Declarations.ROLES.stream()
              .mapToInt(role -> series.channel(role).values().length)
              .max()
              .orElseThrow();
      if (all.size() + rows > MOST) {
        throw new Refusal("A cross-float takes at most " + MOST + " points.");
      }
      for (int row = 0; row < rows; row++) {
        String place =
            (measurements.size() > 1 ? "Measurement " + series.number() + ", row " : "Row ")
                + (row + 1);
        try {
          all.add(at(series, row, place, room.density(series, row), sebacate));
        } catch (Refusal refusal) {
          throw refusal.at(place);
        }
      }
    }
    return all;
  }

  private static Equilibrium at(
      Measurement series, int row, String place, Uncertain air, Input sebacate) {
    Inputs inputs = series.inputs();
    Load reference = Side.REFERENCE.load(series, row);
    Load test = Side.TEST.load(series, row);

    BalanceCalibration known = Side.calibration(inputs);
    Uncertain generated =
        Side.REFERENCE.balance(inputs, air).pressure(reference, known.area(), known.distortion());
    known.requireCovers(generated.value());
    Uncertain pressure = atTestLevel(inputs, generated, air, sebacate);
    return new Equilibrium(place, pressure, Side.TEST.balance(inputs, air).area(test, pressure));
  }

  /**
   * The reference's pressure less the head of fluid. {@code sebacate} scales that oil's density.
   */
  static Uncertain atTestLevel(
      Inputs inputs, Uncertain generated, Uncertain air, Uncertain sebacate) {
    if (inputs.choice(Declarations.FLUID).equals("other")
        != inputs.has(Declarations.FLUID_DENSITY)) {
      throw new Refusal("State \"fluidDensity\" if the fluid is \"other\", and only then.");
    }
    Uncertain fluid =
        inputs.has(Declarations.FLUID_DENSITY)
            ? inputs.quantity(Declarations.FLUID_DENSITY)
            : sebacate.times(Sebacate.density(generated.value()));
    Uncertain pressure =
        generated.minus(
            fluid
                .minus(air)
                .times(inputs.quantity(Declarations.GRAVITY))
                .times(inputs.quantity(Declarations.LEVEL)));
    if (pressure.value() <= 0) {
      throw new Refusal(
          "The head of fluid leaves no pressure at the test balance. Check"
              + " \"testLevelAboveReference\".");
    }
    return pressure;
  }
}
