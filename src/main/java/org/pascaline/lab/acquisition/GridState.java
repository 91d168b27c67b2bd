package org.pascaline.lab.acquisition;

import java.util.List;
import org.pascaline.method.ReadingGrid;

/**
 * A grid of typed readings at one moment.
 *
 * @param number tells it from every other grid
 */
public record GridState(long number, ReadingGrid.Layout layout, List<Entry> entries) {
  /**
   * A filled cell.
   *
   * @param value in the grid's unit
   * @param replaced the values that it had before, oldest first
   */
  public record Entry(ReadingGrid.Cell cell, double value, List<Replaced> replaced) {}

  /** A value that was corrected, and why. */
  public record Replaced(double value, String reason) {}
}
