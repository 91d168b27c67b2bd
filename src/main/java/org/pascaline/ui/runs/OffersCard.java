package org.pascaline.ui.runs;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.StoredResults;
import org.pascaline.method.Offer;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Lab;

/** What a result offers to later runs, and what has been saved from this run. */
final class OffersCard extends Div {
  private final Lab lab;
  private final Run run;
  private final List<Offer> offers;

  OffersCard(Lab lab, Run run, List<Offer> offers) {
    this.lab = lab;
    this.run = run;
    this.offers = offers;
    setClassName("card actions");
    setVisible(!offers.isEmpty());
    if (!offers.isEmpty()) {
      show();
    }
  }

  private void show() {
    removeAll();
    boolean mayChange = StoredResults.maySave(lab.actor());
    add(new H2("For later runs"));
    for (StoredResults.Entry entry : lab.storedResults().list()) {
      if (entry.run() == run.id()) {
        Button retire = Buttons.small("Retire", () -> retire(entry));
        retire.setVisible(mayChange);
        add(Html.span("badge issued", "Saved as " + entry.name()), retire);
      }
    }
    for (Offer offer : offers) {
      add(
          mayChange
              ? Buttons.plain("Save as a " + offer.noun(), () -> save(offer))
              : Html.note("An operator or a reviewer can save it as a " + offer.noun() + "."));
    }
  }

  private void save(Offer offer) {
    TextField name = Controls.line("Name", true);
    name.setValue(run.plan().device());
    name.setAutofocus(true);
    new FormDialog(
            "Save as a " + offer.noun(),
            name,
            Html.note(
                "Plans can then choose it, with its uncertainty and its range. They carry a warning"
                    + " until this run is reviewed."))
        .confirm(
            "Save",
            () -> {
              lab.storedResults()
                  .save(lab.actor(), run.id(), run.revision(), offer.type(), name.getValue());
              show();
            })
        .open();
  }

  private void retire(StoredResults.Entry entry) {
    new FormDialog(
            "Retire " + entry.name(),
            Html.note("Plans can no longer choose it. Runs keep their copy."))
        .confirm(
            "Retire it",
            () -> {
              lab.storedResults().retire(lab.actor(), entry.id());
              show();
            })
        .open();
  }
}
