package org.pascaline.lab.backup;

import org.pascaline.metrology.Refusal;

/** A backup has failed a check. The message names the file in it. */
public final class Damaged extends Refusal {
  private static final long serialVersionUID = 1L;
  private static final String LEAD = "The backup is damaged: ";

  Damaged(String message) {
    super(LEAD + message);
  }

  Damaged(String message, Throwable cause) {
    super(LEAD + message, cause);
  }
}
