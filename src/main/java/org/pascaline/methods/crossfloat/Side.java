package org.pascaline.methods.crossfloat;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pascaline.formats.Channel;
import org.pascaline.method.DataRole;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.MassSet;
import org.pascaline.method.Measurement;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * One of the two balances of a cross-float: the inputs and data that belong to it.
 *
 * @param offset the stated error of its thermometer, such as a gradient to the piston
 * @param standard the error from its thermometer's calibration
 */
record Side(
    DataRole mass,
    DataRole temperature,
    Parameter set,
    Parameter scale,
    Parameter offset,
    Parameter standard) {
  static final Side REFERENCE =
      new Side(
          Declarations.REFERENCE_MASS,
          Declarations.REFERENCE_TEMPERATURE,
          Declarations.REFERENCE_SET,
          Declarations.REFERENCE_SCALE,
          Declarations.REFERENCE_THERMOMETER,
          Declarations.REFERENCE_STANDARD);
  static final Side TEST =
      new Side(
          Declarations.TEST_MASS,
          Declarations.TEST_TEMPERATURE,
          Declarations.TEST_SET,
          Declarations.TEST_SCALE,
          Declarations.TEST_THERMOMETER,
          Declarations.TEST_STANDARD);

  private static final Kind.Scalar MASS = Kind.Scalar.setting("kg", 1e-3, 5000);
  private static final Kind.Scalar TEMPERATURE = Kind.Scalar.setting("°C", 0, 60);

  /** The reference's A0, λ and α: stated, or from an earlier cross-float. */
  static BalanceCalibration calibration(Inputs inputs) {
    List<Parameter> stated =
        List.of(Declarations.AREA, Declarations.DISTORTION, Declarations.REFERENCE_EXPANSION);
    if (!inputs.has(Declarations.CALIBRATION)) {
      List<Input> values = stated.stream().map(inputs::quantity).toList();
      return new BalanceCalibration(
          values.get(0), values.get(1), values.get(2), 0, Double.MAX_VALUE);
    }
    if (stated.stream().anyMatch(inputs::has)) {
      throw new Refusal(
          "The reference is stated twice. Choose its calibration, or state its area, distortion and"
              + " expansion.");
    }
    return inputs.stored(Declarations.CALIBRATION, BalanceCalibration.KIND);
  }

  Optional<MassSet> masses(Inputs inputs) {
    return inputs.has(set) ? Optional.of(inputs.stored(set, MassSet.KIND)) : Optional.empty();
  }

  /** Its equation, in air of that density. */
  Balance balance(Inputs inputs, Uncertain air) {
    boolean test = equals(TEST);
    MassSet masses = masses(inputs).orElse(null);
    Uncertain weight =
        Balance.weightOfAKilogram(
            inputs.quantity(Declarations.GRAVITY),
            air,
            masses != null
                ? masses.density()
                : inputs.quantity(
                    test && inputs.has(Declarations.TEST_MASS_DENSITY)
                        ? Declarations.TEST_MASS_DENSITY
                        : Declarations.MASS_DENSITY));
    return new Balance(
        masses == null ? Uncertain::exact : masses::mass,
        inputs.has(scale) ? weight.times(inputs.quantity(scale)) : weight,
        inputs.quantity(Declarations.SURFACE_TENSION),
        test ? inputs.quantity(Declarations.TEST_EXPANSION) : calibration(inputs).expansion());
  }

  Load load(Measurement series, int row) {
    Inputs inputs = series.inputs();
    double kilograms = cell(series, mass, row, MASS);
    Uncertain kelvins =
        inputs.corrected(Uncertain.exact(cell(series, temperature, row, TEMPERATURE)), standard);
    return new Load(
        kilograms, inputs.has(offset) ? kelvins.minus(inputs.quantity(offset)) : kelvins);
  }

  static double cell(Measurement series, DataRole role, int row, Kind.Scalar limits) {
    Channel column = series.channel(role);
    String subject = "\"" + role.name() + "\" ";
    Unit unit = limits.unit();
    if (!unit.dimension().equals(Objects.requireNonNullElse(column.unit(), Unit.ONE).dimension())) {
      throw new Refusal(subject + "needs a unit such as " + unit.symbol() + ".");
    }
    if (row >= column.values().length || !Double.isFinite(column.values()[row])) {
      throw new Refusal(subject + "has no value.");
    }
    double value = column.values()[row];
    if (value < unit.toSi(limits.min()) || value > unit.toSi(limits.max())) {
      throw new Refusal(
          subject
              + "is "
              + Rounded.inUnit(value, unit, 7)
              + ", outside the allowed range, "
              + limits.allowed()
              + ".");
    }
    return value;
  }
}
