package org.pascaline.api;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Optional;
import org.pascaline.lab.certificates.Certificates;
import org.pascaline.lab.certificates.Status;

/** Where a certificate's QR code leads. It needs no sign-in, and says nothing of the content. */
@ApplicationScoped
class StatusPage {
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="robots" content="noindex">
      <title>Status of a certificate</title>
      <link rel="icon" href="../pascaline/icon.svg">
      <link rel="stylesheet" href="../pascaline/status.css">
      <main class="%s"><p>%s</p><h1>%s</h1><p>%s</p></main>
      """;

  @Inject Certificates certificates;

  void install(@Observes Router router) {
    router.get("/status/:token").blockingHandler(this::show, false);
  }

  private void show(RoutingContext request) {
    String token = request.pathParam("token");
    Optional<Certificates.Notice> notice =
        token.matches("[0-9a-f]{32}") ? certificates.notice(token) : Optional.empty();
    request
        .response()
        .setStatusCode(notice.isPresent() ? 200 : 404)
        .putHeader("Content-Type", "text/html; charset=utf-8")
        .putHeader("Cache-Control", "no-store")
        .end(
            notice
                .map(StatusPage::page)
                .orElseGet(
                    () ->
                        PAGE.formatted(
                            "unknown",
                            "Certificate",
                            "Unknown",
                            "No certificate has this link. Check it, or ask the laboratory.")));
  }

  private static String page(Certificates.Notice notice) {
    Status status = notice.status();
    String meaning =
        switch (status) {
          case VALID -> "The laboratory has neither amended nor withdrawn it.";
          case SUPERSEDED -> "An amended certificate replaces it. Ask the laboratory for that.";
          case WITHDRAWN -> "The laboratory has withdrawn it. Do not rely on it.";
        };
    return PAGE.formatted(
        status.word(),
        (notice.simulated() ? "Simulated certificate " : "Certificate ")
            + notice.number().replaceAll("[^0-9-]", ""),
        status.name().charAt(0) + status.word().substring(1),
        meaning);
  }
}
