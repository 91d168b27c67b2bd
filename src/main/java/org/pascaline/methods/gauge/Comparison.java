package org.pascaline.methods.gauge;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pascaline.method.Bench;
import org.pascaline.method.ReadingGrid;
import org.pascaline.method.ReadingGrid.Cell;
import org.pascaline.method.Station;

/** One attempt at a comparison: the as-found series, the adjustment and the as-left series. */
final class Comparison {
  /** The series that follow a remounting begin with this one, counted from 0. */
  private static final int REMOUNTED = 4;

  private final List<Station> stations;
  private final Schedule schedule;
  private final Supply supply;
  private final Bench bench;
  private final Reference reference;

  // What the steps say of the present stage, and its part of the progress.
  private String title = "";
  private double from;
  private double to;

  Comparison(List<Station> stations, Duration patience) {
    this.stations = stations;
    schedule = Schedule.of(stations.get(0).plan());
    reference = new Reference(stations.get(0));
    supply = new Supply(schedule, stations, reference, patience);
    bench = stations.get(0).bench();
  }

  void carryOut() {
    List<Station> fresh = stations.stream().filter(s -> s.acquisition().keptBefore() == 0).toList();
    List<Station> adjustable =
        stations.stream().filter(s -> isAdjustable(s) && s.acquisition().keptBefore() < 2).toList();
    if (!fresh.isEmpty()) {
      begin(adjustable.isEmpty() ? "" : "As found: ", 0, adjustable.isEmpty() ? 1 : 0.5);
      measure(fresh, station -> isAdjustable(station) ? "as-found" : "");
    }
    List<Station> adjusted = new ArrayList<>();
    begin("", 0.5, 1);
    for (Station station : adjustable) {
      step("Waiting for the adjustment", 0);
      if (adjust(station)) {
        adjusted.add(station);
      }
    }
    if (!adjusted.isEmpty()) {
      begin("As left: ", 0.5, 1);
      measure(adjusted, station -> "as-left");
    }
  }

  private static boolean isAdjustable(Station station) {
    return !station.plan().choice(Schedule.ADJUSTMENT).equals("none");
  }

  private boolean adjust(Station station) {
    String device = station.name().isEmpty() ? "the device" : station.name();
    if (station.plan().choice(Schedule.ADJUSTMENT).equals("planned")) {
      bench.operator().carryOut("Adjust " + device + ". The as-left series follow.");
      return true;
    }
    return station
        .acquisition()
        .decide(
            "Adjust "
                + device
                + " now, if it needs it. Was it adjusted? If so, the as-left series follow.");
  }

  private void begin(String stage, double start, double end) {
    title = stage;
    from = start;
    to = end;
  }

  private void step(String description, double part) {
    stations.get(0).acquisition().step(title + description, from + part * (to - from));
  }

  /** One stage, from a vented manifold to a vented one. */
  private void measure(List<Station> measured, Function<Station, String> stage) {
    step("Preparing", 0);
    supply.prepare();
    List<StageSheet> sheets =
        measured.stream()
            .map(s -> new StageSheet(s, stage.apply(s), schedule, reference.unit()))
            .toList();
    List<Readout> readouts = new ArrayList<>();
    try (ReadingGrid typed = reference.isTyped() ? referenceGrid(measured, sheets) : null) {
      for (int i = 0; i < measured.size(); i++) {
        readouts.add(new Readout(measured.get(i), sheets.get(i)));
      }
      preload(schedule.preloads(), 0);
      List<Cell> order = schedule.order();
      for (int i = 0; i < order.size(); i++) {
        Cell cell = order.get(i);
        double part = (double) i / order.size();
        if (cell.equals(new Cell(0, REMOUNTED))) {
          remount(part);
        }
        step(
            Schedule.seriesName(cell.column())
                + ", "
                + supply.shown(schedule.points().get(cell.row())),
            part);
        measurePoint(cell, typed, readouts);
      }
    } finally {
      readouts.forEach(Readout::close);
    }
    sheets.forEach(StageSheet::keep);
    step("Venting", 1);
    supply.vent();
  }

  private ReadingGrid referenceGrid(List<Station> measured, List<StageSheet> sheets) {
    return measured
        .get(0)
        .acquisition()
        .grid(
            sheets.get(0).layout("Reference", reference.unit(), true),
            (cell, correction) ->
                sheets.forEach(sheet -> sheet.correctReference(cell, correction)));
  }

  private void preload(int times, double part) {
    for (int i = 1; i <= times; i++) {
      step("Preload " + i + " of " + times, part);
      supply.goTo(schedule.last(), schedule.dwell());
      supply.goTo(schedule.first(), schedule.dwell());
    }
  }

  private void remount(double part) {
    step("Remounting", part);
    supply.vent();
    bench.operator().carryOut("The manifold is vented. Take each device off, and mount it again.");
    preload(Math.min(1, schedule.preloads()), part);
  }

  private void measurePoint(Cell cell, @Nullable ReadingGrid typed, List<Readout> readouts) {
    double nominal = schedule.points().get(cell.row());
    boolean turning = cell.column() % 2 == 1 && cell.row() == schedule.points().size() - 1;
    Duration wait = turning ? schedule.hold() : schedule.dwell();
    String request = "Type the reading.";
    if (supply.isBlind() && typed != null) {
      request = supply.request(nominal, wait) + " " + request;
      supply.assume(nominal);
    } else {
      supply.goTo(nominal, wait);
    }
    boolean first = cell.row() == (cell.column() % 2 == 0 ? 0 : schedule.points().size() - 1);
    reference
        .temperature(first)
        .ifPresent(
            kelvins -> readouts.forEach(readout -> readout.sheet().putTemperature(cell, kelvins)));
    if (typed == null) {
      for (Readout readout : readouts) {
        // Typing takes a while, so the reference is read again at the moment of each reading.
        readout.read(cell, readout.isTyped() ? reference.pressure() : nominal);
        readout.sheet().putReference(cell, reference.unit().fromSi(reference.read()));
      }
    } else {
      double expected = reference.readingAt(nominal);
      double value =
          typed.ask(
              cell, request, expected, reference.readingAt(nominal + supply.near()) - expected);
      readouts.forEach(readout -> readout.sheet().putReference(cell, value));
      readouts.forEach(readout -> readout.read(cell, readout.sheet().reference(cell)));
    }
  }
}
