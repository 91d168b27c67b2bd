package org.pascaline.ui.register;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.pascaline.lab.traceability.Drift;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.parts.PlotView;

/** Calibrations over one another, and the change from each to the next. */
final class DriftPanel {
  private DriftPanel() {}

  static Component of(Drift drift) {
    // A headline may tell of the rig, as a pressure step does, and its change is then no drift.
    String title =
        drift.plot().name().equals(Drift.CURVES) ? "Drift" : "Change between certificates";
    return Html.div("plots", new PlotView(drift.plot()), Html.card(title, changes(drift)));
  }

  private static Component changes(Drift drift) {
    if (drift.changes().isEmpty()) {
      return Html.empty("A change shows once there are two calibrations to compare.");
    }
    Unit unit = drift.plot().y().unit().difference();
    boolean curves = drift.changes().get(0).reading() != null;
    HtmlTable table =
        new HtmlTable(
            "", List.of("Certificates", "Days", curves ? "Largest change" : "Change", "In a year"));
    for (Drift.Change change : drift.changes()) {
      Double at = change.reading();
      table.row(
          List.of(
              change.from() + " →\n" + change.to(),
              change.days(),
              Rounded.of(change.change(), change.expanded(), unit)
                  + (at == null ? "" : "\nat " + Rounded.inUnit(at, drift.plot().x().unit(), 5)),
              change.perYear() == null ? "" : Rounded.inUnit(change.perYear(), unit, 2)));
    }
    return new Div(
        table,
        Html.note(
            "The uncertainty (k = 2) takes the two calibrations as independent. An adjustment"
                + " between them counts as change."));
  }
}
