package org.pascaline.lab.acquisition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Plain;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.lab.runs.Runs;

/**
 * The rigs whose safe state is not confirmed. Everyone sees them, and their instruments serve no
 * run, until someone has made sure by hand. They are held in memory too, to outlast a database.
 */
@ApplicationScoped
public class Alarms {
  private static final Logger LOG = Logger.getLogger(Alarms.class);

  /** Why a run's rig may not be safe. */
  public record Alarm(long run, String cause, Set<Long> instruments) {}

  @Inject RunTransitions transitions;
  @Inject Runs runs;
  @Inject Watchers watchers;

  /** This server's own, until the database has them. */
  private final Map<Long, Alarm> unstored = new ConcurrentHashMap<>();

  private final AtomicBoolean inDoubt = new AtomicBoolean();
  private volatile Map<Long, Alarm> stored = Map.of();

  public static boolean mayClear(Actor actor) {
    return actor.has(Role.OPERATOR) || actor.has(Role.ADMINISTRATOR);
  }

  public List<Alarm> active() {
    // In this order, an alarm that is being stored is seen at least once.
    Map<Long, Alarm> all = new TreeMap<>(unstored);
    stored.forEach(all::putIfAbsent);
    return List.copyOf(all.values());
  }

  /** Records that the person has made the rig safe, and how. */
  public void clear(Actor actor, long run, String note) {
    if (!mayClear(actor)) {
      throw new Forbidden("Only an operator or an administrator may clear an alarm.");
    }
    recall();
    if (!stored.containsKey(run) && !unstored.containsKey(run)) {
      throw new Conflict("Run " + run + " has no alarm.");
    }
    transitions.clearAlarm(actor, run, Typed.required("A note on what you did", note));
    recall();
  }

  /** Needs no database. */
  void raise(Run run, String cause) {
    Alarm alarm = alarm(run, cause);
    if (unstored.put(run.id(), alarm) == null) {
      log(alarm);
    }
    watchers.progressed(run.id());
  }

  /** The run's end is stored, with its alarm if it has one. */
  void settle(long run) {
    recall();
    if (unstored.remove(run) != null) {
      watchers.progressed(run);
    }
  }

  /** Reads the alarms of all servers. */
  synchronized void recall() {
    Map<Long, Alarm> before = stored;
    Map<Long, Alarm> now = new HashMap<>();
    transitions
        .alarms()
        .forEach(
            (run, cause) -> {
              Alarm known = before.get(run);
              now.put(
                  run,
                  known != null && known.cause().equals(cause)
                      ? known
                      : alarm(runs.get(run), cause));
            });
    stored = now;
    before.keySet().stream().filter(run -> !now.containsKey(run)).forEach(watchers::progressed);
    now.forEach(
        (run, alarm) -> {
          if (!alarm.equals(before.get(run)) && !unstored.containsKey(run)) {
            log(alarm);
            watchers.progressed(run);
          }
        });
  }

  /** Another server may have raised or cleared one. */
  void doubt() {
    inDoubt.set(true);
  }

  void recallIfInDoubt() {
    if (inDoubt.getAndSet(false)) {
      try {
        recall();
      } catch (RuntimeException e) {
        doubt();
        throw e;
      }
    }
  }

  void requireNoneOn(Collection<Long> instruments) {
    for (Alarm alarm : active()) {
      if (!Collections.disjoint(alarm.instruments(), instruments)) {
        throw new Conflict(
            "The alarm of run "
                + alarm.run()
                + " is not cleared, and this run would use the same rig.");
      }
    }
  }

  private static Alarm alarm(Run run, String cause) {
    return new Alarm(run.id(), cause, Set.copyOf(run.plan().instruments().values()));
  }

  private static void log(Alarm alarm) {
    LOG.warnf("ALARM, run %d: %s", alarm.run(), Plain.line(alarm.cause()));
  }
}
