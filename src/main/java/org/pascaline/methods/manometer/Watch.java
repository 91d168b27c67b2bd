package org.pascaline.methods.manometer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.function.ToDoubleFunction;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Meter;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** Reads the bath and the sphere at the plan's interval, shows them, and keeps the log. */
final class Watch {
  /** Somebody at a telescope is asked for one height in this many readings. */
  private static final int TYPED_EVERY = 10;

  /** A simulated rig's time goes by its readings, so this wait only lets people follow it. */
  private static final Duration SIMULATED_INTERVAL = Duration.ofMillis(3);

  private final Inputs plan;
  private final SearchPlan search;
  private final Bench bench;
  private final Acquisition acquisition;
  private final Meter gauge;
  private final Sheet log = new Sheet("Time [s]");
  private final long began = System.nanoTime();

  Watch(Inputs plan, SearchPlan search, Bench bench, Acquisition acquisition) {
    this.plan = plan;
    this.search = search;
    this.bench = bench;
    this.acquisition = acquisition;
    gauge = bench.get(FlotationProcedure.HEIGHT_GAUGE);
  }

  /** Waits for the next reading. A typed height is left out of most, unless it is needed. */
  Sheet.Row next(boolean needsHeight) {
    int count = log.rows().size();
    boolean simulated = acquisition.isSimulated();
    acquisition.pause(
        simulated ? SIMULATED_INTERVAL : Duration.ofMillis(Math.round(1e3 * search.interval())));
    double time =
        simulated ? count * search.interval() : Math.rint((System.nanoTime() - began) / 1e6) / 1e3;
    if (time > search.longest()) {
      throw new InstrumentFault(
          "The flotation temperature was not bracketed within \"longestSearch\", "
              + Rounded.inUnit(search.longest(), Unit.of("h"), 3)
              + ". Start nearer to it, or take larger steps.");
    }
    Thermometers.Pair pair = Thermometers.read(plan, bench, acquisition);
    double height = Double.NaN;
    if (needsHeight || gauge.typedIn().isEmpty() || count % TYPED_EVERY == 0) {
      height = gauge.value();
      acquisition.reading("Height", height, Shown.MILLIMETRE);
    }
    Sheet.Row row = new Sheet.Row(time, height, pair);
    log.add(row);
    SinkingLog.inTime(
            column(Sheet.Row::key),
            column(Sheet.Row::height),
            column(one -> one.thermometers().mean()))
        .forEach(acquisition::show);
    return row;
  }

  private double[] column(ToDoubleFunction<Sheet.Row> value) {
    return log.rows().stream().mapToDouble(value).toArray();
  }

  void keep(ObjectNode inputs) {
    log.keep(acquisition, inputs, "search.csv");
  }
}
