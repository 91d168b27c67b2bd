package org.pascaline.lab.runs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.Typed;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.equipment.MassSets;
import org.pascaline.lab.storage.Counters;
import org.pascaline.method.MassSet;
import org.pascaline.method.Offer;
import org.pascaline.method.Parameter;
import org.pascaline.method.StoredKind;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** Results that are saved under a name, such as a fluid, for later plans. None ever changes. */
@ApplicationScoped
@Transactional
public class StoredResults {
  private static final String ID = "stored";

  /** A retired one is no longer offered. */
  public record Entry(long id, String type, String name, long run, boolean retired) {}

  /** The result from which a stored one was taken. */
  public record Origin(long run, String resultSha256) {}

  @Inject RunStore store;
  @Inject Runs runs;
  @Inject AuditTrail audit;
  @Inject Counters counters;
  @Inject MassSets massSets;

  public static boolean maySave(Actor actor) {
    return actor.has(Role.OPERATOR) || actor.has(Role.REVIEWER);
  }

  /** Those that plans can choose, the newest first. */
  public List<Entry> list() {
    return StoredResultRow.<StoredResultRow>list("retired = false order by id desc").stream()
        .map(StoredResultRow::entry)
        .toList();
  }

  /**
   * Saves what the run's present result offers.
   *
   * @param seen the revision that the person was looking at, if known
   */
  public Entry save(Actor actor, long id, @Nullable Integer seen, String type, String name) {
    requireSaver(actor);
    Run run = store.lock(id, seen).run();
    List<Offer> offers = runs.result(run).offers();
    Offer offer =
        offers.stream()
            .filter(one -> one.type().equals(type))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        run.title()
                            + " offers no "
                            + Spelling.quote(type)
                            + ". It offers: "
                            + (offers.isEmpty()
                                ? "nothing"
                                : String.join(", ", offers.stream().map(Offer::type).toList()))
                            + "."));
    StoredResultRow row = new StoredResultRow();
    row.name = Typed.required("The name", name);
    // A new name has no row to lock.
    counters.next(Counters.Counter.CONTENT);
    if (StoredResultRow.count(
            "type = ?1 and lower(name) = lower(?2) and retired = false", type, row.name)
        > 0) {
      throw new Conflict(
          "There is a " + offer.noun() + " of that name already. Choose another, or retire it.");
    }
    row.type = type;
    row.runId = id;
    row.resultSha256 = requireNonNull(run.resultSha256());
    row.content = offer.content().toString();
    row.persist();
    audit.record(
        actor.username(),
        "saved a " + offer.noun(),
        RunStore.subject(id),
        row.name + ", from result " + row.resultSha256);
    return row.entry();
  }

  /** Plans can no longer choose it. Runs keep their copy. */
  public Entry retire(Actor actor, long id) {
    requireSaver(actor);
    StoredResultRow row = row(id);
    row.retired = true;
    audit.record(
        actor.username(), "retired a stored result", RunStore.subject(row.runId), row.name);
    return row.entry();
  }

  /** Of the stored results that a run takes. */
  public List<Origin> origins(Run run) {
    return run.plan()
        .inputs()
        .valueStream()
        .filter(input -> input.has(ID) && input.has("run"))
        .map(input -> row(input.get(ID).asLong()))
        .map(row -> new Origin(row.runId, row.resultSha256))
        .toList();
  }

  /** The input that stands for a stored result in a plan. */
  public ObjectNode input(long id) {
    StoredResultRow row = row(id);
    RunRow source = store.read(row.runId);
    boolean approved =
        (source.state == RunState.REVIEWED || source.state == RunState.ISSUED)
            && row.resultSha256.equals(source.resultSha256);
    return Json.object()
        .put(ID, id)
        .put("name", row.name)
        .put("run", row.runId)
        .put("approved", approved)
        .set("content", Json.parse(row.content));
  }

  /**
   * The plan with each {@code {"stored": id}} replaced by the whole copy.
   *
   * @param before the inputs so far, whose choices may have been retired since
   * @param measuredOn null until the bench has run
   */
  RunPlan resolve(RunPlan plan, JsonNode before, @Nullable LocalDate measuredOn) {
    if (!(plan.inputs().deepCopy() instanceof ObjectNode inputs)) {
      return plan;
    }
    for (Parameter parameter : Methods.named(plan.method()).parameters()) {
      String name = parameter.name();
      if (parameter.kind() instanceof StoredKind<?> kind && inputs.hasNonNull(name)) {
        JsonNode id = inputs.path(name).path(ID);
        try {
          if (!id.isIntegralNumber()) {
            throw new Refusal("Name a stored " + kind.noun() + " as {\"stored\": id}.");
          }
          if (kind.equals(MassSet.KIND)) {
            // What the bench has used is history.
            boolean used =
                plan.source() == Source.BENCH
                    && measuredOn != null
                    && before.path(name).path(ID).asLong() == id.asLong();
            inputs.set(
                name,
                used
                    ? before.path(name)
                    : massSets.input(
                        id.asLong(), Objects.requireNonNullElse(measuredOn, Time.today())));
            continue;
          }
          StoredResultRow row = row(id.asLong());
          if (!row.type.equals(kind.type())
              || (row.retired && before.path(name).path(ID).asLong() != row.id)) {
            throw new Refusal(row.name + " is retired, or is no " + kind.noun() + ".");
          }
        } catch (Refusal refusal) {
          throw refusal.at("inputs." + name);
        }
        inputs.set(name, input(id.asLong()));
      }
    }
    return plan.withInputs(inputs);
  }

  private static StoredResultRow row(long id) {
    return StoredResultRow.<StoredResultRow>findByIdOptional(id)
        .orElseThrow(() -> new Missing("There is no stored result " + id + "."));
  }

  private static void requireSaver(Actor actor) {
    if (!maySave(actor)) {
      throw new Forbidden("Only an operator or a reviewer may save or retire a result.");
    }
  }
}
