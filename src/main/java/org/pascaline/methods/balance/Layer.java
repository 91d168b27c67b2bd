package org.pascaline.methods.balance;

/** A ring of one isotropic material, in SI. The piston is a layer whose inner radius is zero. */
record Layer(double innerRadius, double outerRadius, double youngModulus, double poissonRatio) {

  double shearModulus() {
    return youngModulus / (2 * (1 + poissonRatio));
  }

  /** Lamé's first constant. */
  double lameModulus() {
    return 2 * shearModulus() * poissonRatio / (1 - 2 * poissonRatio);
  }
}
