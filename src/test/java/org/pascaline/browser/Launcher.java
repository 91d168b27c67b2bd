package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Runs commands as a user's shell does. */
record Launcher(Path script, Map<String, String> environment) {
  static final Launcher OF_CHECKOUT = new Launcher(Path.of("bin", "pascaline"), Map.of());

  Launcher with(Map<String, String> variables) {
    return new Launcher(script, variables);
  }

  /** All that it prints, and then "exit" with its status. */
  String output(Object... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(script), Stream.of(arguments)).map(Object::toString).toList());
    // A developer's own database must never be the test's.
    builder.environment().remove("PASCALINE_DATABASE");
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return output + "exit " + process.onExit().join().exitValue();
  }

  /** It must succeed. */
  String run(Object... arguments) throws IOException {
    String output = output(arguments);
    assertThat(output).endsWith("exit 0");
    return output;
  }

  PackagedServer serve(Path data) throws IOException {
    return new PackagedServer(script, data, environment);
  }
}
