package org.pascaline.ui.register;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.pascaline.formats.sheets.SheetFormat;
import org.pascaline.lab.Missing;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.traceability.Impact;
import org.pascaline.lab.traceability.Impacts;
import org.pascaline.lab.traceability.RunEntry;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.parts.PagedTable;

/** Every certificate that depended on a standard, under one of its calibrations or under any. */
@Route("instruments/:id([0-9]{1,18})/dependents/:calibration?([0-9]{1,18})")
@PageTitle("Dependent certificates · Pascaline")
public class ImpactView extends Div implements BeforeEnterObserver {
  private final Register register;
  private final Equipment equipment;
  private final Impacts impacts;

  @Inject
  ImpactView(Register register, Equipment equipment, Impacts impacts) {
    this.register = register;
    this.equipment = equipment;
    this.impacts = impacts;
    setClassName("page");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    long id = event.getRouteParameters().getLong("id").orElseThrow();
    String title = equipment.get(id).data().title();
    Calibration one =
        event
            .getRouteParameters()
            .getLong("calibration")
            .map(register.calibrations()::get)
            .orElse(null);
    if (one != null && one.instrumentId() != id) {
      throw new Missing(title + " has no calibration " + one.id() + ".");
    }
    Impact impact = one == null ? impacts.ofInstrument(id) : impacts.ofCalibration(one.id());
    long issued = impact.runs().stream().filter(d -> d.entry().state() == RunState.ISSUED).count();
    SheetFormat xlsx = SheetFormat.XLSX;
    removeAll();
    add(
        Html.heading(
            "What depended on " + title,
            (one == null
                    ? "Under any calibration"
                    : "Under certificate " + one.values().certificate())
                + ". Certificates: "
                + issued
                + ". Runs without one: "
                + (impact.runs().size() - issued)
                + ".",
            Links.instrument(id, "The standard"),
            Buttons.download(
                register.session(),
                "Export as XLSX",
                "dependents.xlsx",
                xlsx.mediaType(),
                () -> xlsx.bytes(impact.sheets()))));
    for (Calibration found : one == null ? register.calibrations().of(id) : List.of(one)) {
      if (found.outOfToleranceOn() != null) {
        add(CalibrationsPanel.finding(found));
      }
    }
    add(
        PagedTable.of(
            "Certificate, customer or device",
            "No run has depended on it.",
            impact.runs(),
            d -> String.join(" ", d.entry().certificate(), d.entry().customer(), device(d.entry())),
            ImpactView::table));
  }

  private static Component table(List<Impact.Dependent> dependents) {
    HtmlTable table =
        new HtmlTable(
            "",
            List.of("Certificate", "State", "Measured on", "Customer", "Device", "Depended on it"));
    for (Impact.Dependent dependent : dependents) {
      RunEntry run = dependent.entry();
      Div how = new Div(dependent.through().isEmpty() ? "Directly" : "Through");
      dependent.through().forEach(standard -> how.add(new Div(link(standard))));
      Div device = new Div(device(run));
      dependent
          .calibrates()
          .forEach(
              standard -> device.add(Html.div("help", new Text("Our standard "), link(standard))));
      table.row(
          List.of(
              Links.run(
                  run.run(), run.certificate().isEmpty() ? "Run " + run.run() : run.certificate()),
              Links.badge(run.state()),
              Objects.toString(run.measuredOn(), ""),
              run.customer(),
              device,
              how));
    }
    return table;
  }

  private static Anchor link(Impact.Standard standard) {
    return Links.instrument(standard.instrument(), standard.title());
  }

  private static String device(RunEntry run) {
    return run.deviceSerial().isEmpty()
        ? run.device()
        : run.device() + ", no. " + run.deviceSerial();
  }
}
