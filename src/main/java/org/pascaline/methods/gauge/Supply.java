package org.pascaline.methods.gauge;

import static java.util.Objects.requireNonNull;
import static org.pascaline.methods.gauge.ComparisonProcedure.REFERENCE;
import static org.pascaline.methods.gauge.ComparisonProcedure.SOURCE;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.Polling;
import org.pascaline.instruments.PressureGauge;
import org.pascaline.instruments.PressureSource;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.Station;
import org.pascaline.methods.manometer.ReferenceManometer;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * Brings the manifold to a pressure, by a controller or by the operator's hand, and waits until it
 * is stable. Pressures are in pascals, in the plan's mode.
 */
final class Supply {
  // Assumptions, as parts of what the points cover: how near its set point a controller must come,
  // how near the nominal pressure the reference must then read, and the least stability asked.
  private static final double REACHED = 0.005;
  private static final double NEAR = 0.02;
  private static final double STEADY = 1e-4;

  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration BETWEEN_READINGS = Duration.ofSeconds(1);

  private final Schedule schedule;
  private final List<Station> stations;
  private final Bench bench;
  private final Acquisition acquisition;
  private final Duration patience;
  private final Reference reference;
  private final @Nullable PressureSource controller;
  private final Unit unit;
  private final double band;

  /** What turns a controller's gauge pressure into that of the plan. */
  private double atmosphere;

  /** NaN while it is not known. */
  private double present = Double.NaN;

  Supply(Schedule schedule, List<Station> stations, Reference reference, Duration patience) {
    this.schedule = schedule;
    this.stations = stations;
    this.patience = patience;
    bench = stations.get(0).bench();
    acquisition = stations.get(0).acquisition();
    this.reference = reference;
    controller = controllerOf(bench).orElse(null);
    unit = reference.pressureUnit();
    band = stations.stream().map(Station::plan).mapToDouble(Supply::stability).min().orElseThrow();
  }

  private static double stability(Inputs plan) {
    return plan.has(Schedule.STABILITY)
        ? plan.quantity(Schedule.STABILITY).value()
        : Math.max(
            plan.quantity(Declarations.RESOLUTION).value(),
            STEADY * plan.quantity(Declarations.SPAN).value());
  }

  /** Empty where the pressure is set by hand. A source is vented without the reference's help. */
  static Optional<PressureSource> controllerOf(Bench bench) {
    return bench
        .find(SOURCE)
        .or(
            () ->
                bench
                    .find(REFERENCE)
                    .filter(PressureSource.class::isInstance)
                    .map(PressureSource.class::cast))
        .filter(source -> source.typedIn().isEmpty());
  }

  static void vent(Bench bench, Duration patience, Consumer<Duration> pause) {
    PressureSource source = controllerOf(bench).orElse(null);
    if (source == null && hasManometer(bench)) {
      ReferenceManometer.vent(bench.operator());
    } else if (source == null) {
      bench.operator().carryOut("Shut off the supply, and vent the manifold.");
    } else {
      source.vent();
      await(source::isVented, patience, pause, "The controller did not finish venting");
    }
  }

  private static boolean hasManometer(Bench bench) {
    try {
      return bench.find(ComparisonProcedure.INTERFEROMETER).isPresent();
    } catch (InstrumentFault unreachable) {
      // The operator must be asked to vent all the same.
      return true;
    }
  }

  /** What a connected instrument reads, in SI. */
  static double read(Instrument instrument) {
    if (instrument instanceof Meter meter) {
      return meter.value();
    }
    return instrument instanceof PressureGauge gauge
        ? gauge.pressure()
        : ((PressureSource) instrument).pressure();
  }

  /** In which the reference's pressures are shown. */
  Unit unit() {
    return unit;
  }

  /** How far from a point the reference may read. */
  double near() {
    return NEAR * schedule.covered();
  }

  /** Whether nothing that is connected can set or see the pressure. */
  boolean isBlind() {
    return controller == null && !reference.isConnected();
  }

  void vent() {
    present = Double.NaN;
    vent(bench, patience, acquisition::pause);
  }

  /** Learns the atmosphere, and finds a reference in the wrong mode before any pressure is set. */
  void prepare() {
    if (reference.needsZero()) {
      if (!schedule.absolute()) {
        vent();
      }
      reference.zero(schedule);
    }
    if (controller == null) {
      return;
    }
    vent();
    if (!schedule.absolute()) {
      goTo(0, Duration.ZERO);
      return;
    }
    atmosphere =
        !reference.isConnected()
            ? bench.operator().read("The manifold is vented. Type what the reference shows.", unit)
            : reference.pressure();
    // Assumption: the limits of the atmosphere in any laboratory.
    if (!(atmosphere > 50e3 && atmosphere < 120e3)) {
      throw new InstrumentFault(
          "When vented, the reference reads "
              + shown(atmosphere)
              + ", which is not the atmosphere. Absolute mode needs an absolute reference.");
    }
  }

  /** What someone who sets the pressure is told. */
  String request(double pressure, Duration wait) {
    String verb = pressure == present ? "Stay at " : "Go to ";
    return (isVented(pressure) ? "Vent" : reference.approach(pressure, verb + shown(pressure)))
        + (isBlind() && !wait.isZero()
            ? " and wait " + Rounded.digits(wait.toMillis() / 1e3, 6) + " s"
            : "")
        + ".";
  }

  /** The operator has confirmed the request by typing a reading. */
  void assume(double pressure) {
    present = pressure;
  }

  /** Returns once the pressure has been there for that long, and is stable. */
  void goTo(double pressure, Duration wait) {
    if (controller != null && pressure != present) {
      drive(controller, pressure);
    } else if (controller == null && (pressure != present || isBlind())) {
      bench.operator().carryOut(request(pressure, wait));
      reference.reached(pressure);
    }
    present = pressure;
    if (isBlind()) {
      return;
    }
    acquisition.dwell(wait);
    for (double seen = settled(); Math.abs(seen - pressure) > near(); seen = settled()) {
      String off = "The reference reads " + shown(seen) + " instead of " + shown(pressure) + ". ";
      if (controller != null) {
        throw new InstrumentFault(off + "Check its connection, its unit and its mode.");
      }
      bench.operator().carryOut(off + "Correct the pressure.");
      acquisition.dwell(wait);
    }
  }

  private boolean isVented(double pressure) {
    return pressure == 0 && !schedule.absolute();
  }

  private void drive(PressureSource source, double pressure) {
    if (isVented(pressure)) {
      vent();
      return;
    }
    source.control(pressure - atmosphere);
    await(
        () ->
            Math.abs(show(source.pressure() + atmosphere) - pressure)
                <= REACHED * schedule.covered(),
        patience,
        acquisition::pause,
        "The pressure did not reach "
            + shown(pressure)
            + ". Check the supply, and look for a leak");
  }

  /** The last of three readings that lie within the band. */
  private double settled() {
    Deque<Double> latest = new ArrayDeque<>();
    BooleanSupplier stable =
        () -> {
          latest.addLast(
              show(
                  reference.isConnected()
                      ? reference.pressure()
                      : requireNonNull(controller).pressure() + atmosphere));
          if (latest.size() > 3) {
            latest.removeFirst();
          }
          return latest.size() == 3 && Collections.max(latest) - Collections.min(latest) <= band;
        };
    await(
        stable,
        patience,
        poll -> acquisition.dwell(BETWEEN_READINGS),
        "The pressure did not become stable within "
            + shown(band)
            + ". Look for a leak, or allow more as \"stability\"");
    return latest.getLast();
  }

  private double show(double pressure) {
    stations.forEach(station -> station.acquisition().reading("Pressure", pressure, unit));
    return pressure;
  }

  String shown(double pressure) {
    return Rounded.inUnit(pressure, unit, 7);
  }

  private static void await(
      BooleanSupplier done, Duration limit, Consumer<Duration> pause, String failure) {
    new Polling(POLL, limit).until(done, pause, failure);
  }
}
