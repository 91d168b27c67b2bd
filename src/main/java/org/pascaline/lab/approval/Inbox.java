package org.pascaline.lab.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.runs.Fitness;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunSummary;
import org.pascaline.lab.runs.Runs;

/** What waits for one person. */
@ApplicationScoped
@Transactional
public class Inbox {
  private static final Slice PAGE = new Slice(0, 50);
  private static final Set<RunState> OPEN =
      Stream.of(RunState.values()).filter(RunState::isOpen).collect(Collectors.toUnmodifiableSet());

  @Inject Runs runs;
  @Inject Approvals approvals;

  /** Their own runs that are not yet submitted, or have come back. */
  public List<RunSummary> toFinish(Actor actor) {
    return actor.has(Role.OPERATOR) ? runs.byWorker(actor, true, OPEN, PAGE) : List.of();
  }

  public List<RunSummary> toReview(Actor actor) {
    return actor.has(Role.REVIEWER)
        ? runs.byWorker(actor, false, Set.of(RunState.SUBMITTED), PAGE)
        : List.of();
  }

  /** Runs that wait for a reviewer's reason, because a standard is unfit. */
  public List<RunSummary> toAllow(Actor actor) {
    Set<RunState> waiting =
        Set.of(RunState.PLANNED, RunState.REFUSED, RunState.ABORTED, RunState.INTERRUPTED);
    return actor.has(Role.REVIEWER)
        ? runs.search("", waiting, PAGE).stream()
            .filter(run -> !new Fitness(runs.get(run.id())).objections().isEmpty())
            .toList()
        : List.of();
  }

  public List<RunSummary> toSignOff(Actor actor) {
    return actor.has(Role.AUDITOR)
        ? runs.byWorker(actor, false, Set.of(RunState.REVIEWED), PAGE).stream()
            .filter(run -> !approvals.isBarredAsReviewer(actor, run.id()))
            .toList()
        : List.of();
  }
}
