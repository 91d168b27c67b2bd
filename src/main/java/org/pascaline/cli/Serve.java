package org.pascaline.cli;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.database.Admission;
import org.pascaline.lab.database.Database;
import org.pascaline.lab.servers.Servers;
import org.pascaline.metrology.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the application until it is stopped with Ctrl-C.")
final class Serve implements Callable<Integer> {
  @Option(
      names = "--demo",
      description = "Add accounts, equipment, example runs and the simulated bench.")
  boolean demo;

  @Option(names = "--port", paramLabel = "N", description = "Default: 8080. 0 takes a free port.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: 127.0.0.1, this computer only.")
  String host = "127.0.0.1";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Default: ~/.pascaline/laboratory, or ~/.pascaline/demo with --demo.")
  @Nullable Path data;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "This server's name among those on one database. Default: the computer's.")
  @Nullable String name;

  @Mixin DatabaseOption databaseOption = new DatabaseOption();

  @Override
  public Integer call() throws IOException {
    Path folder = folder();
    Database database = databaseOption.in(folder);
    if (name != null) {
      System.setProperty("pascaline.name", Servers.checkedName(name));
    }
    try (FileChannel claim = open(folder)) {
      if (claim.tryLock() == null) {
        throw new Refusal("Another Pascaline is using the data folder " + folder + ".");
      }
      requireMatchingKind(folder);
      requireFreePort();
      System.setProperty("quarkus.http.port", Integer.toString(port));
      System.setProperty("quarkus.http.host", host);
      System.setProperty("pascaline.data", folder.toString().replace("$", "\\$"));
      System.setProperty("pascaline.demo", Boolean.toString(demo));
      try (Admission admission =
          new Admission(
              database,
              () -> System.err.println("Waiting for another server to finish its start."))) {
        return run(admission);
      }
    }
  }

  private static int run(Admission admission) {
    Server.onceUp = admission::close;
    // With a handler of its end, Quarkus reports no failure itself.
    AtomicReference<@Nullable Throwable> failed = new AtomicReference<>();
    AtomicInteger status = new AtomicInteger();
    Quarkus.run(
        Server.class,
        (code, failure) -> {
          status.set(code);
          failed.set(failure);
        });
    Throwable failure = failed.get();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      Optional<Refusal> refusal =
          cause instanceof Refusal given ? Optional.of(given) : admission.explain(cause);
      if (refusal.isPresent()) {
        throw refusal.get();
      }
    }
    if (failure != null) {
      throw new IllegalStateException("The server could not start", failure);
    }
    return status.get();
  }

  private Path folder() {
    Path usual =
        Path.of(System.getProperty("user.home"), ".pascaline", demo ? "demo" : "laboratory");
    return (data == null ? usual : data).toAbsolutePath().normalize();
  }

  private static FileChannel open(Path folder) {
    try {
      if (!Files.exists(folder)
          && folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        // It will hold password hashes and customers' data.
        Files.setPosixFilePermissions(
            Files.createDirectories(folder), PosixFilePermissions.fromString("rwx------"));
      }
      Files.createDirectories(folder);
      return FileChannel.open(
          folder.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new Refusal("Cannot write to the data folder " + folder + ".", e);
    }
  }

  /** The demo's passwords are public, so its data and a real laboratory's never mix. */
  private void requireMatchingKind(Path folder) throws IOException {
    Path mark = folder.resolve("demo");
    if (!Files.exists(folder.resolve("pascaline.mv.db"))) {
      Files.deleteIfExists(mark);
      if (demo) {
        Files.writeString(mark, "This folder holds Pascaline's demo.\n");
      }
    } else if (Files.isRegularFile(mark) != demo) {
      throw new Refusal(
          demo
              ? folder + " holds a real laboratory. Give --demo a folder of its own."
              : folder + " holds the demo. Add --demo, or choose another folder with --data.");
    }
  }

  private void requireFreePort() {
    if (port < 0 || port > 65535) {
      throw new Refusal("The port must be from 0 to 65535, not " + port + ".");
    }
    try {
      new ServerSocket(port, 1, InetAddress.getByName(host)).close();
    } catch (IOException e) {
      throw new Refusal(
          "Cannot listen on "
              + host
              + " port "
              + port
              + ": "
              + e.getMessage()
              + ". Choose another with --port or --host.",
          e);
    }
  }
}
