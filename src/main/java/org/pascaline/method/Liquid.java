package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.pascaline.formats.Fields;
import org.pascaline.formats.Json;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * A liquid whose speed of sound and density were measured over a range of pressure and temperature.
 * Pressures are absolute, and all values are in SI. Whatever one liquid hands out stays correlated.
 */
public final class Liquid {
  /** What {@code liquid-properties} offers, and what a parameter that takes a fluid declares. */
  public static final StoredKind<Liquid> KIND = new StoredKind<>("fluid", "fluid", Liquid::read);

  /** Of a surface: those of 1, x, y, x², xy, y², x³, and so on to y⁴. */
  public static final int COEFFICIENTS = 15;

  private static final int DEGREE = 4;
  private static final List<String> FIELDS =
      List.of(
          "lowestPressure",
          "highestPressure",
          "lowestTemperature",
          "highestTemperature",
          "surfaces");

  /** Where the liquid was measured. The surfaces' x and y run from −1 to 1 across it. */
  public record Range(
      double lowestPressure,
      double highestPressure,
      double lowestTemperature,
      double highestTemperature) {
    /** Of each span: a set point is never met exactly. */
    private static final double SLACK = 0.005;

    public Range {
      if (!(lowestPressure < highestPressure && lowestTemperature < highestTemperature)) {
        throw new Refusal("A fluid's range must rise from its lowest to its highest values.");
      }
    }

    /** Up to 0.5 % of a span past an end still counts as inside. */
    public boolean covers(double pressure, double temperature) {
      return Math.abs(x(Uncertain.exact(pressure)).value()) <= 1 + 2 * SLACK
          && Math.abs(y(Uncertain.exact(temperature)).value()) <= 1 + 2 * SLACK;
    }

    /** What each coefficient multiplies, in the derivative of those orders. */
    public List<Uncertain> terms(
        Uncertain pressure, Uncertain temperature, int byPressure, int byTemperature) {
      Uncertain[] xs = powers(x(pressure), byPressure, (highestPressure - lowestPressure) / 2);
      Uncertain[] ys =
          powers(y(temperature), byTemperature, (highestTemperature - lowestTemperature) / 2);
      List<Uncertain> terms = new ArrayList<>();
      for (int total = 0; total <= DEGREE; total++) {
        for (int power = 0; power <= total; power++) {
          terms.add(xs[total - power].times(ys[power]));
        }
      }
      return terms;
    }

    private Uncertain x(Uncertain pressure) {
      return pressure.minus(lowestPressure).times(2 / (highestPressure - lowestPressure)).minus(1);
    }

    private Uncertain y(Uncertain temperature) {
      return temperature
          .minus(lowestTemperature)
          .times(2 / (highestTemperature - lowestTemperature))
          .minus(1);
    }

    private static Uncertain[] powers(Uncertain scaled, int order, double halfSpan) {
      Uncertain[] powers = new Uncertain[DEGREE + 1];
      Uncertain product = Uncertain.exact(1);
      for (int power = 0; power <= DEGREE; power++) {
        double factor = 1;
        for (int k = 0; k < order; k++) {
          factor *= (power - k) / halfSpan;
        }
        powers[power] = product.times(factor);
        product = power < order ? product : product.times(scaled);
      }
      return powers;
    }

    @Override
    public String toString() {
      return point(lowestPressure, lowestTemperature)
          + " to "
          + point(highestPressure, highestTemperature);
    }
  }

  private final String label;
  private final Range range;
  private final List<Uncertain> soundSpeed;
  private final List<Uncertain> density;

  /**
   * A liquid from the {@link #COEFFICIENTS} of its two surfaces.
   *
   * @param label what a refusal calls it
   */
  public Liquid(String label, Range range, List<Uncertain> soundSpeed, List<Uncertain> density) {
    if (soundSpeed.size() != COEFFICIENTS || density.size() != COEFFICIENTS) {
      throw new Refusal("Each surface of a fluid needs " + COEFFICIENTS + " coefficients.");
    }
    this.label = label;
    this.range = range;
    this.soundSpeed = List.copyOf(soundSpeed);
    this.density = List.copyOf(density);
  }

  private static Liquid read(JsonNode content, String name, String label) {
    Fields fields = Fields.of(content, "", FIELDS);
    List<Uncertain> both = Archive.read(fields.get("surfaces"), name, label);
    return new Liquid(
        label,
        new Range(
            fields.number("lowestPressure"),
            fields.number("highestPressure"),
            fields.number("lowestTemperature"),
            fields.number("highestTemperature")),
        both.subList(0, both.size() / 2),
        both.subList(both.size() / 2, both.size()));
  }

  /** What {@link #KIND} reads. */
  public ObjectNode content() {
    List<Uncertain> both = new ArrayList<>(soundSpeed);
    both.addAll(density);
    return Json.object()
        .put("lowestPressure", range.lowestPressure)
        .put("highestPressure", range.highestPressure)
        .put("lowestTemperature", range.lowestTemperature)
        .put("highestTemperature", range.highestTemperature)
        .set("surfaces", Archive.write(both));
  }

  public Range range() {
    return range;
  }

  /** Like all the properties, it is refused outside the {@link #range()}. */
  public Uncertain density(Uncertain pressure, Uncertain temperature) {
    return at(density, pressure, temperature, 0, 0);
  }

  public Uncertain soundSpeed(Uncertain pressure, Uncertain temperature) {
    return at(soundSpeed, pressure, temperature, 0, 0);
  }

  /** 1/(ρv²). */
  public Uncertain adiabaticCompressibility(Uncertain pressure, Uncertain temperature) {
    return Uncertain.exact(1)
        .over(density(pressure, temperature).times(soundSpeed(pressure, temperature).squared()));
  }

  /** (∂ρ/∂p)/ρ. */
  public Uncertain isothermalCompressibility(Uncertain pressure, Uncertain temperature) {
    return at(density, pressure, temperature, 1, 0).over(density(pressure, temperature));
  }

  /** The cubic expansion coefficient at constant pressure, −(∂ρ/∂T)/ρ. */
  public Uncertain expansion(Uncertain pressure, Uncertain temperature) {
    return at(density, pressure, temperature, 0, 1).over(density(pressure, temperature)).times(-1);
  }

  private Uncertain at(
      List<Uncertain> surface,
      Uncertain pressure,
      Uncertain temperature,
      int byPressure,
      int byTemperature) {
    if (!range.covers(pressure.value(), temperature.value())) {
      throw new Refusal(
              "The point "
                  + point(pressure.value(), temperature.value())
                  + " is outside the fluid's range, "
                  + range
                  + ".")
          .at(label);
    }
    List<Uncertain> terms = range.terms(pressure, temperature, byPressure, byTemperature);
    Uncertain sum = Uncertain.exact(0);
    for (int i = 0; i < COEFFICIENTS; i++) {
      sum = sum.plus(surface.get(i).times(terms.get(i)));
    }
    return sum;
  }

  private static String point(double pressure, double temperature) {
    return Rounded.inUnit(pressure, Unit.of("MPa"), 5)
        + " at "
        + Rounded.inUnit(temperature, Unit.of("°C"), 4);
  }
}
