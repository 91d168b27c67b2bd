package org.pascaline.methods.manometer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pascaline.method.Findings;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;

/** The manometer's liquid during a series, from the flotations before and after it. */
final class Filling {
  /** What is the same in two flotations with one apparatus, and so does not average out. */
  private static final Pattern SYSTEMATIC =
      Pattern.compile(
          "standard.*|sphere\\..*|reference.*|liquid.*|thermometerError|bathInhomogeneity"
              + "|immersionDepth|barometerError.*");

  // Assumptions: how far a constant expansion coefficient carries, in kelvins; the change of
  // pressure beyond which dissolved gas matters; and the change of density that is no drift.
  private static final double FAR = 1;
  private static final double TOO_FAR = 5;
  private static final double OTHER_PRESSURE = 20e3;
  private static final double OTHER_LIQUID = 1e-3;

  private final Map<String, Input> shared = new HashMap<>();
  private final Findings findings;
  private final Flotation before;
  private final Flotation after;
  private final Uncertain change;
  private final Input drift;

  Filling(Flotation.Stored first, Flotation.Stored second, Findings findings) {
    this.findings = findings;
    boolean same = first.content().equals(second.content());
    // The first pass finds the larger of two statements, and the second puts it into both.
    first.read(input -> share(first, input, same));
    second.read(input -> share(second, input, same));
    before = first.read(input -> share(first, input, same));
    after = second.read(input -> share(second, input, same));
    if (same) {
      findings.warn(
          "same-density",
          "The densities before and after are identical, and count as one flotation. If they are"
              + " one, the budget lacks the liquid's drift.");
    }
    Uncertain temperature = Uncertain.exact((before.kelvins() + after.kelvins()) / 2);
    Uncertain pressure = Uncertain.exact((before.pascals() + after.pascals()) / 2);
    change = after.at(temperature, pressure).minus(before.at(temperature, pressure));
    double size = Math.abs(change.value());
    String differ =
        "At one temperature and pressure, the densities before and after differ by "
            + Rounded.inUnit(size, Shown.DENSITY, 3);
    if (size > OTHER_LIQUID * before.density().value()) {
      throw new Refusal(differ + ", more than 0.1 %. They cannot be of the same filling.");
    }
    if (!same && size > Estimate.of(change).expanded()) {
      findings.warn(
          "density-drift", differ + ", more than their uncertainty explains. The budget holds it.");
    }
    drift =
        new Input(
            "densityDrift",
            "Drift of the density",
            Shown.DENSITY,
            0,
            Spread.within(Distribution.RECTANGULAR, size / 2));
  }

  /** After less before, at one temperature and pressure. */
  Uncertain change() {
    return change;
  }

  /** That of the flotations' thermometer. */
  Uncertain thermometerError() {
    return Uncertain.mean(List.of(before.thermometerError(), after.thermometerError()));
  }

  Uncertain density(Uncertain temperature, Uncertain pressure) {
    for (Flotation flotation : List.of(before, after)) {
      double distance = Math.abs(temperature.value() - flotation.kelvins());
      if (distance > TOO_FAR) {
        throw new Refusal(
            "The temperature is more than 5 K from the flotation temperature, "
                + Rounded.inUnit(flotation.kelvins(), Shown.CELSIUS, 5)
                + ".");
      }
      if (distance > FAR) {
        findings.warn(
            "far-from-flotation",
            "A point is more than 1 K from a flotation temperature. The liquid's expansion is taken"
                + " as linear.");
      }
      if (Math.abs(pressure.value() - flotation.pascals()) > OTHER_PRESSURE) {
        findings.warn(
            "other-mode",
            "A density was measured under another pressure than the series. The liquid's"
                + " compression is corrected, but not the gas that it dissolves.");
      }
    }
    return Uncertain.mean(
            List.of(before.at(temperature, pressure), after.at(temperature, pressure)))
        .plus(drift);
  }

  private Input share(Flotation.Stored from, Input input, boolean all) {
    String name = FlotationBudget.plain(input.name().substring(from.name().length() + 1));
    if (!all && !SYSTEMATIC.matcher(name).matches()) {
      return input;
    }
    String label = "Both flotations" + input.label().substring(from.label().length());
    Input own = new Input("flotations." + name, label, input.unit(), input.value(), input.spread());
    Input known = shared.computeIfAbsent(name, key -> own);
    if (alike(known.value(), own.value())
        && alike(known.spread().standard(), own.spread().standard())) {
      return known;
    }
    // One sphere or thermometer, stated anew: independence would understate the mean's uncertainty.
    findings.warn(
        "restated-input",
        "The two flotations state \""
            + name
            + "\" differently. It counts as one input, with the"
            + " larger uncertainty.");
    Input larger = own.spread().standard() > known.spread().standard() ? own : known;
    shared.put(name, larger);
    return larger;
  }

  private static boolean alike(double a, double b) {
    return Math.abs(a - b) <= 1e-9 * Math.abs(a);
  }
}
