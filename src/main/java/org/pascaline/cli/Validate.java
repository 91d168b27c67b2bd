package org.pascaline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pascaline.metrology.Refusal;
import org.pascaline.validation.CheckedExample;
import org.pascaline.validation.ExampleRunner;
import org.pascaline.validation.ValidationCheck;
import org.pascaline.validation.ValidationPdf;
import org.pascaline.validation.ValidationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "validate",
    description = "Runs the published examples. The exit status is 1 if a check fails.")
final class Validate implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--json", description = "Print the report as JSON.")
  boolean json;

  @Option(
      names = "--pdf",
      paramLabel = "FILE",
      description = "Also write the report, to print and sign.")
  @Nullable Path pdf;

  /** Held, or its level would be collected with it. */
  private @Nullable Logger fontLog;

  @Override
  public Integer call() {
    ValidationReport report =
        ValidationReport.of(
            ExampleRunner.runAll(stage -> {}),
            "",
            Instant.now(),
            System.getProperty("user.name"),
            "");
    if (pdf != null) {
      // PDFBox warns of system fonts that the report never uses.
      fontLog = Logger.getLogger("org.apache.pdfbox");
      fontLog.setLevel(Level.SEVERE);
      write(ValidationPdf.render(report), pdf);
    }
    spec.commandLine().getOut().println(json ? report.json() : text(report));
    return report.passed() ? 0 : 1;
  }

  private static String text(ValidationReport report) {
    StringJoiner lines = new StringJoiner("\n");
    report.facts().forEach((label, value) -> lines.add(label + ": " + value));
    lines.add("").add(line(ValidationCheck.HEADINGS));
    for (CheckedExample example : report.examples()) {
      lines.add("").add(example.heading()).add(example.explanation());
      example.checks().forEach(check -> lines.add(line(check.printed())));
    }
    return lines.add("").add(report.verdict()).toString();
  }

  private static String line(List<String> cells) {
    return String.format(Locale.ROOT, "  %-42s %-8s %12s %11s %13s  %s", cells.toArray());
  }

  private static void write(byte[] bytes, Path file) {
    try {
      Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new Refusal(
          "Cannot write " + file + ". It must be a new file, in a folder that you may write to.",
          e);
    }
  }
}
