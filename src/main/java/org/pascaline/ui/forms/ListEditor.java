package org.pascaline.ui.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.method.Kind;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;

/** A list of quantities or groups, one to a row. */
final class ListEditor implements Editor {
  private final Kind element;
  private final int most;
  private final String label;
  private final Runnable onChange;
  private final List<Editor> items = new ArrayList<>();
  private final Div rows = Html.div("rows");
  private final Div whole;
  private int made;

  ListEditor(
      Kind element,
      int fewest,
      int most,
      String label,
      @Nullable JsonNode start,
      Runnable onChange) {
    this.element = element;
    this.most = most;
    this.label = label;
    this.onChange = onChange;
    if (start == null) {
      IntStream.range(0, fewest).forEach(i -> add(null));
    } else {
      start.forEach(this::add);
    }
    Button more = Buttons.small("Add", () -> add(null));
    more.setIcon(VaadinIcon.PLUS.create());
    more.setAriaLabel("Add to " + label);
    whole = Html.div("list", rows, more);
  }

  private void add(@Nullable JsonNode start) {
    if (items.size() == most) {
      throw new Refusal(label + ": at most " + most + " values.");
    }
    String name = label + " " + ++made;
    Editor item = Editor.of(element, name, start, onChange);
    Div row = Html.div("row", item.component());
    Button remove =
        Buttons.remove(
            name,
            () -> {
              items.remove(item);
              rows.remove(row);
              onChange.run();
            });

    row.add(remove);
    items.add(item);
    rows.add(row);
  }

  @Override
  public Component component() {
    return whole;
  }

  @Override
  public Optional<JsonNode> value() {
    ArrayNode list = Json.array();
    items.forEach(item -> item.value().ifPresent(list::add));
    return list.isEmpty() ? Optional.empty() : Optional.of(list);
  }
}
