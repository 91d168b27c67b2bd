package org.pascaline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.backup.BackupFile;
import org.pascaline.lab.backup.Damaged;
import org.pascaline.lab.backup.DataFolder;
import org.pascaline.lab.backup.Restoration;
import org.pascaline.lab.database.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "restore",
    description = "Checks a backup, and puts it into a new data folder and an empty database.")
final class Restore implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "As pascaline backup wrote it.")
  Path file;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Default: ~/.pascaline/laboratory, or ~/.pascaline/demo for a demo's backup.")
  @Nullable Path data;

  @Option(
      names = "--despite-faults",
      description = "Restore an intact backup of a database whose records were damaged already.")
  boolean despiteFaults;

  @Mixin DatabaseOption database = new DatabaseOption();
  @Spec CommandSpec command;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    try (BackupFile backup = BackupFile.open(file)) {
      List<String> faults = backup.faults();
      faults.forEach(err::println);
      if (!faults.isEmpty() && !despiteFaults) {
        err.println("Nothing was restored. Take an earlier backup, or add --despite-faults.");
        return 1;
      }
      boolean demo = backup.manifest().demo();
      DataFolder folder = DataFolder.of(data, demo);
      Database target = database.in(folder.path());
      Restoration.restore(backup, folder, target);
      out.println("Restored " + Backup.describe(backup.manifest()));
      out.println("Its data folder is " + folder.path() + ", and its database " + target + ".");
      if (demo) {
        out.println("It is a demo, so serve it with --demo.");
      }
      return 0;
    } catch (Damaged damaged) {
      err.println(damaged.getMessage() + " Nothing was restored.");
      return 1;
    }
  }
}
