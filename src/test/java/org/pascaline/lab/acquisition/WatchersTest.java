package org.pascaline.lab.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.pascaline.Waiting;

class WatchersTest {
  @Test
  void aStalledWatcherHoldsUpNeitherTheBenchNorOthersAndThenGetsTheNewsOnce() {
    Watchers watchers = new Watchers();
    Semaphore stall = new Semaphore(0);
    AtomicInteger slow = new AtomicInteger();
    AtomicInteger progress = new AtomicInteger();
    AtomicInteger seen = new AtomicInteger();
    watchers.watch(
        1,
        () -> {
          slow.incrementAndGet();
          stall.acquireUninterruptibly();
        });
    watchers.watch(1, () -> seen.set(progress.get()));

    watchers.progressed(1);
    Waiting.until(slow::get, calls -> calls == 1);
    while (progress.get() < 10_000) {
      progress.incrementAndGet();
      watchers.progressed(1);
    }
    Waiting.until(seen::get, latest -> latest == 10_000);
    assertThat(slow).hasValue(1);
    stall.release(2);
    assertThat(Waiting.until(slow::get, calls -> calls > 1)).isEqualTo(2);
    watchers.close();
  }
}
