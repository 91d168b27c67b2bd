package org.pascaline.lab.accounts;

import org.pascaline.metrology.Refusal;

/** Too many wrong passwords came with this user name, whether or not an account has it. */
public final class Throttled extends Refusal {
  private static final long serialVersionUID = 1L;

  private final long seconds;

  Throttled(long seconds) {
    super(
        "Too many wrong passwords were given with this user name. Try again in "
            + (seconds > 90 ? (seconds + 59) / 60 + " min." : seconds + " s."));
    this.seconds = seconds;
  }

  /** Until the next try. */
  public long seconds() {
    return seconds;
  }
}
