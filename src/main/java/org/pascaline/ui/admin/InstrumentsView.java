package org.pascaline.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.equipment.Standing;
import org.pascaline.lab.register.StandardImport;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.parts.Live;
import org.pascaline.ui.parts.PagedTable;
import org.pascaline.ui.register.ImportDialog;
import org.pascaline.ui.shell.Lab;

/** The register of instruments. */
@Route("instruments")
@PageTitle("Instruments · Pascaline")
public class InstrumentsView extends Div {

  private final Lab lab;
  private final Calibrations calibrations;
  private final PagedTable<RegisteredInstrument> list;

  @Inject
  InstrumentsView(Lab lab, Calibrations calibrations, StandardImport standards) {
    this.lab = lab;
    this.calibrations = calibrations;
    list =
        new PagedTable<>(
            "Name, serial number or certificate",
            "No instrument is registered. An administrator adds those of the bench; runs"
                + " from uploaded files need none.",
            lab.equipment()::search,
            this::table);
    Div actions =
        Html.div(
            "actions",
            ImportDialog.button(lab.session(), "standards", standards, list::refresh),
            Buttons.primary(
                "Add an instrument",
                () ->
                    InstrumentDialog.open(
                        lab,
                        null,
                        saved -> UI.getCurrent().navigate("instruments/" + saved.id()))));
    actions.setVisible(lab.actor().has(Role.ADMINISTRATOR));
    setClassName("page");
    add(
        Html.heading(
            "Instruments", "A run keeps a copy of each entry as it stood on its day", actions),
        list);
    Live.follow(this, lab.watchers()::watchAll, list::refresh);
  }

  private Component table(List<RegisteredInstrument> instruments) {
    boolean administrator = lab.actor().has(Role.ADMINISTRATOR);
    HtmlTable table =
        new HtmlTable(
            "instruments",
            List.of("Instrument", "Connection", "Uncertainty", "Certificate", "State", ""));
    for (RegisteredInstrument instrument : instruments) {
      Standing standing = calibrations.standingOf(instrument);
      InstrumentData data = standing.data();
      table.row(
          List.of(
              twoLines(
                  new Anchor("instruments/" + instrument.id(), data.name()),
                  data.serial().isEmpty() ? "" : "no. " + data.serial()),
              twoLines(
                  data.driver().isEmpty() ? "Not connected" : Drivers.named(data.driver()).title(),
                  data.address()
                      + (instrument.server().isEmpty() ? "" : " on " + instrument.server())),
              data.uncertainty(),
              twoLines(data.certificate(), data.due() == null ? "" : "due " + data.due()),
              state(instrument, standing),
              administrator
                  ? Buttons.small(
                      "Edit", () -> InstrumentDialog.open(lab, instrument, saved -> list.refresh()))
                  : ""));
    }
    return table;
  }

  private static Component twoLines(String first, String second) {
    return twoLines(new Text(first), second);
  }

  private static Component twoLines(Component first, String second) {
    return new Div(new Div(first), Html.span("help", second));
  }

  private static Span state(RegisteredInstrument instrument, Standing standing) {
    if (instrument.leasedTo() != null) {
      return Html.span("badge running", "In run " + instrument.leasedTo());
    }
    if (!instrument.inService()) {
      return Html.span("badge", "Out of service");
    }
    if (standing.outOfToleranceOn() != null) {
      return Html.span("badge refused", "Out of tolerance");
    }
    return standing.data().overdueOn(Time.today())
        ? Html.span("badge refused", "Overdue")
        : Html.span("badge issued", "Ready");
  }
}
