package org.pascaline.method;

import java.util.Arrays;
import java.util.List;
import org.pascaline.metrology.signal.Decimation;
import org.pascaline.metrology.units.Unit;

/**
 * A plot of results. All numbers are in SI; the axes say how they are shown.
 *
 * @param certified whether the certificate prints it
 */
public record Plot(
    String name,
    String title,
    boolean certified,
    Axis x,
    Axis y,
    List<Series> series,
    List<Marker> markers) {

  /** An axis and the unit in which it is shown. */
  public record Axis(String label, Unit unit, boolean logarithmic) {
    public static Axis linear(String label, Unit unit) {
      return new Axis(label, unit, false);
    }

    public String heading() {
      return unit.heading(label);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS
  }

  /**
   * Points in order of x. NaN in y leaves a gap.
   *
   * @param expanded the half-width of the uncertainty band at each point; empty for no band
   */
  @SuppressWarnings("ArrayRecordComponent") // Up to a million points: never boxed, never compared.
  public record Series(String label, Style style, double[] x, double[] y, double[] expanded) {
    public static Series of(String label, Style style, double[] x, double[] y) {
      return new Series(label, style, x, y, new double[0]);
    }

    public boolean hasBand() {
      return expanded.length > 0;
    }

    /**
     * The points between two values of x, and one beyond each. Where there are more than {@code
     * most}, each stretch keeps its lowest and its highest, so that no spike is hidden.
     */
    public Series thinned(double from, double to, int most) {
      int first = Math.max(0, insertionPoint(from) - 1);
      int end = Math.min(x.length, insertionPoint(Math.nextUp(to)) + 1);
      int[] kept = Decimation.minMax(y, first, Math.max(first, end), most);
      return new Series(
          label, style, pick(x, kept), pick(y, kept), hasBand() ? pick(expanded, kept) : expanded);
    }

    /** The whole series, in at most that many points. */
    public Series thinned(int most) {
      return thinned(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, most);
    }

    private int insertionPoint(double value) {
      int found = Arrays.binarySearch(x, value);
      return found >= 0 ? found : -found - 1;
    }

    private static double[] pick(double[] values, int[] indices) {
      return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
  }

  /** A labelled vertical line, such as a detected front. */
  public record Marker(double x, String label) {}

  public Plot {
    series = List.copyOf(series);
    markers = List.copyOf(markers);
  }

  /** The place of a series in a palette. A curve named "A, fit" shares that of the points "A". */
  public int colourOf(int place) {
    int colours = 0;
    for (int i = 1; i <= place; i++) {
      Series before = series.get(i - 1);
      Series one = series.get(i);
      boolean through =
          before.style() == Style.POINTS
              && one.style() != Style.POINTS
              && one.label().startsWith(before.label() + ", ");
      colours += through ? 0 : 1;
    }
    return colours;
  }
}
