package org.pascaline.ui.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line of free text. */
final class TextEditor implements Editor {
  private final TextField field = new TextField();

  TextEditor(String label, @Nullable JsonNode start, Runnable onChange) {
    field.setAriaLabel(label);
    field.setWidthFull();
    field.setValue(start == null ? "" : start.asText());
    field.addValueChangeListener(event -> onChange.run());
  }

  @Override
  public Component component() {
    return field;
  }

  @Override
  public Optional<JsonNode> value() {
    return field.getValue().isBlank()
        ? Optional.empty()
        : Optional.of(new TextNode(field.getValue()));
  }
}
