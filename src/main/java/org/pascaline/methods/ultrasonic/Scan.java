package org.pascaline.methods.ultrasonic;

import static org.pascaline.methods.ultrasonic.Declarations.INVERTED;
import static org.pascaline.methods.ultrasonic.Declarations.RECEIVED;
import static org.pascaline.methods.ultrasonic.Declarations.RECEIVED_WINDOW;
import static org.pascaline.methods.ultrasonic.Declarations.SENT;
import static org.pascaline.methods.ultrasonic.Declarations.SENT_WINDOW;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pascaline.formats.Channel;
import org.pascaline.formats.TimeBase;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.method.Parameter;
import org.pascaline.method.Plot;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.signal.Trace;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The time between two pulses. The envelope picks the cycle, and the phase the time within it. */
final class Scan {
  private static final int FEWEST_SAMPLES = 12;
  private static final int MOST_SAMPLES = 2_000_000;
  private static final double FEWEST_IN_A_CYCLE = 2.5;
  private static final int PLOTTED = 20_000;

  /** How much likelier than its neighbour the chosen cycle must be. */
  private static final double ODDS = 1000;

  private final Trace sent;
  private final Trace received;
  private final Burst burst;
  private final Correlogram correlogram;
  private final PhaseMatch match;
  private final int sign;
  private final int peak;
  private final double time;
  private final List<Warning> warnings = new ArrayList<>();

  static Scan of(Measurement measurement) {
    return new Scan(
        trace(measurement.channel(SENT)),
        trace(measurement.channel(RECEIVED)),
        measurement.inputs());
  }

  Scan(Trace sent, Trace received, Inputs inputs) {
    if (Math.abs(sent.interval() / received.interval() - 1) > 1e-6) {
      throw new Refusal("The sent and the received record differ in their sample interval.");
    }
    this.sent = sent;
    this.received = received;
    sign = inputs.flag(INVERTED) ? -1 : 1;
    burst = Burst.in(searched(sent, "sent", inputs, SENT_WINDOW), inputs.has(SENT_WINDOW));
    Trace record = searched(received, "received", inputs, RECEIVED_WINDOW);
    correlogram = new Correlogram(burst, record);
    peak =
        inputs.has(RECEIVED_WINDOW)
            ? correlogram.strongest()
            : correlogram.firstArrival(warnings::add);

    // Equal gates cut both pulses alike, so that the cut shifts no phase.
    int shift = (int) Math.round(correlogram.inPhase(peak, sign));
    int from = Math.max(0, -shift);
    int to = Math.min(burst.gate().size(), record.size() - shift);
    if (to - from < Math.max(FEWEST_SAMPLES / 2, burst.duration() / 4)) {
      throw Correlogram.noEcho(", but for a sliver at an end of the search");
    }
    match =
        PhaseMatch.of(
            Burst.cut(burst.gate(), from, to), Burst.cut(record, from + shift, to + shift), sign);
    if (!(match.distinctness() > 6 && match.likeness() > 0.3)) {
      throw Correlogram.noEcho(" with the shape of the sent one");
    }
    if (match.period() < FEWEST_IN_A_CYCLE) {
      throw new Refusal(
          "The sample rate is too low: a cycle has "
              + Rounded.digits(match.period(), 2)
              + " samples, and needs "
              + FEWEST_IN_A_CYCLE
              + ".");
    }
    time = correlogram.lag(shift + match.fraction());
    doubtTheCycle(Math.abs(shift + match.fraction() - correlogram.top(peak)));
  }

  /** As the digitizer counts it, in seconds. */
  double time() {
    return time;
  }

  /** From noise, and from a change of the pulse's shape. */
  Spread spread() {
    return new Spread(match.standard() * sent.interval(), Distribution.T, match.dof());
  }

  /** Of the carrier, in seconds. */
  double period() {
    return match.period() * sent.interval();
  }

  List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** Both records, with the middle of each pulse. */
  Plot signals(String suffix, boolean certified) {
    double middle = burst.gate().time((burst.first() + burst.last()) / 2.0);
    return new Plot(
        "signals",
        "Sent and received pulses" + suffix,
        certified,
        Plot.Axis.linear("Time", Shown.MICROSECOND),
        Plot.Axis.linear("Signal", Unit.of("V")),
        sent.equals(received)
            ? List.of(series("Record", sent))
            : List.of(series("Sent", sent), series("Received", received)),
        List.of(new Plot.Marker(middle, "Sent"), new Plot.Marker(middle + time, "Received")));
  }

  Plot correlation(String suffix) {
    return new Plot(
        "correlation",
        "Cross-correlation" + suffix,
        true,
        Plot.Axis.linear("Lag", Shown.MICROSECOND),
        Plot.Axis.linear("Correlation", Unit.ONE),
        correlogram.around(peak, sign).stream().map(series -> series.thinned(PLOTTED)).toList(),
        List.of(new Plot.Marker(time, "In phase")));
  }

  private void doubtTheCycle(double offset) {
    // The envelope is timed by the bandwidth as the phase is by the carrier.
    double envelopeNoise = match.standard() * match.carrier() / match.bandwidth();
    boolean apart = offset > match.period() / 4;
    double logOdds =
        match.period() * (match.period() - 2 * offset) / (2 * envelopeNoise * envelopeNoise);
    if (apart || logOdds < StrictMath.log(ODDS)) {
      warnings.add(
          new Warning(
              "cycle-slip",
              (apart
                      ? "Envelope and phase are "
                          + Rounded.digits(offset / match.period(), 2)
                          + " cycles apart. Check \"inverted\" and the windows. "
                      : "Noise or distortion blurs the envelope. ")
                  + "The time of flight may have slipped by a cycle of "
                  + Rounded.inUnit(period(), Shown.NANOSECOND, 3)
                  + (apart ? " or half of one" : "")
                  + ", which its uncertainty does not hold."));
    }
  }

  private static Plot.Series series(String label, Trace trace) {
    double[] times = IntStream.range(0, trace.size()).mapToDouble(trace::time).toArray();
    return Plot.Series.of(label, Plot.Style.LINE, times, trace.values()).thinned(PLOTTED);
  }

  private static Trace trace(Channel channel) {
    if (channel.time() instanceof TimeBase.Even even) {
      return new Trace(even.start(), even.interval(), channel.values());
    }
    throw new Refusal(
        "The column "
            + Spelling.quote(channel.name())
            + " needs an even time base. Give a time column with equal steps, or its"
            + " \"interval\".");
  }

  private static Trace searched(Trace trace, String which, Inputs inputs, Parameter window) {
    long from = 0;
    long to = trace.size();
    String what = "The " + which + " record";
    if (inputs.has(window)) {
      List<Input> ends = inputs.quantities(window);
      from = Math.max(from, Math.round(trace.index(ends.get(0).value())));
      to = Math.min(to - 1, Math.round(trace.index(ends.get(1).value()))) + 1;
      what = "The window \"" + window.name() + "\"";
    }
    if (to - from < FEWEST_SAMPLES || to - from > MOST_SAMPLES) {
      throw new Refusal(
          what
              + " holds "
              + Math.max(0, to - from)
              + " samples, but the search for a pulse takes "
              + FEWEST_SAMPLES
              + " to "
              + MOST_SAMPLES
              + ". The record runs from "
              + Shown.time(trace.start())
              + " to "
              + Shown.time(trace.time(trace.size() - 1))
              + ".");
    }
    Trace part = Burst.cut(trace, (int) from, (int) to);
    for (int i = 0; i < part.size(); i++) {
      if (!Double.isFinite(part.values()[i])) {
        throw new Refusal(
            what + " has a missing or overloaded sample at " + Shown.time(part.time(i)) + ".");
      }
    }
    return part;
  }
}
