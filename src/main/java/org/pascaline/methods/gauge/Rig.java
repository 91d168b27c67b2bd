package org.pascaline.methods.gauge;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pascaline.method.Bench;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Parameter;
import org.pascaline.methods.manometer.ReferenceManometer;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * A primary standard as the reference. What is read on it is no pressure, but a load or a height,
 * with a temperature. All numbers are in SI.
 */
sealed interface Rig permits BalanceRig, ManometerRig {
  Unit CELSIUS = Unit.of("°C");

  /** The pressure at its reference level. All points share their inputs. */
  interface Model {
    Uncertain pressure(double reading, double kelvins);
  }

  /** Empty if the inputs name none. Refuses mixtures, and a rig that lacks a part. */
  static Optional<Rig> of(Inputs inputs) {
    Optional<Parameter> balance = BalanceRig.PARAMETERS.stream().filter(inputs::has).findFirst();
    Optional<Parameter> manometer =
        ReferenceManometer.PARAMETERS.stream().filter(inputs::has).findFirst();
    Parameter named = balance.or(() -> manometer).orElse(null);
    if (named == null) {
      if (inputs.has(Declarations.THERMOMETER_ERROR)) {
        throw new Refusal(
            "Only a balance or a manometer as the reference has a thermometer. Leave that role"
                + " empty.");
      }
      return Optional.empty();
    }
    Optional<Parameter> other =
        Stream.concat(
                manometer.stream(),
                Stream.of(
                    Declarations.REFERENCE_ERROR,
                    Declarations.REFERENCE_SCALE,
                    Declarations.REFERENCE_OFFSET))
            .filter(parameter -> !parameter.equals(named) && inputs.has(parameter))
            .findFirst();
    if (other.isPresent()) {
      throw new Refusal(
          "A run has one reference, but "
              + quoted(named)
              + " and "
              + quoted(other.get())
              + " belong to two.");
    }
    if (!inputs.has(Declarations.GRAVITY)) {
      throw new Refusal("A balance or a manometer as the reference needs the local \"gravity\".");
    }
    return Optional.of(balance.isPresent() ? new BalanceRig(inputs) : new ManometerRig(inputs));
  }

  private static String quoted(Parameter parameter) {
    return "\"" + parameter.name() + "\" (" + parameter.label() + ")";
  }

  /** Assumption: a rig in a laboratory is between 0 and 50 °C. */
  static boolean isLikely(double kelvins) {
    return kelvins >= CELSIUS.toSi(0) && kelvins <= CELSIUS.toSi(50);
  }

  static void requireLikely(double kelvins) {
    if (!isLikely(kelvins)) {
      throw new Refusal(
          "The temperature, " + Rounded.inUnit(kelvins, CELSIUS, 5) + ", is outside 0 to 50 °C.");
    }
  }

  /** Such as "reference balance". */
  String name();

  /** Of what is read on it. */
  Unit unit();

  /** Refuses points that it cannot make. */
  void check(Schedule schedule);

  /** Refuses instruments that do not go with it. */
  void check(Bench bench);

  /** Equal for two plans whose devices can share it. */
  List<?> marks(Schedule schedule);

  /** Without a budget, for the bench to go by. The temperature is NaN where it is not known. */
  double roughPressure(double reading, double kelvins);

  /** The findings take its warnings. */
  Model model(Findings findings);
}
