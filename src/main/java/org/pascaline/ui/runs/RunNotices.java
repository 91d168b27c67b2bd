package org.pascaline.ui.runs;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.runs.Fitness;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.method.Ambient;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.register.Links;
import org.pascaline.ui.shell.Lab;

/** What a run still lacks, each with the button that supplies it. */
final class RunNotices extends Div {
  private final Lab lab;
  private final Run run;
  private final Runnable refresh;

  RunNotices(Lab lab, Actor actor, Run run, Runnable refresh) {
    this.lab = lab;
    this.run = run;
    this.refresh = refresh;
    setClassName("contents");
    Optional.ofNullable(run.amendment())
        .ifPresent(
            amendment -> {
              Div banner =
                  Html.banner(
                      "info", "Amends certificate " + amendment.certificate(), amendment.reason());
              banner.add(
                  new Div(
                      Links.run(amendment.original(), "Original: run " + amendment.original())));
              add(banner);
            });
    boolean open = run.state().isOpen() || run.state().isStopped();
    Fitness fitness = new Fitness(run);
    List<String> causes = open ? fitness.objections() : List.of();
    if (!causes.isEmpty()) {
      Div banner =
          Html.banner(
              "error",
              "A standard blocks this run",
              String.join("\n", causes) + "\nChoose another, or have a reviewer record a reason.");
      if (actor.has(Role.REVIEWER)) {
        banner.add(new Div(Buttons.plain("Record a reason", () -> allow(causes))));
      }
      add(banner);
    }
    if (run.resultSha256() == null) {
      fitness
          .concessions()
          .forEach(given -> add(Html.banner("warning", "Allowed by a reviewer", given.toString())));
    }
    if (open
        && run.state() != RunState.PLANNED
        && run.plan().ambient() == null
        && actor.has(Role.OPERATOR)) {
      Div banner =
          Html.banner(
              "info",
              "The ambient conditions are not recorded",
              "Without them the certificate says so.");
      banner.add(new Div(Buttons.plain("Record them", this::recordAmbient)));
      add(banner);
    }
  }

  private void allow(List<String> causes) {
    TextField reason = Controls.line("Reason", true);
    reason.setAutofocus(true);
    new FormDialog(
            "Allow run " + run.id(),
            Html.banner("warning", "What blocks it", String.join("\n", causes)),
            reason,
            Html.note("The certificate prints the cause, your name and your reason."))
        .confirm(
            "Allow it",
            () -> {
              lab.concessions().grant(lab.actor(), run.id(), run.revision(), reason.getValue());
              refresh.run();
            })
        .open();
  }

  private void recordAmbient() {
    AmbientForm form = new AmbientForm(null);
    Runnable record =
        () -> {
          Ambient ambient = form.value();
          if (ambient == null) {
            throw new Refusal("Fill in the three values.");
          }
          Run saved = lab.planning().recordAmbient(lab.actor(), run.id(), run.revision(), ambient);
          if (saved.state().isOpen()) {
            lab.evaluations().begin(lab.actor(), run.id());
          }
          refresh.run();
        };
    FormDialog dialog = new FormDialog("Ambient conditions", form).confirm("Record", record);
    dialog.setWidth("46rem");
    dialog.open();
  }
}
