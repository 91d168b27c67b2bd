package org.pascaline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.Shared;

/** The reference cases, through the packaged command line. */
class ReferenceCasesIT {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "shock-tube",
        "measured/shock-tube",
        "budget",
        "files",
        "reported",
        "gauge",
        "drop-weight",
        "ultrasonic",
        "balance/model",
        "balance/jacket",
        "balance/cross-float",
        "manometer",
        "measured/pulse-echo"
      })
  void pass(String folder) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                "python3",
                Shared.path("bin/check-cases").toString(),
                Shared.path("cases/" + folder).toString())
            .redirectErrorStream(true)
            .start();
    String report = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(report).isZero();
  }
}
