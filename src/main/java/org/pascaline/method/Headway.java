package org.pascaline.method;

import java.util.concurrent.CancellationException;

/** Where a long evaluation says how far it is. No number depends on it. */
@FunctionalInterface
public interface Headway {
  /** Nobody watches. Interrupting the thread still cancels. */
  Headway NONE =
      (step, fraction) -> {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
      };

  /**
   * Announces the next step.
   *
   * @param fraction of the whole evaluation, from 0 to 1
   * @throws CancellationException if the result is no longer wanted
   */
  void report(String step, double fraction);
}
