package org.pascaline.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pascaline.Releases;
import org.pascaline.Tool;
import org.pascaline.Waiting;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.method.Method;
import org.pascaline.method.SimulatedRig;
import org.pascaline.methods.Methods;

/**
 * A real laboratory on H2 is killed while it acquires and signs off, and then runs out of room. The
 * rig is simulated in this process, so that it outlives the server as a real one does.
 */
class NothingLostIT {
  private static final int KILLS = Integer.getInteger("kills", 2);
  private static final long SEED = Long.getLong("seed", 1);

  @TempDir Path data;
  private final Random random = new Random(SEED);
  private final Acknowledged acknowledged = new Acknowledged();
  private final Deque<String> reviewed = new ArrayDeque<>();
  private final Map<String, Integer> outcomes = new TreeMap<>();
  private Journey journey;
  private Remote operator;

  /** Of a sign-off, in nanoseconds. */
  private long lasts;

  @Test
  void whatWasAcknowledgedOutlivesKillsAndAFullDisk() throws IOException {
    Launcher.OF_CHECKOUT.run("restore", Releases.FIRST_BACKUP, "--data", data);
    Method method = Methods.named("shock-tube");
    try (SimulatedRig rig = method.procedure().orElseThrow().simulate(SEED)) {
      ObjectNode plan = null;
      String bench = null;
      for (int life = 0; life <= KILLS; life++) {
        try (PackagedServer server = Launcher.OF_CHECKOUT.serve(data)) {
          journey = new Journey(Remote.at(server));
          operator = journey.api().as(Role.OPERATOR);
          if (plan == null) {
            plan = planOn(rig);
          } else {
            lookAtTheWreck(bench);
          }
          bench = journey.planned(plan);
          acknowledged.note(operator.post(bench + "/start"));
          if (life < KILLS) {
            workUntilKilled(server, bench);
          } else {
            Launcher.OF_CHECKOUT.run("backup", data.resolve("during the run.zip"), "--data", data);
            fillTheDisk(server, bench);
            acknowledged.isKeptBy(operator);
            journey.trailIsIntact();
            outcomes.put("certificates", Acknowledged.certificatesOf(operator));
          }
        }
      }
    }
    System.out.println(KILLS + " kills with seed " + SEED + ": " + outcomes);
  }

  private void workUntilKilled(PackagedServer server, String bench) {
    while (reviewed.size() < (lasts == 0 ? 3 : 2)) {
      reviewed.add(journey.reviewed(journey.evaluated()));
      acknowledged.note(operator.get(reviewed.getLast()));
    }
    // A life's first sign-off mostly loads classes, and the second shows how long one takes.
    signNext();
    if (lasts == 0) {
      long begun = System.nanoTime();
      signNext();
      lasts = System.nanoTime() - begun;
    }
    awaitAShot(bench);

    CompletableFuture<?> watching =
        CompletableFuture.runAsync(
            () -> Waiting.until(() -> acknowledged.note(operator.get(bench)), run -> false),
            task -> new Thread(task).start());
    CompletableFuture<?> signing =
        CompletableFuture.runAsync(this::signNext, task -> new Thread(task).start());
    LockSupport.parkNanos((long) (1.2 * lasts * random.nextDouble()));
    server.kill();
    count(wasCutOff(signing) ? "sign-offs cut off" : "sign-offs just answered");
    assertThat(wasCutOff(watching)).isTrue();
  }

  private void lookAtTheWreck(String bench) {
    JsonNode run = operator.get(bench);
    assertThat(run.get("state").asText()).isEqualTo("INTERRUPTED");
    assertThat(run.get("remark").asText()).contains("The rig is in its safe state.");
    outcomes.merge("shots kept", run.get("measurements").size(), Integer::sum);
    if (!reviewed.isEmpty() && operator.get(reviewed.getFirst()).hasNonNull("certificate")) {
      acknowledged.note(operator.get(reviewed.removeFirst()));
      count("cut off after their commit");
    }
  }

  /** No file of the server's may grow beyond 4 KiB, so every write to its database fails. */
  private void fillTheDisk(PackagedServer server, String bench) throws IOException {
    reviewed.add(journey.reviewed(journey.evaluated()));
    awaitAShot(bench);
    Tool.run(data, "prlimit --pid " + server.pid() + " --fsize=4096:");
    for (int attempt = 0; attempt < 2; attempt++) {
      HttpResponse<byte[]> answer =
          journey
              .api()
              .send("POST", reviewed.getFirst() + "/sign-off", Map.of("password", Remote.PASSWORD));
      assertThat(answer.statusCode() + " " + new String(answer.body(), UTF_8))
          .startsWith("503")
          .contains("disk");
    }
    Tool.run(data, "prlimit --pid " + server.pid() + " --fsize=unlimited:");

    Waiting.until(() -> operator.send("GET", bench, new byte[0]).statusCode(), code -> code == 200);
    assertThat(operator.get(reviewed.getFirst()).get("state").asText()).isEqualTo("REVIEWED");
    signNext();
    operator.send("POST", bench + "/abort", new byte[0]);
    JsonNode run =
        Waiting.until(
            () -> operator.get(bench), now -> !now.get("state").asText().equals("RUNNING"));
    assertThat(run.get("remark").asText()).contains("The rig is in its safe state.");
  }

  private void signNext() {
    acknowledged.note(journey.signOff(reviewed.getFirst()));
    reviewed.removeFirst();
  }

  private void awaitAShot(String bench) {
    JsonNode run =
        Waiting.until(
            () -> acknowledged.note(operator.get(bench)),
            now -> !now.get("measurements").isEmpty() || !now.get("remark").asText().isEmpty());
    assertThat(run.get("state").asText()).as(run.get("remark").asText()).isEqualTo("RUNNING");
  }

  private void count(String outcome) {
    outcomes.merge(outcome, 1, Integer::sum);
  }

  private static boolean wasCutOff(CompletableFuture<?> request) {
    try {
      request.join();
      return false;
    } catch (CompletionException e) {
      assertThat(e).hasCauseInstanceOf(UncheckedIOException.class);
      return true;
    }
  }

  /** Registers the rig's instruments, and plans more shots than a life has time for. */
  private ObjectNode planOn(SimulatedRig rig) {
    ObjectNode plan = Journey.plan("shock-tube").put("source", "BENCH").without("measuredOn");
    ObjectNode inputs = plan.putObject("inputs");
    JsonNode method = operator.get("methods").get(0);
    for (JsonNode input : method.get("inputs")) {
      if (input.hasNonNull("suggestion")) {
        inputs.set(input.get("name").asText(), input.get("suggestion"));
      }
    }
    inputs.put("shots", 20);
    ObjectNode instruments = plan.putObject("instruments");
    List<String> roles = method.get("instrumentRoles").findValuesAsText("name");
    for (SimulatedRig.Device device : rig.devices()) {
      if (roles.contains(device.role())) {
        Map<String, Object> entry =
            Map.of(
                "name", device.name(),
                "serial", device.serial(),
                "driver", device.driver(),
                "address", device.address(),
                "certificate", "K-" + device.serial(),
                "due", Time.today().plusYears(1).toString(),
                "expanded", device.expanded(),
                "k", 2,
                "unit", device.unit());
        instruments.set(
            device.role(), operator.as(Role.ADMINISTRATOR).post("instruments", entry).get("id"));
      }
    }
    return plan;
  }
}
