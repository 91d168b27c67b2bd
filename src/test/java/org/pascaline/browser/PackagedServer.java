package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pascaline.Waiting;

/** The packaged application, started as a user starts it, on a free loopback port. */
public final class PackagedServer implements AutoCloseable {
  private final Process process;
  private final Path log;
  private final String console;

  PackagedServer(Path data, String... options) throws IOException {
    this(data, Map.of(), options);
  }

  public PackagedServer(Path data, Map<String, String> environment, String... options)
      throws IOException {
    this(Path.of("bin", "pascaline"), data, environment, options);
  }

  PackagedServer(Path launcher, Path data, Map<String, String> environment, String... options)
      throws IOException {
    Path out = Files.createTempFile(Path.of("target"), "server", ".out");
    log = Files.createTempFile(Path.of("target"), "server", ".log");
    List<String> command =
        new ArrayList<>(
            List.of(launcher.toString(), "serve", "--port", "0", "--data", data.toString()));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command);
    // A developer's own database must never be the test's.
    builder.environment().remove("PASCALINE_DATABASE");
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(log.toFile()).start();
    console = Waiting.until(() -> read(out), text -> text.contains("Ctrl-C") || !process.isAlive());
  }

  /** What it printed once it was up. */
  public String console() {
    return console;
  }

  public String log() {
    return read(log);
  }

  public int exitStatus() {
    return process.exitValue();
  }

  public String address() {
    return find("http://\\S+");
  }

  String find(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(console);
    assertThat(matcher.find()).as(console + log()).isTrue();
    return matcher.group();
  }

  long pid() {
    return process.pid();
  }

  /** As kill -9 does. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Sends it a signal, such as STOP. */
  public void signal(String name) throws IOException {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
