package org.pascaline.ui.admin;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import org.pascaline.lab.Role;
import org.pascaline.lab.settings.Laboratory;
import org.pascaline.lab.settings.Seals;
import org.pascaline.lab.settings.Settings;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Problem;
import org.pascaline.ui.parts.Toasts;
import org.pascaline.ui.shell.Session;

/** The laboratory's name, letterhead, logo and seal. */
@Route("laboratory")
@PageTitle("Laboratory · Pascaline")
public class LaboratoryView extends Div implements BeforeEnterObserver {

  private final Session session;

  @Inject
  LaboratoryView(Session session, Settings settings, Seals seals) {
    this.session = session;
    Laboratory laboratory = settings.laboratory();
    TextField name = Controls.line("Name", true);
    name.setValue(laboratory.name());
    TextArea address = Controls.paragraph("Address");
    address.setValue(laboratory.address());
    Problem problem = new Problem();
    Runnable save =
        () -> {
          settings.rename(session.actor(), name.getValue(), address.getValue());
          // Not by reloading, which would lose what is typed in the other cards.
          getElement()
              .executeJs(
                  "document.querySelector('.laboratory').textContent = $0",
                  settings.laboratory().name());
          Toasts.done("The name and the address are saved.");
        };
    setClassName("page narrow");
    add(
        Html.heading("Laboratory", "As new certificates name it; issued ones stay as they are"),
        Html.div(
            "card stack",
            name,
            address,
            problem,
            Html.div("actions", Buttons.primary("Save", problem.guarding(save)))),
        new LetterheadCard(session, settings),
        new LogoCard(session, settings),
        new SealCard(session, seals),
        PolicyCard.of(session));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    session.actor().require(Role.ADMINISTRATOR, "change the laboratory's name and address");
  }
}
