package org.pascaline.ui.runs;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.runs.Manifold;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Source;
import org.pascaline.method.Result;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.shell.Lab;

/** The steps that this person can take with this run now. */
final class RunActions extends Div {
  private static final String PDF = "application/pdf";

  private final Lab lab;
  private final Run run;
  private final Runnable refresh;

  RunActions(Lab lab, Actor actor, Run run, @Nullable Result result, Runnable refresh) {
    this.lab = lab;
    this.run = run;
    this.refresh = refresh;
    setClassName("actions");
    if (result != null && !run.state().hasCertificate()) {
      String name = "draft-run-" + run.id() + ".pdf";
      Anchor draft =
          Buttons.download(
              lab.session(), "Draft certificate", name, PDF, () -> lab.approvals().draft(run));
      draft.setClassName("button");
      add(draft);
    }
    if (run.state() == RunState.RUNNING) {
      // No question is asked: stopping must take one click.
      Button abort =
          Buttons.primary(
              "Abort", () -> lab.acquisitions().abort(lab.session().actorOr(actor), run.id()));
      abort.addThemeVariants(ButtonVariant.LUMO_ERROR);
      add(abort);
    }
    if (actor.has(Role.OPERATOR)) {
      addOperatorSteps();
    }
    if (result != null && lab.approvals().objection(actor, run).isEmpty()) {
      ApprovalDialogs dialogs = new ApprovalDialogs(lab, run, result, refresh);
      if (run.state() == RunState.SUBMITTED && actor.has(Role.REVIEWER)) {
        add(
            Buttons.plain("Return", dialogs::sendBack),
            Buttons.primary("Approve", dialogs::approve));
      } else if (run.state() == RunState.REVIEWED && actor.has(Role.AUDITOR)) {
        add(
            Buttons.plain("Return", dialogs::sendBack),
            Buttons.primary("Sign off", dialogs::signOff));
      }
    }
    lab.certificates().of(run).ifPresent(this::addDownload);
  }

  private void addOperatorSteps() {
    long id = run.id();
    if (run.state().isOpen()) {
      add(
          Buttons.plain("Statements", () -> StatementsDialog.open(lab, run, refresh)),
          Buttons.plain(
              "Correct the plan", () -> UI.getCurrent().navigate("runs/" + id + "/edit")));
    }
    switch (run.state()) {
      case PLANNED -> {
        if (run.plan().source() == Source.BENCH) {
          if (Manifold.procedureOf(run).isPresent()) {
            add(repeat("Add a device to the manifold"));
          }
          add(step("Start", () -> StartDialog.start(lab, run, refresh)));
        } else if (!run.lacksData()) {
          add(evaluate());
        }
      }
      case ACQUIRED, REFUSED -> add(evaluate());
      case EVALUATED, RETURNED -> add(Buttons.primary("Submit for review", this::submit));
      case ABORTED, INTERRUPTED ->
          add(planAgain(), step("Resume", () -> StartDialog.start(lab, run, refresh)));
      case ISSUED, SUPERSEDED, WITHDRAWN ->
          add(
              planAgain(),
              Buttons.plain(
                  "Repeat",
                  () ->
                      UI.getCurrent()
                          .navigate("runs/" + lab.planning().repeat(lab.actor(), id).id())));
      case RUNNING, SUBMITTED, REVIEWED -> {}
    }
  }

  private Button evaluate() {
    return step("Evaluate", () -> lab.evaluations().begin(lab.actor(), run.id()));
  }

  private Button planAgain() {
    return repeat("Plan again");
  }

  private Button repeat(String text) {
    return Buttons.plain(text, () -> UI.getCurrent().navigate("runs/" + run.id() + "/repeat"));
  }

  private void submit() {
    new FormDialog(
            "Submit run " + run.id(),
            new Paragraph(
                "Its plan, raw data and result are frozen from now on, unless it is returned to"
                    + " you."))
        .confirm(
            "Submit",
            thenRefresh(() -> lab.approvals().submit(lab.actor(), run.id(), run.revision())))
        .open();
  }

  private void addDownload(Certificate certificate) {
    Anchor link =
        Buttons.download(
            lab.session(),
            "Download the certificate",
            certificate.fileName(),
            PDF,
            () -> lab.certificates().pdf(certificate));
    link.setClassName("button primary");
    add(link);
  }

  private Button step(String text, Runnable action) {
    return Buttons.primary(text, thenRefresh(action));
  }

  private Runnable thenRefresh(Runnable action) {
    return () -> {
      action.run();
      refresh.run();
    };
  }
}
