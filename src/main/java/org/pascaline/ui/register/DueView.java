package org.pascaline.ui.register;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import org.pascaline.lab.traceability.DueDates;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.PagedTable;

/** All that falls due, where the home page shows the first few. */
@Route("due")
@PageTitle("Falls due · Pascaline")
public class DueView extends Div {
  @Inject
  DueView(DueDates dates) {
    setClassName("page");
    add(
        Html.heading(
            "Falls due", "Within " + DueDates.DAYS_AHEAD + " days, the longest overdue first"),
        PagedTable.of(
            "Standard, device or customer",
            "Nothing falls due.",
            dates.within(DueDates.DAYS_AHEAD),
            item -> item.title() + " " + item.customer(),
            DueCard::table));
  }
}
