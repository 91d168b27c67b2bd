package org.pascaline.ui.runs;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.Optional;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.evidence.Evidence;
import org.pascaline.lab.evidence.Verdict;
import org.pascaline.lab.runs.Amendments;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.ui.parts.Background;
import org.pascaline.ui.parts.Beans;
import org.pascaline.ui.parts.Busy;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.register.Links;
import org.pascaline.ui.shell.Lab;

/** What can be done with an issued certificate. */
final class CertificateCard extends Div {
  private final Evidence evidence = Beans.of(Evidence.class);
  private final Lab lab;
  private final Run run;
  private final Runnable refresh;

  CertificateCard(Lab lab, Actor actor, Run run, Runnable refresh) {
    this.lab = lab;
    this.run = run;
    this.refresh = refresh;
    setClassName("card actions certificate");
    Certificate certificate = lab.certificates().require(run);
    add(
        Buttons.stream(
            lab.session(),
            "Evidence (ZIP)",
            Evidence.fileName(certificate),
            "application/zip",
            out -> evidence.of(run).writeTo(out)));
    lab.certificates()
        .statusLink(run)
        .ifPresent(
            link ->
                add(
                    Buttons.download(
                        lab.session(),
                        "Digital certificate (XML)",
                        certificate.xmlName(),
                        "application/xml",
                        () -> lab.certificates().xml(certificate)),
                    new Anchor(
                        link.substring(link.lastIndexOf("status/")),
                        "Status page",
                        AnchorTarget.BLANK)));
    Div steps = Html.div("actions", Buttons.plain("Verify", this::verify));
    Optional<Run> amendment = Beans.of(Amendments.class).of(run);
    amendment.ifPresent(copy -> add(Links.run(copy.id(), "Amendment: run " + copy.id())));
    if (amendment.isEmpty() && actor.has(Role.OPERATOR)) {
      steps.add(Buttons.plain("Amend", this::amend));
    }
    if (run.state() == RunState.ISSUED && actor.has(Role.AUDITOR)) {
      steps.add(Buttons.plain("Withdraw", this::withdraw));
    }
    add(steps);
  }

  private void verify() {
    Div outcome =
        Html.div(
            "stack",
            new Busy().show("Checking the hashes and the seal, and evaluating the raw data again"));
    Html.dialog("Verification of run " + run.id(), "52rem", outcome).open();
    Background.toTheEnd(
        () -> evidence.verify(lab.runs().get(run.id())),
        done -> {
          outcome.removeAll();
          Verdict verdict = done.get();
          outcome.add(
              verdict.isVerified()
                  ? Html.banner(
                      "success",
                      "Verified",
                      "The evidence is whole, and gives the certified numbers again.")
                  : Html.banner("error", "Not verified", String.join("\n", verdict.faults())));
          UnorderedList checks = new UnorderedList();
          checks.setClassName("lines");
          verdict.passed().forEach(line -> checks.add(new ListItem(line)));
          outcome.add(checks);
          verdict.notes().forEach(line -> outcome.add(Html.div("note lines", new Text(line))));
        });
  }

  private void amend() {
    TextArea reason = reason();
    new FormDialog(
            "Amend the certificate",
            reason,
            Html.note(
                "This makes a copy of the run for you to correct and submit. Its certificate prints"
                    + " your reason and the changes, and supersedes this one."))
        .confirm(
            "Open the amendment",
            () ->
                UI.getCurrent()
                    .navigate(
                        "runs/"
                            + lab.approvals().amend(lab.actor(), run.id(), reason.getValue()).id()))
        .open();
  }

  private void withdraw() {
    TextArea reason = reason();
    PasswordField password = new PasswordField("Your password");
    new FormDialog(
            "Withdraw the certificate",
            reason,
            password,
            Html.note(
                "Its status page says so from now on. This cannot be undone. Tell the customer."))
        .confirm(
            "Withdraw it",
            () -> {
              lab.approvals()
                  .withdraw(lab.actor(), run.id(), reason.getValue(), password.getValue());
              refresh.run();
            })
        .open();
  }

  private static TextArea reason() {
    TextArea reason = Controls.paragraph("Reason");
    reason.setRequiredIndicatorVisible(true);
    reason.setAutofocus(true);
    return reason;
  }
}
