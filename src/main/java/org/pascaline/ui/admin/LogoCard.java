package org.pascaline.ui.admin;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Image;
import java.util.Base64;
import org.pascaline.certificate.Logo;
import org.pascaline.lab.settings.Settings;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.FileDrop;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Session;

/** Shows, replaces and removes the logo. */
final class LogoCard extends Div {
  private final Session session;
  private final Settings settings;
  private final Div shown = Html.div("actions");

  LogoCard(Session session, Settings settings) {
    this.session = session;
    this.settings = settings;
    setClassName("card stack");
    add(
        new H2("Logo"),
        shown,
        Html.note(
            "A PNG or JPEG file of at most 2 MiB and "
                + Logo.MAX_PIXELS
                + " pixels along a side. It is printed within 60 mm by 20 mm."),
        new FileDrop(
            Logo.MAX_BYTES,
            (name, file) -> {
              settings.changeLogo(session.actor(), file);
              refresh();
            }));
    refresh();
  }

  private void refresh() {
    shown.removeAll();
    settings.logo().ifPresent(this::show);
    shown.setVisible(shown.getComponentCount() > 0);
  }

  private void show(byte[] png) {
    Image image =
        new Image("data:image/png;base64," + Base64.getEncoder().encodeToString(png), "The logo");
    image.setMaxWidth("60mm");
    image.setMaxHeight("20mm");
    Runnable remove =
        () -> {
          settings.removeLogo(session.actor());
          refresh();
        };
    shown.add(image, Buttons.small("Remove the logo", remove));
  }
}
