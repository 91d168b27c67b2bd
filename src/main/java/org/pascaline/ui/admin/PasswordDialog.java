package org.pascaline.ui.admin;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.textfield.PasswordField;
import org.pascaline.lab.accounts.Account;
import org.pascaline.lab.accounts.Accounts;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.NewPassword;
import org.pascaline.ui.parts.Toasts;
import org.pascaline.ui.shell.Session;

/** Setting a new password. */
public final class PasswordDialog {
  private PasswordDialog() {}

  public static Dialog own(Session session, Accounts accounts) {
    PasswordField current = new PasswordField("Current password");
    NewPassword password = new NewPassword();
    Runnable change =
        () -> {
          session.renew(
              accounts.changePassword(session.actor(), current.getValue(), password.confirmed()));
          Toasts.done("Your password is changed, and your other sessions are ended.");
        };
    return new FormDialog("Change your password", current, password).confirm("Change", change);
  }

  static Dialog reset(Session session, Accounts accounts, Account account) {
    NewPassword password = new NewPassword();
    Runnable reset =
        () -> {
          accounts.resetPassword(session.actor(), account.username(), password.confirmed());
          Toasts.done("The password is reset.");
        };
    return new FormDialog(
            "Reset the password of " + account.username(),
            Html.note("This ends their open sessions and revokes their API tokens."),
            password)
        .confirm("Reset", reset);
  }
}
