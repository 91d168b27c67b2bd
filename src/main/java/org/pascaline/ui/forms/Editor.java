package org.pascaline.ui.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.method.Kind;
import org.pascaline.method.StoredKind;

/** The controls for one kind of value. */
interface Editor {
  Component component();

  /**
   * What was typed; empty if nothing was.
   *
   * @throws Refusal if it cannot be read
   */
  Optional<JsonNode> value();

  /**
   * The editor for a kind.
   *
   * @param label what a screen reader calls it
   * @param onChange called after each edit
   */
  static Editor of(Kind kind, String label, @Nullable JsonNode start, Runnable onChange) {
    if (kind instanceof Kind.Scalar scalar) {
      return new QuantityEditor(
          scalar.uncertain() ? QuantityEditor.Parts.MEASURED : QuantityEditor.Parts.SETTING,
          label,
          scalar.unit().symbol(),
          start,
          onChange);
    }
    if (kind instanceof Kind.Scalars list) {
      return new ListEditor(list.element(), list.fewest(), list.most(), label, start, onChange);
    }
    if (kind instanceof Kind.Groups list) {
      return new ListEditor(list.element(), list.fewest(), list.most(), label, start, onChange);
    }
    if (kind instanceof Kind.Group group) {
      return new GroupEditor(group, label, start, onChange);
    }
    if (kind instanceof Kind.Flag) {
      return new FlagEditor(label, start, onChange);
    }
    if (kind instanceof StoredKind<?> stored) {
      return new StoredEditor(stored, label, start, onChange);
    }
    if (kind instanceof Kind.Choice choice) {
      return new ChoiceEditor(choice, label, start, onChange);
    }
    if (kind instanceof Kind.Text) {
      return new TextEditor(label, start, onChange);
    }
    if (kind instanceof Kind.Count) {
      return new CountEditor(label, start, onChange);
    }
    throw new IllegalArgumentException("No editor for " + kind);
  }
}
