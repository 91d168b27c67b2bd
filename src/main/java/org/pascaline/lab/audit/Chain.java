package org.pascaline.lab.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;

/** Reads the trail from its start in batches, each in a short transaction of its own. */
@ApplicationScoped
class Chain {
  private static final int BATCH = 500;

  @Inject EntityManager database;

  /**
   * An entry in its place.
   *
   * @param previous the hash of the entry before it; empty if there is none
   */
  record Link(AuditEntry entry, String previous) {}

  /**
   * Where the trail ends at one instant.
   *
   * @param counted how many numbers were given out
   * @param last the highest number that is stored
   */
  record End(long counted, long last) {}

  @Transactional
  End end() {
    // One statement, so that an entry made meanwhile is in both or in neither.
    Object[] row =
        (Object[])
            database
                .createNativeQuery(
                    "select coalesce((select latest from counter where name = 'audit'), 0),"
                        + " coalesce((select max(id) from audit_entry), 0)")
                .getSingleResult();
    return new End(((Number) row[0]).longValue(), ((Number) row[1]).longValue());
  }

  /** The entries that pass the filter, up to that number, oldest first. */
  Iterable<Link> links(AuditFilter filter, long last) {
    return () ->
        new Iterator<>() {
          private Iterator<Link> batch = Collections.emptyIterator();
          private long after = Long.MIN_VALUE;

          @Override
          public boolean hasNext() {
            if (!batch.hasNext()) {
              batch = batch(filter, after, last).iterator();
            }
            return batch.hasNext();
          }

          @Override
          public Link next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            Link link = batch.next();
            after = link.entry().number();
            return link;
          }
        };
  }

  @Transactional
  List<Link> batch(AuditFilter filter, long after, long last) {
    Map<String, Object> parameters = new HashMap<>(Map.of("after", after, "last", last));
    TypedQuery<Object[]> query =
        database.createQuery(
            "select e, coalesce((select p.hash from AuditRow p where p.id = e.id - 1), '') from"
                + " AuditRow e where e.id > :after and e.id <= :last and "
                + filter.condition(parameters)
                + filter.order("asc"),
            Object[].class);
    parameters.forEach(query::setParameter);
    List<Link> links =
        query.setMaxResults(BATCH).getResultList().stream()
            .map(row -> new Link(((AuditRow) row[0]).entry(), (String) row[1]))
            .toList();
    // A request would otherwise keep every entry that it has read.
    database.clear();
    return links;
  }
}
