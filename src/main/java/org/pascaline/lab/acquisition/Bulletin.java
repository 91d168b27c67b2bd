package org.pascaline.lab.acquisition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.pascaline.method.Plot;

/**
 * What a server tells the others of itself.
 *
 * @param bench every run on its bench
 * @param changed the stored runs that it has changed since its last bulletin
 * @param newcomer whether it may have missed bulletins, and asks for whole ones
 */
record Bulletin(List<Entry> bench, Set<Long> changed, boolean newcomer) {
  /** Of each series: more than a screen is wide. */
  private static final int POINTS = 4000;

  /**
   * One running run.
   *
   * @param progress with only the plots that are new since the last bulletin
   * @param plots the names of all
   */
  record Entry(long run, Progress progress, List<String> plots) {
    static Entry of(long run, Progress now, List<Plot> told) {
      List<Plot> fresh =
          now.plots().stream().filter(plot -> !told.contains(plot)).map(Entry::thinned).toList();
      return new Entry(
          run, now.with(fresh, now.remaining()), now.plots().stream().map(Plot::name).toList());
    }

    /** The whole progress, given the plots that were known before. */
    Progress after(List<Plot> known) {
      Map<String, Plot> byName = new HashMap<>();
      Stream.concat(known.stream(), progress.plots().stream())
          .forEach(plot -> byName.put(plot.name(), plot));
      return progress.with(
          plots.stream().map(byName::get).filter(Objects::nonNull).toList(), progress.remaining());
    }

    private static Plot thinned(Plot plot) {
      return new Plot(
          plot.name(),
          plot.title(),
          plot.certified(),
          plot.x(),
          plot.y(),
          plot.series().stream()
              .map(series -> series.x().length > POINTS ? series.thinned(POINTS) : series)
              .toList(),
          plot.markers());
    }
  }
}
