package org.pascaline.certificate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pascaline.certificate.Canvas.Point;
import org.pascaline.certificate.Strokes.Stretch;
import org.pascaline.method.Plot;
import org.pascaline.method.Plot.Series;

/** Draws a plot, without its title and legend, into a box at the canvas's origin. */
final class Plotter {
  private static final List<Integer> COLOURS =
      List.of(0x2563a8, 0xc9531a, 0x16835f, 0x8a4fa3, 0xa88400, 0x3b9ec4, 0xb83a6b, 0x4d4d4d);
  private static final int INK = 0x1a1f26;
  private static final int QUIET = 0x55606e;

  // Sizes in points.
  private static final double TICK_TEXT = 7.4;
  private static final double HEADING_TEXT = 8.2;
  private static final double MARKER_TEXT = 6.6;
  private static final double BOTTOM = 28;
  private static final double DOT = 3;

  private final Plot plot;
  private final Canvas canvas;
  private final Scale across;
  private final Scale up;
  private final double left;
  private final double width;
  private final double height;

  Plotter(Plot plot, Canvas canvas, double boxWidth, double boxHeight) {
    this.plot = plot;
    this.canvas = canvas;
    up =
        Scale.of(
            plot.y(),
            plot.series().stream()
                .flatMap(s -> Stream.of(s.y(), edge(s, -1), edge(s, 1)))
                .flatMapToDouble(Arrays::stream),
            8);
    left = Math.max(45, 20 + widestLabel(up, canvas));
    width = boxWidth - left - 1;
    height = boxHeight - BOTTOM - 5;
    Scale dense = horizontal(plot, 12);
    int room = (int) (width / (widestLabel(dense, canvas) + 8));
    across = room >= 12 ? dense : horizontal(plot, Math.max(3, room));
  }

  /** The colour of the series at that index. */
  static int colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  void draw() throws IOException {
    canvas.moveOrigin(left, BOTTOM);
    grid();
    for (int i = 0; i < plot.series().size(); i++) {
      canvas.colour(colour(plot.colourOf(i)), 0.2);
      band(plot.series().get(i));
    }
    for (int i = 0; i < plot.series().size(); i++) {
      canvas.colour(colour(plot.colourOf(i)), 1);
      curve(plot.series().get(i));
    }
    markers();
    axes();
  }

  private static Scale horizontal(Plot plot, int labels) {
    return Scale.of(
        plot.x(),
        DoubleStream.concat(
            plot.series().stream().map(Series::x).flatMapToDouble(Arrays::stream),
            plot.markers().stream().mapToDouble(Plot.Marker::x)),
        labels);
  }

  private static double widestLabel(Scale scale, Canvas canvas) {
    double widest = 0;
    for (Scale.Tick tick : scale.ticks()) {
      widest = Math.max(widest, canvas.width(tick.label(), TICK_TEXT));
    }
    return widest;
  }

  /** The upper or the lower edge of a band; empty where there is none. */
  private static double[] edge(Series series, int side) {
    return IntStream.range(0, series.expanded().length)
        .mapToDouble(i -> series.y()[i] + side * series.expanded()[i])
        .toArray();
  }

  private static double[] onPage(double[] values, Scale scale, double length) {
    return Arrays.stream(values).map(value -> length * scale.place(value)).toArray();
  }

  private void grid() throws IOException {
    canvas.colour(0xd9dee5, 1);
    for (Scale.Tick tick : across.ticks()) {
      canvas.pen(tick.label().isEmpty() ? 0.15 : 0.4);
      canvas.line(width * across.place(tick), 0, width * across.place(tick), height);
    }
    for (Scale.Tick tick : up.ticks()) {
      canvas.pen(tick.label().isEmpty() ? 0.15 : 0.4);
      canvas.line(0, height * up.place(tick), width, height * up.place(tick));
    }
  }

  private void band(Series series) throws IOException {
    double[] x = onPage(series.x(), across, width);
    double[] upper = onPage(edge(series, 1), up, height);
    // A band that reaches below zero runs off the foot of a logarithmic axis.
    double[] lower =
        Arrays.stream(onPage(edge(series, -1), up, height))
            .map(y -> Double.isFinite(y) ? y : 0)
            .toArray();
    canvas.pen(0.5);
    for (Stretch stretch : Strokes.stretches(upper.length, i -> Double.isFinite(x[i] + upper[i]))) {
      if (series.style() == Plot.Style.POINTS || stretch.end() - stretch.first() == 1) {
        for (int i : apart(x, upper, stretch)) {
          canvas.line(x[i], lower[i], x[i], upper[i]);
        }
      } else {
        List<Point> outline = new ArrayList<>(Strokes.thinned(x, lower, stretch));
        Collections.reverse(outline);
        outline.addAll(Strokes.thinned(x, upper, stretch));
        canvas.area(outline);
      }
    }
  }

  private void curve(Series series) throws IOException {
    double[] x = onPage(series.x(), across, width);
    double[] y = onPage(series.y(), up, height);
    boolean points = series.style() == Plot.Style.POINTS;
    for (Stretch stretch : Strokes.stretches(x.length, i -> Double.isFinite(x[i] + y[i]))) {
      if (points || stretch.end() - stretch.first() == 1) {
        for (int i : apart(x, y, stretch)) {
          canvas.dot(new Point(x[i], y[i]), points ? DOT : DOT / 2);
        }
      } else {
        canvas.pen(0.8, series.style() == Plot.Style.DASHED ? new float[] {4, 2.5f} : new float[0]);
        canvas.line(Strokes.thinned(x, y, stretch));
      }
    }
  }

  /** Leaves out the points that would be hidden under an earlier one. */
  private static int[] apart(double[] x, double[] y, Stretch stretch) {
    Set<Point> taken = new HashSet<>();
    return IntStream.range(stretch.first(), stretch.end())
        .filter(i -> taken.add(new Point(Math.rint(x[i]), Math.rint(y[i]))))
        .toArray();
  }

  private void markers() throws IOException {
    canvas.colour(QUIET, 1);
    canvas.pen(0.5, 1.5f, 1.5f);
    double free = MARKER_TEXT;
    for (Plot.Marker marker :
        plot.markers().stream().sorted(Comparator.comparingDouble(Plot.Marker::x)).toList()) {
      double x = width * across.place(marker.x());
      if (Double.isFinite(x)) {
        canvas.line(x, 0, x, height);
        // A label stands left of its line, or moves right to clear the one before.
        double baseline = Math.max(x - 2.5, free);
        canvas.upwardText(
            marker.label(),
            fitted(marker.label(), MARKER_TEXT, height - 6),
            baseline,
            height - 3,
            1);
        free = baseline + MARKER_TEXT + 2;
      }
    }
  }

  private void axes() throws IOException {
    canvas.colour(QUIET, 1);
    canvas.pen(0.5);
    canvas.frame(0, 0, width, height);
    canvas.colour(INK, 1);
    for (Scale.Tick tick : across.ticks()) {
      canvas.text(tick.label(), TICK_TEXT, width * across.place(tick), -10, 0.5);
    }
    for (Scale.Tick tick : up.ticks()) {
      canvas.text(tick.label(), TICK_TEXT, -4, height * up.place(tick) - 2.6, 1);
    }
    String x = plot.x().heading();
    String y = plot.y().heading();
    canvas.text(x, fitted(x, HEADING_TEXT, width), width / 2, -22, 0.5);
    canvas.upwardText(y, fitted(y, HEADING_TEXT, height), 9 - left, height / 2, 0.5);
  }

  private double fitted(String text, double size, double room) {
    return Math.min(size, room / canvas.width(text, 1));
  }
}
