package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.Declarations.PATH_RANGE;
import static org.pascaline.methods.dropweight.Declarations.RAMP_PRESSURE;
import static org.pascaline.methods.dropweight.Declarations.RAMP_STEPS;
import static org.pascaline.methods.dropweight.Declarations.RAMP_TIME;
import static org.pascaline.methods.dropweight.Declarations.RESPONSE_RANGE;
import static org.pascaline.methods.dropweight.Declarations.REST;
import static org.pascaline.methods.dropweight.Declarations.THRESHOLD;
import static org.pascaline.methods.dropweight.Declarations.TRANSDUCERS;
import static org.pascaline.methods.dropweight.Declarations.VIBROMETER_SCALE;
import static org.pascaline.methods.dropweight.DropProcedure.DIGITIZER;
import static org.pascaline.methods.dropweight.DropProcedure.REFERENCE;
import static org.pascaline.methods.dropweight.DropProcedure.RELEASE;
import static org.pascaline.methods.dropweight.DropProcedure.SOURCE;
import static org.pascaline.methods.dropweight.DropProcedure.VIBROMETER;
import static org.pascaline.methods.dropweight.DropProcedure.VOLTMETER;
import static org.pascaline.methods.dropweight.DropProcedure.hasRamp;
import static org.pascaline.methods.dropweight.DropProcedure.heights;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pascaline.instruments.Digitizer;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Polling;
import org.pascaline.instruments.PressureSource;
import org.pascaline.instruments.Valve;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.units.Rounded;

/** One plan on the bench: the ramp, then the drops. */
final class Session {
  private static final Duration POLL = Duration.ofMillis(20);
  private static final Duration FOR_PRESSURE = Duration.ofMinutes(10);
  private static final Duration FOR_TRIGGER = Duration.ofSeconds(10);

  // The record, in seconds. The paper's pulses take 4 ms to 6 ms, and cavitation follows them.
  private static final double INTERVAL = 2e-6;
  private static final double BEFORE = 2e-3;
  private static final double AFTER = 8e-3;

  /** Of the path's range. */
  private static final double TRIGGER_LEVEL = 0.03;

  /** Assumed to hold the vibrometer's signal strength, in volts. */
  private static final double STRENGTH_RANGE = 5;

  private final Inputs plan;
  private final Bench bench;
  private final Acquisition acquisition;
  private final List<Double> heights;
  private final double scale;
  private final SessionRecords records;

  // In seconds, for the progress.
  private final double rampTime;
  private final double rest;

  Session(Inputs plan, Bench bench, Acquisition acquisition) {
    this.plan = plan;
    this.bench = bench;
    this.acquisition = acquisition;
    heights = heights(plan);
    scale = plan.quantity(VIBROMETER_SCALE).value();
    records = new SessionRecords(acquisition, scale);
    rampTime = hasRamp(plan) ? plan.quantity(RAMP_TIME).value() : 0;
    rest = plan.quantity(REST).value();
  }

  void run() {
    int ramps = hasRamp(plan) ? 1 : 0;
    int kept = acquisition.keptBefore();
    double done = kept == 0 ? 0 : rampTime + (kept - ramps) * rest;
    step("Venting the cell", done);
    bench.find(SOURCE).ifPresent(source -> vent(source, acquisition::pause));
    step("Setting the vibrometer's range", done);
    bench
        .get(VIBROMETER)
        .selectRange(
            scale < 1e-3
                ? Rounded.digits(scale * 1e6, 6) + "um/V"
                : Rounded.digits(scale * 1e3, 6) + "mm/V");
    if (kept < ramps) {
      ramp();
    }
    int first = Math.max(0, kept - ramps);
    if (first < heights.size()) {
      byHand(
          "Fit the piston and its retaining strings in place of the pressure line, with no air in"
              + " the cell.");
    }
    for (int i = first; i < heights.size(); i++) {
      drop(i);
    }
  }

  private void ramp() {
    PressureSource source = bench.get(SOURCE);
    byHand(
        "Secure the ball. Fit the pressure line in place of the piston, with no air in the cell.");
    int steps = plan.count(RAMP_STEPS);
    double top = plan.quantity(RAMP_PRESSURE).value();
    double[] pressures = new double[steps + 1];
    double[] paths = new double[steps + 1];
    int strength = bench.get(VIBROMETER).signalLevel();
    for (int i = 0; i <= steps; i++) {
      double setPoint = top * i / steps;
      step("Static ramp: " + Shown.pressure(setPoint), rampTime * Math.max(0, i - 1) / steps);
      if (i > 0) {
        source.control(setPoint);
        await(
            () -> Math.abs(source.pressure() - setPoint) < 0.002 * top,
            FOR_PRESSURE,
            acquisition::pause,
            "The pressure did not reach " + Shown.pressure(setPoint) + ". Look for a leak");
        acquisition.dwell(seconds(rampTime / steps));
      }
      if (bench.get(VIBROMETER).signalLevel() <= plan.quantity(THRESHOLD).value() * strength) {
        throw new InstrumentFault(
            "The vibrometer's signal is lost at "
                + Shown.pressure(setPoint)
                + ". Align it, and repeat the ramp.");
      }
      pressures[i] = bench.get(REFERENCE).pressure();
      paths[i] = scale * bench.get(VOLTMETER).value();
      // A reference that is shut off would otherwise show only after hours.
      if (Math.abs(pressures[i] - pressures[0] - setPoint) > 0.05 * top) {
        throw new InstrumentFault(
            "The reference gauge reads "
                + Shown.pressure(pressures[i])
                + " at a set point of "
                + Shown.pressure(setPoint)
                + ". Check its connection.");
      }
      records.showRamp(pressures, paths, i);
    }
    records.keepRamp(pressures, paths);
    step("Venting the cell", rampTime);
    vent(source, acquisition::pause);
  }

  private void drop(int index) {
    String height = Rounded.inUnit(heights.get(index), Shown.METRE, 4);
    String drop = "Drop " + (index + 1) + " of " + heights.size() + ", from " + height + ": ";
    double start = rampTime + index * rest;
    Valve release = bench.get(RELEASE);
    Digitizer digitizer = bench.get(DIGITIZER);
    step(drop + "raising the ball", start);
    release.shut();
    byHand(
        "Hang the ball on the magnet at "
            + height
            + ", set the catching tray, zero the vibrometer, and stand clear.");
    step(drop + "waiting for the fluid to clear", start);
    acquisition.dwell(seconds(rest));
    step(drop + "arming the digitizer", start + 0.9 * rest);
    List<Double> ranges =
        new ArrayList<>(List.of(plan.quantity(PATH_RANGE).value(), STRENGTH_RANGE));
    ranges.addAll(
        Collections.nCopies(plan.count(TRANSDUCERS), plan.quantity(RESPONSE_RANGE).value()));
    digitizer.arm(
        new Digitizer.Setup(ranges, INTERVAL, BEFORE, AFTER, TRIGGER_LEVEL * ranges.get(0)));
    await(digitizer::isArmed, FOR_TRIGGER, acquisition::pause, "The digitizer did not arm");
    step(drop + "releasing", start + 0.95 * rest);
    if (digitizer.isComplete()) {
      throw new InstrumentFault(
          "The digitizer triggered before the drop. Check the vibrometer for drift.");
    }
    release.open();
    await(
        digitizer::isComplete,
        FOR_TRIGGER,
        acquisition::pause,
        "The digitizer saw no pulse. Check the magnet, and that the vibrometer's output rises with"
            + " pressure");
    List<Digitizer.Trace> traces =
        IntStream.rangeClosed(1, ranges.size()).mapToObj(digitizer::fetch).toList();
    records.keepDrop(index + 1, heights.get(index), traces);
    for (int i = 2; i < traces.size(); i++) {
      if (traces.get(i).isClippedAt(ranges.get(i))) {
        throw new InstrumentFault(
            "Transducer "
                + (i - 1)
                + " is clipped in drop "
                + (index + 1)
                + ". Raise the digitizer's range for it.");
      }
    }
  }

  /** A simulated rig does its own handwork. */
  private void byHand(String request) {
    if (!acquisition.isSimulated()) {
      bench.operator().carryOut(request);
    }
  }

  private void step(String description, double secondsDone) {
    acquisition.step(description, secondsDone / (rampTime + heights.size() * rest));
  }

  static void vent(PressureSource source, Consumer<Duration> pause) {
    source.vent();
    await(source::isVented, FOR_PRESSURE, pause, "The pressure source did not finish venting");
  }

  private static void await(
      BooleanSupplier done, Duration limit, Consumer<Duration> pause, String failure) {
    new Polling(POLL, limit).until(done, pause, failure);
  }

  private static Duration seconds(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
