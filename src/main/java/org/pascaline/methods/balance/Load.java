package org.pascaline.methods.balance;

import org.pascaline.metrology.units.Rounded;

/** The gauge pressure below the piston, and the jacket pressure as a fraction of it. */
record Load(double pressure, double jacketRatio) {

  double jacketPressure() {
    return jacketRatio * pressure;
  }

  Load times(double factor) {
    return new Load(factor * pressure, jacketRatio);
  }

  String label() {
    String label = Rounded.inUnit(pressure, Declarations.MEGAPASCAL, 6);
    return jacketRatio == 0
        ? label
        : label + ", jacket " + Rounded.inUnit(jacketPressure(), Declarations.MEGAPASCAL, 6);
  }
}
