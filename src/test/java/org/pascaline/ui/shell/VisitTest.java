package org.pascaline.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.pascaline.lab.accounts.SignIn;

class VisitTest {
  private static Instant minute(int minute) {
    return Instant.EPOCH.plus(Duration.ofMinutes(minute));
  }

  @Test
  void activityPostponesTheTimeOutButDoesNotUndoIt() {
    Visit visit = new Visit(new SignIn("operator", 0), Duration.ofMinutes(30), minute(0));
    visit.touch(minute(29));
    assertThat(visit.hasTimedOut(minute(59))).isFalse();
    assertThat(visit.hasTimedOut(minute(60))).isTrue();
    visit.touch(minute(60));
    assertThat(visit.hasTimedOut(minute(61))).isTrue();
  }
}
