package org.pascaline.ui.register;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Typed;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.equipment.Standing;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.metrology.units.Unit;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FileDrop;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;

/** Enters a certificate from outside as a standard's calibration. */
final class CalibrationDialog {
  private final TextField certificate = Controls.line("Certificate number", true);
  private final DatePicker calibratedOn = Controls.date("Calibrated on");
  private final DatePicker due = Controls.date("Due");
  private final TextField unit = Controls.line("Unit of the readings", true);
  private final TextField errorUnit = Controls.line("Unit of the errors", false);
  private final TextField k = Controls.line("Coverage factor k", true);
  private final TextField low = Controls.line("Range from", false);
  private final TextField high = Controls.line("Range to", false);
  private final TextField drift = Controls.line("Drift in a year", false);
  private final TextArea points = new TextArea("Points");
  private final Checkbox corrections =
      new Checkbox("The second column holds corrections (true value less reading)");
  private final Span chosen = Html.span("help", "The certificate as a PDF. It can be added later.");
  private byte @Nullable [] pdf;

  private CalibrationDialog() {
    k.setValue("2");
    calibratedOn.setRequiredIndicatorVisible(true);
    due.setRequiredIndicatorVisible(true);
    errorUnit.setPlaceholder("The same, or % or ppm");
    low.setPlaceholder("The first point");
    high.setPlaceholder("The last point");
    drift.setPlaceholder("In the unit of the errors");
    points.setRequiredIndicatorVisible(true);
    points.setMaxLength(CurveText.LONGEST);
    points.setMinRows(4);
    points.setMaxRows(6);
    points.setHelperText(
        "One a line: reading, error (reading less true value), expanded uncertainty. Paste them"
            + " from a spreadsheet. A single point holds for the whole range.");
  }

  static void open(Register register, RegisteredInstrument instrument, Runnable saved) {
    CalibrationDialog form = new CalibrationDialog();
    Standing standing = register.calibrations().standingOf(instrument);
    Calibration last = standing.inForce();
    form.unit.setValue(
        last == null ? standing.data().unit() : last.values().curve().unit().symbol());
    FormDialog dialog =
        new FormDialog("Add a calibration of " + instrument.data().title(), form.fields());
    dialog.setWidth("52rem");
    dialog
        .confirm(
            "Save",
            () -> {
              register
                  .calibrations()
                  .add(register.actor(), instrument.id(), form.values(), form.pdf);
              saved.run();
            })
        .open();
  }

  private Div fields() {
    FileDrop drop =
        new FileDrop(
            Calibrations.LARGEST_PDF,
            (name, bytes) -> {
              pdf = Calibrations.checked(bytes);
              chosen.setText(name + " will be kept with it.");
            });
    return Html.div(
        "stack tight",
        Html.div(
            "fields three", certificate, calibratedOn, due, unit, errorUnit, k, low, high, drift),
        Html.div("fields", points, Html.div("stack tight attachment", chosen, drop)),
        corrections);
  }

  private Calibration.Values values() {
    Unit readings = Unit.of(Typed.required("The unit of the readings", unit.getValue()));
    Unit errors =
        (errorUnit.getValue().isBlank() ? readings : Unit.of(errorUnit.getValue().strip()))
            .difference();
    double sign = corrections.getValue() ? -1 : 1;
    CalibrationCurve curve =
        new CalibrationCurve(
            readings,
            errors,
            Entries.number(k),
            CurveText.read(points.getValue()).stream()
                .map(
                    point ->
                        new CalibrationCurve.Point(
                            readings.toSi(point.reading()),
                            errors.toSi(sign * point.error()),
                            errors.toSi(point.expanded())))
                .toList(),
            readings.toSi(Entries.numberOr(low, Double.NEGATIVE_INFINITY)),
            readings.toSi(Entries.numberOr(high, Double.POSITIVE_INFINITY)),
            0,
            false);
    return new Calibration.Values(
        certificate.getValue(),
        Entries.date(calibratedOn),
        Entries.date(due),
        curve,
        errors.toSi(Entries.numberOr(drift, 0)),
        null);
  }
}
