package org.pascaline.lab.runs;

import java.util.Locale;
import org.pascaline.lab.Conflict;

/** Where a run is in its life. */
public enum RunState {
  PLANNED,
  RUNNING,
  /** Raw data are stored, and no result belongs to them yet. */
  ACQUIRED,
  /** The evaluation refused the data. The run can be corrected and evaluated again. */
  REFUSED,
  EVALUATED,
  SUBMITTED,
  RETURNED,
  REVIEWED,
  ISSUED,
  ABORTED,
  INTERRUPTED,
  /** An amendment's certificate has replaced its own. */
  SUPERSEDED,
  WITHDRAWN;

  /** Whether it was issued, whatever has become of the certificate since. */
  public boolean hasCertificate() {
    return this == ISSUED || this == SUPERSEDED || this == WITHDRAWN;
  }

  public String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  /**
   * The refusal of a step that this state does not allow.
   *
   * @param deed completes "cannot be ...", such as "submitted"
   */
  public Conflict forbids(long run, String deed) {
    String state = name().toLowerCase(Locale.ROOT);
    return new Conflict("Run " + run + " is " + state + ", so it cannot be " + deed + " now.");
  }

  /** Whether it ended on the bench before its time, and can be resumed. */
  public boolean isStopped() {
    return this == ABORTED || this == INTERRUPTED;
  }

  /** Whether an operator may change the run. */
  public boolean isOpen() {
    return switch (this) {
      case PLANNED, ACQUIRED, REFUSED, EVALUATED, RETURNED -> true;
      case RUNNING, SUBMITTED, REVIEWED, ISSUED, ABORTED, INTERRUPTED, SUPERSEDED, WITHDRAWN ->
          false;
    };
  }
}
