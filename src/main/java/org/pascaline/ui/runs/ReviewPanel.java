package org.pascaline.ui.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.Optional;
import org.pascaline.lab.Actor;
import org.pascaline.lab.approval.Reviews;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.runs.Differences;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.traceability.Chains;
import org.pascaline.method.Result;
import org.pascaline.ui.parts.Beans;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.results.BudgetPanel;
import org.pascaline.ui.results.ResultPanel;
import org.pascaline.ui.shell.Lab;

/** All that a signature vouches for, on one page, with what has changed first. */
final class ReviewPanel extends Div {
  ReviewPanel(Lab lab, Actor actor, Run run, Result result, Runnable refresh) {
    setClassName("stack review");
    Beans.of(Reviews.class).sinceReturn(run).ifPresent(this::addRework);
    Optional.ofNullable(run.amendment())
        .ifPresent(
            amendment ->
                add(
                    Html.card(
                        "Changes from certificate " + amendment.certificate(),
                        lines(Beans.of(Differences.class).ofAmendment(run)))));
    Beans.of(Chains.class)
        .of(run.id())
        .links()
        .filter(link -> !link.doubt().isEmpty())
        .forEach(link -> add(Html.banner("warning", link.title(), link.doubt())));
    section("Result", new ResultPanel(result));
    section("Uncertainty budgets", new BudgetPanel(result));
    section("Plan and standards", PlanPanel.of(run));
    section("Raw data and exclusions", new RawDataPanel(lab, actor, run, refresh));
    add(
        Html.card(
            "What you sign",
            Html.note("The SHA-256 of the plan, the standards, the raw data and the result above:"),
            Html.span("hash", run.contentSha256())));
  }

  private void section(String title, Component content) {
    H2 heading = new H2(title);
    heading.setClassName("section");
    add(heading, content);
  }

  private void addRework(Reviews.Rework rework) {
    AuditEntry returned = rework.returned();
    add(
        Html.card(
            "Changes since it was returned",
            Html.note(
                returned.username()
                    + " returned it on "
                    + Html.minute(returned.at())
                    + ": "
                    + returned.detail()),
            lines(rework.results()),
            PlanPanel.entries(rework.steps())));
  }

  private static Component lines(String text) {
    return Html.div("lines", new Text(text));
  }
}
