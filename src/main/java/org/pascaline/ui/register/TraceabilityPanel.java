package org.pascaline.ui.register;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.traceability.Chain;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Beans;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;

/** A run's traceability chain, drawn, and the step that makes its certificate a calibration. */
public final class TraceabilityPanel extends Div {
  private final Register register;
  private final long run;

  public TraceabilityPanel(long run) {
    this.register = Beans.of(Register.class);
    this.run = run;
    Chain chain = register.chains().of(run);
    Div heading = Html.div("heading", new H2("From this result to certificates from outside"));
    if (!chain.certificate().isEmpty() && Calibrations.mayChange(register.actor())) {
      heading.add(Buttons.plain("Use as a standard's calibration", this::adopt));
    }
    setClassName("card");
    add(heading, Html.div("chain", new UnorderedList(node(chain))));
    if (chain.standards().isEmpty() && chain.sources().isEmpty()) {
      add(Html.note("The plan names no standard from the register, so the chain ends here."));
    }
  }

  private ListItem node(Chain chain) {
    boolean issued = !chain.certificate().isEmpty();
    Div box =
        box(
            "own",
            issued ? "Our certificate" : "Not issued",
            Links.run(chain.run(), issued ? chain.certificate() : "Run " + chain.run()),
            chain.device(),
            chain.measuredOn() == null ? "" : "Measured on " + chain.measuredOn(),
            chain.repeated() ? "Its standards are drawn where it first appears." : "");
    List<ListItem> below = new ArrayList<>(chain.standards().stream().map(this::node).toList());
    chain
        .sources()
        .forEach(
            (label, source) ->
                below.add(
                    branch(
                        box("standard", "Stored result", new Text(label)), List.of(node(source)))));
    return branch(box, below);
  }

  private ListItem node(Chain.Link link) {
    Div box =
        box(
            link.doubt().isEmpty() ? "standard" : link.outOfTolerance() ? "failed" : "doubted",
            link.role(),
            Links.instrument(link.instrument(), link.title()),
            (link.calibration() == null ? "U = " : "U up to ") + link.uncertainty(),
            link.due() == null ? "" : "Due on " + link.due());
    if (!link.doubt().isEmpty()) {
      box.add(Html.span("doubt", link.doubt()));
    }
    if (link.source() != null) {
      return branch(box, List.of(node(link.source())));
    }
    return branch(box, link.certificate().isEmpty() ? List.of() : List.of(outside(link)));
  }

  private ListItem outside(Chain.Link link) {
    Div box =
        box(
            "outside",
            "Certificate from outside",
            new Text(link.certificate()),
            link.calibratedOn() == null ? "" : "Calibrated on " + link.calibratedOn());
    Optional.ofNullable(link.calibration())
        .map(register.calibrations()::get)
        .filter(calibration -> calibration.pdfSha256() != null)
        .ifPresent(calibration -> box.add(Links.pdf(register, calibration)));
    return new ListItem(box);
  }

  private static ListItem branch(Div box, List<ListItem> below) {
    return below.isEmpty()
        ? new ListItem(box)
        : new ListItem(box, new UnorderedList(below.toArray(ListItem[]::new)));
  }

  private static Div box(String kind, String label, Component title, String... details) {
    Div box =
        Html.div("link " + kind, Html.span("link-label", label), Html.div("link-title", title));
    Stream.of(details)
        .filter(text -> !text.isEmpty())
        .forEach(text -> box.add(Html.span("help", text)));
    return box;
  }

  private void adopt() {
    CalibrationCurve curve = register.chains().curveOf(run);
    List<RegisteredInstrument> candidates = register.chains().candidates(run);
    if (candidates.isEmpty()) {
      throw new Refusal(
          "No instrument has the serial number of this certificate's device. An administrator"
              + " adds it under Instruments.");
    }
    ComboBox<RegisteredInstrument> standard = new ComboBox<>("Standard", candidates);
    standard.setItemLabelGenerator(entry -> entry.data().title());
    standard.setValue(candidates.get(0));
    DatePicker due = Controls.date("Due");
    due.setRequiredIndicatorVisible(true);
    TextField drift = Controls.line("Drift in a year", false);
    drift.setSuffixComponent(new Span(curve.errorUnit().display()));
    Runnable save =
        () -> {
          long id =
              standard
                  .getOptionalValue()
                  .orElseThrow(() -> new Refusal("Choose the standard."))
                  .id();
          double perYear = curve.errorUnit().toSi(Entries.numberOr(drift, 0));
          register.chains().adopt(register.actor(), run, id, Entries.date(due), perYear);
          UI.getCurrent().navigate("instruments/" + id);
        };
    new FormDialog(
            "Use as a standard's calibration",
            Html.note(
                "Later runs correct its readings by this certificate's errors, from "
                    + curve.range()
                    + "."),
            Html.div("stack tight", standard, Html.div("fields", due, drift)))
        .confirm("Save", save)
        .open();
  }
}
