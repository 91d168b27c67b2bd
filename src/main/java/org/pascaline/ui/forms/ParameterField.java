package org.pascaline.ui.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Problem;

/** One declared input: its label, its controls, its help, and what is wrong with it. */
final class ParameterField extends Div {

  private final Parameter parameter;
  private final boolean required;
  private final Editor editor;
  private final Span error = Html.span("field-error", "");

  ParameterField(Parameter parameter, @Nullable JsonNode start, boolean required, boolean locked) {
    this.parameter = parameter;
    this.required = required;
    editor = Editor.of(parameter.kind(), parameter.label(), start, this::check);
    setClassName("parameter");
    setEnabled(!locked);
    error.getElement().setAttribute("role", "alert");
    String help =
        parameter.kind() instanceof Kind.Scalar
                || parameter.kind() instanceof Kind.Scalars
                || parameter.kind() instanceof Kind.Count
            ? parameter.help() + " Allowed: " + parameter.kind().allowed() + "."
            : parameter.help();
    add(
        Html.span(required ? "label required" : "label", parameter.label()),
        Html.div("controls", editor.component(), error, Html.span("help", help)));
  }

  Parameter parameter() {
    return parameter;
  }

  Optional<JsonNode> value() {
    return editor.value();
  }

  /** Shows what is wrong, and says whether all is well. */
  boolean check() {
    try {
      Optional<JsonNode> value = editor.value();
      if (value.isEmpty() && required) {
        throw new Refusal("Fill this in.");
      }
      value.ifPresent(json -> parameter.kind().read(json, "", "", parameter.name()));
      error.setText("");
    } catch (Refusal refusal) {
      error.setText(Problem.withoutPlace(refusal, parameter.name()));
    }
    setClassName("invalid", !error.getText().isEmpty());
    return error.getText().isEmpty();
  }
}
