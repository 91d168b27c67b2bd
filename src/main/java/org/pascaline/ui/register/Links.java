package org.pascaline.ui.register;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import java.util.Locale;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.register.Customer;
import org.pascaline.lab.runs.RunState;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;

/** Links by address, since the pages of runs and instruments hold parts of this package. */
public final class Links {
  private Links() {}

  public static Anchor run(long id, String text) {
    return new Anchor("runs/" + id, text);
  }

  static Anchor instrument(long id, String text) {
    return new Anchor("instruments/" + id, text);
  }

  static Anchor device(long id, String text) {
    return new Anchor("devices/" + id, text);
  }

  static Anchor customer(Customer customer) {
    return new Anchor("customers/" + customer.id(), customer.name());
  }

  static Anchor pdf(Register register, Calibration calibration) {
    return Buttons.download(
        register.session(),
        "PDF",
        calibration.fileName(),
        "application/pdf",
        () -> register.calibrations().pdf(calibration));
  }

  static Span badge(RunState state) {
    return Html.span("badge " + state.name().toLowerCase(Locale.ROOT), state.label());
  }
}
