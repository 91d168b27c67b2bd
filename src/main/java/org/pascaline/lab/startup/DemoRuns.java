package org.pascaline.lab.startup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.approval.Approvals;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.MassSets;
import org.pascaline.lab.runs.Evaluations;
import org.pascaline.lab.runs.Planning;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.runs.Source;
import org.pascaline.lab.runs.StoredResults;
import org.pascaline.lab.runs.Uploads;
import org.pascaline.method.MassSet;
import org.pascaline.method.Method;
import org.pascaline.method.Offer;
import org.pascaline.method.Parameter;
import org.pascaline.method.Samples;
import org.pascaline.method.SimulatedRig;
import org.pascaline.method.StoredKind;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Warning;

/** The demo's example runs, made from each method's sample through the ordinary services. */
@ApplicationScoped
class DemoRuns {
  private static final Actor OPERATOR = Demo.actor(Role.OPERATOR);

  @Inject Planning planning;
  @Inject Uploads uploads;
  @Inject Evaluations evaluations;
  @Inject Approvals approvals;
  @Inject Runs runs;
  @Inject StoredResults storedResults;
  @Inject Equipment equipment;
  @Inject MassSets massSets;

  /** A run to sign off, with what it offers saved; one to start; and if wanted one to review. */
  void add(Method method, Map<String, Long> bench, ObjectNode example, boolean toReview) {
    Run reviewed = submitted(method, "A-1001");
    Set<String> warnings =
        runs.result(reviewed).warnings().stream().map(Warning::code).collect(Collectors.toSet());
    approvals.approve(Demo.actor(Role.REVIEWER), reviewed.id(), null, warnings, "");
    for (Offer offer : runs.result(reviewed).offers()) {
      storedResults.save(
          OPERATOR,
          reviewed.id(),
          null,
          offer.type(),
          "Example " + offer.noun() + " (" + method.title() + ")");
    }
    if (toReview) {
      submitted(method, "A-1002");
    }
    if (!bench.isEmpty()) {
      ObjectNode inputs =
          Parameter.suggestions(
              method.parameters().stream().filter(Source.BENCH::asksFor).toList());
      planning.plan(
          OPERATOR,
          plan(method, Source.BENCH, "A-1003", stored(method, inputs.setAll(example)), bench));
    }
  }

  private Run submitted(Method method, String serial) {
    JsonNode sample = Json.parse(sample(method, "run.json"));
    return submitted(
        plan(method, Source.FILES, serial, stored(method, sample.withObject("inputs")), Map.of()));
  }

  /** A plan names what the laboratory has stored, where an example holds a copy. */
  private ObjectNode stored(Method method, ObjectNode inputs) {
    for (Parameter parameter : method.parameters()) {
      if (parameter.kind() instanceof StoredKind<?> kind && inputs.has(parameter.name())) {
        long stored =
            kind.equals(MassSet.KIND)
                ? register(inputs.path(parameter.name()))
                : storedResults.list().stream()
                    .filter(entry -> entry.type().equals(kind.type()))
                    .findFirst()
                    .orElseThrow()
                    .id();
        inputs.putObject(parameter.name()).put("stored", stored);
      }
    }
    return inputs;
  }

  private long register(JsonNode massSet) {
    Actor keeper = Demo.actor(Role.ADMINISTRATOR);
    String serial = SimulatedRig.SERIAL_PREFIX + "W" + (massSets.list().size() + 1);
    long id =
        equipment
            .add(keeper, InstrumentData.unconnected(massSet.path("name").asText(), serial), true)
            .id();
    massSets.add(
        keeper,
        id,
        new MassSets.Weighing(
            "DEMO-" + serial, Time.today(), Time.today().plusYears(5), massSet.path("content")),
        null);
    return id;
  }

  /** The plan, with the data of its method's sample. */
  Run submitted(RunPlan plan) {
    Method method = Methods.named(plan.method());
    JsonNode sample = Json.parse(sample(method, "run.json"));
    long id = planning.plan(OPERATOR, plan).id();
    for (String file : new TreeSet<>(sample.findValuesAsText("file"))) {
      uploads.add(OPERATOR, id, file, sample(method, file));
    }
    if (sample.has("measurements")) {
      uploads.map(OPERATOR, id, null, sample.path("measurements"));
    } else if (!sample.path("data").isEmpty()) {
      uploads.map(
          OPERATOR, id, null, Json.array().add(Json.object().set("data", sample.path("data"))));
    }
    evaluations.evaluate(OPERATOR, id);
    return approvals.submit(OPERATOR, id, null);
  }

  private static RunPlan plan(
      Method method, Source source, String serial, JsonNode inputs, Map<String, Long> bench) {
    return new RunPlan(
        method.name(),
        source,
        "Example customer",
        "",
        "Example device",
        serial,
        null,
        Time.today(),
        inputs,
        bench);
  }

  private static byte[] sample(Method method, String file) {
    return Samples.read(method.name() + "/" + file);
  }
}
