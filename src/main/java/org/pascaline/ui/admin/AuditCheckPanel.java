package org.pascaline.ui.admin;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pascaline.lab.Actor;
import org.pascaline.lab.audit.AuditCheck;
import org.pascaline.ui.parts.Background;
import org.pascaline.ui.parts.Busy;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Session;

/** The check of the whole audit trail: its progress, and then its verdict. */
final class AuditCheckPanel extends Div {
  private static final int MOST_SHOWN = 100;

  private final Button button = new Button("Check the trail");

  AuditCheckPanel(Session session, AuditCheck check, Runnable afterwards) {
    setVisible(false);
    button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    button.addClickListener(
        click -> {
          Actor actor = session.actor();
          Busy busy = new Busy().show("Checking");
          Consumer<String> stage =
              UI.getCurrent().accessLater((String text) -> busy.show(text), () -> {});
          button.setEnabled(false);
          removeAll();
          add(busy);
          setVisible(true);
          Background.toTheEnd(
              () -> check.run(actor, stage),
              outcome -> {
                button.setEnabled(true);
                removeAll();
                add(banner(outcome.get()));
                afterwards.run();
              });
        });
  }

  Button button() {
    return button;
  }

  private static Div banner(AuditCheck.TrailVerdict verdict) {
    if (verdict.intact()) {
      return Html.banner(
          "success",
          "The audit trail is intact",
          "All "
              + verdict.entries()
              + " entries match their hashes. Entry "
              + verdict.last()
              + " has the hash "
              + verdict.head());
    }
    Div banner =
        Html.banner(
            "error",
            "The audit trail is not intact",
            "Breaks in the chain: "
                + verdict.breaks()
                + ". Contradictions with other records: "
                + verdict.contradictions().size()
                + ". The first are:");
    UnorderedList list = new UnorderedList();
    list.getStyle().setMaxHeight("12rem").set("overflow-y", "auto");
    Stream.concat(
            verdict.firstBreaks().stream().map(AuditCheck.Break::cause),
            verdict.contradictions().stream())
        .limit(MOST_SHOWN)
        .forEach(cause -> list.add(new ListItem(cause)));
    banner.add(list);
    return banner;
  }
}
