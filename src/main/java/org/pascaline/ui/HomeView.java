package org.pascaline.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.approval.Inbox;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunSummary;
import org.pascaline.lab.traceability.DueDates;
import org.pascaline.ui.admin.AccountsView;
import org.pascaline.ui.admin.InstrumentsView;
import org.pascaline.ui.admin.LaboratoryView;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Live;
import org.pascaline.ui.register.DueCard;
import org.pascaline.ui.runs.RunList;
import org.pascaline.ui.runs.RunsView;
import org.pascaline.ui.shell.Lab;

/** What waits for the person who is signed in. */
@Route("")
@PageTitle("Home · Pascaline")
public class HomeView extends Div {
  private static final Slice LATEST = new Slice(0, 5);

  private final Lab lab;
  private final Inbox inbox;

  /** Read once: the rest of the page follows every step of every run. */
  private final Component due;

  @Inject
  HomeView(Lab lab, Inbox inbox, DueDates dates) {
    this.lab = lab;
    this.inbox = inbox;
    due = DueCard.of(dates);
    addClassName("page");
    show();
    Live.follow(this, lab.watchers()::watchAll, this::show);
  }

  private void show() {
    Actor actor = lab.actor();
    removeAll();
    add(
        Html.heading(
            "What waits for you", "Signed in as " + actor.name(), RunsView.planButton(actor)));
    if (actor.has(Role.OPERATOR)) {
      add(
          card(
              "Your runs to finish",
              inbox.toFinish(actor),
              "Nothing is left unfinished. Plan a run to begin a calibration."));
    }
    if (actor.has(Role.REVIEWER)) {
      add(
          card(
              "To review",
              inbox.toReview(actor),
              "Nothing to review. Runs appear here when an operator submits them."));
      List<RunSummary> blocked = inbox.toAllow(actor);
      if (!blocked.isEmpty()) {
        add(Html.card("Blocked by a standard", RunList.table(blocked)));
      }
    }
    if (actor.has(Role.AUDITOR)) {
      add(
          card(
              "To sign off",
              inbox.toSignOff(actor),
              "Nothing to sign off. Runs appear here once they are reviewed."));
    }
    if (actor.has(Role.ADMINISTRATOR)) {
      add(
          Html.card(
              "Administration",
              Html.note(
                  "A certificate takes three people: an operator, a reviewer and an auditor."
                      + " A run on the bench needs its instruments in the register."),
              Html.div(
                  "actions spaced",
                  new RouterLink("Manage accounts", AccountsView.class),
                  new RouterLink("Register instruments", InstrumentsView.class),
                  new RouterLink("Set the letterhead and the seal", LaboratoryView.class))));
    }
    add(
        due,
        card(
            "Latest certificates",
            lab.runs().search("", Set.of(RunState.ISSUED), LATEST),
            "No certificate has been issued yet."));
  }

  private static Component card(String title, List<RunSummary> runs, String whenEmpty) {
    return Html.card(title, runs.isEmpty() ? Html.empty(whenEmpty) : RunList.table(runs));
  }
}
