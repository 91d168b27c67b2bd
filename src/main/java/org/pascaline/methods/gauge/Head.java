package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.GRAVITY;
import static org.pascaline.methods.gauge.Declarations.HEIGHT;
import static org.pascaline.methods.gauge.Declarations.LIQUID_DENSITY;
import static org.pascaline.methods.gauge.Declarations.MEDIUM;
import static org.pascaline.methods.gauge.Declarations.MODE;

import java.util.Locale;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.fluids.Gas;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** The column of fluid between the reference's level and the device's. */
final class Head {
  // Assumptions, for a gas: the room's temperature and pressure, and limits for its density that
  // hold their spread and the departure from the ideal gas.
  private static final double TEMPERATURE = 293.15;
  private static final double ATMOSPHERE = 101_325;
  private static final double LIMIT = 0.03;
  private static final double LIMIT_FOR_A_PASCAL = 1 / 150e6;

  private final Inputs inputs;
  private final boolean gauge;
  private final Input idealGas =
      new Input(
          "headDensity",
          "Head: density of the gas",
          Unit.of("%"),
          0,
          Spread.within(Distribution.RECTANGULAR, LIMIT));

  /** Assumption: gravity on the Earth's surface lies within these limits. */
  private final Input anywhere =
      new Input(
          "gravity",
          "Head: gravity, assumed",
          Unit.of("m/s2"),
          9.80,
          Spread.within(Distribution.RECTANGULAR, 0.04));

  Head(Inputs inputs) {
    this.inputs = inputs;
    gauge = inputs.choice(MODE).equals("gauge");
    boolean liquid = inputs.has(MEDIUM) && inputs.choice(MEDIUM).equals("liquid");
    if (inputs.has(LIQUID_DENSITY) != liquid) {
      throw new Refusal("State \"liquidDensity\" if the medium is a liquid, and only then.");
    }
    if (inputs.has(HEIGHT) && !inputs.has(MEDIUM)) {
      throw new Refusal("A difference of height needs the \"medium\".");
    }
  }

  /** The pressure at the device, for that at the reference. */
  Uncertain atDevice(Uncertain pressure) {
    if (!inputs.has(HEIGHT)) {
      return pressure;
    }
    Uncertain fluid =
        inputs.has(LIQUID_DENSITY)
            ? inputs.quantity(LIQUID_DENSITY)
            : gasAt(pressure.value() + (gauge ? ATMOSPHERE : 0));
    Uncertain net = gauge ? fluid.minus(idealDensity(Gas.AIR, ATMOSPHERE)) : fluid;
    Uncertain gravity = inputs.has(GRAVITY) ? inputs.quantity(GRAVITY) : anywhere;
    return pressure.minus(net.times(gravity).times(inputs.quantity(HEIGHT)));
  }

  private Uncertain gasAt(double absolute) {
    Gas gas = Gas.valueOf(inputs.choice(MEDIUM).toUpperCase(Locale.ROOT));
    return idealGas
        .times(1 + absolute * LIMIT_FOR_A_PASCAL / LIMIT)
        .plus(1)
        .times(idealDensity(gas, absolute));
  }

  private static double idealDensity(Gas gas, double absolute) {
    return absolute / (gas.specificConstant() * TEMPERATURE);
  }
}
