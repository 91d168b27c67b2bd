package org.pascaline.methods.manometer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Thermometer;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Correction;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.method.StandardError;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;

/** The thermometers in the bath. Their mean is the temperature. */
final class Thermometers {
  static final Parameter FIRST_ERROR = error("firstThermometerError", "first");
  static final Parameter SECOND_ERROR = error("secondThermometerError", "second");
  static final List<Parameter> ERRORS = List.of(FIRST_ERROR, SECOND_ERROR);

  static final InstrumentRole<Thermometer> FIRST =
      new InstrumentRole<>(
          "firstThermometer", "First thermometer", Thermometer.class, FIRST_ERROR, false);
  static final InstrumentRole<Thermometer> SECOND =
      new InstrumentRole<>(
          "secondThermometer", "Second thermometer", Thermometer.class, SECOND_ERROR, false);

  /** Assumption, in kelvins: a hundred times the inhomogeneity of the paper's bath. */
  private static final double APART = 0.1;

  /** What both show at one moment, uncorrected and in kelvins. */
  record Pair(double first, double second) {
    double mean() {
      return (first + second) / 2;
    }
  }

  private final List<Correction> calibrations;
  private @Nullable Input common;

  /** With those of the calibrations that the inputs hold. */
  Thermometers(Inputs inputs, List<Parameter> errors) {
    calibrations = errors.stream().filter(inputs::has).map(inputs::correction).toList();
  }

  private static Parameter error(String name, String which) {
    return StandardError.parameter(
        name,
        "Error of the " + which + " thermometer",
        Kind.Scalar.measured("mK", -1000, 1000),
        "Reading less true temperature.");
  }

  static void refuseStatedError(Inputs inputs) {
    if (inputs.has(FlotationInputs.THERMOMETER)) {
      throw new Refusal("Leave this input out. The thermometers' errors come from the register.")
          .at("inputs.thermometerError");
    }
  }

  /** Reads both, and gives up if they cannot be in one bath. */
  static Pair read(Inputs plan, Bench bench, Acquisition acquisition) {
    Pair pair = new Pair(bench.get(FIRST).temperature(), bench.get(SECOND).temperature());
    double first = plan.corrected(Uncertain.exact(pair.first()), FIRST_ERROR).value();
    double second = plan.corrected(Uncertain.exact(pair.second()), SECOND_ERROR).value();
    if (!(Math.abs(first - second) <= APART)) {
      throw new InstrumentFault(
          "The thermometers disagree: "
              + Shown.celsius(first)
              + " and "
              + Shown.celsius(second)
              + ". Check that both are in the bath.");
    }
    acquisition.reading("Temperature", pair.mean(), Shown.CELSIUS);
    return pair;
  }

  boolean areNamed() {
    return !calibrations.isEmpty();
  }

  /**
   * The error of their mean, on one input for all readings. Thermometers that share a bridge and a
   * calibration do not average out, so they count as fully correlated.
   */
  Uncertain errorAt(double reading) {
    List<Uncertain> errors = calibrations.stream().map(one -> one.errorAt(reading)).toList();
    double mean = errors.stream().mapToDouble(Uncertain::standard).average().orElseThrow();
    // To three digits, two flotations a few millikelvins apart state the same input.
    double standard = new BigDecimal(mean, new MathContext(3)).doubleValue();
    Uncertain value = Uncertain.exact(Uncertain.mean(errors).value());
    if (standard == 0) {
      return value;
    }
    if (common == null) {
      Parameter line = FlotationInputs.THERMOMETER;
      common =
          new Input(line.name(), line.label(), Shown.MILLIKELVIN, 0, Spread.standard(standard));
    }
    return value.plus(common.times(standard / common.standard()));
  }
}
