package org.pascaline.ui.runs;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.approval.Signature;
import org.pascaline.lab.runs.Run;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Lab;

/** Says what has happened to a run, and what happens next. */
final class RunBanner {
  private RunBanner() {}

  static Optional<Component> of(Lab lab, Actor actor, Run run) {
    return switch (run.state()) {
      case REFUSED ->
          banner(
              "error",
              "The evaluation was refused",
              run.remark() + "\nThe raw data are kept. Correct the run and it is evaluated again.");
      case RETURNED -> banner("warning", "Returned for correction", run.remark());
      case ABORTED -> banner("warning", "Aborted", run.remark());
      case INTERRUPTED -> banner("error", "Interrupted", run.remark());
      case SUBMITTED -> waiting(lab, actor, run, Role.REVIEWER, "Waiting for a reviewer");
      case REVIEWED -> waiting(lab, actor, run, Role.AUDITOR, "Waiting for an auditor");
      case ISSUED ->
          lab.certificates()
              .of(run)
              .map(
                  c ->
                      Html.banner(
                          "success",
                          "Certificate " + c.number(),
                          "Issued " + Html.minute(c.issuedAt()) + "."));
      case SUPERSEDED ->
          banner(
              "warning",
              "Certificate " + lab.certificates().require(run).number() + " is superseded",
              run.remark());
      case WITHDRAWN -> {
        List<Signature> signatures = lab.approvals().signatures(run);
        Signature last = signatures.get(signatures.size() - 1);
        yield banner(
            "error",
            "Certificate " + lab.certificates().require(run).number() + " is withdrawn",
            "By " + last.name() + " on " + Html.minute(last.at()) + ": " + last.comment());
      }
      case PLANNED ->
          run.remark().isEmpty()
              ? Optional.empty()
              : banner("error", "The run could not start", run.remark());
      case RUNNING, ACQUIRED, EVALUATED -> Optional.empty();
    };
  }

  private static Optional<Component> waiting(
      Lab lab, Actor actor, Run run, Role role, String title) {
    Optional<String> objection =
        actor.has(role) ? lab.approvals().objection(actor, run) : Optional.empty();
    List<Signature> signatures = lab.approvals().signatures(run);
    Signature last = signatures.get(signatures.size() - 1);
    String comment = last.comment().isEmpty() ? "." : ": " + last.comment();
    return banner(
        "info",
        title,
        last.meaning().caption()
            + " "
            + last.name()
            + comment
            + (last.comment().isEmpty() ? " " : "\n")
            + objection.orElse("Its content is frozen."));
  }

  private static Optional<Component> banner(String tone, String title, String text) {
    return Optional.of(Html.banner(tone, title, text));
  }
}
