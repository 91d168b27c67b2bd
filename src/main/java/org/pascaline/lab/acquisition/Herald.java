package org.pascaline.lab.acquisition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pascaline.lab.runs.RunChanged;
import org.pascaline.lab.servers.Contact;
import org.pascaline.lab.servers.Post;
import org.pascaline.lab.servers.Servers;

/**
 * Tells the other servers what this one's bench does, and which runs it has changed. It looks at
 * the bench from a thread of its own, so a slow database delays only the news.
 */
@ApplicationScoped
class Herald {
  @Inject Servers servers;
  @Inject OwnBench bench;
  @Inject Post post;

  private final Set<Long> changed = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean newcomer = new AtomicBoolean();
  private final AtomicBoolean asked = new AtomicBoolean();
  private Map<Long, Progress> told = Map.of();

  void stored(@Observes(during = TransactionPhase.AFTER_SUCCESS) RunChanged change) {
    if (servers.isShared()) {
      changed.add(change.id());
    }
  }

  void contact(@Observes Contact contact) {
    if (contact.made()) {
      newcomer.set(true);
    }
  }

  /** The next bulletin holds everything. */
  void repeat() {
    asked.set(true);
  }

  /** Sends a bulletin, if there is news. What cannot be sent stays for the next. */
  synchronized void announce() {
    boolean greeting = newcomer.getAndSet(false);
    boolean whole = asked.getAndSet(false) || greeting;
    Set<Long> runs = Set.copyOf(changed);
    changed.removeAll(runs);
    Map<Long, Progress> now = new HashMap<>();
    bench.running().forEach((id, live) -> now.put(id, toTheSecond(live.progress(id))));
    if (!whole && runs.isEmpty() && now.equals(told)) {
      return;
    }
    List<Bulletin.Entry> entries = new ArrayList<>();
    now.forEach(
        (id, progress) -> {
          Progress before = told.get(id);
          entries.add(
              Bulletin.Entry.of(
                  id, progress, whole || before == null ? List.of() : before.plots()));
        });
    try {
      post.toAll(new Bulletin(entries, runs, greeting));
      told = now;
    } catch (RuntimeException e) {
      changed.addAll(runs);
      newcomer.set(true);
      throw e;
    }
  }

  /** Otherwise the time that remains would be news at every look. */
  private static Progress toTheSecond(Progress progress) {
    Duration left = progress.remaining();
    return progress.with(
        progress.plots(), left == null ? null : left.truncatedTo(ChronoUnit.SECONDS));
  }
}
