package org.pascaline.methods.ultrasonic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pascaline.methods.ultrasonic.Declarations.FREQUENCY;
import static org.pascaline.methods.ultrasonic.Declarations.RECEIVED;
import static org.pascaline.methods.ultrasonic.Declarations.RECEIVED_RANGE;
import static org.pascaline.methods.ultrasonic.Declarations.RECORD_LENGTH;
import static org.pascaline.methods.ultrasonic.Declarations.SENT;
import static org.pascaline.methods.ultrasonic.Declarations.SENT_RANGE;
import static org.pascaline.methods.ultrasonic.Declarations.THERMOMETER_ERROR;
import static org.pascaline.methods.ultrasonic.Declarations.TIME_BASE_ERROR;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Digitizer;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Thermometer;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.DataRole;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.signal.Trace;
import org.pascaline.metrology.units.Unit;

/**
 * One burst from the digitizer: the sent pulse on channel 1, and the received one on channel 2. The
 * pulser runs freely.
 */
record Capture(Trace sent, Trace received) {
  static final InstrumentRole<Digitizer> DIGITIZER =
      new InstrumentRole<>("digitizer", "Digitizer", Digitizer.class, TIME_BASE_ERROR, false);
  static final InstrumentRole<Thermometer> THERMOMETER =
      new InstrumentRole<>(
          "thermometer", "Thermometer in the cell", Thermometer.class, THERMOMETER_ERROR, false);

  private static final int SAMPLES_IN_A_CYCLE = 20;
  private static final int CYCLES_BEFORE = 10;
  private static final int MOST_SAMPLES = 50_000;
  private static final Duration POLL = Duration.ofMillis(10);
  private static final int POLLS = 500;

  /** Refuses a record that is too long. */
  static Digitizer.Setup setup(Inputs plan) {
    double cycle = 1 / plan.quantity(FREQUENCY).value();
    double after = plan.quantity(RECORD_LENGTH).value();
    double longest = cycle * ((double) MOST_SAMPLES / SAMPLES_IN_A_CYCLE - CYCLES_BEFORE);
    if (after > longest) {
      throw new Refusal(
          "At this frequency the length of the record may be " + Shown.time(longest) + " at most.");
    }
    double range = plan.quantity(SENT_RANGE).value();
    return new Digitizer.Setup(
        List.of(range, plan.quantity(RECEIVED_RANGE).value()),
        cycle / SAMPLES_IN_A_CYCLE,
        CYCLES_BEFORE * cycle,
        after,
        range / 10);
  }

  static Capture take(Inputs plan, Bench bench, Acquisition acquisition) {
    Digitizer digitizer = bench.get(DIGITIZER);
    Digitizer.Setup setup = setup(plan);
    digitizer.arm(setup);
    for (int poll = 0; !(digitizer.isArmed() && digitizer.isComplete()); poll++) {
      if (poll == POLLS) {
        throw new InstrumentFault(
            "The digitizer saw no burst. Check the pulser, and the range for the sent burst.");
      }
      acquisition.pause(POLL);
    }
    Digitizer.Trace sent = fetch(digitizer, 1, setup, SENT_RANGE);
    Digitizer.Trace received = fetch(digitizer, 2, setup, RECEIVED_RANGE);
    sent.requireTimeBaseOf(received);
    return new Capture(
        new Trace(sent.start(), sent.interval(), sent.volts()),
        new Trace(received.start(), received.interval(), received.volts()));
  }

  private static Digitizer.Trace fetch(
      Digitizer digitizer, int channel, Digitizer.Setup setup, Parameter range) {
    Digitizer.Trace trace = digitizer.fetch(channel);
    if (trace.isClippedAt(setup.ranges().get(channel - 1))) {
      throw new InstrumentFault(
          "Channel "
              + channel
              + " is clipped. Lower the gain, or raise \""
              + range.label()
              + "\".");
    }
    return trace;
  }

  /** Shows the pulses. A capture without an echo stops the run before it is kept, to be retaken. */
  Scan show(Inputs plan, Acquisition acquisition, String suffix) {
    try {
      Scan scan = new Scan(sent, received, plan);
      acquisition.show(scan.signals(suffix, false));
      acquisition.reading("Time between the pulses", scan.time(), Shown.MICROSECOND);
      return scan;
    } catch (Refusal refusal) {
      throw new InstrumentFault(String.valueOf(refusal.getMessage()), refusal);
    }
  }

  /** Stores it as one measurement, with readings in SI. */
  void keep(Acquisition acquisition, String file, Map<Parameter, Double> readings) {
    ObjectNode inputs = Json.object();
    readings.forEach(
        (parameter, value) -> {
          Unit unit = ((Kind.Scalar) parameter.kind()).unit();
          inputs.set(
              parameter.name(),
              StatedQuantity.json(Math.rint(unit.fromSi(value) * 1e7) / 1e7, unit.symbol()));
        });
    ObjectNode data = Json.object();
    data.set(SENT.name(), DataRole.column(file, "Sent"));
    data.set(RECEIVED.name(), DataRole.column(file, "Received"));
    StringBuilder csv = new StringBuilder("Time [µs],Sent [V],Received [V]\n");
    for (int i = 0; i < sent.size(); i++) {
      csv.append(decimal(sent.time(i) * 1e6, 9))
          .append(',')
          .append(decimal(sent.values()[i], 7))
          .append(',')
          .append(decimal(received.values()[i], 7))
          .append('\n');
    }
    acquisition.keep(inputs, data, file, csv.toString().getBytes(UTF_8));
  }

  private static String decimal(double value, int places) {
    return BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, places)), places)
        .stripTrailingZeros()
        .toPlainString();
  }
}
