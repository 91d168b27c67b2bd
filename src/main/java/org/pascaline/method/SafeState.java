package org.pascaline.method;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.pascaline.instruments.InstrumentFault;

/** The way to a rig's safe state, on which every part is tried even if another fails. */
public final class SafeState {
  private final List<String> dangers = new ArrayList<>();

  /** An interrupted thread would not wait; the interrupt is handed back at the end. */
  private final boolean interrupted = Thread.interrupted();

  /** A wait that no request to stop can end. */
  public static void pause(Duration time) {
    LockSupport.parkNanos(time.toNanos());
  }

  /**
   * Secures one part. It is tried twice, since a connection that died unnoticed fails once.
   *
   * @param danger what people are told if it fails
   */
  public SafeState secure(String danger, Runnable action) {
    try {
      action.run();
    } catch (RuntimeException unnoticed) {
      try {
        action.run();
      } catch (RuntimeException fault) {
        dangers.add(danger + " " + fault.getMessage());
      }
    }
    return this;
  }

  /** Throws an {@link InstrumentFault} that names every part which is not secured. */
  public void confirm() {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (!dangers.isEmpty()) {
      throw new InstrumentFault(String.join(" ", dangers));
    }
  }
}
