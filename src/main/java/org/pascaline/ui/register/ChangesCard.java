package org.pascaline.ui.register;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import java.util.List;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;

/** A record's steps in the audit trail, folded away. */
final class ChangesCard {
  private ChangesCard() {}

  static Component of(List<AuditEntry> entries) {
    HtmlTable table = new HtmlTable("history", List.of("When", "Who", "What", "Details"));
    for (AuditEntry entry : entries) {
      table.row(List.of(Html.minute(entry.at()), entry.username(), entry.action(), entry.detail()));
    }
    return Html.div("card", new Details("Changes", table));
  }
}
