package org.pascaline.lab.acquisition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.pascaline.lab.runs.RunChanged;
import org.pascaline.lab.servers.Contact;
import org.pascaline.lab.servers.Message;

/** The runs on the other servers' benches, as their latest bulletins have them. */
@ApplicationScoped
class OtherBenches {
  /** No run has this number, so it wakes only the lists. */
  private static final long ANY_RUN = 0;

  record Seen(String server, Progress progress) {}

  @Inject Watchers watchers;
  @Inject Herald herald;
  @Inject Alarms alarms;

  private final Map<Long, Seen> runs = new ConcurrentHashMap<>();

  /** By the number of each run. */
  Map<Long, Seen> running() {
    return Collections.unmodifiableMap(runs);
  }

  void hear(@Observes Message message) {
    message.as(Bulletin.class).ifPresent(bulletin -> take(message.from(), bulletin));
  }

  /** Bulletins may have been missed meanwhile. The servers that still run will send new ones. */
  synchronized void contact(@Observes Contact contact) {
    if (contact.made()) {
      forget((id, seen) -> true);
      alarms.doubt();
      watchers.stored(new RunChanged(ANY_RUN));
    }
  }

  synchronized void forget(BiPredicate<Long, Seen> which) {
    runs.forEach(
        (id, seen) -> {
          if (which.test(id, seen)) {
            runs.remove(id);
            watchers.stored(new RunChanged(id));
          }
        });
  }

  private synchronized void take(String server, Bulletin bulletin) {
    Set<Long> listed = new HashSet<>();
    for (Bulletin.Entry entry : bulletin.bench()) {
      Seen before = runs.get(entry.run());
      runs.put(
          entry.run(),
          new Seen(server, entry.after(before == null ? List.of() : before.progress.plots())));
      listed.add(entry.run());
      watchers.progressed(entry.run());
    }
    forget((id, seen) -> seen.server.equals(server) && !listed.contains(id));
    bulletin.changed().forEach(id -> watchers.stored(new RunChanged(id)));
    if (bulletin.newcomer() || !bulletin.changed().isEmpty()) {
      alarms.doubt();
    }
    if (bulletin.newcomer()) {
      herald.repeat();
    }
  }
}
