package org.pascaline.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import jakarta.inject.Inject;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pascaline.lab.Role;
import org.pascaline.lab.accounts.Throttled;
import org.pascaline.lab.settings.Laboratory;
import org.pascaline.lab.settings.Settings;
import org.pascaline.lab.startup.Demo;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Session;

/** Signing in. */
@Route(value = "login", autoLayout = false)
@PageTitle("Sign in · Pascaline")
public class SignInView extends Div {

  @Inject
  SignInView(Session session, Settings settings) {
    Laboratory laboratory = settings.laboratory();
    LoginForm form = new LoginForm(words());
    form.setForgotPasswordButtonVisible(false);
    form.addLoginListener(
        event -> {
          try {
            signIn(session, form, event.getUsername(), event.getPassword());
          } catch (Throttled throttled) {
            form.showErrorMessage("Please wait", throttled.getMessage());
          }
        });
    Div card = Html.entrance(this, laboratory.name());
    session.whyEnded().ifPresent(why -> card.add(Html.banner("info", "You were signed out", why)));
    card.add(form);
    if (laboratory.demo()) {
      String names = Stream.of(Role.values()).map(Demo::username).collect(Collectors.joining(", "));
      card.add(
          Html.note("Demo accounts: " + names + "."),
          Html.note("Their password is " + Demo.PASSWORD));
    }
  }

  private static void signIn(Session session, LoginForm form, String username, String password) {
    if (session.signIn(username, password)) {
      Location wanted = VaadinSession.getCurrent().getAttribute(Location.class);
      // A new page, so that the push channel reconnects under the session's new identifier.
      UI.getCurrent().getPage().setLocation("./" + (wanted == null ? "" : wanted.getPath()));
    } else {
      form.showErrorMessage(
          "Wrong user name or password",
          "An administrator can reset a password or enable an account.");
    }
  }

  /** Remembers the page that someone asked for before signing in. */
  static void returnTo(Location location) {
    VaadinSession.getCurrent().setAttribute(Location.class, location);
  }

  private static LoginI18n words() {
    LoginI18n words = LoginI18n.createDefault();
    words.getForm().setTitle("Sign in");
    words.getForm().setUsername("User name");
    words.getForm().setSubmit("Sign in");

    return words;
  }
}
