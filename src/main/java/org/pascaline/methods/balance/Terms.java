package org.pascaline.methods.balance;

/**
 * What Eqs. 7 to 9 need at one jacket pressure. A slope is the derivative by that pressure.
 *
 * @param piston D + S
 * @param root V, the cube root of the fall rate
 * @param integral I
 * @param closing the relative area that the jacket has taken away: n p_j, for a straight line
 */
record Terms(
    double piston,
    double pistonSlope,
    double root,
    double rootSlope,
    double integral,
    double integralSlope,
    double jacketCoefficient,
    double closing) {

  /** The paper's three ways to the gap's term G. */
  enum Equation {
    SEVEN("Eq. 7"),
    EIGHT("Eq. 8"),
    NINE("Eq. 9");

    final String label;

    Equation(String label) {
      this.label = label;
    }
  }

  /** A_p0, the effective area without jacket pressure. */
  double area(Equation equation, double radius) {
    double m = jacketCoefficient + pistonSlope;
    double gap =
        switch (equation) {
          case SEVEN -> -integral / integralSlope * (m + rootSlope * integral);
          case EIGHT -> -root / rootSlope * (m + root * integralSlope);
          case NINE -> -m / (rootSlope / root + integralSlope / integral);
        };
    return Math.PI * radius * radius * (1 + piston + closing + gap);
  }
}
