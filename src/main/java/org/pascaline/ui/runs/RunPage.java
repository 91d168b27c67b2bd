package org.pascaline.ui.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.tabs.TabSheet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Source;
import org.pascaline.method.Result;
import org.pascaline.method.ResultSheets;
import org.pascaline.ui.parts.BenchNews;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.LazyTabs;
import org.pascaline.ui.parts.Live;
import org.pascaline.ui.register.TraceabilityPanel;
import org.pascaline.ui.results.BudgetPanel;
import org.pascaline.ui.results.Exports;
import org.pascaline.ui.results.ResultPanel;
import org.pascaline.ui.shell.Lab;

/** What a run's page shows in each state. */
final class RunPage extends Div {
  private static final List<String> STAGES =
      List.of("Plan", "Acquire", "Evaluate", "Submit", "Review", "Sign off");

  private final Lab lab;
  private final long id;
  private final EvaluationBar evaluation;
  private int revision;
  private @Nullable LivePanel live;

  RunPage(Lab lab, long id) {
    this.lab = lab;
    this.id = id;
    evaluation = new EvaluationBar(lab, id);
    setClassName("page");
    refresh();
    Live.follow(this, news -> lab.watchers().watchStored(id, news), this::refresh);
    BenchNews.follow(this, lab.watchers(), this::showProgress);
    // Catches what happened between the first look and the subscription.
    addAttachListener(attach -> refresh());
  }

  private void refresh() {
    Actor actor = lab.actor();
    Run run = lab.runs().get(id);
    if (run.revision() != revision && (live == null || run.state() != RunState.RUNNING)) {
      show(actor, run);
    }
    revision = run.revision();
    evaluation.refresh();
    showProgress();
  }

  /** It shares a message with the alarms, and so must not wait for a database. */
  private void showProgress() {
    if (live != null) {
      lab.acquisitions().progress(id).ifPresent(live::show);
    }
  }

  private void show(Actor actor, Run run) {
    Result result = run.resultSha256() == null ? null : lab.runs().result(run);
    RunPlan plan = run.plan();
    removeAll();
    Div heading =
        Html.heading(
            run.title() + " · " + run.method().title(),
            plan.device()
                + (plan.deviceSerial().isEmpty() ? "" : ", no. " + plan.deviceSerial())
                + " for "
                + plan.customer(),
            new RunActions(lab, actor, run, result, this::refresh));
    Div status = Html.div("status", RunList.badge(run.state()), stages(run.state()));
    if (run.simulated()) {
      status.addComponentAtIndex(1, Html.span("badge simulated", "Simulated"));
    }
    add(heading, status, evaluation);
    RunBanner.of(lab, actor, run).ifPresent(this::add);
    if (run.state().hasCertificate()) {
      add(new CertificateCard(lab, actor, run, this::refresh));
    }
    add(new RunNotices(lab, actor, run, this::refresh));
    live = run.state() == RunState.RUNNING ? new LivePanel(lab, id) : null;
    add(live != null ? live : tabs(actor, run, result));
  }

  private TabSheet tabs(Actor actor, Run run, @Nullable Result result) {
    LazyTabs tabs = new LazyTabs();
    boolean toSign =
        (run.state() == RunState.SUBMITTED && actor.has(Role.REVIEWER))
            || (run.state() == RunState.REVIEWED && actor.has(Role.AUDITOR));
    if (result != null) {
      if (toSign) {
        tabs.add("Review", () -> new ReviewPanel(lab, actor, run, result, this::refresh));
      }
      tabs.add(
          "Result",
          () ->
              Html.div(
                  "stack", new OffersCard(lab, run, result.offers()), new ResultPanel(result)));
      tabs.add("Budgets", () -> new BudgetPanel(result));
      tabs.add("Monte Carlo", () -> new MonteCarloCheck(lab, run));
      tabs.setSuffixComponent(
          Exports.links(lab.session(), "run-" + id, () -> ResultSheets.of(result)));
    }
    if (run.plan().source() == Source.FILES || !run.files().isEmpty()) {
      tabs.add("Raw data", () -> new RawDataPanel(lab, actor, run, this::refresh));
    }
    tabs.add("Plan", () -> PlanPanel.of(run));
    tabs.add("Traceability", () -> new TraceabilityPanel(id));
    tabs.add(
        "History",
        () -> PlanPanel.history(lab.runs().history(run), lab.approvals().signatures(run)));
    return tabs;
  }

  private static Component stages(RunState state) {
    int current =
        switch (state) {
          case PLANNED, RUNNING, ABORTED, INTERRUPTED -> 1;
          case ACQUIRED, REFUSED -> 2;
          case EVALUATED, RETURNED -> 3;
          case SUBMITTED -> 4;
          case REVIEWED -> 5;
          case ISSUED, SUPERSEDED, WITHDRAWN -> 6;
        };
    OrderedList list = new OrderedList();
    list.setClassName("stages");
    for (int i = 0; i < STAGES.size(); i++) {
      ListItem stage = new ListItem(STAGES.get(i));
      stage.setClassName("done", i < current);
      if (i == current) {
        stage.getElement().setAttribute("aria-current", "step");
      }
      list.add(stage);
    }
    return list;
  }
}
