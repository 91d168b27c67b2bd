package org.pascaline.ui.register;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextField;
import java.time.LocalDate;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Controls;

/** Reads fields, and names the field that cannot be read. */
final class Entries {
  private Entries() {}

  static double number(TextField field) {
    try {
      return Controls.number(field.getValue());
    } catch (Refusal refusal) {
      throw refusal.at(field.getLabel());
    }
  }

  static double numberOr(TextField field, double whenEmpty) {
    return field.getValue().isBlank() ? whenEmpty : number(field);
  }

  static LocalDate date(DatePicker field) {
    return field
        .getOptionalValue()
        .orElseThrow(() -> new Refusal("Write the date as 2026-01-31.").at(field.getLabel()));
  }
}
