package org.pascaline.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.accounts.Token;
import org.pascaline.lab.accounts.Tokens;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.shell.Session;

/** One's own API tokens, and for an administrator everyone's. */
@Route("tokens")
@PageTitle("API tokens · Pascaline")
public class TokensView extends Div implements BeforeEnterObserver {
  private final Session session;
  private final Tokens tokens;

  @Inject
  TokensView(Session session, Tokens tokens) {
    this.session = session;
    this.tokens = tokens;
    setClassName("page");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    show();
  }

  private void show() {
    Actor actor = session.actor();
    removeAll();
    add(
        Html.heading(
            "API tokens",
            "A program with your token acts in your name, with your roles",
            Buttons.primary("Make a token", this::create)),
        Html.card("Your tokens", table(tokens.own(actor), "You have no token.")));
    if (actor.has(Role.ADMINISTRATOR)) {
      List<Token> others =
          tokens.all(actor).stream()
              .filter(token -> !token.username().equals(actor.username()))
              .toList();
      add(Html.card("Other people's tokens", table(others, "Nobody else has a token.")));
    }
  }

  private Component table(List<Token> listed, String whenEmpty) {
    HtmlTable table =
        new HtmlTable("", List.of("Name", "Owner", "Made", "Last day", "Last used", ""));
    for (Token token : listed) {
      table.row(
          List.of(
              token.name(),
              token.username(),
              Html.minute(token.createdAt()),
              token.hasExpired()
                  ? Html.span("badge refused", "Expired " + token.expiresOn())
                  : Objects.toString(token.expiresOn(), "None"),
              token.lastUsedAt() == null ? "Never" : Html.minute(token.lastUsedAt()),
              Buttons.small("Revoke", () -> revoke(token))));
    }
    return listed.isEmpty() ? Html.empty(whenEmpty) : table;
  }

  private void create() {
    TextField name = Controls.line("Name", true);
    name.setHelperText("The program or the computer that will use it.");
    DatePicker lastDay = Controls.date("Last day");
    lastDay.setHelperText("Leave it empty for no expiry.");
    Runnable make =
        () -> {
          if (lastDay.isInvalid()) {
            throw new Refusal("Write the last day as 2026-01-31.");
          }
          String secret =
              tokens.create(session.actor(), name.getValue(), lastDay.getValue()).secret();
          show();
          TextField field = new TextField("Token");
          field.setValue(secret);
          field.setReadOnly(true);
          field.setAutoselect(true);
          field.setWidthFull();
          field.setHelperText("Send it in the header Authorization: Bearer TOKEN");
          addComponentAtIndex(
              1,
              Html.card(
                  "Your new token",
                  Html.banner(
                      "warning", "Copy it now", "It is not stored, and cannot be shown again."),
                  field));
        };
    new FormDialog("Make a token", Html.div("fields", name, lastDay))
        .confirm("Make it", make)
        .open();
  }

  private void revoke(Token token) {
    new FormDialog(
            "Revoke " + token.name(),
            new Paragraph("Programs that use this token are refused from now on."))
        .confirm(
            "Revoke the token",
            () -> {
              tokens.revoke(session.actor(), token.id());
              show();
            })
        .open();
  }
}
