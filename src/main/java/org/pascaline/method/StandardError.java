package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.units.Dimension;

/**
 * The kind of input that a standard fills: one error with its uncertainty, or a {@link
 * CalibrationCurve}. {@link Inputs#correction} hands it out.
 *
 * @param constant the limits of a single error; a pure number is a part of the reading. Null where
 *     the standard may read any kind of quantity
 */
public record StandardError(Kind.@Nullable Scalar constant) implements Kind {
  /** The declaration of such an input. */
  public static Parameter parameter(
      String name, String label, Kind.@Nullable Scalar constant, String help) {
    return new Parameter(name, label, new StandardError(constant), help)
        .from(Parameter.Origin.STANDARD)
        .optional();
  }

  @Override
  public Correction read(JsonNode value, String name, String label, String place) {
    boolean pure = constant != null && constant.unit().dimension().equals(Dimension.NONE);
    if (value.has("points")) {
      Correction correction = Correction.of(CalibrationCurve.read(value, place), name, label);
      try {
        return constant == null || pure ? correction : correction.reading(constant.unit());
      } catch (Refusal refusal) {
        throw refusal.at(place);
      }
    }
    StatedQuantity stated = StatedQuantity.read(value, place, true);
    boolean part = CalibrationCurve.isPart(stated.unit());
    return constant == null || (part && !pure)
        ? new Correction(
            new Input(name, label, stated.unit(), stated.value(), stated.spread()), part)
        : new Correction(constant.read(value, name, label, place), pure);
  }

  @Override
  public String describe(JsonNode value) {
    return value.has("points") ? "a calibration curve" : StatedQuantity.describe(value);
  }

  @Override
  public String allowed() {
    return (constant == null ? "a quantity" : constant.allowed()) + ", or a calibration curve";
  }
}
