package org.pascaline.ui.register;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.MassSets;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.traceability.Drift;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;
import org.pascaline.ui.parts.Beans;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FileDrop;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;

/** A standard's dated calibrations, their curves and their drift. */
public final class CalibrationsPanel extends Div {
  private final Register register;
  private final MassSets massSets = Beans.of(MassSets.class);
  private final Runnable changed;
  private final boolean keeper;

  /** {@code changed} is called when one has been added or marked. */
  public CalibrationsPanel(Register register, RegisteredInstrument instrument, Runnable changed) {
    this.register = register;
    this.changed = changed;
    keeper = Calibrations.mayChange(register.actor());
    List<Calibration> all = register.calibrations().of(instrument.id());
    Calibration inForce = register.calibrations().standingOf(instrument).inForce();
    Div actions =
        Html.div("actions", new Anchor(dependents(instrument.id()), "Dependent certificates"));
    boolean massSet =
        all.stream().anyMatch(calibration -> massSets.masses(calibration.id()).isPresent());
    if (keeper && (massSet || (all.isEmpty() && instrument.data().driver().isEmpty()))) {
      actions.add(
          Buttons.plain(
              "Add the masses of a set", () -> MassSetDialog.open(register, instrument, changed)));
    }
    if (keeper && !massSet) {
      actions.add(
          Buttons.plain(
              "Add a calibration", () -> CalibrationDialog.open(register, instrument, changed)));
    }
    setClassName("stack");
    if (inForce != null && inForce.outOfToleranceOn() != null) {
      add(finding(inForce));
    }
    add(
        Html.div(
            "card",
            Html.div("heading", new H2("Calibrations"), actions),
            all.isEmpty()
                ? Html.empty(
                    "It has no dated calibration. Runs take the uncertainty of its entry, and no"
                        + " correction.")
                : table(all, inForce)));
    if (massSet) {
      add(MassSetCard.advice(instrument.id()));
    } else {
      Drift.ofCalibrations(all).ifPresent(drift -> add(DriftPanel.of(drift)));
    }
  }

  static Component finding(Calibration calibration) {
    return Html.banner(
        "error",
        "Found out of tolerance on "
            + calibration.outOfToleranceOn()
            + ", under "
            + calibration.values().certificate(),
        calibration.finding());
  }

  private Component table(List<Calibration> all, @Nullable Calibration inForce) {
    HtmlTable table =
        new HtmlTable(
            "calibrations",
            List.of("Certificate", "Calibrated on", "Due", "Range", "Uncertainty", "State", ""));
    for (Calibration calibration : all) {
      Calibration.Values values = calibration.values();
      Div actions = Html.div("actions", Buttons.small("Details", () -> details(calibration)));
      if (calibration.pdfSha256() != null) {
        actions.add(Links.pdf(register, calibration));
      }
      table.row(
          List.of(
              values.sourceRun() == null
                  ? values.certificate()
                  : Links.run(values.sourceRun(), values.certificate()),
              values.calibratedOn(),
              values.due(),
              values.curve().range(),
              uncertainty(values.curve()),
              state(calibration, inForce != null && inForce.id() == calibration.id()),
              actions));
    }
    return table;
  }

  private static String uncertainty(CalibrationCurve curve) {
    double least = curve.expanded().getMin();
    double most = curve.expanded().getMax();
    Unit unit = curve.errorUnit();
    String from = least < most ? Rounded.digits(unit.fromSi(least), 3) + " to " : "";
    return from + Rounded.inUnit(most, unit, 3) + " (k = " + Rounded.digits(curve.k(), 3) + ")";
  }

  private static Component state(Calibration calibration, boolean inForce) {
    if (calibration.outOfToleranceOn() != null) {
      return new Anchor(dependents(calibration), Html.span("badge refused", "Out of tolerance"));
    }
    if (!inForce) {
      boolean ahead = calibration.values().calibratedOn().isAfter(Time.today());
      return Html.span(
          "badge",
          !calibration.withdrawn().isEmpty()
              ? "Withdrawn"
              : ahead ? "From tomorrow" : "Superseded");
    }
    return calibration.values().due().isBefore(Time.today())
        ? Html.span("badge refused", "Overdue")
        : Html.span("badge issued", "In force");
  }

  private void details(Calibration calibration) {
    CalibrationCurve curve = calibration.values().curve();
    Unit errors = curve.errorUnit();
    HtmlTable points =
        new HtmlTable(
            "numbers",
            List.of(curve.unit().heading("Reading"), errors.heading("Error"), errors.heading("U")));
    for (CalibrationCurve.Point point : curve.points()) {
      points.row(
          List.of(
              Rounded.digits(curve.unit().fromSi(point.reading()), 9),
              Rounded.digits(errors.fromSi(point.error()), 6),
              Rounded.digits(errors.fromSi(point.expanded()), 6)));
    }
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Drift allowed in a year", Rounded.inUnit(calibration.values().driftPerYear(), errors, 6));
    facts.put("Withdrawn", calibration.withdrawn());
    facts.put("Found", calibration.finding());
    Div content =
        Html.div(
            "stack",
            Html.facts(facts),
            massSets.masses(calibration.id()).map(MassSetCard::pieces).orElse(points));
    Div actions = Html.div("actions");
    Dialog dialog = Html.dialog(calibration.values().certificate(), "38rem", content, actions);
    Runnable done =
        () -> {
          dialog.close();
          changed.run();
        };
    Calibrations calibrations = register.calibrations();
    long id = calibration.id();
    boolean stands = calibration.withdrawn().isEmpty() && calibration.outOfToleranceOn() == null;
    if (keeper && calibration.pdfSha256() == null) {
      content.add(
          Html.note("Its PDF is not kept yet."),
          new FileDrop(
              Calibrations.LARGEST_PDF,
              (name, pdf) -> {
                calibrations.attach(register.actor(), id, pdf);
                done.run();
              }));
    }
    if (keeper && stands) {
      actions.add(
          withReason(
              "Withdraw",
              "For a calibration that was entered in error. Runs that used it keep their copy.",
              reason -> {
                calibrations.withdraw(register.actor(), id, reason);
                done.run();
              }),
          withReason(
              "Found out of tolerance",
              "No further run can use this calibration. This cannot be undone.",
              reason -> {
                calibrations.markOutOfTolerance(register.actor(), id, reason);
                dialog.close();
                UI.getCurrent().navigate(dependents(calibration));
              }));
    }
    dialog.open();
  }

  private static Button withReason(String title, String note, Consumer<String> action) {
    return Buttons.plain(
        title,
        () -> {
          TextArea reason = Controls.paragraph("Reason");
          new FormDialog(title, Html.note(note), reason)
              .confirm("Record", () -> action.accept(reason.getValue()))
              .open();
        });
  }

  private static String dependents(long instrument) {
    return "instruments/" + instrument + "/dependents";
  }

  private static String dependents(Calibration calibration) {
    return dependents(calibration.instrumentId()) + "/" + calibration.id();
  }
}
