package org.pascaline.instruments.simulator;

import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Keysight InfiniiVision. */
public final class OscilloscopeSimulator extends SingleShotSimulator {
  /** The one value of each of these settings that is simulated. */
  private static final Pattern FIXED =
      Pattern.compile(
          ":CHANNEL[1-4]:(DISPLAY 1|PROBE 1|INVERT 0|COUPLING DC|OFFSET 0)"
              + "|:TIMEBASE:(MODE MAIN|REFERENCE CENTER)|:ACQUIRE:(MODE RTIM|TYPE HRES)"
              + "|:TRIGGER:(MODE EDGE|SOURCE CHAN1|EDGE:SLOPE POSITIVE|SWEEP NORMAL)"
              + "|:WAVEFORM:(FORMAT WORD|UNSIGNED ON|BYTEORDER MSBFIRST|POINTS:MODE RAW)");

  private final String serial;
  private boolean armEvent;

  /** The noise of each channel is in volts, root mean square. */
  public OscilloscopeSimulator(String serial, double noise, long seed) {
    super(noise, seed);
    this.serial = serial;
  }

  @Override
  @Nullable String answer(String header, String argument) {
    return switch (header) {
      case "*IDN?" -> "SIMULATED,DSOX1204G," + serial + ",1.0";
      case ":SYSTEM:ERROR?" -> nextError();
      case ":OPER:COND?" -> running ? "+8" : "+0";
      case ":AER?" -> {
        String reply = armEvent ? "+1" : "+0";
        armEvent = false;
        yield reply;
      }
      case ":TER?" -> {
        String reply = triggerEvent ? "+1" : "+0";
        triggerEvent = false;
        yield reply;
      }
      case ":WAVEFORM:PREAMBLE?" ->
          String.format(
              Locale.ROOT,
              "+1,+3,%+d,+1,%+.8E,%+.8E,+0,%+.8E,+0.0E+00,%+d",
              points,
              span / points,
              start(),
              ranges[source] / WORDS,
              WORDS / 2);
      case ":WAVEFORM:DATA?" -> block(0, points, WORDS / 2, ByteOrder.BIG_ENDIAN);
      default -> {
        set(header, argument);
        yield null;
      }
    };
  }

  private void set(String header, String argument) {
    switch (header) {
      case "*CLS" -> errors.clear();
      case ":STOP" -> running = false;
      case ":SINGLE" -> {
        single();
        armEvent = true;
      }
      case ":CHANNEL1:RANGE" -> ranges[0] = inRange(argument, 0.008, 40, ranges[0]);
      case ":CHANNEL2:RANGE" -> ranges[1] = inRange(argument, 0.008, 40, ranges[1]);
      case ":CHANNEL3:RANGE" -> ranges[2] = inRange(argument, 0.008, 40, ranges[2]);
      case ":CHANNEL4:RANGE" -> ranges[3] = inRange(argument, 0.008, 40, ranges[3]);
      case ":TIMEBASE:RANGE" -> span = inRange(argument, 1e-7, 500, span);
      case ":TIMEBASE:POSITION" -> position = inRange(argument, -500, 500, position);
      case ":TRIGGER:LEVEL" -> level = inRange(argument, -40, 40, level);
      case ":WAVEFORM:POINTS" -> points = (int) inRange(argument, 100, 62_500, points);
      case ":WAVEFORM:SOURCE" -> select(argument);
      default -> fixed(FIXED, header, argument);
    }
  }
}
