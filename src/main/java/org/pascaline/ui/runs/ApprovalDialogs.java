package org.pascaline.ui.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pascaline.lab.runs.Run;
import org.pascaline.method.Result;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.results.ResultPanel;
import org.pascaline.ui.shell.Lab;

/** The questions asked of a reviewer and an auditor. Each signs the revision that they saw. */
record ApprovalDialogs(Lab lab, Run run, Result result, Runnable refresh) {

  void approve() {
    Map<Warning, Checkbox> boxes = new LinkedHashMap<>();
    result.warnings().forEach(warning -> boxes.put(warning, new Checkbox(warning.message())));
    Div warnings = Html.div("stack", boxes.values().toArray(Component[]::new));
    warnings.addComponentAsFirst(
        Html.note(
            boxes.isEmpty() ? "The evaluation raised no warning." : "Acknowledge each warning:"));
    TextArea comment = Controls.paragraph("Comment (optional)");
    Runnable approve =
        () -> {
          if (!boxes.values().stream().allMatch(Checkbox::getValue)) {
            throw new Refusal("Acknowledge each warning first.");
          }
          Set<String> codes =
              boxes.keySet().stream().map(Warning::code).collect(Collectors.toSet());
          lab.approvals().approve(lab.actor(), run.id(), run.revision(), codes, comment.getValue());
          refresh.run();
        };
    new FormDialog(
            "Approve run " + run.id(),
            warnings,
            comment,
            Html.note("Your signature says that you have reviewed all that the page shows."))
        .confirm("Approve the run", approve)
        .open();
  }

  void sendBack() {
    TextArea comment = Controls.paragraph("What should the operator correct?");
    comment.setAutofocus(true);
    Runnable sendBack =
        () -> {
          lab.approvals().sendBack(lab.actor(), run.id(), run.revision(), comment.getValue());
          refresh.run();
        };
    new FormDialog("Return run " + run.id(), comment).confirm("Return the run", sendBack).open();
  }

  void signOff() {
    PasswordField password = new PasswordField("Your password");
    password.setAutofocus(true);
    Runnable signOff =
        () -> {
          lab.approvals().signOff(lab.actor(), run.id(), run.revision(), password.getValue());
          refresh.run();
        };
    new FormDialog(
            "Sign off run " + run.id(),
            ResultPanel.headlines(result),
            new Paragraph(
                "Your signature issues the certificate with these results. It cannot be changed"
                    + " afterwards."),
            password)
        .confirm("Sign and issue", signOff)
        .open();
  }
}
