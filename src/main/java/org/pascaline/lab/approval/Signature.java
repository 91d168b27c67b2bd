package org.pascaline.lab.approval;

import java.time.Instant;
import java.util.List;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.storage.Sha256;

/**
 * One person's step in the approval of a run.
 *
 * @param name as it was on that day
 * @param contentSha256 the hash of what they signed
 */
public record Signature(
    Meaning meaning,
    String username,
    String name,
    Instant at,
    String comment,
    String contentSha256) {

  private static final String TRACE = "Signature SHA-256 ";

  /** Whether each was given for the run as it is now. */
  public static boolean allCover(List<Signature> signatures, Run run) {
    String content = run.contentSha256();
    return signatures.stream().allMatch(one -> one.contentSha256.equals(content));
  }

  /** The last line of its entry in the audit trail, by which a change to its row shows. */
  String trace() {
    return TRACE
        + Sha256.ofFields(
            List.of(meaning.name(), username, name, at.toString(), comment, contentSha256));
  }

  /** Entries of earlier releases have no trace. */
  public boolean isRecordedBy(AuditEntry entry) {
    return entry.username().equals(username)
        && (!entry.detail().contains(TRACE) || entry.detail().endsWith(trace()));
  }

  /** What a signature says. */
  public enum Meaning {
    SUBMITTED("Calibrated by"),
    REVIEWED("Reviewed by"),
    RETURNED("Returned by"),
    SIGNED_OFF("Authorised by"),
    WITHDRAWN("Withdrawn by");

    private final String caption;

    Meaning(String caption) {
      this.caption = caption;
    }

    public String caption() {
      return caption;
    }
  }
}
