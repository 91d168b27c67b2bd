package org.pascaline.lab.acquisition;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.pascaline.lab.acquisition.LiveAcquisition.Stop;
import org.pascaline.lab.database.Outage;

/**
 * Stores a running run's traffic every second. A database that fails or falls silent thereby stops
 * the run, even in the middle of a long wait under pressure.
 */
final class Heartbeat implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Heartbeat.class);
  private static final long SECONDS_BETWEEN = 1;
  private static final long SECONDS_OF_SILENCE = 30;

  private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);
  private final Runnable store;
  private final LiveAcquisition live;

  @SuppressWarnings("FutureReturnValueIgnored") // A beat handles its own failure.
  Heartbeat(LiveAcquisition live, Runnable store) {
    this.live = live;
    this.store = store;
    timer.scheduleWithFixedDelay(this::beat, SECONDS_BETWEEN, SECONDS_BETWEEN, TimeUnit.SECONDS);
  }

  private void beat() {
    Future<?> silence =
        timer.schedule(() -> live.requestStop(Stop.DATABASE), SECONDS_OF_SILENCE, TimeUnit.SECONDS);
    try {
      store.run();
    } catch (RuntimeException e) {
      if (live.stop().isEmpty() && !Outage.caused(e)) {
        LOG.error("The database failed during a run", e);
      }
      live.requestStop(Stop.DATABASE);
    } finally {
      silence.cancel(false);
    }
  }

  @Override
  public void close() {
    timer.shutdown();
  }
}
