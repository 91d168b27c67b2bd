package org.pascaline.methods.manometer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pascaline.method.Archive;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.method.StoredKind;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * What a flotation leaves to later runs.
 *
 * @param density at the exact {@code kelvins} and {@code pascals}
 * @param expansion and {@code compressibility} are the liquid's
 */
record Flotation(
    Uncertain density,
    double kelvins,
    double pascals,
    Uncertain expansion,
    Uncertain compressibility,
    Uncertain thermometerError) {

  /** A checked copy. It is read again once it is known what it shares with another. */
  record Stored(JsonNode content, String name, String label) {
    Flotation read(UnaryOperator<Input> shared) {
      List<Uncertain> values = Archive.read(content, name, label, shared);
      if (values.size() != 6) {
        throw new Refusal("A liquid density holds 6 values, not " + values.size() + ".");
      }
      return new Flotation(
          checked(values.get(0), FlotationInputs.DENSITY, "density"),
          checked(values.get(1), FlotationInputs.RISING, "temperature").value(),
          checked(values.get(2), FlotationInputs.SURFACE_PRESSURE, "pressure").value(),
          checked(values.get(3), FlotationInputs.LIQUID_EXPANSION, "expansion"),
          checked(values.get(4), FlotationInputs.LIQUID_COMPRESSIBILITY, "compressibility"),
          checked(values.get(5), FlotationInputs.THERMOMETER, "thermometer error"));
    }

    private static Uncertain checked(Uncertain value, Parameter like, String what) {
      Kind.Scalar limits = (Kind.Scalar) like.kind();
      double shown = limits.unit().fromSi(value.value());
      if (!(shown >= limits.min() && shown <= limits.max())) {
        throw new Refusal("Its " + what + " is outside " + limits.allowed() + ".");
      }
      return value;
    }
  }

  static final StoredKind<Stored> KIND =
      new StoredKind<>(
          "liquid-density",
          "liquid density",
          (content, name, label) -> {
            Stored stored = new Stored(content, name, label);
            stored.read(UnaryOperator.identity());
            return stored;
          });

  JsonNode content() {
    return Archive.write(
        List.of(
            density,
            Uncertain.exact(kelvins),
            Uncertain.exact(pascals),
            expansion,
            compressibility,
            thermometerError));
  }

  /** The density at another temperature and absolute pressure. */
  Uncertain at(Uncertain temperature, Uncertain pressure) {
    return density.times(
        compressibility
            .times(pressure.minus(pascals))
            .minus(expansion.times(temperature.minus(kelvins)))
            .plus(1));
  }
}
