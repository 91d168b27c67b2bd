package org.pascaline.methods.manometer;

import static org.pascaline.methods.manometer.ManometerInputs.AFTER;
import static org.pascaline.methods.manometer.ManometerInputs.AMBIENT;
import static org.pascaline.methods.manometer.ManometerInputs.BEFORE;
import static org.pascaline.methods.manometer.ManometerInputs.COLUMN_DEVIATION;
import static org.pascaline.methods.manometer.ManometerInputs.GAS_DENSITY;
import static org.pascaline.methods.manometer.ManometerInputs.GRAVITY;
import static org.pascaline.methods.manometer.ManometerInputs.HEIGHT_ERROR;
import static org.pascaline.methods.manometer.ManometerInputs.HEIGHT_SCALE;
import static org.pascaline.methods.manometer.ManometerInputs.INTERFEROMETER_ERROR;
import static org.pascaline.methods.manometer.ManometerInputs.RESIDUAL;
import static org.pascaline.methods.manometer.ManometerInputs.THERMOMETER;
import static org.pascaline.methods.manometer.ManometerInputs.ZERO_AFTER;
import static org.pascaline.methods.manometer.ManometerInputs.ZERO_BEFORE;
import static org.pascaline.methods.manometer.ManometerInputs.isGauge;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The manometer's measurement model. All its points share their inputs. */
final class LiquidColumn {
  /** The paper's 2 kPa, with room for a top point that is set a little high. */
  private static final double HIGHEST = 2100;

  record Point(double height, double temperature, Uncertain density, Uncertain pressure) {}

  private final Inputs inputs;
  private final Thermometers thermometers;
  private final Filling filling;
  private final Uncertain zero;

  /**
   * Refuses inputs that are incomplete.
   *
   * @param calibrations the inputs that the register fills for the thermometers
   * @param same whether the flotations' thermometer read the columns
   */
  LiquidColumn(Inputs inputs, List<Parameter> calibrations, boolean same, Findings findings) {
    this.inputs = inputs;
    thermometers = new Thermometers(inputs, calibrations);
    checkMode(inputs, List.of(GAS_DENSITY, AMBIENT, RESIDUAL));
    if (Stream.of(same, inputs.has(THERMOMETER), thermometers.areNamed())
            .filter(stated -> stated)
            .count()
        != 1) {
      throw new Refusal(
          "State either that the thermometer is that of the flotations (\"sameThermometer\"), or"
              + " the \"thermometerError\" of another, or choose one from the register.");
    }
    for (Parameter density : List.of(BEFORE, AFTER)) {
      if (!inputs.has(density)) {
        throw new Refusal(
            "The input \""
                + density.name()
                + "\" ("
                + density.label()
                + ") is missing. Save the"
                + " result of that flotation, add it to the plan, and evaluate again.");
      }
    }
    filling =
        new Filling(
            inputs.stored(BEFORE, Flotation.KIND), inputs.stored(AFTER, Flotation.KIND), findings);
    zero = zero(inputs);
    boolean calibrated =
        inputs.has(INTERFEROMETER_ERROR) && inputs.correction(INTERFEROMETER_ERROR).isUncertain();
    if (!calibrated
        && orElse(HEIGHT_ERROR, 0).standard() + orElse(HEIGHT_SCALE, 1).standard() == 0) {
      findings.warn(
          "exact-height", "The heights have no stated uncertainty, so the budgets lack it.");
    }
  }

  /** Refuses those of the inputs that the pressure mode needs and lacks, or has no use for. */
  static void checkMode(Inputs inputs, List<Parameter> parameters) {
    boolean gauge = isGauge(inputs);
    for (Parameter parameter : parameters) {
      if (inputs.has(parameter) != (gauge != parameter.equals(RESIDUAL))) {
        throw new Refusal(
            (gauge ? "Gauge" : "Absolute")
                + " mode "
                + (inputs.has(parameter) ? "takes no" : "needs")
                + " \""
                + parameter.name()
                + "\".");
      }
    }
  }

  /**
   * The pressure for the bench to go by: from the density before, and without any correction of a
   * reading. With NaN for the temperature, it is that of the flotation.
   */
  static double roughPressure(Inputs plan, double height, double kelvins) {
    Flotation before = plan.stored(BEFORE, Flotation.KIND).read(UnaryOperator.identity());
    double density =
        before
            .at(
                Uncertain.exact(Double.isNaN(kelvins) ? before.kelvins() : kelvins),
                Uncertain.exact(before.pascals()))
            .value();
    double potential = height * plan.quantity(GRAVITY).value();
    return isGauge(plan)
        ? (density - plan.quantity(GAS_DENSITY).value()) * potential
        : density * potential + plan.quantity(RESIDUAL).value();
  }

  private static Uncertain zero(Inputs inputs) {
    if (!inputs.has(ZERO_BEFORE) && !inputs.has(ZERO_AFTER)) {
      return Uncertain.exact(0);
    }
    Input before = inputs.quantity(ZERO_BEFORE);
    Input after = inputs.quantity(ZERO_AFTER);
    Spread drift =
        Spread.within(Distribution.RECTANGULAR, Math.abs(after.value() - before.value()) / 2);
    return Uncertain.mean(List.of(before, after))
        .plus(new Input("zeroDrift", "Drift of the zero", Unit.of("µm"), 0, drift));
  }

  /** After less before, at one temperature and pressure. */
  Uncertain densityChange() {
    return filling.change();
  }

  /** From a height and a temperature as they were read. */
  Point at(double reading, double kelvins) {
    Uncertain height =
        inputs
            .corrected(Uncertain.exact(reading).minus(zero), INTERFEROMETER_ERROR)
            .minus(orElse(HEIGHT_ERROR, 0))
            .times(orElse(HEIGHT_SCALE, 1));
    Uncertain temperature =
        Uncertain.exact(kelvins)
            .minus(thermometerError(kelvins))
            .minus(orElse(COLUMN_DEVIATION, 0));
    Uncertain top =
        isGauge(inputs)
            ? inputs.corrected(inputs.quantity(AMBIENT), Barometer.ERROR)
            : inputs.quantity(RESIDUAL);
    Uncertain potential = height.times(inputs.quantity(GRAVITY));
    // The column's mean density is that at half its height.
    Uncertain middle = top.plus(filling.density(temperature, top).times(potential).over(2));
    Uncertain density = filling.density(temperature, middle);
    Uncertain pressure =
        isGauge(inputs)
            ? density.minus(inputs.quantity(GAS_DENSITY)).times(potential)
            : density.times(potential).plus(top);
    if (Math.abs(pressure.value()) > HIGHEST) {
      throw new Refusal(
          "The pressure, "
              + Rounded.inUnit(pressure.value(), Shown.PASCAL, 5)
              + ", is beyond the manometer's range of 2 kPa. Check the height and its unit.");
    }
    if (!isGauge(inputs) && pressure.value() < -3 * pressure.standard()) {
      throw new Refusal("The absolute pressure is negative. Check the sign of the height.");
    }
    return new Point(height.value(), temperature.value(), density, pressure);
  }

  private Uncertain thermometerError(double kelvins) {
    if (thermometers.areNamed()) {
      return thermometers.errorAt(kelvins);
    }
    return inputs.has(THERMOMETER) ? inputs.quantity(THERMOMETER) : filling.thermometerError();
  }

  private Uncertain orElse(Parameter parameter, double neutral) {
    return inputs.has(parameter) ? inputs.quantity(parameter) : Uncertain.exact(neutral);
  }
}
