package org.pascaline.ui.register;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.pascaline.lab.equipment.MassSets;
import org.pascaline.lab.runs.Loadings;
import org.pascaline.lab.runs.StoredResults;
import org.pascaline.method.MassSet;
import org.pascaline.methods.LoadAdvice;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;
import org.pascaline.ui.parts.Beans;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.parts.Problem;

/** The pieces of a mass set, and which of them to load for a pressure. */
final class MassSetCard {
  private MassSetCard() {}

  static Component pieces(JsonNode masses) {
    HtmlTable table =
        new HtmlTable("numbers", List.of("Piece", "True mass / kg", "U / mg (k = 2)"));
    for (MassSet.Piece piece : MassSets.read(masses).pieces()) {
      table.row(
          List.of(
              piece.name() + (piece.fixed() ? " (always loaded)" : ""),
              Rounded.of(piece.kilograms(), 2 * piece.standard(), Unit.of("kg")).value(),
              Rounded.twoDigits(2e6 * piece.standard())));
    }
    return table;
  }

  static Component advice(long set) {
    Loadings loadings = Beans.of(Loadings.class);
    List<StoredResults.Entry> balances = loadings.balances();
    if (balances.isEmpty()) {
      return Html.card(
          "Which pieces to load",
          Html.empty("Save a cross-float's result as a balance calibration first."));
    }
    ComboBox<StoredResults.Entry> balance = new ComboBox<>("Balance", balances);
    balance.setItemLabelGenerator(StoredResults.Entry::name);
    balance.setValue(balances.get(0));
    TextField pressure = Controls.line("Pressure, in MPa", true);
    TextField gravity = Controls.line("Local gravity, in m/s²", true);
    Div answer = Html.div("stack");
    Problem problem = new Problem();
    Unit unit = Unit.of("MPa");
    Runnable advise =
        () -> {
          answer.removeAll();
          long chosen =
              balance.getOptionalValue().orElseThrow(() -> new Refusal("Choose a balance.")).id();
          LoadAdvice advice =
              loadings.advise(
                  set, chosen, unit.toSi(Entries.number(pressure)), Entries.number(gravity));
          answer.add(
              Html.banner(
                  "success",
                  String.join(", ", advice.pieces()),
                  Rounded.inUnit(advice.kilograms(), Unit.of("kg"), 7)
                      + ", which makes about "
                      + Rounded.inUnit(advice.pascals(), unit, 5)
                      + " at 20 °C."));
        };
    return Html.card(
        "Which pieces to load",
        Html.div(
            "stack",
            Html.div("fields three", balance, pressure, gravity),
            new Div(Buttons.plain("Find the pieces", problem.guarding(advise))),
            problem,
            answer));
  }
}
