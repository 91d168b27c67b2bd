package org.pascaline.ui.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.lab.equipment.MassSets;
import org.pascaline.lab.equipment.PieceList;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.ui.parts.Beans;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;

/** Enters the certificate of a mass set as its calibration. */
final class MassSetDialog {
  private final TextField certificate = Controls.line("Certificate number", true);
  private final DatePicker calibratedOn = Controls.date("Calibrated on");
  private final DatePicker due = Controls.date("Due");
  private final TextField density = Controls.line("Density, in kg/m³", true);
  private final TextField densityExpanded = Controls.line("Its uncertainty", true);
  private final TextField k = Controls.line("Coverage factor k", true);
  private final TextField drift = Controls.line("Drift until it is due, in ppm", false);
  private final TextArea pieces = new TextArea("Pieces");

  private MassSetDialog() {
    k.setValue("2");
    calibratedOn.setRequiredIndicatorVisible(true);
    due.setRequiredIndicatorVisible(true);
    pieces.setValue("Piece; Mass [kg]; Uncertainty [mg]; Always loaded\n");
    pieces.setMaxLength(CurveText.LONGEST);
    pieces.setMinRows(6);
    pieces.setMaxRows(8);
    pieces.setHelperText(
        "True masses, not conventional ones. Write yes for piston and carrier. Or paste cells from"
            + " a spreadsheet, with these headings.");
  }

  static void open(Register register, RegisteredInstrument instrument, Runnable saved) {
    MassSetDialog form = new MassSetDialog();
    FormDialog dialog =
        new FormDialog(
            "Add the masses of " + instrument.data().title(),
            Html.div(
                "fields three",
                form.certificate,
                form.calibratedOn,
                form.due,
                form.density,
                form.densityExpanded,
                form.k,
                form.drift),
            form.pieces);
    dialog.setWidth("52rem");
    dialog
        .confirm(
            "Save",
            () -> {
              Beans.of(MassSets.class)
                  .add(register.actor(), instrument.id(), form.weighing(), null);
              saved.run();
            })
        .open();
  }

  private MassSets.Weighing weighing() {
    ObjectNode masses = Json.object();
    masses.set(
        "density",
        StatedQuantity.json(Entries.number(density), "kg/m3")
            .put("expanded", Entries.number(densityExpanded))
            .put("k", Entries.number(k)));
    if (!drift.getValue().isBlank()) {
      masses.set("drift", StatedQuantity.json(Entries.number(drift), "ppm"));
    }
    masses.set("pieces", PieceList.read(pieces.getValue().getBytes(UTF_8), Entries.number(k)));
    return new MassSets.Weighing(
        certificate.getValue(), Entries.date(calibratedOn), Entries.date(due), masses);
  }
}
