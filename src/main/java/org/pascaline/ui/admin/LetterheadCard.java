package org.pascaline.ui.admin;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Consumer;
import org.pascaline.lab.settings.Letterhead;
import org.pascaline.lab.settings.Settings;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Problem;
import org.pascaline.ui.parts.Toasts;
import org.pascaline.ui.shell.Session;

/** What certificates say of the laboratory besides its name and address. */
final class LetterheadCard extends Div {
  LetterheadCard(Session session, Settings settings) {
    TextArea contact = Controls.paragraph("Contact");
    contact.setHelperText("Telephone, e-mail or web site; printed under the address.");
    TextField country = Controls.line("Country code", false);
    country.setHelperText("Two letters of ISO 3166-1, for the Digital Calibration Certificate.");
    TextArea place = Controls.paragraph("Place of calibration");
    place.setHelperText("Leave it empty if you calibrate at the address above.");
    TextArea accreditation = Controls.paragraph("Statement of accreditation");
    accreditation.setHelperText("Printed on the cover of every certificate, whatever its method.");
    TextArea traceability = Controls.paragraph("Statement of traceability");
    traceability.setHelperText(
        "Your own words on the route to the SI; printed with the standards.");
    TextField address = Controls.line("Public address of this server", false);
    address.setHelperText("Where the QR code of a certificate leads. Choose one that will last.");

    Consumer<Letterhead> show =
        letterhead -> {
          contact.setValue(letterhead.contact());
          country.setValue(letterhead.country());
          place.setValue(letterhead.place());
          accreditation.setValue(letterhead.accreditation());
          traceability.setValue(letterhead.traceability());
          address.setValue(letterhead.publicAddress());
        };
    show.accept(settings.letterhead());
    Runnable save =
        () -> {
          show.accept(
              settings.changeLetterhead(
                  session.actor(),
                  new Letterhead(
                      country.getValue(),
                      contact.getValue(),
                      place.getValue(),
                      accreditation.getValue(),
                      traceability.getValue(),
                      address.getValue())));
          Toasts.done("The letterhead is saved.");
        };
    Problem problem = new Problem();
    setClassName("card stack");
    add(new H2("Letterhead"), contact, country, place, accreditation, traceability, address);
    add(
        problem,
        Html.div("actions", Buttons.primary("Save the letterhead", problem.guarding(save))));
  }
}
