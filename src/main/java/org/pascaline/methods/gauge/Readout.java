package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.RESOLUTION;
import static org.pascaline.methods.gauge.Declarations.SPAN;
import static org.pascaline.methods.gauge.Declarations.TOLERANCE;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Meter;
import org.pascaline.method.Inputs;
import org.pascaline.method.ReadingGrid;
import org.pascaline.method.Station;
import org.pascaline.metrology.units.Unit;

/** Takes the readings of one device during one stage, from its instrument or from the operator. */
final class Readout implements AutoCloseable {
  private final Station station;
  private final StageSheet sheet;
  private final Characteristic characteristic;
  private final @Nullable ReadingGrid grid;

  Readout(Station station, StageSheet sheet) {
    this.station = station;
    this.sheet = sheet;
    characteristic = Characteristic.of(station.plan());
    boolean typed =
        station
            .bench()
            .find(ComparisonProcedure.DEVICE)
            .map(device -> device.typedIn().isPresent())
            .orElse(true);
    String title = station.name().isEmpty() ? "Device" : station.name();
    grid =
        typed
            ? station
                .acquisition()
                .grid(sheet.layout(title, unitOf(station), false), sheet::correctDevice)
            : null;
  }

  /** In which the device's readings are typed and kept. */
  static Unit unitOf(Station station) {
    return station
        .bench()
        .find(ComparisonProcedure.DEVICE)
        .flatMap(
            device -> device instanceof Meter meter ? Optional.of(meter.unit()) : device.typedIn())
        .orElseGet(() -> Characteristic.of(station.plan()).unit());
  }

  StageSheet sheet() {
    return sheet;
  }

  boolean isTyped() {
    return grid != null;
  }

  /** The pressure is what a typed reading is checked against. */
  void read(ReadingGrid.Cell cell, double pressure) {
    Unit unit = unitOf(station);
    double value =
        grid == null
            ? unit.fromSi(Supply.read(station.bench().get(ComparisonProcedure.DEVICE)))
            : grid.ask(
                cell,
                "Type the reading.",
                characteristic.signalAt(pressure),
                margin() * Math.abs(characteristic.slope()));
    sheet.putDevice(cell, value);
    station.acquisition().reading("Last reading of the device", unit.toSi(value), unit);
  }

  /** Assumption: twice the tolerance, or else 1 % of the span, and at least five digits. */
  private double margin() {
    Inputs plan = station.plan();
    return Math.max(
        5 * plan.quantity(RESOLUTION).value(),
        plan.has(TOLERANCE)
            ? 2 * plan.quantity(TOLERANCE).value()
            : 0.01 * plan.quantity(SPAN).value());
  }

  @Override
  public void close() {
    if (grid != null) {
      grid.close();
    }
  }
}
