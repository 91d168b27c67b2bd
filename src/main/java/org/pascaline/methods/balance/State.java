package org.pascaline.methods.balance;

import java.util.Arrays;

/** The converged pressures and widths at the stations of a gap. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record State(Gap gap, Load load, double[] pressures, double[] widths, double fallRate) {

  double effectiveArea() {
    return gap.area(pressures, gap.piston().displacements(pressures, load), widths);
  }

  double distortionCoefficient() {
    return (effectiveArea() / gap.zeroPressureArea() - 1) / load.pressure();
  }

  /** D = 2⟨d⟩/r0. */
  double distortionTerm() {
    return 2 * Gap.mean(gap.piston().displacements(pressures, load), pressures) / gap.radius();
  }

  /** S = 2⟨u⟩/r0. */
  double shapeTerm() {
    return 2 * Gap.mean(gap.deviations(), pressures) / gap.radius();
  }

  /** I = ⟨h⟩/(r0 V), which depends on the pressures alone. */
  double integral() {
    return Gap.mean(widths, pressures) / (gap.radius() * Math.cbrt(fallRate));
  }

  double narrowest() {
    return Arrays.stream(widths).min().orElseThrow();
  }
}
