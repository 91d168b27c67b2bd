package org.pascaline.lab.runs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.Changes;
import org.pascaline.lab.budgets.OwnContributions;
import org.pascaline.lab.storage.Contents;
import org.pascaline.method.Release;
import org.pascaline.method.Result;
import org.pascaline.method.ResultJson;
import org.pascaline.method.RunFile;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.MonteCarlo;

/** Evaluates stored runs. A refusal is an outcome: it is kept with the run, as the raw data are. */
@ApplicationScoped
public class Evaluations {
  /** The Monte Carlo check that pages offer. */
  public static final MonteCarlo.Plan USUAL_CHECK = MonteCarlo.Plan.fixed(1_000_000, 1);

  /** How an entry of the audit trail ends that gives a run a result: this, and the hash. */
  static final String RESULT = "Result SHA-256 ";

  private static final Duration A_MOMENT = Duration.ofMillis(1500);

  @Inject RunStore store;
  @Inject OwnContributions ownContributions;
  @Inject Runs runs;
  @Inject Contents contents;
  @Inject UnderWay underWay;

  private final ExecutorService threads = Executors.newCachedThreadPool();

  /**
   * Evaluates, but waits only a moment for it. Longer work goes on, and {@link UnderWay} shows it.
   */
  public Run begin(Actor actor, long id) {
    CompletableFuture<Run> work = CompletableFuture.supplyAsync(() -> evaluate(actor, id), threads);
    try {
      return work.get(A_MOMENT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (TimeoutException stillWorking) {
      var unused =
          work.whenComplete(
              (run, failure) -> {
                // A refusal here says that the run was changed meanwhile, which its page shows.
                if (failure != null && !(failure.getCause() instanceof Refusal)) {
                  Logger.getLogger(Evaluations.class)
                      .errorf(failure, "Run %d could not be evaluated", id);
                }
              });
    }
    return runs.get(id);
  }

  /** The result that a step of a run's history gave it, if any. */
  public static Optional<String> resultNamedBy(AuditEntry entry) {
    return Optional.of(entry)
        .filter(step -> step.action().matches("evaluated|opened an amendment"))
        .map(step -> step.detail().substring(step.detail().lastIndexOf(RESULT) + RESULT.length()));
  }

  @PreDestroy
  void close() {
    threads.shutdown();
  }

  /** Leaves the run evaluated, or refused with the cause as its remark; if cancelled, as it was. */
  public Run evaluate(Actor actor, long id) {
    actor.require(Role.OPERATOR, "evaluate a run");
    Run run = runs.get(id);
    if (!run.state().isOpen() || run.lacksData()) {
      throw run.state().forbids(id, "evaluated");
    }
    // No lock is held while computing; the revision shows whether the run is still the same.
    JsonNode contributions = ownContributions.of(run.method()).contributions();
    byte[] result;
    try (UnderWay.Work work = underWay.begin(id)) {
      new Fitness(run).require();
      RunFile file = new RunFile(run.runFile().set("contributions", contributions), work);
      result = ResultJson.bytes(file.evaluate(run.method(), name -> runs.file(run, name)), true);
      work.report("Storing the result", 1);
    } catch (CancellationException cancelled) {
      return run;
    } catch (Refusal refusal) {
      return refuse(actor, run, requireNonNull(refusal.getMessage()));
    }
    return keep(actor, run, contributions, result);
  }

  /**
   * Prepares a Monte Carlo check of a run's result. The raw data are read now, so that the check
   * itself needs no database and may be interrupted.
   */
  public Supplier<Result> monteCarlo(Run run, MonteCarlo.Plan plan) {
    if (runs.result(run).methodVersion() != run.method().version()) {
      throw new Conflict(
          run.title()
              + " was evaluated by another version of its method, so this one cannot check it.");
    }
    RunFile file = new RunFile(run.runFile());
    Map<String, byte[]> files = new HashMap<>();
    run.measurements().findValuesAsText("file").stream()
        .filter(name -> run.files().stream().anyMatch(stored -> stored.name().equals(name)))
        .forEach(name -> files.computeIfAbsent(name, unused -> runs.file(run, name)));
    return () -> file.evaluate(run.method(), name -> requireNonNull(files.get(name)), plan);
  }

  /**
   * Leaves a measurement out of the evaluation, or takes it in again. Its raw data stay.
   *
   * @param number from 1
   * @param reason empty to take it in again
   */
  @Transactional
  public Run exclude(Actor actor, long id, int number, String reason) {
    RunRow row = store.lockToChange(actor, id, null);
    JsonNode measurements = Json.parse(row.measurements);
    String name = Methods.named(row.method).measurementName() + " " + number;
    if (!(measurements.get(number - 1) instanceof ObjectNode measurement)) {
      throw new Missing("Run " + id + " has no " + name + ".");
    }
    String why = Typed.line("The reason", reason);
    String before = measurement.path("excluded").asText();
    if (why.isEmpty()) {
      measurement.remove("excluded");
    } else {
      measurement.put("excluded", why);
    }
    row.measurements = measurements.toString();
    row.dropResult();
    return store.save(
        row,
        actor.username(),
        (why.isEmpty() ? "included " : "excluded ") + name,
        before.isEmpty() ? why : Changes.between(Map.of("Reason", before), Map.of("Reason", why)));
  }

  @Transactional
  Run keep(Actor actor, Run run, JsonNode contributions, byte[] result) {
    RunRow row = store.lockToChange(actor, run.id(), run.revision());
    row.contributions = contributions.toString();
    row.resultSha256 = contents.store(result);
    row.evaluatedBy = Release.NAME;
    row.state = RunState.EVALUATED;
    row.remark = "";
    return store.save(row, actor.username(), "evaluated", RESULT + row.resultSha256);
  }

  @Transactional
  Run refuse(Actor actor, Run run, String cause) {
    RunRow row = store.lockToChange(actor, run.id(), run.revision());
    row.dropResult();
    row.state = RunState.REFUSED;
    row.remark = cause;
    return store.save(row, actor.username(), "had the evaluation refused", cause);
  }
}
