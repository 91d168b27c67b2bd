package org.pascaline.method;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.pascaline.method.MassSet.Piece;

/** Finds pieces that add up to a mass. Heavy ones are tried first, so that few are needed. */
final class PieceSearch {
  /** Bounds the time for a set of many unlike pieces. The first path is the greedy choice. */
  private static final int MOST_STEPS = 20_000;

  /** Assumption: pieces that differ by less than this part have one nominal value. */
  private static final double ALIKE = 1e-4;

  private final List<Piece> pieces;
  private final double tolerance;

  /** The mass of the pieces from each index on. */
  private final double[] rest;

  private final Deque<Piece> taken = new ArrayDeque<>();
  private List<Piece> best = List.of();
  private double missing = Double.POSITIVE_INFINITY;
  private int steps;

  /** A sum within the tolerance ends the search, and none is further above the wanted mass. */
  PieceSearch(List<Piece> pieces, double tolerance) {
    this.pieces = heaviestFirst(pieces);
    this.tolerance = tolerance;
    rest = new double[pieces.size() + 1];
    for (int i = pieces.size() - 1; i >= 0; i--) {
      rest[i] = rest[i + 1] + this.pieces.get(i).kilograms();
    }
  }

  /** Alike pieces keep the order of their set, in which they are stacked. */
  private static List<Piece> heaviestFirst(List<Piece> pieces) {
    List<Piece> sorted = new ArrayList<>();
    List<Piece> left = new ArrayList<>(pieces);
    while (!left.isEmpty()) {
      Piece heaviest = Collections.max(left, Comparator.comparingDouble(Piece::kilograms));
      List<Piece> group = left.stream().filter(piece -> alike(piece, heaviest)).toList();
      sorted.addAll(group);
      left.removeAll(group);
    }
    return sorted;
  }

  private static boolean alike(Piece one, Piece other) {
    return Math.abs(one.kilograms() - other.kilograms()) <= ALIKE * other.kilograms();
  }

  List<Piece> nearest(double kilograms) {
    search(0, kilograms);
    return best;
  }

  private void search(int from, double wanted) {
    if (Math.abs(wanted) < missing) {
      missing = Math.abs(wanted);
      best = List.copyOf(taken);
    }
    for (int i = from; i < pieces.size() && missing > tolerance; i++) {
      if (wanted - rest[i] >= missing || ++steps > MOST_STEPS) {
        return;
      }
      Piece piece = pieces.get(i);
      if (piece.kilograms() <= wanted + tolerance
          && (i == from || !alike(piece, pieces.get(i - 1)))) {
        taken.addLast(piece);
        search(i + 1, wanted - piece.kilograms());
        taken.removeLast();
      }
    }
  }
}
