package org.pascaline.lab.audit;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.pascaline.lab.Slice;

/**
 * Knows where in the trail a search need not look. Entries never change, so each full block of them
 * is summed up once, in memory. The database still decides what matches.
 */
@ApplicationScoped
class AuditIndex {
  private static final Logger LOG = Logger.getLogger(AuditIndex.class);
  private static final int BLOCK = 128;
  private static final int BLOCKS_AT_ONCE = 16;

  /** The start has the processor to itself. */
  private static final long SECONDS_BEFORE = 2;

  private static final long SECONDS_BETWEEN = 60;

  @Inject EntityManager database;

  /** The entries with these numbers, both included. */
  record Stretch(long first, long last) {}

  /** The hash is that of its last entry, and so stands for all before. */
  private record Block(
      Sieve words, Set<String> persons, Instant earliest, Instant latest, String hash) {
    boolean mayMatch(AuditFilter filter, String text, Instant since, Instant until) {
      return (filter.person().isEmpty() || persons.contains(filter.person()))
          && !latest.isBefore(since)
          && earliest.isBefore(until)
          && words.mayContain(text);
    }
  }

  record Line(String words, String person, Instant at, String hash) {}

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Lock growing = new ReentrantLock();
  private volatile List<Block> blocks = List.of();

  @SuppressWarnings("FutureReturnValueIgnored") // A round handles its own failure.
  void start(@Observes StartupEvent event) {
    timer.scheduleWithFixedDelay(this::catchUp, SECONDS_BEFORE, SECONDS_BETWEEN, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdown();
  }

  /** Where entries may pass the filter, newest first. It needs a transaction. */
  List<Stretch> candidates(AuditFilter filter) {
    grow();
    List<Block> known = blocks;
    String text = Slice.sought(filter.text());
    Instant since = filter.since().orElse(Instant.MIN);
    Instant until = filter.until().orElse(Instant.MAX);
    List<Stretch> stretches = new ArrayList<>();
    long first = (long) known.size() * BLOCK + 1;
    long last = Long.MAX_VALUE;
    for (int i = known.size() - 1; i >= 0; i--) {
      if (known.get(i).mayMatch(filter, text, since, until)) {
        if (first != (i + 1L) * BLOCK + 1) {
          stretches.add(new Stretch(first, last));
          last = (i + 1L) * BLOCK;
        }
        first = (long) i * BLOCK + 1;
      }
    }
    stretches.add(new Stretch(first, last));
    // No sound entry is there, but an auditor must be able to find one that was put there.
    stretches.add(new Stretch(Long.MIN_VALUE, 0));
    return stretches;
  }

  private void catchUp() {
    try {
      boolean more = true;
      while (more && !timer.isShutdown()) {
        more = QuarkusTransaction.requiringNew().call(this::grow);
      }
    } catch (RuntimeException e) {
      LOG.debug("The audit trail could not be indexed", e);
    }
  }

  /** Whether there may be more to do. A search does not wait for another thread's turn. */
  private boolean grow() {
    if (!growing.tryLock()) {
      return true;
    }
    try {
      List<Block> grown = new ArrayList<>(stillHold() ? blocks : List.of());
      long first = (long) grown.size() * BLOCK + 1;
      List<Line> lines = lines(first, first + BLOCKS_AT_ONCE * BLOCK - 1);
      // Behind a gap in a damaged trail, nothing is indexed and everything is searched.
      boolean gapless =
          lines.isEmpty() || hasHash(first + lines.size() - 1, lines.get(lines.size() - 1).hash());
      for (int end = BLOCK; gapless && end <= lines.size(); end += BLOCK) {
        grown.add(block(grown.size(), lines.subList(end - BLOCK, end)));
      }
      blocks = grown;
      return gapless && lines.size() == BLOCKS_AT_ONCE * BLOCK;
    } finally {
      growing.unlock();
    }
  }

  /** The database may have been put back to an earlier day. */
  private boolean stillHold() {
    return blocks.isEmpty()
        || hasHash((long) blocks.size() * BLOCK, blocks.get(blocks.size() - 1).hash());
  }

  private static boolean hasHash(long number, String hash) {
    return AuditRow.count("id = ?1 and hash = ?2", number, hash) == 1;
  }

  private List<Line> lines(long first, long last) {
    return database
        .createQuery(
            "select "
                + AuditFilter.WORDS
                + ", e.username, e.madeAt, e.hash from AuditRow e where e.id between ?1 and ?2"
                + " order by e.id",
            Line.class)
        .setParameter(1, first)
        .setParameter(2, last)
        .getResultList();
  }

  private static Block block(int place, List<Line> lines) {
    Sieve words = new Sieve(place);
    lines.forEach(line -> words.add(line.words()));
    List<Instant> times = lines.stream().map(Line::at).toList();
    return new Block(
        words,
        lines.stream().map(Line::person).collect(Collectors.toUnmodifiableSet()),
        Collections.min(times),
        Collections.max(times),
        lines.get(lines.size() - 1).hash());
  }
}
