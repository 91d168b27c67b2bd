package org.pascaline.methods.shocktube;

import static org.pascaline.methods.shocktube.Declarations.ADIABATIC_INDEX;
import static org.pascaline.methods.shocktube.Declarations.BAROMETER_ERROR;
import static org.pascaline.methods.shocktube.Declarations.END_WALL_POSITION;
import static org.pascaline.methods.shocktube.Declarations.GAIN_ERROR;
import static org.pascaline.methods.shocktube.Declarations.INITIAL_PRESSURE;
import static org.pascaline.methods.shocktube.Declarations.INITIAL_TEMPERATURE;
import static org.pascaline.methods.shocktube.Declarations.SENSOR_POSITIONS;
import static org.pascaline.methods.shocktube.Declarations.SHOCK_SPEED;
import static org.pascaline.methods.shocktube.Declarations.SIDE_WALL;
import static org.pascaline.methods.shocktube.Declarations.SPEED_OF_SOUND;
import static org.pascaline.methods.shocktube.Declarations.THERMOMETER_ERROR;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Measurement;
import org.pascaline.method.Parameter;
import org.pascaline.method.StandardError;
import org.pascaline.metrology.uncertainty.Input;

/**
 * Warns of inputs that matter but are stated as exact, since the budgets then come out too small.
 */
final class UnstatedUncertainties {
  private UnstatedUncertainties() {}

  static void check(Measurement measurement, ShotContext shot) {
    Inputs inputs = shot.inputs();
    List<Parameter> used = new ArrayList<>(List.of(SHOCK_SPEED, ADIABATIC_INDEX, SPEED_OF_SOUND));
    if (!isUncertain(inputs, BAROMETER_ERROR)) {
      used.add(INITIAL_PRESSURE);
    }
    if (!isUncertain(inputs, THERMOMETER_ERROR) && !inputs.has(SPEED_OF_SOUND)) {
      used.add(INITIAL_TEMPERATURE);
    }
    if (measurement.has(SIDE_WALL)) {
      used.addAll(List.of(SENSOR_POSITIONS, END_WALL_POSITION));
    }
    String exact =
        used.stream()
            .filter(parameter -> inputs.has(parameter) && !isUncertain(inputs, parameter))
            .map(parameter -> parameter.label().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    if (!exact.isEmpty()) {
      shot.warn(
          "no-uncertainty",
          "No uncertainty is stated for: "
              + exact
              + ". The budgets take these as exact, and may be too small.");
    }
    if (!isUncertain(inputs, GAIN_ERROR)) {
      shot.warn(
          "no-gain-uncertainty",
          "No uncertainty is stated for the digitizer's gain, so the sensitivity holds only for the"
              + " transducer together with this digitizer.");
    }
  }

  private static boolean isUncertain(Inputs inputs, Parameter parameter) {
    if (!inputs.has(parameter)) {
      return false;
    }
    if (parameter.kind() instanceof StandardError) {
      return inputs.correction(parameter).isUncertain();
    }
    List<Input> values =
        parameter.kind() instanceof Kind.Scalars
            ? inputs.quantities(parameter)
            : List.of(inputs.quantity(parameter));
    // One position may be the origin of the others, and so exact.
    long exact = values.stream().filter(input -> input.spread().standard() == 0).count();
    return exact <= (values.size() > 1 ? 1 : 0);
  }
}
