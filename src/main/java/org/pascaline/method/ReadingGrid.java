package org.pascaline.method;

import java.util.List;
import org.pascaline.metrology.units.Unit;

/** A table that the operator fills with readings, and may correct until it is closed. */
public interface ReadingGrid extends AutoCloseable {
  /** A place in the table, counted from 0. */
  record Cell(int row, int column) {}

  /**
   * What the table looks like.
   *
   * @param order in which the cells will be asked for; open grids take turns, oldest first
   * @param shared whether its readings belong to every run on the manifold
   */
  record Layout(
      String title,
      Unit unit,
      String rowHeading,
      List<String> rows,
      List<String> columns,
      List<Cell> order,
      boolean shared) {}

  /**
   * Waits for one reading.
   *
   * @param expected in SI
   * @param margin in SI; a reading that is further from the expected one must be confirmed
   * @return in the grid's unit, as it was typed
   * @throws Acquisition.Aborted if the operator asks to stop
   */
  double ask(Cell cell, String request, double expected, double margin);

  /** No correction is reported after this has returned. */
  @Override
  void close();
}
