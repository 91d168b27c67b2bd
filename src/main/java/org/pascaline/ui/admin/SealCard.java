package org.pascaline.ui.admin;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.PasswordField;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.lab.Time;
import org.pascaline.lab.settings.Seals;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.FileDrop;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Session;

/** Shows the seal, and replaces it. */
final class SealCard extends Div {
  private final Session session;
  private final Seals seals;
  private final Div shown = Html.div("stack");

  SealCard(Session session, Seals seals) {
    this.session = session;
    this.seals = seals;
    setClassName("card stack");
    add(
        new H2("Seal"),
        shown,
        Html.note(
            "To seal with the laboratory's own key, bring its PKCS#12 file (.p12 or .pfx). Issued"
                + " certificates keep the seal that they have."),
        new FileDrop(Seal.MAX_BYTES, this::install),
        Html.div("actions", Buttons.plain("Make a new self-signed seal", this::renew)));
    refresh();
  }

  private void refresh() {
    shown.removeAll();
    try {
      Seal seal = seals.current();
      show(seal.signer());
      seal.requireValidAt(Time.now());
    } catch (Refusal refusal) {
      shown.addComponentAsFirst(
          Html.banner(
              "error", "No certificate can be issued", requireNonNull(refusal.getMessage())));
    }
  }

  private void show(Signer signer) {
    if (signer.isSelfSigned()) {
      shown.add(
          Html.banner(
              "info",
              "Self-signed",
              "No authority vouches for this seal, and certificates say so. Give customers its"
                  + " fingerprint by another route."));
    }
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Subject", signer.subject());
    facts.put("Issuer", signer.isSelfSigned() ? "" : signer.issuer());
    facts.put("Valid until", Html.minute(signer.validUntil()));
    facts.put("Fingerprint, SHA-256", signer.fingerprint());
    shown.add(
        Html.facts(facts),
        Html.div(
            "actions",
            Buttons.download(
                session,
                "Download the public certificate",
                "seal.pem",
                "application/x-pem-file",
                () -> signer.pem().getBytes(US_ASCII))));
  }

  private void install(String name, byte[] file) {
    PasswordField password = new PasswordField("Password of the key file");
    password.setHelperText("It opens " + name + " once, and is not kept.");
    Runnable install =
        () -> {
          seals.install(session.actor(), file, password.getValue());
          refresh();
        };
    new FormDialog("Install the seal", password).confirm("Install", install).open();
  }

  private void renew() {
    Runnable renew =
        () -> {
          seals.renew(session.actor());
          refresh();
        };
    new FormDialog(
            "Replace the seal",
            Html.note("New certificates will bear another fingerprint. The old key is kept aside."))
        .confirm("Replace", renew)
        .open();
  }
}
