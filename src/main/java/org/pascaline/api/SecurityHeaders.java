package org.pascaline.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.regex.Pattern;

/** The headers that protect every answer of the server, pages too. */
@ApplicationScoped
class SecurityHeaders {
  /** Vaadin starts from inline scripts, evaluates what the server sends, and styles inline. */
  private static final String PAGES =
      "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'self'"
          + " 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; object-src 'none';"
          + " base-uri 'self'; form-action 'self'; frame-ancestors 'self'";

  private static final String WITHOUT_SCRIPTS =
      "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none';"
          + " form-action 'none'; frame-ancestors 'self'";

  private static final Pattern OUTSIDE_VAADIN = Pattern.compile("/(api|status)(/|$)");

  /** Ahead of authentication, whose refusals need the headers too. */
  private static final int PRIORITY = 1000;

  void install(@Observes Filters filters) {
    filters.register(
        context -> {
          boolean plain = OUTSIDE_VAADIN.matcher(context.normalizedPath()).lookingAt();
          context.addHeadersEndHandler(end -> protect(context, plain));
          context.next();
        },
        PRIORITY);
  }

  private static void protect(RoutingContext context, boolean plain) {
    MultiMap headers = context.response().headers();
    // A forged header gains nothing: browsers ignore HSTS that comes without TLS.
    boolean tls =
        context.request().isSSL()
            || "https".equalsIgnoreCase(context.request().getHeader("X-Forwarded-Proto"));
    if (!headers.contains("Content-Security-Policy")) {
      headers.set("Content-Security-Policy", plain ? WITHOUT_SCRIPTS : PAGES);
    }
    headers.set(
        "Permissions-Policy", "camera=(), microphone=(), geolocation=(), payment=(), usb=()");
    if (plain) {
      headers.set("Cache-Control", "no-store");
    }
    if (tls) {
      headers.set("Strict-Transport-Security", "max-age=31536000");
    }
    // Lax, so that a link to a run in an e-mail finds the reader signed in.
    List<String> cookies =
        headers.getAll("Set-Cookie").stream()
            .map(cookie -> cookie + "; SameSite=Lax" + (tls ? "; Secure" : ""))
            .toList();
    headers.set("Set-Cookie", cookies);
  }
}
