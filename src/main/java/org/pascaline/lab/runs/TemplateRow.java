package org.pascaline.lab.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import java.util.TreeMap;
import org.pascaline.formats.Json;

@Entity
@Table(name = "plan_template")
class TemplateRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  int revision;
  String name;
  String content;

  void keep(RunPlan plan) {
    ObjectNode json =
        Json.object()
            .put("method", plan.method())
            .put("source", plan.source().name())
            .put("device", plan.device())
            .put("deviceLimit", plan.deviceLimit());
    json.set("inputs", plan.inputs());
    new TreeMap<>(plan.instruments()).forEach(json.putObject("instruments")::put);
    content = json.toString();
  }

  Templates.Template template() {
    JsonNode json = Json.parse(content);
    Map<String, Long> instruments = new TreeMap<>();
    json.path("instruments")
        .forEachEntry((role, instrument) -> instruments.put(role, instrument.asLong()));
    Double limit = json.hasNonNull("deviceLimit") ? json.path("deviceLimit").asDouble() : null;
    RunPlan plan =
        new RunPlan(
            json.path("method").asText(),
            Source.valueOf(json.path("source").asText()),
            "",
            "",
            json.path("device").asText(),
            "",
            limit,
            null,
            json.path("inputs"),
            instruments);
    return new Templates.Template(id, revision, name, plan);
  }
}
