package org.pascaline.methods.balance;

/**
 * The nine-node axisymmetric rectangle. Node 3j + i is the i-th along r and the j-th along x, and
 * has a radial and an axial displacement. Stiffnesses and forces are per radian.
 */
final class Element {
  static final int UNKNOWNS = 18;

  /** Gauss's three points on 0 to 1. */
  static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private Element() {}

  /** The shape function of node 0, 1 or 2, at t from 0 to 1. */
  static double shape(int node, double t) {
    return switch (node) {
      case 0 -> (1 - t) * (1 - 2 * t);
      case 1 -> 4 * t * (1 - t);
      default -> t * (2 * t - 1);
    };
  }

  private static double slope(int node, double t) {
    return switch (node) {
      case 0 -> 4 * t - 3;
      case 1 -> 4 - 8 * t;
      default -> 4 * t - 1;
    };
  }

  static double[][] stiffness(double inner, double width, double length, Layer material) {
    double[][] stiffness = new double[UNKNOWNS][UNKNOWNS];
    for (int point = 0; point < 9; point++) {
      double s = POINTS[point % 3];
      double t = POINTS[point / 3];
      double radius = inner + s * width;
      double volume = WEIGHTS[point % 3] * WEIGHTS[point / 3] * radius * width * length;
      // The radial, axial, hoop and shear strain of each unknown.
      double[][] strains = new double[UNKNOWNS][];
      for (int node = 0; node < 9; node++) {
        double byR = slope(node % 3, s) * shape(node / 3, t) / width;
        double byX = shape(node % 3, s) * slope(node / 3, t) / length;
        double hoop = shape(node % 3, s) * shape(node / 3, t) / radius;
        strains[2 * node] = new double[] {byR, 0, hoop, byX};
        strains[2 * node + 1] = new double[] {0, byX, 0, byR};
      }
      double lame = material.lameModulus() * volume;
      double shear = material.shearModulus() * volume;
      for (int i = 0; i < UNKNOWNS; i++) {
        double[] a = strains[i];
        for (int j = 0; j < UNKNOWNS; j++) {
          double[] b = strains[j];
          stiffness[i][j] +=
              lame * (a[0] + a[1] + a[2]) * (b[0] + b[1] + b[2])
                  + shear * (2 * (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) + a[3] * b[3]);
        }
      }
    }
    return stiffness;
  }
}
