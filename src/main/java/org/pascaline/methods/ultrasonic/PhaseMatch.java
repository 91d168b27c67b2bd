package org.pascaline.methods.ultrasonic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pascaline.metrology.signal.Trace;

/**
 * The fraction of a sample by which one pulse follows another in equal gates, and how well the two
 * then agree. Times are in samples, and frequencies in radians per sample.
 *
 * @param standard the uncertainty of the fraction, from what is left between the matched pulses
 * @param bandwidth the standard deviation of the spectrum about the carrier
 * @param distinctness the amplitude of the match over what white noise would give
 * @param likeness the part of the second pulse, within the band, that the first explains
 */
record PhaseMatch(
    double fraction,
    double standard,
    double dof,
    double carrier,
    double bandwidth,
    double distinctness,
    double likeness) {
  /** Of the strongest bin's power: weaker bins bring more noise than signal. */
  private static final double BAND = 0.003;

  /** The sign is −1 where one pulse is inverted. */
  static PhaseMatch of(Trace first, Trace second, int sign) {
    Spectra spectra = new Spectra(2 * first.size());
    double[] sent = spectra.of(first);
    double[] received = spectra.of(second);
    double[] cross = Spectra.cross(sent, received);
    int bins = spectra.length / 2;
    double strongest =
        IntStream.range(0, bins).mapToDouble(k -> Spectra.power(sent, k)).max().orElseThrow();
    int[] band =
        IntStream.range(1, bins).filter(k -> Spectra.power(sent, k) > BAND * strongest).toArray();

    double energy = 0;
    double moment = 0;
    double secondMoment = 0;
    double concentration = 0;
    for (int k : band) {
      double power = Spectra.power(sent, k);
      energy += power;
      moment += power * spectra.frequency(k);
      secondMoment += power * spectra.frequency(k) * spectra.frequency(k);
      concentration += power * power;
    }
    double carrier = moment / energy;

    // Newton's method on the phase, whose slope is the mean frequency of the cross-spectrum.
    double fraction = 0;
    double amplitude = 0;
    double slope = carrier;
    for (int pass = 0; pass < 4; pass++) {
      double real = 0;
      double imaginary = 0;
      double weighted = 0;
      for (int k : band) {
        double[] turned = turned(cross, k, spectra.frequency(k) * fraction);
        real += sign * turned[0];
        imaginary += sign * turned[1];
        weighted += sign * turned[0] * spectra.frequency(k);
      }
      slope = weighted > 0 && real > 0 ? weighted / real : carrier;
      fraction -= StrictMath.atan2(imaginary, real) / slope;
      amplitude = real / energy;
    }

    double left = 0;
    double leftInBand = 0;
    for (int k = 1; k < bins; k++) {
      double[] model = turned(sent, k, -spectra.frequency(k) * fraction);
      double real = received[2 * k] - sign * amplitude * model[0];
      double imaginary = received[2 * k + 1] - sign * amplitude * model[1];
      left += real * real + imaginary * imaginary;
      leftInBand += (real * real + imaginary * imaginary) * Spectra.power(sent, k);
    }
    // Padding repeats each independent bin, and the match has used up one of them.
    double padding = (double) spectra.length / first.size();
    double independent = Math.max(2, energy * energy / concentration / padding);
    double white = left / (bins - 1) * first.size() / (first.size() - 3);
    double inBand = leftInBand / energy * independent / (independent - 1);
    // Filtered noise and a changed shape crowd into the band, where few bins must measure them.
    boolean coloured = inBand > 2 * white;
    double signal = amplitude * amplitude * energy;
    return new PhaseMatch(
        fraction,
        Math.sqrt((coloured ? inBand : white) * padding / (2 * signal)) / slope,
        coloured ? 2 * independent - 2 : first.size() - 3,
        carrier,
        Math.sqrt(Math.max(0, secondMoment / energy - carrier * carrier)),
        Math.signum(amplitude) * Math.sqrt(2 * signal / (white * padding)),
        signal / Arrays.stream(band).mapToDouble(k -> Spectra.power(received, k)).sum());
  }

  double period() {
    return 2 * Math.PI / carrier;
  }

  private static double[] turned(double[] pairs, int index, double angle) {
    double cos = FastMath.cos(angle);
    double sin = FastMath.sin(angle);
    double real = pairs[2 * index];
    double imaginary = pairs[2 * index + 1];
    return new double[] {real * cos - imaginary * sin, real * sin + imaginary * cos};
  }
}
