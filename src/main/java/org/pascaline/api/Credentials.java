package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.accounts.Authentication;
import org.pascaline.lab.accounts.Throttled;
import org.pascaline.lab.accounts.Tokens;
import org.pascaline.lab.database.Outage;

/** Checks a request's password (HTTP Basic) or its API token (Bearer). */
@ApplicationScoped
class Credentials implements HttpAuthenticationMechanism {
  static final String ACTOR = "actor";
  static final String BY_TOKEN = "byToken";

  private static final int SECONDS_OF_OUTAGE = 5;
  private static final Pattern HEADER = Pattern.compile("(?i)(Basic|Bearer) +(\\S+)");

  @Inject Authentication authentication;
  @Inject Tokens tokens;
  @Inject BlockingSecurityExecutor blocking;

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext context, IdentityProviderManager unused) {
    Matcher header =
        HEADER.matcher(
            Objects.requireNonNullElse(context.request().getHeader(HttpHeaders.AUTHORIZATION), ""));
    if (!header.matches()) {
      return Uni.createFrom().nullItem();
    }
    boolean byToken = header.group(1).equalsIgnoreCase("Bearer");
    String given = header.group(2);
    return blocking
        .executeBlocking(() -> identity(byToken ? tokens.check(given) : byPassword(given), byToken))
        .onFailure(Throttled.class)
        .recoverWithUni(
            throttled ->
                turnAway(context, 429, throttled.seconds(), requireNonNull(throttled.getMessage())))
        .onFailure(Outage::caused)
        .recoverWithUni(() -> turnAway(context, 503, SECONDS_OF_OUTAGE, Outage.MESSAGE));
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext context) {
    return Uni.createFrom()
        .item(new ChallengeData(401, HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Pascaline\""));
  }

  private Optional<Actor> byPassword(String encoded) {
    String[] parts;
    try {
      parts = new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
    return parts.length == 2 ? authentication.check(parts[0], parts[1]) : Optional.empty();
  }

  private static SecurityIdentity identity(Optional<Actor> found, boolean byToken) {
    Actor actor = found.orElseThrow(AuthenticationFailedException::new);
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(new QuarkusPrincipal(actor.username()))
        .addAttribute(ACTOR, actor)
        .addAttribute(BY_TOKEN, byToken)
        .build();
  }

  /** Answers here and lets nothing follow, because a challenge can have no body. */
  private static Uni<SecurityIdentity> turnAway(
      RoutingContext context, int status, long seconds, String message) {
    context.request().resume();
    context
        .response()
        .setStatusCode(status)
        .putHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds))
        .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
        .end(Json.object().put("message", message).toString());
    return Uni.createFrom().nothing();
  }
}
