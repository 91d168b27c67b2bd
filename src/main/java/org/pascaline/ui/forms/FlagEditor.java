package org.pascaline.ui.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Yes or no. */
final class FlagEditor implements Editor {
  private final Checkbox box = new Checkbox();

  FlagEditor(String label, @Nullable JsonNode start, Runnable onChange) {
    box.setAriaLabel(label);
    box.setValue(start != null && start.asBoolean());
    box.addValueChangeListener(change -> onChange.run());
  }

  @Override
  public Component component() {
    return box;
  }

  @Override
  public Optional<JsonNode> value() {
    return Optional.of(BooleanNode.valueOf(box.getValue()));
  }
}
