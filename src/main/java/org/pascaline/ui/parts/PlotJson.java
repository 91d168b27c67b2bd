package org.pascaline.ui.parts;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pascaline.formats.Json;
import org.pascaline.method.Plot;
import org.pascaline.metrology.units.Unit;

/**
 * Writes a plot as {@code plot.js} reads it, in the units of its axes.
 *
 * @param most points of each series
 * @param sketch whether a thinned series is also rounded, to a millionth of its span
 */
record PlotJson(int most, boolean sketch) {
  static final PlotJson EXACT = new PlotJson(3000, false);

  /** The next plot soon takes its place. Spikes are kept, and zooming brings the exact points. */
  static final PlotJson LIVE = new PlotJson(1000, true);

  private static final int DIGITS_OF_SPAN = 6;

  String whole(Plot frame, PlotView.Points points) {
    List<Plot.Series> series =
        points.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, most);
    ObjectNode json = Json.object().put("title", frame.title());
    axis(json.putObject("x"), frame.x());
    axis(json.putObject("y"), frame.y());
    json.set("series", series(frame, series));
    ArrayNode colours = json.putArray("colours");
    IntStream.range(0, frame.series().size()).map(frame::colourOf).forEach(colours::add);
    json.put("thinned", series.stream().anyMatch(this::isThinned));
    ArrayNode markers = json.putArray("markers");
    for (Plot.Marker marker : frame.markers()) {
      markers
          .addObject()
          .put("x", frame.x().unit().fromSi(marker.x()))
          .put("label", marker.label());
    }
    return json.toString();
  }

  /** The series between two values of x, in the axis's unit. */
  String detail(Plot frame, PlotView.Points points, double from, double to) {
    Unit unit = frame.x().unit();
    return series(frame, points.between(unit.toSi(from), unit.toSi(to), most)).toString();
  }

  /** A flat stretch is thinned to one point instead of two. */
  private boolean isThinned(Plot.Series series) {
    return series.x().length >= most / 2;
  }

  private ArrayNode series(Plot frame, List<Plot.Series> all) {
    ArrayNode array = Json.array();
    for (Plot.Series series : all) {
      boolean rounded = sketch && isThinned(series) && !series.hasBand();
      ObjectNode json =
          array.addObject().put("label", series.label()).put("style", series.style().name());
      numbers(
          json.putArray("x"), series.x(), frame.x().unit(), rounded && !frame.x().logarithmic());
      numbers(
          json.putArray("y"), series.y(), frame.y().unit(), rounded && !frame.y().logarithmic());
      if (series.hasBand()) {
        numbers(json.putArray("expanded"), series.expanded(), frame.y().unit().difference(), false);
      }
    }
    return array;
  }

  private static void axis(ObjectNode json, Plot.Axis axis) {
    json.put("label", axis.label())
        .put("heading", axis.heading())
        .put("unit", axis.unit().display())
        .put("logarithmic", axis.logarithmic());
  }

  private static void numbers(ArrayNode json, double[] si, Unit unit, boolean rounded) {
    double[] values = Arrays.stream(si).map(unit::fromSi).toArray();
    for (double value : rounded ? rounded(values) : values) {
      if (Double.isFinite(value)) {
        json.add(value);
      } else {
        json.addNull();
      }
    }
  }

  private static double[] rounded(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double scale =
        Math.pow(10, DIGITS_OF_SPAN - Math.floor(Math.log10(range.getMax() - range.getMin())));
    return Arrays.stream(values)
        .map(
            value -> {
              double shown = Math.rint(value * scale) / scale;
              return Double.isFinite(shown) ? shown : value;
            })
        .toArray();
  }
}
