package org.pascaline.ui.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.ui.parts.Html;

/** Several inputs that belong together, one below the other. */
final class GroupEditor implements Editor {
  private final Map<String, Editor> parts = new LinkedHashMap<>();
  private final Div whole = Html.div("group");

  GroupEditor(Kind.Group kind, String label, @Nullable JsonNode start, Runnable onChange) {
    for (Parameter part : kind.parameters()) {
      Editor editor =
          Editor.of(
              part.kind(),
              label + ": " + part.label(),
              start == null ? null : start.get(part.name()),
              onChange);
      parts.put(part.name(), editor);
      Span caption = Html.span("help", part.label());
      caption.setTitle(part.help());
      whole.add(caption, editor.component());
    }
  }

  @Override
  public Component component() {
    return whole;
  }

  @Override
  public Optional<JsonNode> value() {
    ObjectNode json = Json.object();
    parts.forEach((name, editor) -> editor.value().ifPresent(value -> json.set(name, value)));
    return json.isEmpty() ? Optional.empty() : Optional.of(json);
  }
}
