package org.pascaline.ui.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pascaline.lab.approval.Signature;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunFacts;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;

/** A run's plan and history, to read. */
final class PlanPanel {
  private PlanPanel() {}

  static Component of(Run run) {
    Map<String, String> facts = RunFacts.identity(run);
    facts.put("Worked on by", String.join(", ", run.workers()));
    facts.put("Evaluated by", run.evaluatedBy());
    HtmlTable instruments =
        new HtmlTable("", List.of("Role", "Instrument", "Certificate", "Due", "Uncertainty"));
    Map<String, InstrumentData> used = RunFacts.instruments(run);
    used.forEach(
        (role, data) ->
            instruments.row(
                List.of(
                    role,
                    data.title(),
                    data.certificate(),
                    Objects.toString(data.due(), ""),
                    data.uncertainty())));
    return Html.div(
        "stack",
        Html.div(
            "columns",
            Html.card("Calibration", Html.facts(facts)),
            Html.card("Inputs", Html.facts(RunFacts.conditions(run)))),
        Html.card(
            "Instruments",
            used.isEmpty() ? Html.empty("No standard from the register is named.") : instruments));
  }

  static Component history(List<AuditEntry> entries, List<Signature> signatures) {
    Div panel = Html.div("stack");
    if (!signatures.isEmpty()) {
      HtmlTable table = new HtmlTable("", List.of("Signature", "Name", "When", "Comment"));
      signatures.forEach(
          s ->
              table.row(
                  List.of(s.meaning().caption(), s.name(), Html.second(s.at()), s.comment())));
      panel.add(Html.card("Signatures", table));
    }
    panel.add(Html.card("Audit trail", entries(entries)));
    return panel;
  }

  static Component entries(List<AuditEntry> entries) {
    HtmlTable table = new HtmlTable("history", List.of("When", "Who", "What", "Details"));
    entries.forEach(
        e -> table.row(List.of(Html.second(e.at()), e.username(), e.action(), e.detail())));
    return table;
  }
}
