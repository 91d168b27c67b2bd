package org.pascaline.ui.runs;

import com.vaadin.flow.component.html.Div;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.method.Ambient;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.forms.InputsForm;

/** The room's conditions: all three, or none. */
final class AmbientForm extends Div {
  private final InputsForm form;

  AmbientForm(@Nullable Ambient start) {
    form =
        new InputsForm(
            Ambient.PARAMETERS,
            start == null ? Json.object() : start.json(),
            p -> false,
            p -> false);
    add(form);
  }

  /** Null if nothing is typed. */
  @Nullable Ambient value() {
    int typed = form.values().size();
    if (!form.check().isEmpty() || (typed > 0 && typed < Ambient.PARAMETERS.size())) {
      throw new Refusal("The ambient conditions need a temperature, a pressure and a humidity.");
    }
    return typed == 0 ? null : Ambient.read(form.values());
  }
}
