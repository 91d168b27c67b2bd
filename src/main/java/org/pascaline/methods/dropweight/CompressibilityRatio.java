package org.pascaline.methods.dropweight;

import java.util.ArrayList;
import java.util.List;
import org.pascaline.method.Findings;
import org.pascaline.method.Plot;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Dimension;
import org.pascaline.metrology.units.Unit;

/** The method backwards: a trusted transducer gives the pressure, and the path gives κ_T/κ_S. */
final class CompressibilityRatio {
  private static final String LABEL = "Isothermal over adiabatic compressibility";

  private CompressibilityRatio() {}

  static void report(Drop drop, Findings findings) {
    if (drop.transducers().isEmpty()
        || !drop.transducers().get(0).unit().dimension().equals(Dimension.VOLTAGE)) {
      throw new Refusal("\"trustedSensitivity\" needs the response of that transducer, in volts.");
    }
    Transducer transducer = drop.transducers().get(0);
    Input trusted = drop.record().inputs().quantity(Declarations.TRUSTED_SENSITIVITY);
    if (!(Math.abs(trusted.value() / transducer.slope() - 1) < 0.3)) {
      throw new Refusal(
          "\"trustedSensitivity\" differs by more than three tenths from what the pulse shows."
              + " Check its sign and its unit.");
    }
    Gauge gauge = drop.gauge();
    List<Uncertain> pressures = new ArrayList<>();
    List<Uncertain> ratios = new ArrayList<>();
    // The lowest level holds the impact's ringing, and little else.
    for (Transducer.Level level : transducer.levels().subList(1, transducer.levels().size())) {
      Uncertain pressure = level.output().over(trusted).plus(transducer.levelNoise(level));
      if (pressure.value() > gauge.curve().top()) {
        throw new Refusal(
            "By the trusted transducer, the pulse is beyond the range of the static curve.");
      }
      pressures.add(pressure);
      ratios.add(
          gauge
              .adiabat()
              .compressibilityRatio(pressure, gauge.measuredRescaling(pressure, level.path())));
    }
    Table.Column pressure =
        ResultTables.column("pressure", "Pressure", Shown.MEGAPASCAL, pressures);
    List<Table.Column> ratio =
        ResultTables.withUncertainty("compressibilityRatio", "Ratio", Unit.ONE, ratios);
    findings.quantity(
        "compressibilityRatio",
        LABEL + " at " + Shown.pressure(pressures.get(pressures.size() - 1).value()),
        Unit.ONE,
        ratios.get(ratios.size() - 1));
    findings.table(
        new Table(
            "compressibilityRatio", LABEL, true, List.of(pressure, ratio.get(0), ratio.get(1))));
    findings.plot(
        new Plot(
            "compressibilityRatio",
            LABEL,
            true,
            ResultPlots.PRESSURE,
            Plot.Axis.linear("Ratio", Unit.ONE),
            List.of(
                new Plot.Series(
                    "By the trusted transducer",
                    Plot.Style.POINTS,
                    pressure.values(),
                    ratio.get(0).values(),
                    ratio.get(1).values())),
            List.of()));
  }
}
