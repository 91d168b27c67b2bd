package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Role;
import org.pascaline.method.Headway;

/** The evaluations that this server is computing. Watching and cancelling need no database. */
@ApplicationScoped
public class UnderWay {
  /** Pages that list runs are woken too, so not at every step. */
  private static final Duration BETWEEN_NEWS = Duration.ofMillis(300);

  @Inject Event<RunChanged> changes;
  @Inject Event<Evaluated> evaluations;

  private final Set<Work> all = ConcurrentHashMap.newKeySet();

  /** How far an evaluation is. The fraction is from 0 to 1. */
  public record Stage(String step, double fraction) {}

  /** Empty unless the run is being evaluated. */
  public Optional<Stage> of(long run) {
    return all.stream().filter(work -> work.run == run).findFirst().map(work -> work.stage);
  }

  /** Ends the run's evaluation at its next step. The run stays as it was. */
  public void cancel(Actor actor, long run) {
    actor.require(Role.OPERATOR, "cancel an evaluation");
    if (of(run).isEmpty()) {
      throw new Conflict("Run " + run + " is not being evaluated.");
    }
    all.stream().filter(work -> work.run == run).forEach(work -> work.cancelled = true);
  }

  Work begin(long run) {
    Work work = new Work(run);
    all.add(work);
    return work;
  }

  final class Work implements Headway, AutoCloseable {
    private final long run;
    private volatile Stage stage = new Stage("Evaluating", 0);
    private volatile boolean cancelled;
    private final long begun = System.nanoTime();
    private volatile long told = begun;

    private Work(long run) {
      this.run = run;
    }

    @Override
    public void report(String step, double fraction) {
      if (cancelled) {
        throw new CancellationException();
      }
      stage = new Stage(step, Math.max(0, Math.min(1, fraction)));
      if (System.nanoTime() - told > BETWEEN_NEWS.toNanos()) {
        told = System.nanoTime();
        changes.fire(new RunChanged(run));
      }
    }

    @Override
    public void close() {
      all.remove(this);
      evaluations.fire(new Evaluated(Duration.ofNanos(System.nanoTime() - begun)));
      changes.fire(new RunChanged(run));
    }
  }
}
