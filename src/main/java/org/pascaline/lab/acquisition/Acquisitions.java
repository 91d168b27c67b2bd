package org.pascaline.lab.acquisition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.runs.Manifold;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.runs.Whereabouts;
import org.pascaline.lab.servers.Servers;
import org.pascaline.metrology.Refusal;

/**
 * Starts, watches and stops runs, on any server's bench. Watching and stopping a run on this one's
 * need no database.
 */
@ApplicationScoped
public class Acquisitions {
  @Inject Runs runs;
  @Inject Equipment equipment;
  @Inject Whereabouts whereabouts;
  @Inject Servers servers;
  @Inject OwnBench bench;
  @Inject OtherBenches others;
  @Inject Relay relay;

  /**
   * Starts a planned run, or resumes a stopped one after its stored measurements. It returns at
   * once; the run goes on whether or not anyone watches, and is then evaluated.
   */
  public Run start(Actor actor, long id) {
    return start(actor, id, List.of());
  }

  /** The same for several devices on one manifold: either all of the runs start, or none. */
  public Run start(Actor actor, long id, List<Long> companions) {
    actor.require(Role.OPERATOR, "start a run");

    Set<Long> ids = new TreeSet<>(companions);
    ids.add(id);
    if (ids.size() > Manifold.MOST) {
      throw new Refusal("A manifold takes at most " + Manifold.MOST + " devices.");
    }
    relay.at(
        equipment.serverOf(
            ids.stream()
                .flatMap(each -> runs.get(each).plan().instruments().values().stream())
                .toList()),
        new Order.Start(actor, ids));
    return runs.get(id);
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
    give(id, new Order.Abort(actor, id));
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
    give(id, new Order.Answer(actor, id, question, value, confirmed));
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
    give(id, new Order.Correct(actor, id, place, value, reason, confirmed));
  }

  /** Empty unless the run is running. */
  public Optional<Progress> progress(long id) {
    return Optional.ofNullable(bench.running().get(id))
        .map(live -> live.progress(id))
        .or(() -> Optional.ofNullable(others.running().get(id)).map(OtherBenches.Seen::progress));
  }

  /** The name of the server that is running it, if that is another. */
  public Optional<String> elsewhere(long id) {
    return Optional.ofNullable(others.running().get(id)).map(OtherBenches.Seen::server);
  }

  /** Every running run, by its number. */
  public Map<Long, Progress> all() {
    Map<Long, Progress> all = new TreeMap<>();
    others.running().forEach((id, seen) -> all.put(id, seen.progress()));
    bench.running().forEach((id, live) -> all.put(id, live.progress(id)));
    return all;
  }

  /**
   * At start-up: makes safe and ends the runs that the server's last life left running.
   *
   * @param gone whether a run's rig was a simulator, which ended with that life
   */
  public void recover(Predicate<Run> gone) {
    bench.recover(gone);
  }

  private void give(long id, Order order) {
    if (bench.running().containsKey(id) || !servers.isShared()) {
      relay.here(order);
    } else {
      relay.at(elsewhere(id).or(() -> whereabouts.of(id)).orElse(""), order);
    }
  }
}
