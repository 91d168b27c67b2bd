package org.pascaline.lab.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pascaline.lab.runs.RunState;

/** Counts the laboratory's runs from an index, and at most every few seconds. */
@ApplicationScoped
class Census {
  private static final Duration FRESH = Duration.ofSeconds(5);

  @Inject EntityManager database;

  private final Map<String, Long> counts = new HashMap<>();
  private long counted = System.nanoTime() - FRESH.toNanos();

  synchronized long runs(RunState state) {
    if (System.nanoTime() - counted >= FRESH.toNanos()) {
      List<?> rows = count();
      counts.clear();
      for (Object row : rows) {
        Object[] cells = (Object[]) row;
        counts.put((String) cells[0], ((Number) cells[1]).longValue());
      }
      counted = System.nanoTime();
    }
    return counts.getOrDefault(state.name(), 0L);
  }

  @Transactional
  List<?> count() {
    return database
        .createNativeQuery("select state, count(*) from run group by state")
        .getResultList();
  }
}
