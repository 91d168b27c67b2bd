package org.pascaline.ui.runs;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.stream.Collectors;
import org.pascaline.formats.Json;
import org.pascaline.lab.Role;
import org.pascaline.lab.acquisition.Doubt;
import org.pascaline.lab.acquisition.GridState;
import org.pascaline.lab.acquisition.Progress;
import org.pascaline.lab.acquisition.Progress.Place;
import org.pascaline.lab.acquisition.Progress.Question;
import org.pascaline.method.ReadingGrid;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.shell.Lab;

/**
 * The grids of typed readings, drawn by {@code typing-grid.js}. The keys are handled in the
 * browser, so that no reading waits for the server. Each call answers with its refusal, if there is
 * one.
 */
@Tag("pascaline-typing-grid")
final class TypingGrid extends Component {
  private final Lab lab;
  private final long run;
  private final boolean editable;

  TypingGrid(Lab lab, long run) {
    this.lab = lab;
    this.run = run;
    editable = lab.actor().has(Role.OPERATOR);
  }

  /** Whether the open question is put here, where the keyboard already is. */
  static boolean asks(Progress progress) {
    Question question = progress.question();
    return question != null
        && !progress.grids().isEmpty()
        && (question.place() != null || (question.unit() == null && !question.yesOrNo()));
  }

  void show(Progress progress) {
    ObjectNode state = Json.object().put("editable", editable);
    ArrayNode grids = state.putArray("grids");
    progress.grids().forEach(grid -> describe(grid, grids.addObject()));
    Question question = progress.question();
    if (question != null && asks(progress)) {
      Place place = question.place();
      state
          .putObject("question")
          .put("number", Long.toString(question.number()))
          .put("text", question.text())
          .put("cell", place == null ? null : key(place.grid(), place.cell()));
    }
    getElement().setProperty("state", state.toString());
  }

  @ClientCallable
  String enter(String question, String typed, boolean confirmed) {
    return outcome(
        () ->
            lab.acquisitions()
                .answer(lab.actor(), run, Long.parseLong(question), reading(typed), confirmed));
  }

  @ClientCallable
  String done(String question) {
    return outcome(
        () -> lab.acquisitions().answer(lab.actor(), run, Long.parseLong(question), null));
  }

  @ClientCallable
  String correct(String grid, int row, int column, String typed, String reason, boolean confirmed) {
    Place place = new Place(Long.parseLong(grid), new ReadingGrid.Cell(row, column));
    return outcome(
        () ->
            lab.acquisitions().correct(lab.actor(), run, place, reading(typed), reason, confirmed));
  }

  /** Nobody types thousands separators into a reading, so a comma is always the decimal mark. */
  static double reading(String typed) {
    return Controls.number(typed.replace(',', '.'));
  }

  private static String outcome(Runnable action) {
    ObjectNode outcome = Json.object();
    try {
      action.run();
    } catch (Refusal refusal) {
      outcome.put("refusal", refusal.getMessage()).put("doubt", refusal instanceof Doubt);
    }
    return outcome.toString();
  }

  private static String key(long grid, ReadingGrid.Cell cell) {
    return grid + "/" + cell.row() + "/" + cell.column();
  }

  private static void describe(GridState grid, ObjectNode json) {
    ReadingGrid.Layout layout = grid.layout();
    json.put("number", Long.toString(grid.number()))
        .put("title", layout.title())
        .put("caption", layout.unit().heading(layout.title()))
        .put("rowHeading", layout.rowHeading());
    layout.rows().forEach(json.putArray("rows")::add);
    layout.columns().forEach(json.putArray("columns")::add);
    ArrayNode order = json.putArray("order");
    layout.order().forEach(cell -> order.add(key(grid.number(), cell)));
    ObjectNode entries = json.putObject("entries");
    for (GridState.Entry entry : grid.entries()) {
      entries
          .putObject(key(grid.number(), entry.cell()))
          .put("text", Controls.text(entry.value()))
          .put(
              "history",
              entry.replaced().stream()
                  .map(old -> "was " + Controls.text(old.value()) + " (" + old.reason() + ")")
                  .collect(Collectors.joining(", ")));
    }
  }
}
