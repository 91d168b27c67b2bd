package org.pascaline.lab.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.audit.AuditTrail;

/** Whether a small laboratory lets one person review a run and sign it off. */
@ApplicationScoped
@Transactional
public class Policy {
  @Inject AuditTrail audit;

  public boolean reviewerSignsOff() {
    return PolicyRow.<PolicyRow>findById(PolicyRow.ONLY).reviewerSignsOff;
  }

  public void letReviewerSignOff(Actor actor, boolean allowed) {
    actor.require(Role.ADMINISTRATOR, "change who signs off");
    PolicyRow row = PolicyRow.findById(PolicyRow.ONLY, LockModeType.PESSIMISTIC_WRITE);
    if (row.reviewerSignsOff != allowed) {
      row.reviewerSignsOff = allowed;
      audit.record(
          actor.username(),
          "changed",
          "laboratory",
          "A run's reviewer may sign it off: " + (allowed ? "no → yes" : "yes → no"));
    }
  }
}
