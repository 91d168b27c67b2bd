package org.pascaline.lab.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Plain;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.Time;
import org.pascaline.lab.storage.Counters;

/** Writes and reads the audit trail. */
@ApplicationScoped
@Transactional
public class AuditTrail {
  /** The name under which the server's own steps appear. No account can have it. */
  public static final String SERVER = "(server)";

  @Inject Counters counters;
  @Inject AuditIndex index;
  @Inject EntityManager database;
  @Inject Event<AuditEntry> entries;

  /** Appends an entry. It stands or falls with the caller's transaction, so call it last. */
  public void record(String username, String action, String subject, String detail) {
    AuditRow row = new AuditRow();
    row.id = counters.next(Counters.Counter.AUDIT);
    row.madeAt = Time.now();
    row.username = username;
    row.action = action;
    row.subject = subject;
    row.detail = Plain.storable(detail);
    AuditRow previous = AuditRow.findById(row.id - 1);
    row.hash = row.entry().hashAfter(previous == null ? "" : previous.hash);
    row.persist();
    entries.fire(row.entry());
  }

  /** The history of one record, oldest first, for whoever may read that record. */
  public List<AuditEntry> about(String subject) {
    return AuditRow.<AuditRow>list("subject = ?1 order by id", subject).stream()
        .map(AuditRow::entry)
        .toList();
  }

  /** The latest entry that is committed. A founded laboratory has one. */
  public AuditEntry head() {
    return AuditRow.<AuditRow>find("order by id desc").firstResult().entry();
  }

  public Optional<AuditEntry> entry(long number) {
    return AuditRow.<AuditRow>findByIdOptional(number).map(AuditRow::entry);
  }

  public static boolean mayRead(Actor actor) {
    return actor.has(Role.AUDITOR) || actor.has(Role.ADMINISTRATOR);
  }

  public static void requireReader(Actor actor) {
    if (!mayRead(actor)) {
      throw new Forbidden("Only an auditor or an administrator may read the whole audit trail.");
    }
  }

  /** The entries that contain the text, newest first. */
  public List<AuditEntry> search(Actor actor, String text, Slice slice) {
    return search(actor, new AuditFilter(text, "", null, null), slice);
  }

  /** The entries that pass the filter, newest first. */
  public List<AuditEntry> search(Actor actor, AuditFilter filter, Slice slice) {
    requireReader(actor);
    List<Long> numbers = new ArrayList<>();
    int toSkip = slice.offset();
    for (AuditIndex.Stretch stretch : index.candidates(filter)) {
      List<Long> found = matching(filter, stretch, (long) toSkip + slice.limit() - numbers.size());
      int skipped = Math.min(toSkip, found.size());
      toSkip -= skipped;
      numbers.addAll(found.subList(skipped, found.size()));
      if (numbers.size() == slice.limit()) {
        break;
      }
    }
    return AuditRow.<AuditRow>list("id in ?1 order by id desc", numbers).stream()
        .map(AuditRow::entry)
        .toList();
  }

  private List<Long> matching(AuditFilter filter, AuditIndex.Stretch stretch, long most) {
    Map<String, Object> parameters =
        new HashMap<>(Map.of("first", stretch.first(), "last", stretch.last()));
    TypedQuery<Long> query =
        database.createQuery(
            "select e.id from AuditRow e where e.id between :first and :last and "
                + filter.condition(parameters)
                + filter.order("desc"),
            Long.class);
    parameters.forEach(query::setParameter);
    return query.setMaxResults((int) Math.min(Integer.MAX_VALUE, most)).getResultList();
  }
}
