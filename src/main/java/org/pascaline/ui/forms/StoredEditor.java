package org.pascaline.ui.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.MassSets;
import org.pascaline.lab.runs.StoredResults;
import org.pascaline.method.MassSet;
import org.pascaline.method.StoredKind;
import org.pascaline.ui.parts.Beans;

/** One of the laboratory's stored results of a kind, or one of its mass sets. */
final class StoredEditor implements Editor {
  private record Choice(long id, String title, Supplier<JsonNode> input) {}

  private final ComboBox<Choice> box = new ComboBox<>();

  StoredEditor(StoredKind<?> kind, String label, @Nullable JsonNode start, Runnable onChange) {
    List<Choice> choices = new ArrayList<>(kind.equals(MassSet.KIND) ? massSets() : results(kind));
    Choice chosen = null;
    if (start != null) {
      long id = start.path("stored").asLong();
      choices.removeIf(choice -> choice.id() == id);
      chosen = new Choice(id, kind.describe(start), () -> start);
      choices.add(0, chosen);
    }
    box.setAriaLabel(label);
    box.setWidth("24rem");
    box.setPlaceholder(choices.isEmpty() ? "None is saved yet" : "");
    box.setItems(choices);
    box.setItemLabelGenerator(Choice::title);
    box.setClearButtonVisible(true);
    box.setValue(chosen);
    box.addValueChangeListener(change -> onChange.run());
  }

  private static List<Choice> results(StoredKind<?> kind) {
    StoredResults results = Beans.of(StoredResults.class);
    return results.list().stream()
        .filter(entry -> entry.type().equals(kind.type()))
        .map(
            entry ->
                new Choice(
                    entry.id(),
                    entry.name() + ", from run " + entry.run(),
                    () -> results.input(entry.id())))
        .toList();
  }

  private static List<Choice> massSets() {
    MassSets sets = Beans.of(MassSets.class);
    return sets.list().stream()
        .map(
            set ->
                new Choice(set.id(), set.data().title(), () -> sets.input(set.id(), Time.today())))
        .toList();
  }

  @Override
  public Component component() {
    return box;
  }

  @Override
  public Optional<JsonNode> value() {
    return box.getOptionalValue().map(choice -> choice.input().get());
  }
}
