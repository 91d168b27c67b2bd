package org.pascaline.instruments;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pascaline.metrology.units.Rounded;

/** Waits for an instrument to get somewhere. */
public record Polling(Duration interval, Duration limit) {
  /**
   * Asks until it is done.
   *
   * @param pause waits between two questions, and may throw to give up
   * @throws InstrumentFault with the failure, once the limit has passed
   */
  public void until(BooleanSupplier done, Consumer<Duration> pause, String failure) {
    long start = System.nanoTime();
    while (!done.getAsBoolean()) {
      if (System.nanoTime() - start > limit.toNanos()) {
        throw new InstrumentFault(
            failure + " (waited " + Rounded.digits(limit.toMillis() / 1e3, 3) + " s).");
      }
      pause.accept(interval);
    }
  }
}
