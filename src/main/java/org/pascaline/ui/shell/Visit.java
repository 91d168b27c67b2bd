package org.pascaline.ui.shell;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.pascaline.lab.accounts.SignIn;

/** One browser's stay, from signing in. Other threads read it without the session's lock. */
final class Visit implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Duration timeOut;
  private volatile SignIn signIn;
  private volatile Instant lastActive;

  Visit(SignIn signIn, Duration timeOut, Instant now) {
    this.signIn = signIn;
    this.timeOut = timeOut;
    lastActive = now;
  }

  SignIn signIn() {
    return signIn;
  }

  /** Lets this visit outlast the person's own change of password. */
  void renew(SignIn renewed) {
    signIn = renewed;
  }

  boolean hasTimedOut(Instant now) {
    return now.isAfter(lastActive.plus(timeOut));
  }

  /** Notes activity. It never revives a visit that has timed out. */
  void touch(Instant now) {
    if (!hasTimedOut(now)) {
      lastActive = now;
    }
  }
}
