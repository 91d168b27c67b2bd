package org.pascaline.ui.parts;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.pascaline.method.Plot;

/**
 * A plot with zoom and a cursor, drawn by {@code plot.js}. The browser gets only as many points as
 * it can show, and asks for more when it zooms in.
 */
@Tag("pascaline-plot")
public final class PlotView extends Component {

  /** All who watch a run are shown the same plots. */
  private static final Map<Plot, String> LIVE = Collections.synchronizedMap(new WeakHashMap<>());

  /** Gives the series between two values of x, each in at most that many points. */
  public interface Points {
    List<Plot.Series> between(double from, double to, int most);
  }

  private Plot plot;
  private Points points;

  public PlotView(Plot plot) {
    this(plot, pointsOf(plot));
  }

  /** A plot whose series are too long to hold, and come from elsewhere. */
  public PlotView(Plot frame, Points points) {
    this(frame, points, PlotJson.EXACT.whole(frame, points));
  }

  private PlotView(Plot frame, Points points, String json) {
    this.plot = frame;
    this.points = points;
    getElement().setProperty("plot", json);
  }

  /** For a run on the bench, whose later plots go to {@link #show}. */
  public static PlotView live(Plot plot) {
    return new PlotView(plot, pointsOf(plot), shared(plot));
  }

  /** Shows another plot, if it is another. */
  @SuppressWarnings("ReferenceEquality") // Plots are immutable, and too large to compare.
  public void show(Plot other) {
    if (other != plot) {
      plot = other;
      points = pointsOf(other);
      getElement().setProperty("plot", shared(other));
    }
  }

  /** The series between two values of x, in the axis's unit. */
  @ClientCallable
  String detail(double from, double to) {
    return PlotJson.EXACT.detail(plot, points, from, to);
  }

  private static String shared(Plot plot) {
    return LIVE.computeIfAbsent(plot, key -> PlotJson.LIVE.whole(key, pointsOf(key)));
  }

  private static Points pointsOf(Plot plot) {
    return (from, to, most) ->
        plot.series().stream().map(series -> series.thinned(from, to, most)).toList();
  }
}
