package org.pascaline.lab.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import org.pascaline.lab.Time;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.storage.Counters;
import org.pascaline.lab.storage.Sha256;

/** Counts wrong passwords by user name, and makes the next try wait ever longer. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Throttle {
  private static final int FAILURES_BEFORE_A_WAIT = 5;
  private static final Duration FIRST_WAIT = Duration.ofSeconds(15);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
  private static final Duration MEMORY = Duration.ofDays(1);
  private static final int MOST_UNKNOWN_NAMES = 10_000;

  /** Beyond this, only the 16th, 32nd, 64th and so on enter the audit trail. */
  private static final int RECORDED_ONE_BY_ONE = 8;

  @Inject AuditTrail audit;
  @Inject Counters counters;

  static Duration waitAfter(int failures) {
    if (failures < FAILURES_BEFORE_A_WAIT) {
      return Duration.ZERO;
    }
    Duration doubled =
        FIRST_WAIT.multipliedBy(1L << Math.min(20, failures - FAILURES_BEFORE_A_WAIT));
    return doubled.compareTo(LONGEST_WAIT) < 0 ? doubled : LONGEST_WAIT;
  }

  void requireNoWait(String username) {
    FailureRow row = FailureRow.findById(key(username));
    if (row != null && row.failures >= FAILURES_BEFORE_A_WAIT) {
      long millis =
          Duration.between(Time.now(), row.latestAt.plus(waitAfter(row.failures))).toMillis();
      if (millis > 0) {
        throw new Throttled((millis + 999) / 1000);
      }
    }
  }

  void count(String username, boolean realAccount, String action) {
    counters.next(Counters.Counter.ACCOUNTS);
    FailureRow.delete("latestAt < ?1", Time.now().minus(MEMORY));
    // Real accounts stay, or a flood of made-up names would wipe their counts.
    if (FailureRow.count("realAccount = false") >= MOST_UNKNOWN_NAMES) {
      FailureRow.delete(
          "realAccount = false and latestAt = (select min(f.latestAt) from FailureRow f where"
              + " f.realAccount = false)");
    }
    FailureRow row =
        FailureRow.<FailureRow>findByIdOptional(key(username)).orElseGet(FailureRow::new);
    row.nameSha256 = key(username);
    row.realAccount = realAccount;
    row.failures++;
    row.latestAt = Time.now();
    row.persist();
    if (realAccount
        && (row.failures <= RECORDED_ONE_BY_ONE || Integer.bitCount(row.failures) == 1)) {
      Duration wait = waitAfter(row.failures);
      String detail =
          wait.isZero()
              ? ""
              : row.failures + " in a row. The next try waits " + wait.toSeconds() + " s.";
      audit.record(username, action, Accounts.subject(username), detail);
    }
  }

  void lift(String username) {
    counters.next(Counters.Counter.ACCOUNTS);
    FailureRow.delete("nameSha256", key(username));
  }

  private static String key(String username) {
    return Sha256.ofFields(List.of(username));
  }
}
