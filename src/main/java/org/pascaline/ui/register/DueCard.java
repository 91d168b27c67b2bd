package org.pascaline.ui.register;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.pascaline.lab.Time;
import org.pascaline.lab.traceability.DueDates;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;

/** What falls due, for the home page. */
public final class DueCard {
  private static final int SHOWN = 8;

  private DueCard() {}

  public static Component of(DueDates dates) {
    List<DueDates.Due> all = dates.within(DueDates.DAYS_AHEAD);
    Div card =
        Html.card(
            "Falls due",
            all.isEmpty()
                ? Html.empty(
                    "No standard or device falls due within " + DueDates.DAYS_AHEAD + " days.")
                : table(all.subList(0, Math.min(SHOWN, all.size()))));
    if (all.size() > SHOWN) {
      card.add(new Anchor("due", "All " + all.size()));
    }
    return card;
  }

  static Component table(List<DueDates.Due> items) {
    HtmlTable table = new HtmlTable("", List.of("What", "Whose", "Due", "State"));
    for (DueDates.Due item : items) {
      boolean standard = item.kind() == DueDates.Kind.STANDARD;
      table.row(
          List.of(
              standard
                  ? Links.instrument(item.id(), item.title())
                  : Links.device(item.id(), item.title()),
              standard ? "Our standard" : item.customer(),
              item.due(),
              state(item)));
    }
    return table;
  }

  private static Span state(DueDates.Due item) {
    long days = ChronoUnit.DAYS.between(Time.today(), item.due());
    if (item.outOfTolerance() || days < 0) {
      return Html.span("badge refused", item.outOfTolerance() ? "Out of tolerance" : "Overdue");
    }
    return Html.span(
        "badge returned", days == 0 ? "Today" : days == 1 ? "Tomorrow" : "In " + days + " days");
  }
}
