package org.pascaline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;

/** Runs an independent program, such as openssl or pdfsig. */
public final class Tool {
  private Tool() {}

  /** What it prints, whether or not it succeeds. No word of the command holds a space. */
  public static String output(Path folder, String command) throws IOException {
    Process process =
        new ProcessBuilder(command.split(" ", -1))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return output + "exit " + process.onExit().join().exitValue();
  }

  /** What it prints. It must succeed. */
  public static String run(Path folder, String command) throws IOException {
    String output = output(folder, command);
    assertThat(output).endsWith("exit 0");
    return output;
  }
}
