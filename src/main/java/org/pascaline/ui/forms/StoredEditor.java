package org.pascaline.ui.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import jakarta.enterprise.inject.spi.CDI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.runs.StoredResults;
import org.pascaline.method.StoredKind;

/** One of the laboratory's stored results of a kind. */
final class StoredEditor implements Editor {
  private final StoredResults results = CDI.current().select(StoredResults.class).get();
  private final ComboBox<StoredResults.Entry> box = new ComboBox<>();

  StoredEditor(StoredKind<?> kind, String label, @Nullable JsonNode start, Runnable onChange) {
    List<StoredResults.Entry> entries =
        new ArrayList<>(
            results.list().stream().filter(entry -> entry.type().equals(kind.type())).toList());
    StoredResults.Entry chosen = null;
    if (start != null) {
      chosen =
          new StoredResults.Entry(
              start.path("stored").asLong(),
              kind.type(),
              start.path("name").asText(),
              start.path("run").asLong(),
              false);
      if (!entries.contains(chosen)) {
        entries.add(chosen);
      }
    }
    box.setAriaLabel(label);
    box.setWidth("24rem");
    box.setPlaceholder(entries.isEmpty() ? "None is saved yet" : "");
    box.setItems(entries);
    box.setItemLabelGenerator(entry -> entry.name() + ", from run " + entry.run());
    box.setClearButtonVisible(true);
    box.setValue(chosen);
    box.addValueChangeListener(change -> onChange.run());
  }

  @Override
  public Component component() {
    return box;
  }

  @Override
  public Optional<JsonNode> value() {
    return box.getOptionalValue().map(entry -> results.input(entry.id()));
  }
}
