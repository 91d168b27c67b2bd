package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Plain;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.storage.Contents;

/** Locks and saves runs. Every change passes here, so none escapes the audit trail. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class RunStore {
  @Inject AuditTrail audit;
  @Inject Contents contents;
  @Inject Event<RunChanged> changes;
  @Inject Durability durability;

  static String subject(long id) {
    return "run " + id;
  }

  RunRow read(long id) {
    return find(id, LockModeType.NONE);
  }

  /**
   * Locks a run until the transaction ends.
   *
   * @param seen the revision that the person was looking at, if known
   */
  RunRow lock(long id, @Nullable Integer seen) {
    RunRow row = find(id, LockModeType.PESSIMISTIC_WRITE);
    if (seen != null && seen != row.revision) {
      throw new Conflict("Run " + id + " has changed since you opened it. Look at it again.");
    }
    return row;
  }

  /** Locks a run for an operator's change, and counts them among its workers. */
  RunRow lockToChange(Actor actor, long id, @Nullable Integer seen) {
    actor.require(Role.OPERATOR, "change a run");
    RunRow row = lock(id, seen);
    if (!row.state.isOpen()) {
      throw row.state.forbids(id, "changed");
    }
    row.workers.add(actor.username());
    return row;
  }

  RawFile addFile(RunRow row, String name, byte[] bytes) {
    RawFile file = new RawFile(name, contents.store(bytes), bytes.length);
    row.files.add(file);
    return file;
  }

  Run save(RunRow row, String username, String action, String detail) {
    // These quote files and instruments.
    row.remark = Plain.storable(row.remark);
    row.alarm = Plain.storable(row.alarm);
    row.revision++;
    row.updatedAt = Time.now();
    row.persist();
    ListingRow.follow(row);
    audit.record(username, action, subject(row.id), detail);
    durability.forceAtCommit(row.id);
    changes.fire(new RunChanged(row.id));
    return row.run();
  }

  private static RunRow find(long id, LockModeType lock) {
    return RunRow.<RunRow>findByIdOptional(id, lock)
        .orElseThrow(() -> new Missing("There is no run " + id + "."));
  }
}
