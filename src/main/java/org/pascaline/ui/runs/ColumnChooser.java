package org.pascaline.ui.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.lab.traces.ChannelView;
import org.pascaline.method.CorrectedReading;
import org.pascaline.method.DataRole;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Unit;
import org.pascaline.ui.parts.Controls;

/** Chooses the columns that fill one data role, and asks for what their file does not state. */
final class ColumnChooser extends Div {

  /** A column of a file. */
  record Column(String file, String name, boolean hasUnit, boolean hasTime) {
    static Column of(String file, ChannelView channel) {
      return new Column(file, channel.name(), channel.unit() != null, channel.timed());
    }

    boolean isNamedBy(JsonNode json) {
      return json.path("file").asText().equals(file)
          && json.path("column").asText(name).equalsIgnoreCase(name);
    }
  }

  private final DataRole role;
  private final JsonNode earlier;
  private final MultiSelectComboBox<Column> box = new MultiSelectComboBox<>();
  private final TextField unit = new TextField("Unit of the column");
  private final TextField interval = new TextField("Sampling interval");

  /** In the order of choosing, which is the order of the role's channels. */
  private final List<Column> chosen = new ArrayList<>();

  ColumnChooser(DataRole role, List<Column> columns, List<Column> start, JsonNode earlier) {
    this.role = role;
    this.earlier = earlier;
    boolean oneFile = columns.stream().map(Column::file).distinct().count() == 1;
    box.setLabel(role.label());
    box.setItems(columns);
    box.setItemLabelGenerator(
        column -> oneFile ? column.name() : column.name() + " (" + column.file() + ")");
    box.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    box.setPlaceholder(role.required() ? "Choose a column" : "None");
    box.addValueChangeListener(change -> choose(change.getValue()));
    unit.setPlaceholder("such as V");
    interval.setSuffixComponent(new Span("s"));
    interval.setPlaceholder("such as 1e-6");
    JsonNode first = earlier.isArray() ? earlier.path(0) : earlier;
    unit.setValue(first.path("unit").asText(""));
    if (first.hasNonNull("interval")) {
      JsonNode stated = first.get("interval");
      interval.setValue(
          Controls.text(
              stated.isNumber()
                  ? stated.doubleValue()
                  : StatedQuantity.read(stated, "interval", true).value()));
    }
    chosen.addAll(start);
    box.setValue(start);
    choose(Set.copyOf(start));
    setClassName("stack tight");
    add(box, unit, interval);
  }

  private void choose(Set<Column> selection) {
    chosen.retainAll(selection);
    selection.stream().filter(column -> !chosen.contains(column)).forEach(chosen::add);
    if (role.most() == 1 && chosen.size() > 1) {
      box.setValue(chosen.get(chosen.size() - 1));
    }
    box.setHelperText(
        chosen.size() > 1
            ? "In this order: "
                + chosen.stream().map(Column::name).collect(Collectors.joining(", "))
            : role.help());
    unit.setVisible(chosen.stream().anyMatch(column -> !column.hasUnit()));
    interval.setVisible(role.timed() && chosen.stream().anyMatch(column -> !column.hasTime()));
  }

  /** Adds the choice to the {@code data} of a measurement. */
  void addTo(ObjectNode data) {
    if (chosen.isEmpty() && role.required()) {
      throw new Refusal("Choose a column for “" + role.label() + "”.");
    }
    ArrayNode list = Json.array();
    for (Column column : chosen) {
      ObjectNode json = DataRole.column(column.file(), column.name());
      list.add(json);
      if (!column.hasUnit() && !unit.getValue().isBlank()) {
        json.put("unit", Unit.of(unit.getValue()).symbol());
      }
      if (!column.hasTime() && !interval.getValue().isBlank()) {
        json.set("interval", StatedQuantity.json(Controls.number(interval.getValue()), "s"));
      }
      // Corrected readings stay with their column.
      earlier.findParents(CorrectedReading.FIELD).stream()
          .filter(column::isNamedBy)
          .forEach(old -> json.set(CorrectedReading.FIELD, old.get(CorrectedReading.FIELD)));
    }
    if (!list.isEmpty()) {
      data.set(role.name(), list.size() == 1 ? list.get(0) : list);
    }
  }
}
