package org.pascaline.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import org.pascaline.lab.accounts.FirstStart;
import org.pascaline.lab.settings.Laboratory;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.NewPassword;
import org.pascaline.ui.parts.Problem;
import org.pascaline.ui.shell.Session;

/** The first start, where the installer names the laboratory and creates its administrator. */
@Route(value = "setup/:code?", autoLayout = false)
@PageTitle("Set up · Pascaline")
public class SetupView extends Div implements BeforeEnterObserver {

  private final TextField code = Controls.line("Set-up code", true);

  private final TextField laboratory = Controls.line("Laboratory", true);

  @Inject
  SetupView(FirstStart firstStart, Session session) {
    code.setHelperText("The last part of the link that the server printed when it started.");

    TextArea address = Controls.paragraph("Address on certificates");
    TextField name = Controls.line("Your name", true);
    TextField username = Controls.line("User name", true);
    NewPassword password = new NewPassword();
    Problem problem = new Problem();
    Button create =
        Buttons.primary(
            "Create the administrator",
            problem.guarding(
                () -> {
                  firstStart.complete(
                      code.getValue(),
                      new Laboratory(laboratory.getValue(), address.getValue(), false),
                      username.getValue(),
                      name.getValue(),
                      password.confirmed());
                  session.signIn(username.getValue(), password.confirmed());
                  UI.getCurrent().getPage().setLocation("./");
                }));
    Div card = Html.entrance(this, "Set up your laboratory. You become its administrator.");
    card.addClassName("wide");
    card.add(
        Html.div("fields", code, laboratory, name, username, password, address), problem, create);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    event.getRouteParameters().get("code").ifPresent(code::setValue);
    (code.isEmpty() ? code : laboratory).focus();
  }
}
