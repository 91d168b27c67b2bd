package org.pascaline.ui.runs;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextArea;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.Statements;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.shell.Lab;

/** Takes what the certificate says of the device's arrival, its adjustment and any deviation. */
final class StatementsDialog {
  private StatementsDialog() {}

  static void open(Lab lab, Run run, Runnable refresh) {
    Statements now = run.statements();
    DatePicker received = Controls.date("Received on");
    received.setValue(now.receivedOn());
    TextArea condition = text("Condition on receipt", now.condition());
    TextArea adjustment = text("Adjustment or repair", now.adjustment());
    adjustment.setHelperText(
        "Say whether this run was before or after it, and name the other run's certificate.");
    TextArea remarks = text("Deviations and remarks", now.remarks());
    remarks.setHelperText(
        "Departures from the method, data that the customer supplied, or another place.");
    new FormDialog("Statements for the certificate", received, condition, adjustment, remarks)
        .confirm(
            "Save",
            () -> {
              if (received.isInvalid()) {
                throw new Refusal("Write the day of receipt as 2026-01-31.");
              }
              lab.planning()
                  .state(
                      lab.actor(),
                      run.id(),
                      run.revision(),
                      new Statements(
                          received.getValue(),
                          condition.getValue(),
                          adjustment.getValue(),
                          remarks.getValue()));
              refresh.run();
            })
        .open();
  }

  private static TextArea text(String label, String value) {
    TextArea field = Controls.paragraph(label);
    field.setValue(value);
    return field;
  }
}
