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

  double narrowest() {
    return Arrays.stream(widths).min().orElseThrow();
  }
}
