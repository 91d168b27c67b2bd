package org.pascaline.cli;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.backup.DataFolder;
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
    DataFolder own = DataFolder.of(data, demo);
    Path folder = own.path();
    Database database = databaseOption.in(folder);
    if (name != null) {
      System.setProperty("pascaline.name", Servers.checkedName(name));
    }
    try (FileChannel unused = own.claim()) {
      own.requireKind(demo);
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
