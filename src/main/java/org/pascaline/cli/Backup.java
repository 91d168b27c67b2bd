package org.pascaline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.backup.Backups;
import org.pascaline.lab.backup.DataFolder;
import org.pascaline.lab.backup.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "backup",
    description = "Writes the whole laboratory to one file, also while the server runs.")
final class Backup implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A new file. It will hold the laboratory's key.")
  Path file;

  @Option(names = "--data", paramLabel = "DIR", description = "The server's data folder.")
  @Nullable Path data;

  @Option(names = "--demo", description = "Take the demo's usual folder.")
  boolean demo;

  @Mixin DatabaseOption database = new DatabaseOption();
  @Spec CommandSpec command;

  @Override
  public Integer call() {
    DataFolder folder = DataFolder.of(data, demo);
    Backups.Made made = Backups.make(file, folder, database.in(folder.path()));
    PrintWriter err = command.commandLine().getErr();
    command.commandLine().getOut().println(file + " holds " + describe(made.manifest()));
    if (made.faults().isEmpty()) {
      return 0;
    }
    made.faults().forEach(err::println);
    err.println("The database has these faults, and so has its backup. Keep the earlier backups.");
    return 1;
  }

  static String describe(Manifest backup) {
    return String.format(
        Locale.ROOT,
        "%s as of %s. Runs: %d. Certificates: %d. Audit entries: %d.",
        backup.laboratory(),
        backup.madeAt().replaceFirst("T(.{8}).*", " $1 UTC"),
        backup.count("run"),
        backup.count("certificate"),
        backup.count("audit_entry"));
  }
}
