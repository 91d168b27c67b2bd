package org.pascaline.ui.budgets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.Consumer;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.lab.Typed;
import org.pascaline.lab.budgets.OwnContributions;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.forms.QuantityEditor;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.shell.Session;

/** What the laboratory adds to the budgets of each method's results. */
final class ContributionsCard extends Div {
  private final Session session;
  private final OwnContributions contributions;

  ContributionsCard(Session session, OwnContributions contributions) {
    this.session = session;
    this.contributions = contributions;
    setClassName("card");
    show();
  }

  private void show() {
    boolean editable = OwnContributions.mayChange(session.actor());
    removeAll();
    add(
        new H2("The laboratory's own contributions"),
        Html.note(
            "Each is a line in the budgets of every run that is evaluated from now on. A reviewer"
                + " or an administrator sets them."));
    for (Method method : Methods.all()) {
      OwnContributions.Listed listed = contributions.of(method);
      HtmlTable table = new HtmlTable("", List.of("What it is", "Result", "Uncertainty", ""));
      for (int i = 0; i < listed.contributions().size(); i++) {
        JsonNode one = listed.contributions().get(i);
        int index = i;
        String label = one.path("label").asText();
        table.row(
            List.of(
                label,
                labelOf(method, one.path("quantity").asText()),
                StatedQuantity.describe(quantityOf(one)),
                editable
                    ? Buttons.remove(
                        label, () -> change(method, listed, list -> list.remove(index)))
                    : ""));
      }
      Button more = Buttons.small("Add", () -> ask(method, listed));
      more.setAriaLabel("Add to " + method.title());
      more.setVisible(editable);
      boolean none = listed.contributions().isEmpty();
      table.setVisible(!none);
      add(Html.div("row", Html.note(method.title() + (none ? ": none." : "")), more), table);
    }
  }

  private static String labelOf(Method method, String quantity) {
    return method.outputs().stream()
        .filter(o -> o.name().equals(quantity))
        .map(Output::label)
        .findFirst()
        .orElse(quantity);
  }

  private static JsonNode quantityOf(JsonNode contribution) {
    return ((ObjectNode) contribution)
        .deepCopy()
        .put("value", 0)
        .without(List.of("quantity", "label"));
  }

  private void ask(Method method, OwnContributions.Listed listed) {
    TextField label = Controls.line("What it is", true);
    ComboBox<Output> result = new ComboBox<>("Result", method.outputs());
    result.setItemLabelGenerator(Output::label);
    QuantityEditor amount =
        new QuantityEditor(QuantityEditor.Parts.CONTRIBUTION, "Contribution", "%", null, () -> {});
    Runnable add =
        () -> {
          Output output =
              result.getOptionalValue().orElseThrow(() -> new Refusal("Choose the result."));
          ObjectNode one =
              Json.object()
                  .put("quantity", output.name())
                  .put("label", Typed.required("What it is", label.getValue()));
          one.setAll(
              (ObjectNode)
                  amount.value().orElseThrow(() -> new Refusal("The uncertainty is missing.")));
          change(method, listed, list -> list.add(one.<ObjectNode>without("value")));
        };
    FormDialog dialog =
        new FormDialog(
            "Add a contribution to " + method.title(),
            Html.div("fields", label, result),
            Html.div(
                "controls",
                amount.component(),
                Html.span("help", "In % or ppm it is relative to the result.")));
    dialog.setWidth("42rem");
    dialog.confirm("Add", add).open();
  }

  private void change(Method method, OwnContributions.Listed listed, Consumer<ArrayNode> edit) {
    ArrayNode list = listed.contributions().deepCopy();
    edit.accept(list);
    contributions.set(session.actor(), method, listed.revision(), list);
    show();
  }
}
