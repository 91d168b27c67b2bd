package org.pascaline.lab.acquisition;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongPredicate;
import org.jboss.logging.Logger;
import org.pascaline.lab.runs.RunChanged;

/**
 * Tells watchers that something about runs has changed. They are called on other threads, and news
 * that comes while one is busy is merged, so a stalled browser never slows an acquisition.
 */
@ApplicationScoped
public class Watchers {
  private static final Logger LOG = Logger.getLogger(Watchers.class);

  /** No eye follows more than ten pictures a second, and each costs server and browser. */
  private static final Duration REST = Duration.ofMillis(100);

  private final Set<Watcher> watchers = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Calls back when any stored run changes. Run what is returned to stop watching. */
  public Runnable watchAll(Runnable onChange) {
    return add(new Watcher(id -> true, id -> false, onChange));
  }

  /** Calls back when any run on the bench makes progress, or an alarm changes. */
  public Runnable watchBench(Runnable onChange) {
    return add(new Watcher(id -> true, id -> true, onChange));
  }

  /** Calls back when one run changes or makes progress. Run what is returned to stop watching. */
  public Runnable watch(long run, Runnable onChange) {
    return add(new Watcher(id -> id == run, id -> id == run, onChange));
  }

  /** Calls back when one stored run changes. */
  public Runnable watchStored(long run, Runnable onChange) {
    return add(new Watcher(id -> id == run, id -> false, onChange));
  }

  void stored(@Observes(during = TransactionPhase.AFTER_SUCCESS) RunChanged change) {
    watchers.stream().filter(w -> w.changes.test(change.id())).forEach(Watcher::wake);
  }

  void progressed(long run) {
    watchers.stream().filter(w -> w.progress.test(run)).forEach(Watcher::wake);
  }

  @PreDestroy
  void close() {
    watchers.clear();
    threads.shutdown();
  }

  private Runnable add(Watcher watcher) {
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  private final class Watcher {
    private final LongPredicate changes;
    private final LongPredicate progress;
    private final Runnable onChange;
    private final AtomicInteger news = new AtomicInteger();

    Watcher(LongPredicate changes, LongPredicate progress, Runnable onChange) {
      this.changes = changes;
      this.progress = progress;
      this.onChange = onChange;
    }

    void wake() {
      if (news.getAndIncrement() == 0) {
        threads.execute(this::deliver);
      }
    }

    private void deliver() {
      for (int seen = news.get(); seen > 0; seen = news.addAndGet(-seen)) {
        try {
          onChange.run();
        } catch (RuntimeException e) {
          // It may be the database that has gone, and for a moment only.
          LOG.debug("A watcher failed", e);
        }
        LockSupport.parkNanos(REST.toNanos());
      }
    }
  }
}
