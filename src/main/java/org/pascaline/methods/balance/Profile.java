package org.pascaline.methods.balance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pascaline.method.Inputs;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;

/** How the radii of piston and bore deviate from their stated values, along the gap. */
final class Profile {
  static final Profile STRAIGHT = new Profile(new double[] {0, 1}, new double[2], new double[2]);

  private final double[] fractions;
  private final double[] piston;
  private final double[] bore;

  private Profile(double[] fractions, double[] piston, double[] bore) {
    this.fractions = fractions;
    this.piston = piston;
    this.bore = bore;
  }

  static Profile of(Inputs inputs) {
    if (!inputs.has(Declarations.PROFILE)) {
      return STRAIGHT;
    }
    List<Inputs> rows = inputs.groups(Declarations.PROFILE);
    Parameter position = Declarations.POSITION;
    double length = inputs.quantity(Declarations.LENGTH).value();
    double[] fractions =
        Arrays.stream(Declarations.rising(rows, position, Declarations.PROFILE))
            .map(x -> x / length)
            .toArray();
    if (fractions[0] > 0 || fractions[fractions.length - 1] < 1 - 1e-9) {
      throw new Refusal("The positions must reach from 0 to the engagement length.").at("profile");
    }
    return new Profile(
        fractions,
        Declarations.column(rows, Declarations.PISTON_DEVIATION),
        Declarations.column(rows, Declarations.BORE_DEVIATION));
  }

  /** The measured places, as fractions of the engagement length. */
  DoubleStream fractions() {
    return Arrays.stream(fractions);
  }

  double piston(double fraction) {
    return Grading.interpolated(fractions, piston, fraction);
  }

  double widening(double fraction) {
    return Grading.interpolated(fractions, bore, fraction) - piston(fraction);
  }
}
