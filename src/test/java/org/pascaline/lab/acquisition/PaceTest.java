package org.pascaline.lab.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PaceTest {
  @Test
  void aResumedRunIsNotTakenToHaveRacedToWhereItWas() {
    Pace pace = new Pace();
    pace.reached(0, 0);
    pace.reached(0.5, 10);
    assertThat(pace.remaining(20)).isNull();
    pace.reached(0.75, 1010);
    assertThat(pace.remaining(1110)).isEqualTo(Duration.ofNanos(900));
  }
}
