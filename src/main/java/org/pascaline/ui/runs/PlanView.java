package org.pascaline.ui.runs;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import jakarta.inject.Inject;
import java.util.Optional;
import org.pascaline.lab.Role;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Problem;
import org.pascaline.ui.shell.Lab;

/** Plans a new run, corrects a plan, or plans a run again. */
@Route("runs/new")
@RouteAlias("runs/:id([0-9]{1,18})/:action(edit|repeat)")
@PageTitle("Plan · Pascaline")
public class PlanView extends Div implements BeforeEnterObserver {

  private final Lab lab;

  @Inject
  PlanView(Lab lab) {
    this.lab = lab;
    setClassName("page narrow");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    lab.actor().require(Role.OPERATOR, "plan a run");
    Optional<Run> earlier = event.getRouteParameters().getLong("id").map(lab.runs()::get);
    Run edited =
        earlier
            .filter(run -> event.getRouteParameters().get("action").orElseThrow().equals("edit"))
            .orElse(null);
    if (edited != null && !edited.state().isOpen()) {
      throw edited.state().forbids(edited.id(), "changed");
    }
    PlanForm form =
        new PlanForm(
            lab,
            edited != null ? edited.plan() : earlier.map(run -> run.plan().again()).orElse(null),
            edited);
    event
        .getLocation()
        .getQueryParameters()
        .getSingleParameter("device")
        .filter(id -> edited == null && id.matches("\\d{1,18}"))
        .ifPresent(id -> form.choose(lab.devices().get(Long.parseLong(id))));
    TemplateBar templates = new TemplateBar(lab, form);
    Problem problem = new Problem();
    boolean hasData = edited != null && !edited.lacksData();
    Button save =
        Buttons.primary(
            hasData ? "Save and evaluate" : "Save the plan",
            problem.guarding(() -> open(edited == null ? plan(form) : correct(edited, form))));
    save.getElement()
        .setAttribute("aria-keyshortcuts", "Control+Enter")
        .setAttribute("title", "Ctrl-Enter");
    Button cancel =
        Buttons.plain(
            "Cancel",
            () ->
                earlier.ifPresentOrElse(
                    PlanView::open, () -> UI.getCurrent().navigate(RunsView.class)));
    removeAll();
    add(
        edited == null
            ? Html.heading("Plan a run", "Nothing moves until you start it", templates)
            : Html.heading("Correct run " + edited.id(), "The audit trail keeps the old values"),
        form,
        problem,
        Html.div(
            "actions",
            save,
            cancel,
            Buttons.plain("Save as a template", problem.guarding(templates::save))));
  }

  private Run plan(PlanForm form) {
    return lab.planning().plan(lab.actor(), form.plan());
  }

  private Run correct(Run run, PlanForm form) {
    Run saved = lab.planning().correct(lab.actor(), run.id(), run.revision(), form.plan());
    return saved.state() == RunState.ACQUIRED
            || (saved.state() == RunState.PLANNED && !saved.lacksData())
        ? lab.evaluations().begin(lab.actor(), run.id())
        : saved;
  }

  private static void open(Run run) {
    UI.getCurrent().navigate(RunView.class, RunList.route(run.id()));
  }
}
