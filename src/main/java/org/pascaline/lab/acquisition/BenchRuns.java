package org.pascaline.lab.acquisition;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.lab.acquisition.LiveAcquisition.Stop;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.method.Station;
import org.pascaline.method.Supervisor;
import org.pascaline.metrology.Refusal;

/** Takes a run, or the runs on one manifold, from the instruments' check to the stored end. */
@ApplicationScoped
class BenchRuns {
  private static final Logger LOG = Logger.getLogger(BenchRuns.class);
  private static final Duration RETRY = Duration.ofSeconds(1);

  /** Alarms are indexed, and an entry of an index in PostgreSQL holds some 2700 bytes. */
  private static final int LONGEST_ALARM = 800;

  @Inject RunTransitions transitions;
  @Inject Alarms alarms;
  @Inject Probes probes;
  @Inject Event<BenchSetUp> setUps;

  /**
   * Acquires, makes the rig safe, and stores how it ended.
   *
   * @param leaving whether the server is stopping, and can no longer wait for its database
   */
  RunState carryOut(List<Run> runs, LiveAcquisition live, BooleanSupplier leaving) {
    Run first = runs.get(0);
    for (Run run : runs) {
      probes.close(run.plan().instruments().values());
      setUps.fire(new BenchSetUp(run.method(), run.inputs()));
    }
    Supervisor.Outcome outcome;
    try (Heartbeat unused = new Heartbeat(live, () -> storeTraffic(runs, live.log()));
        ConnectedBench bench =
            new ConnectedBench(
                runs, live.log(), live.questions()::on, live.questions().operator())) {
      Runnable securing =
          () -> {
            live.questions().secure();
            live.announce("Bringing the rig to its safe state");
          };
      List<Station> stations =
          runs.stream()
              .map(
                  run ->
                      new Station(
                          runs.size() > 1 ? nameOf(run) : "",
                          run.inputs(),
                          bench.of(run),
                          live.of(run)))
              .toList();
      outcome = Supervisor.carryOut(first.method().procedure().orElseThrow(), stations, securing);
    }
    live.leaveTheRig();
    Stop ending = ending(first, outcome, live);
    while (true) {
      try {
        return end(runs, live.log(), ending, outcome.danger());
      } catch (RuntimeException e) {
        if (leaving.getAsBoolean()) {
          throw e;
        }
        live.announce("The bench has stopped. Waiting for the database");
        LockSupport.parkNanos(RETRY.toNanos());
      }
    }
  }

  /**
   * Ends a run that the server's last life left running.
   *
   * @param gone whether its rig was a simulator, which ended with that life
   */
  void recover(Run run, boolean gone) {
    TrafficLog log = new TrafficLog();
    log.of("run").note(Stop.SHUTDOWN.remark());
    Optional<Throwable> danger = Optional.empty();
    if (!gone) {
      try (ConnectedBench bench =
          new ConnectedBench(List.of(run), log, name -> Attendant.ABSENT, Attendant.ABSENT)) {
        danger = Supervisor.makeSafe(run.method().procedure().orElseThrow(), bench.of(run));
      }
    }
    end(List.of(run), log, secured(Stop.SHUTDOWN, danger), danger);
  }

  private static String nameOf(Run run) {
    RunPlan plan = run.plan();
    return plan.device()
        + (plan.deviceSerial().isEmpty() ? "" : " no. " + plan.deviceSerial())
        + " (run "
        + run.id()
        + ")";
  }

  private static Stop ending(Run run, Supervisor.Outcome outcome, LiveAcquisition live) {
    String fault = outcome.fault().map(e -> describe(run, e)).orElse("");
    Stop stop =
        switch (outcome.ending()) {
          case COMPLETE -> new Stop(RunState.ACQUIRED, AuditTrail.SERVER, "");
          case ABORTED -> live.stop().orElse(Stop.SHUTDOWN);
          case FAULT -> Stop.interruption(fault);
          case NOT_STARTED ->
              new Stop(RunState.PLANNED, AuditTrail.SERVER, fault + " Nothing was set or moved.");
        };
    return outcome.ending() == Supervisor.Ending.NOT_STARTED
        ? stop
        : secured(stop, outcome.danger());
  }

  private static Stop secured(Stop stop, Optional<Throwable> danger) {
    if (danger.isPresent()) {
      return new Stop(
          RunState.INTERRUPTED,
          stop.username(),
          stop.remark() + " The safe state could not be confirmed.");
    }
    return stop.outcome() == RunState.ACQUIRED
        ? stop
        : new Stop(
            stop.outcome(), stop.username(), stop.remark() + " The rig is in its safe state.");
  }

  private RunState end(List<Run> runs, TrafficLog log, Stop ending, Optional<Throwable> danger) {
    String cause = danger.map(e -> describe(runs.get(0), e)).orElse("");
    String alarm = cause.length() > LONGEST_ALARM ? cause.substring(0, LONGEST_ALARM) + "…" : cause;
    if (!alarm.isEmpty()) {
      // First, because it needs no database.
      runs.forEach(run -> alarms.raise(run, alarm));
    }
    storeTraffic(runs, log);
    RunState state = ending.outcome();
    // The first run holds the leases of all, so it ends last.
    for (int i = runs.size() - 1; i >= 0; i--) {
      Run run = runs.get(i);
      boolean resumed = ending.outcome() == RunState.PLANNED && !run.measurements().isEmpty();
      transitions.end(
          run.id(),
          resumed ? RunState.INTERRUPTED : ending.outcome(),
          ending.username(),
          (ending.remark() + " " + cause).strip(),
          alarm);
      state = transitions.reclaim(run.id(), alarm);
      alarms.settle(run.id());
    }
    return state;
  }

  private void storeTraffic(List<Run> runs, TrafficLog log) {
    log.store(text -> transitions.log(runs.stream().map(Run::id).toList(), text));
  }

  private static String describe(Run run, Throwable e) {
    if (e instanceof InstrumentFault || e instanceof Refusal) {
      return requireNonNull(e.getMessage());
    }
    LOG.errorf(e, "%s met an internal fault", run.title());
    return "An internal fault, which the server's log describes.";
  }
}
