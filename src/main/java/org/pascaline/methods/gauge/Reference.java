package org.pascaline.methods.gauge;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.Thermometer;
import org.pascaline.method.MassSet;
import org.pascaline.method.Station;
import org.pascaline.methods.manometer.ReferenceManometer;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * The reference as the bench reads it: an instrument that reads pressure, a manometer's
 * interferometer, or the load on a balance. All numbers are in SI.
 */
final class Reference {
  private final Station station;
  private final @Nullable Rig rig;

  /** Null for a balance. */
  private final @Nullable Instrument instrument;

  private double zero;
  private double kelvins = Double.NaN;
  private MassSet.Loading loaded = MassSet.Loading.NONE;
  private boolean vented = true;

  Reference(Station station) {
    this.station = station;
    rig = Rig.of(station.plan()).orElse(null);
    instrument =
        rig == null
            ? station.bench().get(ComparisonProcedure.REFERENCE)
            : station.bench().find(ComparisonProcedure.INTERFEROMETER).orElse(null);
  }

  private Optional<Unit> typedIn() {
    return Optional.ofNullable(instrument).flatMap(Instrument::typedIn);
  }

  boolean isTyped() {
    return typedIn().isPresent();
  }

  boolean isConnected() {
    return instrument != null && !isTyped();
  }

  /** In which its readings are typed and kept. */
  Unit unit() {
    return typedIn().orElseGet(() -> rig == null ? pressureUnit() : rig.unit());
  }

  /** In which pressures are shown. */
  Unit pressureUnit() {
    return typedIn()
        .filter(unit -> rig == null)
        .orElse(station.plan().quantity(Declarations.SPAN).unit());
  }

  /** Not for one that is typed. */
  double read() {
    if (instrument == null) {
      return vented ? 0 : loaded.kilograms();
    }
    return Supply.read(instrument) - zero;
  }

  double pressure() {
    return rig == null ? read() : rig.roughPressure(read(), kelvins);
  }

  /** What a typed one should read. */
  double readingAt(double pressure) {
    return rig instanceof ManometerRig manometer ? manometer.heightAt(pressure) : pressure;
  }

  /** An interferometer counts from anywhere. */
  boolean needsZero() {
    return rig instanceof ManometerRig && isConnected();
  }

  void zero(Schedule schedule) {
    zero =
        ReferenceManometer.zero(
            schedule.absolute(),
            station.bench().operator(),
            () -> {
              station.acquisition().dwell(schedule.dwell());
              return Supply.read(requireNonNull(instrument));
            });
  }

  /** The request to go to a pressure, with the pieces that a balance needs for it. */
  String approach(double pressure, String plain) {
    if (!(rig instanceof BalanceRig balance)) {
      return plain;
    }
    MassSet.Loading load = balance.loadFor(pressure);
    return (loaded.pieces().isEmpty() ? "Load " : load.changeFrom(loaded) + " The load is then ")
        + load.describe()
        + ". "
        + plain
        + ", float the piston";
  }

  /** The operator has confirmed that pressure. A vented balance keeps its pieces. */
  void reached(double pressure) {
    vented = pressure == 0;
    if (rig instanceof BalanceRig balance && !vented) {
      loaded = balance.loadFor(pressure);
    }
  }

  /** That of a rig. For a balance, which minds it far less, a typed one holds for its series. */
  OptionalDouble temperature(boolean firstOfSeries) {
    if (rig == null) {
      return OptionalDouble.empty();
    }
    Optional<Thermometer> thermometer = station.bench().find(ComparisonProcedure.THERMOMETER);
    if (thermometer.isPresent() && thermometer.get().typedIn().isEmpty()) {
      kelvins = thermometer.get().temperature();
      Rig.requireLikely(kelvins);
    } else if (firstOfSeries || rig instanceof ManometerRig) {
      String request = "Type the temperature of the " + rig.name() + ".";
      Unit unit = thermometer.flatMap(Instrument::typedIn).orElse(Rig.CELSIUS);
      kelvins = station.bench().operator().read(request, unit);
      while (!Rig.isLikely(kelvins)) {
        kelvins =
            station
                .bench()
                .operator()
                .read(Rounded.inUnit(kelvins, unit, 5) + " cannot be. " + request, unit);
      }
    }
    return OptionalDouble.of(kelvins);
  }
}
