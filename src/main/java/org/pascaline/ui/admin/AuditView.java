package org.pascaline.ui.admin;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Slice;
import org.pascaline.lab.audit.AuditCheck;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditExport;
import org.pascaline.lab.audit.AuditFilter;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Problem;
import org.pascaline.ui.shell.Session;

/** The whole audit trail, with search, export and its check. */
@Route("audit")
@PageTitle("Audit trail · Pascaline")
public class AuditView extends Div implements BeforeEnterObserver {

  private final Session session;
  private final Grid<AuditEntry> grid = new Grid<>();
  private final TextField search =
      Controls.search("Person, action, record or detail", this::refilter);
  private final TextField person = Controls.line("User name", false);
  private final DatePicker from = Controls.date("From");
  private final DatePicker to = Controls.date("To");
  private final Problem problem = new Problem();

  /** Downloads read it outside the session. */
  private volatile AuditFilter filter = AuditFilter.ALL;

  @Inject
  AuditView(Session session, AuditTrail audit, AuditCheck check, AuditExport export) {
    this.session = session;
    person.setClearButtonVisible(true);
    person.setValueChangeMode(ValueChangeMode.LAZY);
    person.addValueChangeListener(change -> refilter());
    for (DatePicker day : List.of(from, to)) {
      day.setClearButtonVisible(true);
      day.addValueChangeListener(change -> refilter());
    }
    grid.setSelectionMode(Grid.SelectionMode.NONE);
    grid.addThemeVariants(GridVariant.LUMO_WRAP_CELL_CONTENT);
    grid.addColumn(AuditEntry::number).setHeader("No.").setWidth("6rem").setFlexGrow(0);
    grid.addColumn(entry -> Html.second(entry.at()))
        .setHeader("When")
        .setWidth("13rem")
        .setFlexGrow(0);
    grid.addColumn(AuditEntry::username).setHeader("Who").setWidth("7.5rem").setFlexGrow(0);
    grid.addColumn(AuditEntry::action).setHeader("What").setWidth("10rem").setFlexGrow(0);
    grid.addColumn(AuditEntry::subject).setHeader("Record").setWidth("7.5rem").setFlexGrow(0);
    grid.addComponentColumn(entry -> Html.span("detail", entry.detail())).setHeader("Details");
    grid.setEmptyStateText("No entry matches.");
    grid.setItems(
        query ->
            audit
                .search(session.actor(), filter, new Slice(query.getOffset(), query.getLimit()))
                .stream());
    setClassName("page filling");
    AuditCheckPanel checking = new AuditCheckPanel(session, check, this::refilter);
    Div filters = Html.div("actions", search, person, from, to);
    filters.getStyle().set("align-items", "baseline");
    add(
        Html.heading(
            "Audit trail",
            "Every step, newest first. Entries are never changed or removed",
            download(export, "Export CSV", AuditExport.Format.CSV),
            download(export, "Export JSON lines", AuditExport.Format.JSONL),
            checking.button()),
        checking,
        filters,
        problem,
        grid);
  }

  private void refilter() {
    problem
        .guarding(
            () -> {
              filter =
                  new AuditFilter(
                      search.getValue(), person.getValue(), from.getValue(), to.getValue());
              grid.getDataProvider().refreshAll();
            })
        .run();
  }

  private Anchor download(AuditExport export, String text, AuditExport.Format format) {
    Supplier<Actor> reader = session.later();
    return Buttons.stream(
        session,
        text,
        format.fileName(),
        format.mediaType(),
        out -> export.of(reader.get(), filter, format).writeTo(out));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    AuditTrail.requireReader(session.actor());
  }
}
