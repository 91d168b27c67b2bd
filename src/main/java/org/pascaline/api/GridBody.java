package org.pascaline.api;

import java.util.List;
import org.pascaline.lab.acquisition.GridState;
import org.pascaline.lab.acquisition.Progress;
import org.pascaline.method.ReadingGrid;

/** An open grid of typed readings. Rows and columns count from 1, and values are in its unit. */
record GridBody(
    long number,
    String title,
    String unit,
    List<String> rows,
    List<String> columns,
    List<Typed> readings) {

  /** A filled cell, with the values that it had before. */
  record Typed(int row, int column, double value, List<GridState.Replaced> replaced) {}

  /** Where the answer to a question goes. */
  record GridCell(long grid, int row, int column) {
    static GridCell of(Progress.Place place) {
      return new GridCell(place.grid(), place.cell().row() + 1, place.cell().column() + 1);
    }
  }

  static GridBody of(GridState grid) {
    ReadingGrid.Layout layout = grid.layout();
    return new GridBody(
        grid.number(),
        layout.title(),
        layout.unit().symbol(),
        layout.rows(),
        layout.columns(),
        grid.entries().stream()
            .map(e -> new Typed(e.cell().row() + 1, e.cell().column() + 1, e.value(), e.replaced()))
            .toList());
  }
}
