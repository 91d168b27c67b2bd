package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.Declarations.PATH_HYSTERESIS;
import static org.pascaline.methods.dropweight.Declarations.TRUSTED_SENSITIVITY;

import java.util.List;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** States the quantities of the highest drop and of its transducers. */
record DropReport(Inputs inputs, Findings findings) {
  void report(Drop highest, List<Drop> drops) {
    String of = drops.size() > 1 ? " of the highest drop" : "";
    findings.headline("peakPressure", "Peak pressure" + of, Shown.MEGAPASCAL, highest.peak());
    int count = highest.transducers().size();
    for (int i = 0; i < count; i++) {
      findings.headline(
          numbered("sensitivity", i),
          labelled("Sensitivity", i, count),
          Shown.perPressure(highest.transducers().get(i).unit()),
          sensitivity(drops, i));
    }
    Adiabat.Compression compression = highest.gauge().adiabat().at(highest.peak());
    findings.quantity(
        "rescalingFactor", "Rescaling factor at the peak (Eq. 5)", Unit.ONE, highest.rescaling());
    findings.quantity(
        "rescalingFactorExponential",
        "Its approximation by densities (Eq. 8)",
        Unit.ONE,
        compression.exponentialRatio());
    findings.quantity(
        "rescalingFactorLinear",
        "Its approximation by compressibilities (Eq. 9)",
        Unit.ONE,
        compression.ratio());
    findings.quantity("pulseWidth", "Pulse width at the base", Shown.MILLISECOND, highest.width());
    findings.quantity(
        "halfWidth", "Pulse width at half the peak", Shown.MILLISECOND, highest.halfWidth());
    for (int i = 0; i < count; i++) {
      report(highest.transducers().get(i), i, count);
    }
    findings.table(ResultTables.drops(drops), List.of("peakPressure", "sensitivity"));
    if (highest.record().inputs().has(TRUSTED_SENSITIVITY)) {
      CompressibilityRatio.report(highest, findings);
    }
  }

  private void report(Transducer transducer, int place, int count) {
    findings.quantity(
        numbered("linearity", place),
        labelled("Departure from linearity", place, count),
        Shown.PERCENT,
        transducer.linearity());
    transducer
        .hysteresis()
        .ifPresent(
            hysteresis -> {
              findings.quantity(
                  numbered("hysteresis", place),
                  labelled("Hysteresis at 75 % of the peak", place, count),
                  Shown.PERCENT,
                  hysteresis);
              // Each edge lies half of the hysteresis from their mean.
              double allowed = Math.sqrt(3) * inputs.quantity(PATH_HYSTERESIS).spread().standard();
              if (Math.abs(hysteresis.value()) / 2 - hysteresis.standard() > allowed) {
                findings.warn(
                    "large-hysteresis",
                    "The edges differ by "
                        + Rounded.inUnit(hysteresis.value(), Shown.PERCENT, 2)
                        + " of the path, more than the budget allows for. Widen \"pathHysteresis\","
                        + " or check for a delay between the channels.");
              }
            });
    transducer
        .resonance()
        .ifPresent(
            frequency ->
                findings.quantity(
                    numbered("channelResonance", place),
                    labelled("Channel resonance", place, count),
                    Shown.KILOHERTZ,
                    frequency));
  }

  private static Uncertain sensitivity(List<Drop> drops, int place) {
    List<Uncertain> each =
        drops.stream().map(drop -> drop.transducers().get(place).sensitivity()).toList();
    Uncertain mean = Uncertain.mean(each);
    if (each.size() == 1) {
      return mean;
    }
    Spread scatter =
        Spread.typeA(each.stream().mapToDouble(one -> one.value() / mean.value()).toArray());
    return mean.times(
        new Input(
                numbered("repeatability", place),
                "Scatter between the drops",
                Shown.PERCENT,
                0,
                scatter)
            .plus(1));
  }

  static String numbered(String name, int place) {
    return place == 0 ? name : name + "_" + (place + 1);
  }

  static String labelled(String label, int place, int count) {
    return count == 1 ? label : label + ", transducer " + (place + 1);
  }
}
