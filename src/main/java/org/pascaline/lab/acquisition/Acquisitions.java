package org.pascaline.lab.acquisition;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.Typed;
import org.pascaline.lab.acquisition.LiveAcquisition.Stop;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.runs.Evaluations;
import org.pascaline.lab.runs.Manifold;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.lab.runs.Runs;
import org.pascaline.metrology.Refusal;

/** Starts, watches and stops runs on the bench. Watching and stopping need no database. */
@ApplicationScoped
public class Acquisitions {
  private static final Logger LOG = Logger.getLogger(Acquisitions.class);
  private static final Duration LONGEST_SHUTDOWN = Duration.ofMinutes(10);

  @Inject RunTransitions transitions;
  @Inject Runs runs;
  @Inject BenchRuns benchRuns;
  @Inject Evaluations evaluations;
  @Inject Alarms alarms;
  @Inject Watchers watchers;
  @Inject Event<Handling> handlings;

  private final Map<Long, LiveAcquisition> running = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /**
   * Starts a planned run, or resumes a stopped one after its stored measurements. It returns at
   * once; the run goes on whether or not anyone watches, and is then evaluated.
   */
  public Run start(Actor actor, long id) {
    return start(actor, id, List.of());
  }

  /** The same for several devices on one manifold: either all of the runs start, or none. */
  public synchronized Run start(Actor actor, long id, List<Long> companions) {
    actor.require(Role.OPERATOR, "start a run");
    if (threads.isShutdown()) {
      throw new Conflict("The server is stopping.");
    }
    Set<Long> ids = new TreeSet<>(companions);
    ids.add(id);
    if (ids.size() > Manifold.MOST) {
      throw new Refusal("A manifold takes at most " + Manifold.MOST + " devices.");
    }
    ids.forEach(each -> alarms.requireNoneOn(runs.get(each).plan().instruments().values()));
    List<Run> started = transitions.begin(actor, ids);
    LiveAcquisition live = new LiveAcquisition(started, transitions, watchers, handlings::fire);
    ids.forEach(each -> running.put(each, live));
    threads.execute(() -> carryOut(actor, started, live));
    return started.stream().filter(run -> run.id() == id).findFirst().orElseThrow();
  }

  /**
   * The runs that could be started with this one: planned ones, or stopped ones if it is stopped.
   */
  public List<Run> possibleCompanions(long id) {
    Run run = runs.get(id);
    if (Manifold.procedureOf(run).isEmpty()) {
      return List.of();
    }
    Set<RunState> states =
        run.state().isStopped()
            ? Set.of(RunState.ABORTED, RunState.INTERRUPTED)
            : Set.of(RunState.PLANNED);
    return runs.search("", states, new Slice(0, Slice.LONGEST)).stream()
        .filter(other -> other.id() != id && other.method().equals(run.plan().method()))
        .map(other -> runs.get(other.id()))
        .filter(other -> Manifold.objection(run, other).isEmpty())
        .toList();
  }

  /**
   * Asks the run to stop, with all on its manifold. Anyone may: whoever sees a danger must not have
   * to find an operator.
   */
  public void abort(Actor actor, long id) {
    live(id)
        .requestStop(
            new Stop(RunState.ABORTED, actor.username(), "Aborted by " + actor.name() + "."));
  }

  /**
   * Answers the run's open question.
   *
   * @param value in the question's unit; null to confirm that something was done
   */
  public void answer(Actor actor, long id, long question, @Nullable Double value) {
    answer(actor, id, question, value, null);
  }

  /**
   * The same where yes or no has to be said.
   *
   * @param confirmed the decision that was asked for, or that a doubtful reading is meant
   * @throws Doubt if a reading is far from nominal and not confirmed
   */
  public void answer(
      Actor actor, long id, long question, @Nullable Double value, @Nullable Boolean confirmed) {
    actor.require(Role.OPERATOR, "answer for an instrument");
    live(id)
        .questions()
        .answer(
            question,
            value,
            confirmed,
            (ids, words) -> transitions.attended(actor, ids, "answered", words));
  }

  /**
   * Corrects a typed reading while its grid is open. The old value and the reason are kept.
   *
   * @param value in the grid's unit
   * @throws Doubt if it is far from nominal and not confirmed
   */
  public void correct(
      Actor actor, long id, Progress.Place place, double value, String reason, boolean confirmed) {
    actor.require(Role.OPERATOR, "correct a reading");
    LiveAcquisition live = live(id);
    live.grid(place.grid())
        .correct(
            place.cell(),
            value,
            Typed.required("The reason", reason),
            confirmed,
            (ids, words) -> {
              transitions.attended(actor, ids, "corrected a reading", words);
              live.log().of("operator").note(words);
            });
  }

  /** Empty unless the run is running. */
  public Optional<Progress> progress(long id) {
    return Optional.ofNullable(running.get(id)).map(live -> live.progress(id));
  }

  /** Every running run, by its number. */
  public Map<Long, Progress> all() {
    Map<Long, Progress> all = new TreeMap<>();
    running.forEach((id, live) -> all.put(id, live.progress(id)));
    return all;
  }

  /**
   * At start-up: makes safe and ends the runs that the server's last life left running.
   *
   * @param gone whether a run's rig was a simulator, which ended with that life
   */
  public synchronized void recover(Predicate<Run> gone) {
    alarms.recall();
    runs.search("", Set.of(RunState.RUNNING), new Slice(0, Slice.LONGEST)).stream()
        .filter(left -> !running.containsKey(left.id()))
        .map(left -> runs.get(left.id()))
        .forEach(run -> benchRuns.recover(run, gone.test(run)));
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

  private LiveAcquisition live(long id) {
    LiveAcquisition live = running.get(id);
    if (live == null) {
      throw new Conflict("Run " + id + " is not running.");
    }
    return live;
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
