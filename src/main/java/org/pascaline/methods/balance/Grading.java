package org.pascaline.methods.balance;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where the edges of elements lie. Their number does not depend on the dimensions, so that results
 * change smoothly with those.
 */
final class Grading {
  /** The length over which the pressure may fall at the outlet, in metres. */
  private static final double FINEST = 4e-6;

  private Grading() {}

  /** Rising edges between two places, with the smallest elements at the first. */
  static double[] from(double fine, double coarse, int elements) {
    double length = Math.abs(coarse - fine);
    double[] edges = new double[elements + 1];
    for (int i = 1; i < elements; i++) {
      double wanted = measure(length, length) * i / elements;
      double low = 0;
      double high = length;
      for (int halving = 0; halving < 60; halving++) {
        double middle = (low + high) / 2;
        if (measure(middle, length) < wanted) {
          low = middle;
        } else {
          high = middle;
        }
      }
      edges[i] = fine + Math.copySign(low, coarse - fine);
    }
    edges[0] = fine;
    edges[elements] = coarse;
    Arrays.sort(edges);
    return edges;
  }

  /** Equal steps of this give elements that grow geometrically at first, and then level off. */
  private static double measure(double distance, double length) {
    return Math.log1p(distance / FINEST) + 2 * distance / length;
  }

  /** Edges in a constant ratio. */
  static double[] geometric(double inner, double outer, int elements) {
    return IntStream.rangeClosed(0, elements)
        .mapToDouble(
            i -> i == elements ? outer : inner * Math.pow(outer / inner, (double) i / elements))
        .toArray();
  }

  /** Two runs of edges, of which the second starts where the first ends. */
  static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second).skip(1)).toArray();
  }

  /** The interval of rising edges that holds a place; the first or last for one outside. */
  static int interval(double[] edges, double place) {
    int found = Arrays.binarySearch(edges, place);
    return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
  }

  /** Linear interpolation. */
  static double interpolated(double[] x, double[] y, double place) {
    int i = interval(x, place);
    return y[i] + (y[i + 1] - y[i]) * (place - x[i]) / (x[i + 1] - x[i]);
  }
}
