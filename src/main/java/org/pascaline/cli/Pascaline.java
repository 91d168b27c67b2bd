package org.pascaline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintStream;
import java.io.PrintWriter;
import org.pascaline.method.Release;
import org.pascaline.metrology.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/**
 * The entry point. Exit status: 0 done, 1 a failed verification or an internal fault, 2 the input
 * was refused.
 */
@QuarkusMain
@Command(
    name = "pascaline",
    description = "The software of a pressure-calibration laboratory.",
    version = Release.NAME,
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      Serve.class,
      Backup.class,
      Restore.class,
      Evaluate.class,
      Budget.class,
      Inspect.class,
      Verify.class,
      Validate.class
    })
public final class Pascaline {
  private static final int FAULT = 1;
  private static final int REFUSED = 2;

  private Pascaline() {}

  public static void main(String... args) {
    // Units need UTF-8 whatever the locale says.
    System.exit(
        run(
            new PrintStream(System.out, true, UTF_8),
            new PrintStream(System.err, true, UTF_8),
            args));
  }

  static int run(PrintStream out, PrintStream err, String... args) {
    CommandLine line =
        new CommandLine(new Pascaline())
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(out, true, UTF_8))
            .setErr(new PrintWriter(err, true, UTF_8))
            .setExecutionExceptionHandler(
                (exception, command, parsed) -> {
                  if (exception instanceof Refusal) {
                    err.println(exception.getMessage());
                    return REFUSED;
                  }
                  exception.printStackTrace(err);
                  return FAULT;
                });
    int status = line.execute(args);
    line.getOut().flush();
    return status;
  }
}
