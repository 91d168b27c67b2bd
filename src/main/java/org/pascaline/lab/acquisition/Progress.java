package org.pascaline.lab.acquisition;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Reading;
import org.pascaline.method.Plot;
import org.pascaline.method.ReadingGrid;
import org.pascaline.metrology.units.Unit;

/**
 * A running acquisition at one moment.
 *
 * @param steps the latest steps, the current one last
 * @param fraction of the whole run, from 0 to 1
 * @param stopping whether it has been asked to stop
 * @param question what it is waiting for a person to do, if anything
 * @param grids the open grids of typed readings, of every run on the manifold
 * @param companions the other runs on the manifold
 * @param remaining at the pace so far; null while there is too little to go by
 */
public record Progress(
    List<String> steps,
    double fraction,
    List<Reading> readings,
    List<Plot> plots,
    boolean stopping,
    @Nullable Question question,
    List<GridState> grids,
    List<Long> companions,
    @Nullable Duration remaining) {

  /** Of a run that is alone, and has no grid. */
  public Progress(
      List<String> steps,
      double fraction,
      List<Reading> readings,
      List<Plot> plots,
      boolean stopping,
      @Nullable Question question) {
    this(steps, fraction, readings, plots, stopping, question, List.of(), List.of(), null);
  }

  /** A cell of the grid with that number. */
  public record Place(long grid, ReadingGrid.Cell cell) {}

  /**
   * A request to the person at the bench.
   *
   * @param number tells it from the one before, so that no answer goes to the wrong question
   * @param unit in which a reading is typed; null where a confirmation or a decision is wanted
   * @param place where the reading goes, if it belongs to a grid
   * @param yesOrNo whether it asks for a decision
   */
  public record Question(
      long number, String text, @Nullable Unit unit, @Nullable Place place, boolean yesOrNo) {

    /** For a reading outside any grid, or for a confirmation. */
    public Question(long number, String text, @Nullable Unit unit) {
      this(number, text, unit, null, false);
    }
  }

  Progress with(List<Plot> shown, @Nullable Duration left) {
    return new Progress(
        steps, fraction, readings, shown, stopping, question, grids, companions, left);
  }
}
