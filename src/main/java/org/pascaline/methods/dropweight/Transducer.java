package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.Declarations.GAIN_ERROR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pascaline.formats.Channel;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.signal.Trace;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** A transducer's output during one drop, against the optical pressure. */
final class Transducer {
  private static final int LEVELS = 10;

  /** The part of the peak at which the edges are compared: the paper's 300 MPa of about 400. */
  private static final double COMPARED_AT = 0.75;

  /** The means over the samples of both edges within one tenth of the peak. */
  record Level(int samples, Uncertain path, Uncertain pressure, Uncertain output) {}

  private final Drop drop;
  private final Channel channel;
  private final String name;
  private final String label;
  private final Unit unit;
  private final double zero;
  private final double slope;

  /** Output less the straight line, as pressure, for each sample of the pulse. */
  private final double[] residuals;

  private final List<Level> levels = new ArrayList<>();
  private final Uncertain line;

  Transducer(Drop drop, Channel channel, int place) {
    this.drop = drop;
    this.channel = channel;
    name = place == 0 ? "response" : "response_2";
    label = place == 0 ? "the transducer" : "transducer 2";
    unit = Shown.unit(channel);
    Pulse pulse = drop.pulse();
    double[] y = pulse.alongside(channel);
    for (int i = pulse.quiet(); i < pulse.end(); i++) {
      if (!Double.isFinite(y[i])) {
        throw Shown.refusal(
            channel, "The sample at " + pulse.time(i) + " is missing: it is empty or an overload.");
      }
    }
    pulse.requireUnclipped(channel, y);
    zero = new Trace(0, 1, y).mean(pulse.quiet(), pulse.onset());
    double[] p = drop.pressures();
    double product = 0;
    double squares = 0;
    for (int i = 0; i < p.length; i++) {
      product += p[i] * output(pulse.onset() + i);
      squares += p[i] * p[i];
    }
    slope = product / squares;
    residuals = new double[p.length];
    Arrays.setAll(residuals, i -> output(pulse.onset() + i) / slope - p[i]);
    if (!(new Trace(0, 1, residuals).scatter(0, p.length) < 0.2 * drop.peak().value())) {
      throw Shown.refusal(
          channel,
          "The transducer's output does not follow the pulse. Check the column and the amplifier.");
    }
    collectLevels(
        drop.error(
            name + "Zero",
            "Baseline of " + label,
            unit.difference(),
            Blocks.ofMean(pulse.baseline(y))));
    line =
        sum(level -> level.output().times(level.pressure()))
            .over(sum(level -> level.pressure().squared()));
  }

  private void collectLevels(Input baseline) {
    double[] p = drop.pressures();
    int[] counts = new int[LEVELS];
    double[] pressures = new double[LEVELS];
    double[] outputs = new double[LEVELS];
    for (int i = 0; i < p.length; i++) {
      int k = Math.max(0, Math.min(LEVELS - 1, (int) (LEVELS * p[i] / drop.peak().value())));
      counts[k]++;
      pressures[k] += p[i];
      outputs[k] += output(drop.pulse().onset() + i);
    }
    Inputs inputs = drop.record().inputs();
    Uncertain gain = Uncertain.exact(1);
    if (inputs.has(GAIN_ERROR)) {
      gain =
          gain.plus(
              inputs
                  .correction(GAIN_ERROR)
                  .reading(unit)
                  .relativeErrorAt(Math.abs(slope) * drop.peak().value()));
    }
    double pathGain = drop.corrected(Uncertain.exact(1)).value();
    for (int k = 0; k < LEVELS; k++) {
      if (pressures[k] > 0) {
        Uncertain path =
            drop.corrected(
                Uncertain.exact(drop.gauge().path(pressures[k] / counts[k]).value() / pathGain));
        levels.add(
            new Level(
                counts[k],
                path,
                drop.gauge().pressure(path),
                Uncertain.exact(outputs[k] / counts[k]).minus(baseline).over(gain)));
      }
    }
  }

  private Uncertain sum(Function<Level, Uncertain> term) {
    return levels.stream()
        .map(level -> term.apply(level).times(level.samples()))
        .reduce(Uncertain::plus)
        .orElseThrow();
  }

  /** The slope through the origin, by least squares. Ringing and hysteresis show in the scatter. */
  Uncertain sensitivity() {
    double[] p = drop.pressures();
    double meanSquare = Arrays.stream(p).map(x -> x * x).average().orElseThrow();
    double[] terms = new double[p.length];
    Arrays.setAll(terms, i -> residuals[i] * p[i] / meanSquare);
    return line.times(
        drop.error(
                name + "Scatter",
                "Scatter of " + label + " about its line",
                Shown.PERCENT,
                Blocks.ofMean(terms))
            .plus(1));
  }

  /** The largest departure of a level from the line, as a part of the peak, with its sign. */
  Uncertain linearity() {
    Level worst =
        Collections.max(
            levels, Comparator.comparingDouble(level -> Math.abs(departure(level).value())));
    return departure(worst).plus(levelNoise(worst)).over(drop.peak());
  }

  Uncertain departure(Level level) {
    return level.output().over(line).minus(level.pressure());
  }

  /** The noise of a level's mean, as a pressure. */
  Input levelNoise(Level level) {
    double scatter = new Trace(0, 1, residuals).scatter(0, residuals.length);
    return drop.error(
        name + "Noise",
        "Noise of " + label,
        Shown.MEGAPASCAL,
        Spread.standard(scatter / Math.sqrt(level.samples())));
  }

  /** How much shorter the path is on the falling edge than on the rising one, at equal output. */
  Optional<Uncertain> hysteresis() {
    double[] p = drop.pressures();
    double pressure = COMPARED_AT * drop.peak().value();
    int top = IntStream.range(0, p.length).reduce((a, b) -> p[b] > p[a] ? b : a).orElseThrow();
    List<Uncertain> edges = new ArrayList<>();
    for (IntStream edge : List.of(IntStream.range(0, top), IntStream.range(top, p.length))) {
      double[] band =
          edge.filter(i -> Math.abs(p[i] - pressure) < 0.1 * drop.peak().value())
              .mapToDouble(i -> residuals[i])
              .toArray();
      if (band.length < 2) {
        return Optional.empty();
      }
      String which = edges.isEmpty() ? "rising" : "falling";
      edges.add(
          drop.error(
                  name + "." + which,
                  "Scatter of " + label + " on the " + which + " edge",
                  Shown.MEGAPASCAL,
                  Blocks.ofMean(band))
              .plus(Arrays.stream(band).average().orElseThrow()));
    }
    return Optional.of(
        edges
            .get(1)
            .minus(edges.get(0))
            .times(drop.gauge().slope(pressure) / drop.gauge().path(pressure).value()));
  }

  /** Of the channel that leads to it; the optical path does not see that. */
  Optional<Uncertain> resonance() {
    double duration = residuals.length * drop.pulse().trace().interval();
    return Ringing.frequency(residuals, duration)
        .map(
            frequency ->
                drop.error(
                        name + "Resolution",
                        "Resolution of the spectrum",
                        Shown.KILOHERTZ,
                        Spread.within(Distribution.RECTANGULAR, 1 / duration))
                    .plus(frequency));
  }

  /** From its baseline. */
  double output(int sample) {
    return channel.values()[sample] - zero;
  }

  double slope() {
    return slope;
  }

  double[] residuals() {
    return residuals;
  }

  List<Level> levels() {
    return levels;
  }

  Unit unit() {
    return unit;
  }
}
