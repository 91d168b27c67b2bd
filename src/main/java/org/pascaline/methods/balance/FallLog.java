package org.pascaline.methods.balance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pascaline.instruments.Meter;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Plot;
import org.pascaline.method.Plot.Axis;
import org.pascaline.method.Plot.Series;
import org.pascaline.metrology.units.Unit;

/** The positions of one fall as the gauge gave them, with their times, in SI. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FallLog(double[] times, double[] positions) {
  static final String COLUMN = "Position";

  private static final Unit MILLIMETRE = Unit.of("mm");

  /** Logs a fall, and shows it with its line as it grows. */
  static FallLog take(Meter gauge, Schedule schedule, Acquisition acquisition, String place) {
    double[] times = new double[schedule.samples()];
    double[] positions = new double[times.length];
    long start = System.nanoTime();
    for (int i = 0; i < times.length; i++) {
      if (i > 0) {
        acquisition.dwell(JacketSession.seconds(schedule.interval()));
      }
      long asked = System.nanoTime() - start;
      positions[i] = gauge.value();
      // A simulated piston falls by one interval from reading to reading, however fast they come.
      times[i] =
          acquisition.isSimulated()
              ? i * schedule.interval()
              : (asked + System.nanoTime() - start) / 2e9;
      acquisition.reading("Piston position", positions[i], MILLIMETRE);
      if (i >= 2) {
        new FallLog(Arrays.copyOf(times, i + 1), Arrays.copyOf(positions, i + 1))
            .show(acquisition, place);
      }
    }
    return new FallLog(times, positions);
  }

  Fall fall() {
    return new Fall(times, positions);
  }

  private void show(Acquisition acquisition, String place) {
    Fall fall = fall();
    double[] ends = {times[0], times[times.length - 1]};
    acquisition.reading("Fall rate", fall.rate(), Declarations.SPEED);
    acquisition.show(
        new Plot(
            "position",
            place + ": piston position",
            false,
            Axis.linear("Time", Unit.of("s")),
            Axis.linear(COLUMN, MILLIMETRE),
            List.of(
                Series.of("Read", Plot.Style.POINTS, times, positions),
                Series.of(
                    "Fit", Plot.Style.LINE, ends, Arrays.stream(ends).map(fall::at).toArray())),
            List.of()));
  }

  byte[] csv() {
    return IntStream.range(0, times.length)
        .mapToObj(
            i -> String.format(Locale.ROOT, "%.6f,%.7f", times[i], MILLIMETRE.fromSi(positions[i])))
        .collect(Collectors.joining("\n", "Time [s]," + COLUMN + " [mm]\n", "\n"))
        .getBytes(UTF_8);
  }
}
