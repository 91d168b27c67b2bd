package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.Declarations.PATH;
import static org.pascaline.methods.dropweight.Declarations.PATH_HYSTERESIS;
import static org.pascaline.methods.dropweight.Declarations.RESPONSE;
import static org.pascaline.methods.dropweight.Declarations.STRENGTH;
import static org.pascaline.methods.dropweight.Declarations.THRESHOLD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pascaline.formats.Channel;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** One pulse as pressure, from its optical path. */
final class Drop {
  private final Measurement record;
  private final String prefix;
  private final String suffix;
  private final Gauge gauge;
  private final Pulse pulse;
  private final Input zero;
  private final Uncertain gain;
  private final Uncertain peak;
  private final double[] pressures;
  private final List<Transducer> transducers = new ArrayList<>();

  /**
   * Evaluates a record.
   *
   * @param pathGain corrects the digitizer's channel for the path
   * @param several whether budgets must tell it from other drops
   */
  Drop(Measurement record, Gauge gauge, Uncertain pathGain, boolean several) {
    this.record = record;
    this.gauge = gauge;
    prefix = several ? "record" + record.number() + "." : "";
    suffix = several ? ", record " + record.number() : "";
    pulse =
        new Pulse(
            record.channel(PATH),
            record.has(STRENGTH) ? Optional.of(record.channel(STRENGTH)) : Optional.empty(),
            record.inputs().quantity(THRESHOLD).value());
    zero =
        error(
            "pathZero",
            "Baseline of the path",
            Shown.MICROMETRE,
            Blocks.ofMean(pulse.baseline(pulse.trace().values())));
    gain = pathGain.over(record.inputs().quantity(PATH_HYSTERESIS).plus(1));
    Uncertain top =
        corrected(pulse.peak(prefix + "peakPath", "Path at the peak, with its noise" + suffix));
    gauge.reach(top.value());
    peak = gauge.pressure(top);
    pressures = new double[pulse.size()];
    Arrays.setAll(pressures, i -> pressureAt(pulse.onset() + i));
    if (record.has(RESPONSE)) {
      for (Channel channel : record.channels(RESPONSE)) {
        transducers.add(new Transducer(this, channel, transducers.size()));
      }
    }
  }

  /** A line of a budget that is this drop's own. */
  Input error(String name, String label, Unit unit, Spread spread) {
    return new Input(prefix + name, label + suffix, unit, 0, spread);
  }

  /** A recorded change of path, with the errors that all samples share. */
  Uncertain corrected(Uncertain change) {
    return change.minus(zero).times(gain);
  }

  double pressureAt(int sample) {
    return gauge.pressure(pulse.change(sample) * gain.value());
  }

  /** At the base, where the edges between 10 % and 20 % of the peak would meet ambient pressure. */
  Uncertain width() {
    double second = widthAt(0.2);
    double width = 2 * widthAt(0.1) - second;
    double fromHigher = 3 * second - 2 * widthAt(0.3);
    return sampling()
        .plus(width)
        .plus(
            error(
                "edges",
                "Shape of the edges",
                Shown.MILLISECOND,
                Spread.within(Distribution.RECTANGULAR, Math.abs(width - fromHigher))));
  }

  /** At half the peak. It rests on the shape of the gauge's curve, through that level's path. */
  Uncertain halfWidth() {
    Uncertain level =
        gauge
            .pressure(
                corrected(Uncertain.exact(gauge.path(peak.value() / 2).value() / gain.value())))
            .over(peak);
    return sampling()
        .plus(widthAt(0.5))
        .minus(level.minus(0.5).times((widthAt(0.55) - widthAt(0.45)) / 0.1));
  }

  private Input sampling() {
    return error(
        "sampling",
        "Sampling interval",
        Shown.MILLISECOND,
        Spread.within(Distribution.RECTANGULAR, pulse.trace().interval()));
  }

  /** Samples near the level count in part, which interpolates and averages the noise. */
  private double widthAt(double part) {
    double count = 0;
    for (double pressure : pressures) {
      count += Math.max(0, Math.min(1, 0.5 + (pressure / peak.value() - part) / 0.1));
    }
    return count * pulse.trace().interval();
  }

  Uncertain rescaling() {
    return gauge.adiabat().rescaling(peak);
  }

  Uncertain peak() {
    return peak;
  }

  /** From the pulse's onset to its end. */
  double[] pressures() {
    return pressures;
  }

  Measurement record() {
    return record;
  }

  Pulse pulse() {
    return pulse;
  }

  Gauge gauge() {
    return gauge;
  }

  List<Transducer> transducers() {
    return transducers;
  }
}
