package org.pascaline.lab.acquisition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.acquisition.GridState.Entry;
import org.pascaline.lab.acquisition.GridState.Replaced;
import org.pascaline.lab.acquisition.Progress.Place;
import org.pascaline.method.CorrectedReading;
import org.pascaline.method.ReadingGrid;
import org.pascaline.metrology.units.Rounded;

/** The typed readings of a running run, with their corrections. */
final class LiveGrid implements ReadingGrid {
  private record Expected(double value, double margin) {}

  private final long number = Questions.nextNumber();
  private final Layout layout;
  private final List<Long> runs;
  private final Questions questions;
  private final BiConsumer<Cell, CorrectedReading> corrected;
  private final Runnable changed;
  private final Map<Cell, Expected> expectations = new ConcurrentHashMap<>();

  /** Read without the lock, which is held while a correction waits for the database. */
  private final Map<Cell, Entry> entries = new ConcurrentHashMap<>();

  private volatile boolean closed;

  /** The runs are those to which its readings belong. */
  LiveGrid(
      Layout layout,
      List<Long> runs,
      Questions questions,
      BiConsumer<Cell, CorrectedReading> corrected,
      Runnable changed) {
    this.layout = layout;
    this.runs = runs;
    this.questions = questions;
    this.corrected = corrected;
    this.changed = changed;
  }

  long number() {
    return number;
  }

  boolean isOpen() {
    return !closed;
  }

  GridState state() {
    return new GridState(
        number,
        layout,
        layout.order().stream().map(entries::get).filter(Objects::nonNull).toList());
  }

  @Override
  public double ask(Cell cell, String request, double expected, double margin) {
    expectations.put(cell, new Expected(expected, margin));
    return questions.read(
        name(cell) + ": " + request,
        layout.unit(),
        new Place(number, cell),
        runs,
        value -> doubtAbout(cell, value),
        value -> entries.put(cell, new Entry(cell, value, List.of())));
  }

  /** Replaces a reading, once the record of that has been taken. */
  synchronized void correct(
      Cell cell, double value, String reason, boolean confirmed, Questions.Minutes minutes) {
    Entry old = entries.get(cell);
    if (closed || old == null) {
      throw new Conflict("That cell holds no reading that can be corrected now.");
    }
    Questions.requireFinite(value, layout.unit());
    String remark = Questions.confirmation(doubtAbout(cell, value), confirmed);
    minutes.take(
        runs,
        name(cell)
            + ": "
            + shown(old.value())
            + " → "
            + shown(value)
            + remark
            + ". Reason: "
            + reason);
    List<Replaced> replaced = new ArrayList<>(old.replaced());
    replaced.add(new Replaced(old.value(), reason));
    entries.put(cell, new Entry(cell, value, List.copyOf(replaced)));
    corrected.accept(cell, new CorrectedReading(cell.row() + 1, value, reason));
    changed.run();
  }

  @Override
  public synchronized void close() {
    closed = true;
    changed.run();
  }

  private Optional<String> doubtAbout(Cell cell, double value) {
    Expected expected = requireNonNull(expectations.get(cell));
    return Math.abs(layout.unit().toSi(value) - expected.value) <= expected.margin
        ? Optional.empty()
        : Optional.of(
            shown(value)
                + " is far from the expected "
                + Rounded.inUnit(expected.value, layout.unit(), 5)
                + ".");
  }

  private String name(Cell cell) {
    return layout.title()
        + ", "
        + layout.columns().get(cell.column())
        + ", point "
        + (cell.row() + 1);
  }

  private String shown(double value) {
    return layout.unit().after(Rounded.digits(value, 17));
  }
}
