package org.pascaline.lab.acquisition;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;
import org.pascaline.lab.Plain;
import org.pascaline.lab.acquisition.LiveAcquisition.Stop;
import org.pascaline.lab.database.Outage;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.lab.runs.Whereabouts;
import org.pascaline.lab.servers.Contact;
import org.pascaline.lab.servers.Servers;

/** The rounds of a server that shares its database. On the embedded one they never begin. */
@ApplicationScoped
class Lookout {
  private static final Logger LOG = Logger.getLogger(Lookout.class);
  private static final Duration NEWS = Duration.ofMillis(100);
  private static final Duration ROUND = Duration.ofSeconds(1);

  /** After the bench has stopped, which has the default of 2500. */
  private static final int AFTER_THE_BENCH = 2600;

  @Inject Servers servers;
  @Inject Herald herald;
  @Inject Alarms alarms;
  @Inject OwnBench bench;
  @Inject OtherBenches others;
  @Inject Whereabouts whereabouts;
  @Inject RunTransitions transitions;

  private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(4);
  private final AtomicBoolean begun = new AtomicBoolean();

  void begin(@Observes Contact contact) {
    if (!begun.getAndSet(true)) {
      every(NEWS, herald::announce);
      every(NEWS, alarms::recallIfInDoubt);
      every(ROUND, this::endRunsOfTheDead);
      every(ROUND, this::stopRunsThatOthersEnded);
    }
  }

  void end(@Observes @Priority(AFTER_THE_BENCH) ShutdownEvent event) {
    timer.shutdown();
    if (begun.get()) {
      attempt(herald::announce);
    }
  }

  private void endRunsOfTheDead() {
    Set<String> gone = servers.gone();
    if (!gone.isEmpty()) {
      others.forget((id, seen) -> gone.contains(seen.server()));
      for (long run : whereabouts.runningOn(gone)) {
        transitions.abandon(run);
        alarms.doubt();
      }
    }
  }

  private void stopRunsThatOthersEnded() {
    bench
        .running()
        .forEach(
            (id, live) -> {
              if (!whereabouts.isRunningHere(id)) {
                live.requestStop(Stop.interruption("Another server has ended the run."));
              }
            });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // An attempt handles its own failure.
  private void every(Duration pause, Runnable task) {
    timer.scheduleWithFixedDelay(
        () -> {
          if (!attempt(task)) {
            LockSupport.parkNanos(ROUND.toNanos());
          }
        },
        0,
        pause.toMillis(),
        TimeUnit.MILLISECONDS);
  }

  private boolean attempt(Runnable task) {
    try {
      task.run();
      return true;
    } catch (RuntimeException e) {
      if (!Outage.caused(e) && !timer.isShutdown()) {
        LOG.warnf("The other servers could not be followed: %s", Plain.line(Outage.firstLine(e)));
      }
      return false;
    }
  }
}
