package org.pascaline.ui.admin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Slice;
import org.pascaline.lab.validation.Validations;
import org.pascaline.method.Release;
import org.pascaline.ui.parts.Background;
import org.pascaline.ui.parts.Busy;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.shell.Session;
import org.pascaline.validation.CheckedExample;
import org.pascaline.validation.ValidationCheck;
import org.pascaline.validation.ValidationPdf;
import org.pascaline.validation.ValidationReport;

/** Runs the published examples, and shows the latest report. */
@Route("validation")
@PageTitle("Validation · Pascaline")
public class ValidationView extends Div implements BeforeEnterObserver {
  private static final int LISTED = 30;

  private final Session session;
  private final Validations validations;
  private final Button run = new Button("Run the validation");
  private final Busy busy = new Busy();
  private final Div reports = Html.div("stack");

  @Inject
  ValidationView(Session session, Validations validations) {
    this.session = session;
    this.validations = validations;
    run.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    run.addClickListener(click -> validate());
    setClassName("page narrow");
    add(
        Html.heading(
            "Validation",
            "Published examples and closed forms, evaluated on this installation",
            run),
        busy,
        reports);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    show();
  }

  private void validate() {
    Actor actor = session.actor();
    Consumer<String> stage =
        UI.getCurrent().accessLater((String text) -> busy.show(text), () -> {});
    run.setEnabled(false);
    busy.show("Starting");
    Background.toTheEnd(
        () -> validations.run(actor, stage),
        outcome -> {
          run.setEnabled(true);
          busy.setVisible(false);
          requireNonNull(outcome.get());
          show();
        });
  }

  private void show() {
    List<Validations.Validation> latest = validations.list(new Slice(0, LISTED));
    reports.removeAll();
    if (latest.isEmpty()) {
      reports.add(
          Html.div(
              "card",
              Html.empty("This installation has not been validated yet. It takes a few seconds.")));
      return;
    }
    ValidationReport report = latest.get(0).report();
    if (!report.release().equals(Release.NAME)) {
      reports.add(
          Html.banner(
              "warning",
              "This release is not validated",
              "The report below is of " + report.release() + "."));
    }
    reports.add(
        Html.banner(
            report.passed() ? "success" : "error",
            "Validation " + latest.get(0).id(),
            report.verdict()),
        Html.card(
            "Installation",
            Html.div(
                "stack",
                Html.facts(report.facts()),
                Html.div("actions", download("Download the report", latest.get(0))))));
    if (latest.size() > 1) {
      HtmlTable earlier = new HtmlTable("", List.of("Date", "Release", "Run by", "Verdict", ""));
      for (Validations.Validation validation : latest.subList(1, latest.size())) {
        ValidationReport old = validation.report();
        earlier.row(
            List.of(
                Html.minute(Instant.parse(old.date())),
                old.release(),
                old.person(),
                badge(old.passed()),
                download("Report " + validation.id(), validation)));
      }
      reports.add(new Details("Earlier validations", earlier));
    }
    report.examples().forEach(example -> reports.add(card(example)));
  }

  private static Component card(CheckedExample example) {
    HtmlTable table = new HtmlTable("", ValidationCheck.HEADINGS);
    // Fixed widths, so that the columns of all the examples line up.
    Element grid = table.getElement().getChild(0);
    grid.getStyle().set("table-layout", "fixed");
    grid.getChild(0).getChild(0).getChild(0).getStyle().setWidth("36%");
    for (ValidationCheck check : example.checks()) {
      List<Object> cells = new ArrayList<>(check.printed());
      cells.set(cells.size() - 1, badge(check.passed()));
      table.row(cells);
    }
    return Html.card(example.heading(), Html.note(example.explanation()), table);
  }

  private static Component badge(boolean passed) {
    return passed ? Html.span("badge issued", "Passed") : Html.span("badge refused", "Failed");
  }

  private Anchor download(String text, Validations.Validation validation) {
    return Buttons.download(
        session,
        text,
        validation.fileName(),
        "application/pdf",
        () -> ValidationPdf.render(validation.report()));
  }
}
