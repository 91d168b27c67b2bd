package org.pascaline.lab.audit;

import java.time.Instant;
import java.util.List;
import org.pascaline.lab.storage.Sha256;

/**
 * One step in the audit trail.
 *
 * @param subject what was acted on, such as "run 12"
 * @param hash of this entry and of the hash of the one before
 */
public record AuditEntry(
    long number,
    Instant at,
    String username,
    String action,
    String subject,
    String detail,
    String hash) {
  /** What its hash must be, after an entry with that one. */
  public String hashAfter(String previous) {
    return Sha256.ofFields(
        List.of(previous, Long.toString(number), at.toString(), username, action, subject, detail));
  }
}
