package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.Declarations.CELL_EXPANSION;
import static org.pascaline.methods.dropweight.Declarations.CELL_TREATMENT;
import static org.pascaline.methods.dropweight.Declarations.INDEX;

import java.util.Arrays;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/**
 * The cell as a gauge of dynamic pressure: the static curve, rescaled for the heat of compression.
 */
final class Gauge {
  static final String RESCALED = "rescaled";

  /** Of the table that converts the samples. Its chords stay within about 1e-5 of the top. */
  private static final int STEPS = 256;

  private final StaticCurve curve;
  private final Adiabat adiabat;
  private final Uncertain unscaledCell;
  private final double step;
  private final double[] table = new double[STEPS + 1];
  private int filled;

  Gauge(StaticCurve curve, Inputs inputs) {
    this.curve = curve;
    adiabat = new Adiabat(inputs);
    // Fluid takes the place of air between the windows.
    Uncertain cell = inputs.quantity(CELL_EXPANSION).times(inputs.quantity(INDEX).minus(1));
    unscaledCell =
        inputs.choice(CELL_TREATMENT).equals(RESCALED)
            ? cell.times(
                new Input(
                    "rescaledCell",
                    "Cell expansion, rescaled with the fluid",
                    Unit.ONE,
                    0,
                    Spread.within(Distribution.RECTANGULAR, 1)))
            : cell;
    step = curve.top() / STEPS;
  }

  StaticCurve curve() {
    return curve;
  }

  Adiabat adiabat() {
    return adiabat;
  }

  /** The path in a pulse. */
  Uncertain path(double pressure) {
    Uncertain windows = unscaledCell.times(pressure);
    return curve
        .at(pressure)
        .minus(windows)
        .over(adiabat.rescaling(Uncertain.exact(pressure)))
        .plus(windows);
  }

  double slope(double pressure) {
    double below = pressure * (1 - 1e-5);
    return (path(pressure).value() - path(below).value()) / (pressure - below);
  }

  /**
   * Makes the table reach that path, and no farther, since the fluid's data may end before the
   * static curve does. Refuses a path beyond the curve.
   */
  void reach(double path) {
    while (table[filled] < path) {
      double next = filled == STEPS ? 0 : path((filled + 1) * step).value();
      if (next <= table[filled]) {
        throw new Refusal(
            "The pulse is beyond the range of the static curve: its path reaches "
                + Shown.path(path)
                + ", but the curve ends at "
                + Shown.pressure(filled * step)
                + ", which is "
                + Shown.path(table[filled])
                + " in a pulse. Lower the drop, or take the static curve to a higher pressure.");
      }
      table[++filled] = next;
    }
  }

  /** The pressure of one sample. Noise past either end of the table follows the last chord. */
  double pressure(double path) {
    int found = Arrays.binarySearch(table, 0, filled + 1, path);
    int i = Math.max(0, Math.min(filled - 1, found >= 0 ? found : -found - 2));
    return step * (i + (path - table[i]) / (table[i + 1] - table[i]));
  }

  /** One Newton step from the table's root, which gives the root's exact sensitivities. */
  Uncertain pressure(Uncertain path) {
    double root = pressure(path.value());
    return path.minus(path(root)).over(slope(root)).plus(root);
  }

  /** The rescaling factor that a path shows, where the pressure is known by other means. */
  Uncertain measuredRescaling(Uncertain pressure, Uncertain path) {
    Uncertain windows = unscaledCell.times(pressure);
    return curve.at(pressure).minus(windows).over(path.minus(windows));
  }
}
