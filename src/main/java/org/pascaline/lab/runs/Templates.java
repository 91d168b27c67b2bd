package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Changes;
import org.pascaline.lab.equipment.PressureLimit;
import org.pascaline.lab.storage.Counters;
import org.pascaline.metrology.Spelling;

/** Named plans for a kind of device, without a customer, a serial number or anything measured. */
@ApplicationScoped
@Transactional
public class Templates {
  /** A plan to begin with. */
  public record Template(long id, int revision, String name, RunPlan plan) {}

  @Inject Staffing staffing;
  @Inject StoredResults storedResults;
  @Inject AuditTrail audit;
  @Inject Counters counters;

  public List<Template> list() {
    return TemplateRow.<TemplateRow>list("order by lower(name)").stream()
        .map(TemplateRow::template)
        .toList();
  }

  /**
   * Saves a plan under a name.
   *
   * @param replacing the revision of the template of that name which it is to replace, if any
   */
  public Template save(Actor actor, String name, @Nullable Integer replacing, RunPlan stated) {
    actor.require(Role.OPERATOR, "save a template");
    RunPlan plan = storedResults.resolve(stated, Json.object(), null);
    String title = Typed.required("The template's name", name);
    Typed.line("The device", plan.device());
    PressureLimit.checked(plan.deviceLimit());
    Planning.checkInputs(plan);
    staffing.fill(plan, List.of(), null);
    // A new name has no row to lock.
    counters.next(Counters.Counter.CONTENT);
    TemplateRow row =
        TemplateRow.<TemplateRow>find("lower(name) = lower(?1)", title)
            .firstResultOptional()
            .orElseGet(TemplateRow::new);
    if (row.revision != Objects.requireNonNullElse(replacing, 0)) {
      throw new Conflict(
          replacing == null
              ? "There is a template named "
                  + Spelling.quote(title)
                  + " already. Choose another name, or start from it to change it."
              : "Someone else has changed this template. Open it again.");
    }
    String before = row.revision == 0 ? "" : row.content;
    row.revision++;
    row.name = title;
    row.keep(plan.again());
    row.persist();
    audit.record(
        actor.username(),
        "saved",
        "template " + row.id,
        Changes.between(Map.of(title, before), Map.of(title, row.content)));
    return row.template();
  }

  /** Removes it. Runs that began from it stay as they are. */
  public void remove(Actor actor, long id, int seen) {
    actor.require(Role.OPERATOR, "remove a template");
    counters.next(Counters.Counter.CONTENT);
    TemplateRow row =
        TemplateRow.<TemplateRow>findByIdOptional(id)
            .orElseThrow(() -> new Missing("There is no template " + id + "."));
    if (row.revision != seen) {
      throw new Conflict("Someone else has changed this template. Open it again.");
    }
    row.delete();
    audit.record(actor.username(), "removed", "template " + id, row.name + ": " + row.content);
  }
}
