package org.pascaline.methods.balance;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.pascaline.metrology.Refusal;

/**
 * A meshed body of revolution with one or both end faces held axially. Nodes lie in rows of
 * constant x and columns of constant r, and are numbered row by row, which keeps the band narrow.
 */
final class Body {
  private final double[] radii;
  private final double[] axial;
  private final int columns;
  private final int size;
  private final Held held;
  private final DMatrixSparseCSC factor;

  /** The arrays are the edges of the elements. Each boundary of a layer must be among them. */
  Body(double[] radii, double[] axial, List<Layer> layers, Held held) {
    this.held = held;
    this.radii = radii;
    this.axial = axial;
    columns = 2 * radii.length - 1;
    size = 2 * columns * (2 * axial.length - 1);
    CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
    if (!cholesky.decompose(stiffness(layers))) {
      throw new Refusal("The finite elements cannot be solved. Check the dimensions and moduli.");
    }
    factor = cholesky.getL();
  }

  /** The upper triangle. */
  private DMatrixSparseCSC stiffness(List<Layer> layers) {
    int band = 4 * columns + 6;
    double[][] above = new double[size][band];
    for (int ring = 0; ring < radii.length - 1; ring++) {
      double width = radii[ring + 1] - radii[ring];
      double middle = radii[ring] + width / 2;
      Layer material =
          layers.stream().filter(layer -> middle < layer.outerRadius()).findFirst().orElseThrow();
      for (int slice = 0; slice < axial.length - 1; slice++) {
        double[][] element =
            Element.stiffness(radii[ring], width, axial[slice + 1] - axial[slice], material);
        int[] at = new int[Element.UNKNOWNS];
        for (int i = 0; i < at.length; i++) {
          at[i] = radial(2 * slice + i / 6, 2 * ring + i / 2 % 3) + i % 2;
          for (int j = 0; j <= i; j++) {
            if (i == j || !(isHeld(at[i]) || isHeld(at[j]))) {
              above[at[i]][at[i] - at[j]] += element[i][j];
            }
          }
        }
      }
    }
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, 26 * size);
    for (int column = 0; column < size; column++) {
      for (int distance = band - 1; distance >= 0; distance--) {
        if (above[column][distance] != 0) {
          matrix.nz_rows[matrix.nz_length] = column - distance;
          matrix.nz_values[matrix.nz_length++] = above[column][distance];
        }
      }
      matrix.col_idx[column + 1] = matrix.nz_length;
    }
    return matrix;
  }

  private int radial(int row, int column) {
    return 2 * (row * columns + column);
  }

  /** The axis cannot move radially, nor a held face axially. No load acts on either. */
  private boolean isHeld(int unknown) {
    return unknown % 2 == 0
        ? radii[0] == 0 && unknown / 2 % columns == 0
        : (held != Held.INLET && unknown >= size - 2 * columns)
            || (held != Held.OUTLET && unknown < 2 * columns);
  }

  /** The forces of 1 Pa on the outer face, between two values of x. */
  double[] outerLoad(double from, double to) {
    double[] shares = shares(axial, from, to, x -> radii[radii.length - 1]);
    double[] forces = new double[size];
    for (int row = 0; row < shares.length; row++) {
      forces[radial(row, columns - 1)] = -shares[row];
    }
    return forces;
  }

  /** The forces of 1 Pa on the face at the lowest x, out to a radius. */
  double[] endLoad(double radius) {
    double[] shares = shares(radii, 0, radius, r -> r);
    double[] forces = new double[size];
    for (int column = 0; column < columns; column++) {
      forces[radial(0, column) + 1] = shares[column];
    }
    return forces;
  }

  /** The area per radian that each node along a face carries, of the part between two places. */
  private static double[] shares(
      double[] edges, double from, double to, DoubleUnaryOperator radius) {
    double[] shares = new double[2 * edges.length - 1];
    for (int i = 0; i < edges.length - 1; i++) {
      double start = Math.max(from, edges[i]);
      double length = Math.min(to, edges[i + 1]) - start;
      for (int point = 0; point < 3 && length > 0; point++) {
        double place = start + Element.POINTS[point] * length;
        double area = Element.WEIGHTS[point] * length * radius.applyAsDouble(place);
        for (int node = 0; node < 3; node++) {
          shares[2 * i + node] +=
              area * Element.shape(node, (place - edges[i]) / (edges[i + 1] - edges[i]));
        }
      }
    }
    return shares;
  }

  /**
   * Reduces the body to its face on the gap: the bore if it has one, else its outer face.
   *
   * @param stations rising places along the gap, with every edge of an element among them
   * @param inletLoad the forces, outside the gap, of 1 Pa below the piston
   * @param jacketLoad the forces of 1 Pa in the jacket
   */
  Compliance compliance(double[] stations, double[] inletLoad, double[] jacketLoad) {
    int face = radii[0] > 0 ? 0 : columns - 1;
    double outward = radii[0] > 0 ? radii[0] : -radii[radii.length - 1];
    int count = stations.length;
    int first = Grading.interval(axial, (stations[0] + stations[1]) / 2);
    int last = Grading.interval(axial, (stations[count - 2] + stations[count - 1]) / 2);
    int nodes = 2 * (last - first) + 3;

    DMatrixRMaj forces = new DMatrixRMaj(nodes, count);
    DMatrixRMaj shapes = new DMatrixRMaj(count, nodes);
    for (int i = 0; i < count - 1; i++) {
      int slice = Grading.interval(axial, (stations[i] + stations[i + 1]) / 2);
      double length = axial[slice + 1] - axial[slice];
      double from = (stations[i] - axial[slice]) / length;
      double to = (stations[i + 1] - axial[slice]) / length;
      for (int node = 0; node < 3; node++) {
        int row = 2 * (slice - first) + node;
        shapes.set(i, row, Element.shape(node, from));
        shapes.set(i + 1, row, Element.shape(node, to));
        for (int point = 0; point < 3; point++) {
          double t = Element.POINTS[point];
          double area = Element.WEIGHTS[point] * outward * (to - from) * length;
          double force = area * Element.shape(node, from + t * (to - from));
          forces.add(row, i, force * (1 - t));
          forces.add(row, i + 1, force * t);
        }
      }
    }

    // With K = L Lᵀ, the work of one load on another's displacements is (L⁻¹a)·(L⁻¹b).
    double[] inlet = forward(inletLoad.clone());
    double[] jacket = forward(jacketLoad.clone());
    double[][] units = new double[nodes][];
    DMatrixRMaj flexibility = new DMatrixRMaj(nodes, nodes);
    DMatrixRMaj byOthers = new DMatrixRMaj(nodes, 2);
    for (int i = 0; i < nodes; i++) {
      int unknown = radial(2 * first + i, face);
      double[] unit = new double[size];
      unit[unknown] = 1;
      units[i] = forward(unit);
      byOthers.set(i, 0, dot(units[i], inlet, unknown));
      byOthers.set(i, 1, dot(units[i], jacket, unknown));
      for (int j = 0; j <= i; j++) {
        flexibility.set(i, j, dot(units[i], units[j], unknown));
        flexibility.set(j, i, flexibility.get(i, j));
      }
    }
    return new Compliance(
        Compliance.product(shapes, Compliance.product(flexibility, forces)),
        Compliance.product(shapes, byOthers));
  }

  /** Solves L x = forces in place. EJML would also work through the zeros that lead a unit load. */
  private double[] forward(double[] forces) {
    for (int column = 0; column < size; column++) {
      if (forces[column] != 0) {
        int diagonal = factor.col_idx[column];
        int end = factor.col_idx[column + 1];
        double x = forces[column] / factor.nz_values[diagonal];
        forces[column] = x;
        for (int i = diagonal + 1; i < end; i++) {
          forces[factor.nz_rows[i]] -= factor.nz_values[i] * x;
        }
      }
    }
    return forces;
  }

  private static double dot(double[] a, double[] b, int from) {
    double sum = 0;
    for (int i = from; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
