package org.pascaline.lab.acquisition;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.acquisition.LiveAcquisition.Stop;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.database.Outage;
import org.pascaline.lab.runs.Evaluations;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.runs.Whereabouts;
import org.pascaline.lab.servers.Contact;

/** The runs on this server's bench. Watching and stopping them needs no database. */
@ApplicationScoped
class OwnBench {
  private static final Logger LOG = Logger.getLogger(OwnBench.class);
  private static final Duration LONGEST_SHUTDOWN = Duration.ofMinutes(10);

  @Inject RunTransitions transitions;
  @Inject Whereabouts whereabouts;
  @Inject Runs runs;
  @Inject BenchRuns benchRuns;
  @Inject Evaluations evaluations;
  @Inject Alarms alarms;
  @Inject Watchers watchers;
  @Inject Event<Handling> handlings;

  private final Map<Long, LiveAcquisition> running = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  synchronized void start(Actor actor, Set<Long> ids) {
    if (threads.isShutdown()) {
      throw new Conflict("The server is stopping.");
    }
    alarms.recall();
    for (long id : ids) {
      Collection<Long> instruments = runs.get(id).plan().instruments().values();
      alarms.requireNoneOn(instruments);
      requireNoneSecuring(instruments);
    }
    List<Run> started = transitions.begin(actor, ids);
    LiveAcquisition live = new LiveAcquisition(started, transitions, watchers, handlings::fire);
    ids.forEach(each -> running.put(each, live));
    threads.execute(() -> carryOut(actor, started, live));
  }

  /** By the number of each run. */
  Map<Long, LiveAcquisition> running() {
    return Collections.unmodifiableMap(running);
  }

  LiveAcquisition live(long id) {
    LiveAcquisition live = running.get(id);
    if (live == null) {
      throw new Conflict("Run " + id + " is not running.");
    }
    return live;
  }

  synchronized void recover(Predicate<Run> gone) {
    alarms.recall();
    whereabouts.unfinishedHere().stream()
        .filter(left -> !running.containsKey(left))
        .map(runs::get)
        .forEach(run -> benchRuns.recover(run, gone.test(run)));
  }

  /** However short the loss, the others may have taken this server for dead. */
  void lose(@Observes Contact contact) {
    if (!contact.made()) {
      running.values().forEach(live -> live.requestStop(Stop.DATABASE));
    }
  }

  void shutDown(@Observes ShutdownEvent event) throws InterruptedException {
    threads.shutdown();
    for (LiveAcquisition live : running.values()) {
      live.requestStop(Stop.SHUTDOWN);
      live.questions().desert();
    }
    if (!threads.awaitTermination(LONGEST_SHUTDOWN.toSeconds(), TimeUnit.SECONDS)) {
      LOG.error("A rig may not be in its safe state. Check the bench by hand.");
    }
  }

  /** A run that another server has ended holds no leases, but may still be using its rig. */
  private void requireNoneSecuring(Collection<Long> instruments) {
    running.forEach(
        (id, live) -> {
          if (!live.isOffTheRig()
              && !Collections.disjoint(runs.get(id).plan().instruments().values(), instruments)
              && !whereabouts.isRunningHere(id)) {
            throw new Conflict("Run " + id + " is still bringing the rig to its safe state.");
          }
        });
  }

  private void carryOut(Actor actor, List<Run> all, LiveAcquisition live) {
    RunState outcome;
    try {
      try {
        outcome = benchRuns.carryOut(all, live, threads::isShutdown);
      } finally {
        for (Run run : all) {
          running.remove(run.id(), live);
          watchers.progressed(run.id());
        }
      }
    } catch (RuntimeException | Error e) {
      all.forEach(run -> giveUp(run, e));
      return;
    }
    if (outcome == RunState.ACQUIRED) {
      for (Run run : all) {
        try {
          evaluations.evaluate(actor, run.id());
        } catch (RuntimeException | Error e) {
          giveUp(run, e);
        }
      }
    }
  }

  private void giveUp(Run run, Throwable cause) {
    if (Outage.caused(cause)) {
      LOG.warnf("%s could not be completed without the database", run.title());
      return;
    }
    LOG.errorf(cause, "%s could not be completed", run.title());
    if (!threads.isShutdown()) {
      transitions.end(
          run.id(),
          RunState.INTERRUPTED,
          AuditTrail.SERVER,
          "An internal fault, which the server's log describes.",
          "");
    }
  }
}
