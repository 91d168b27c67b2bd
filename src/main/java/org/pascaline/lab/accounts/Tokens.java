package org.pascaline.lab.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.Typed;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.storage.Counters;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** API tokens. One acts for its owner, with the roles that the owner holds at that moment. */
@ApplicationScoped
@Transactional
public class Tokens {
  private static final String PREFIX = "pascaline_";
  private static final int RANDOM_BYTES = 32;
  private static final int MOST_PER_PERSON = 50;
  private static final int LAST_YEAR = 9999;

  @Inject AuditTrail audit;
  @Inject Authentication authentication;
  @Inject Counters counters;

  /** A token just made. Only the secret's hash is kept. */
  public record NewToken(Token token, String secret) {}

  public NewToken create(Actor actor, String name, @Nullable LocalDate expiresOn) {
    TokenRow row = new TokenRow();
    row.username = actor.username();
    row.name = Typed.required("The token's name", name);
    row.createdAt = Time.now();
    row.expiresOn = expiresOn;
    if (expiresOn != null
        && (expiresOn.isBefore(Time.today()) || expiresOn.getYear() > LAST_YEAR)) {
      throw new Refusal("The token's last day must be from today to the year " + LAST_YEAR + ".");
    }
    counters.next(Counters.Counter.ACCOUNTS);
    List<Token> held = own(actor);
    if (held.size() >= MOST_PER_PERSON) {
      throw new Conflict("You have " + MOST_PER_PERSON + " tokens. Revoke one first.");
    }
    if (held.stream().anyMatch(token -> token.name().equalsIgnoreCase(row.name))) {
      throw new Conflict("You have a token named " + Spelling.quote(row.name) + " already.");
    }
    byte[] random = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(random);
    String secret = PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    row.sha256 = hash(secret);
    row.persist();
    record(actor, "made an API token", row);
    return new NewToken(row.token(), secret);
  }

  public List<Token> own(Actor actor) {
    return heldBy(actor.username()).stream().map(TokenRow::token).toList();
  }

  public List<Token> all(Actor actor) {
    actor.require(Role.ADMINISTRATOR, "see everyone's tokens");
    return TokenRow.<TokenRow>list("order by username, id").stream().map(TokenRow::token).toList();
  }

  /** One's own token, or as an administrator anyone's. */
  public void revoke(Actor actor, long id) {
    counters.next(Counters.Counter.ACCOUNTS);
    TokenRow row =
        TokenRow.<TokenRow>findByIdOptional(id)
            .orElseThrow(() -> new Missing("There is no token " + id + "."));
    if (!row.username.equals(actor.username())) {
      actor.require(Role.ADMINISTRATOR, "revoke someone else's token");
    }
    remove(actor, row);
  }

  /** The owner; empty if the token is unknown, revoked or expired, or its owner is disabled. */
  public Optional<Actor> check(String secret) {
    TokenRow row = TokenRow.find("sha256", hash(secret)).firstResult();
    if (row == null || row.token().hasExpired()) {
      Logger.getLogger(Tokens.class).warn("Sign-in refused: unknown or expired API token");
      return Optional.empty();
    }
    Optional<Actor> owner = authentication.current(row.username);
    Instant minute = Time.now().truncatedTo(ChronoUnit.MINUTES);
    if (owner.isPresent() && !minute.equals(row.lastUsedAt)) {
      // Not through the entity, which would fail if the token were revoked meanwhile.
      TokenRow.update("lastUsedAt = ?1 where id = ?2", minute, row.id);
    }
    return owner;
  }

  void revokeAll(Actor actor, String username) {
    heldBy(username).forEach(row -> remove(actor, row));
  }

  private static List<TokenRow> heldBy(String username) {
    return TokenRow.list("username = ?1 order by id", username);
  }

  private void remove(Actor actor, TokenRow row) {
    row.delete();
    record(actor, "revoked an API token", row);
  }

  private void record(Actor actor, String action, TokenRow row) {
    String expiry = row.expiresOn == null ? "no expiry" : "last day " + row.expiresOn;
    audit.record(
        actor.username(),
        action,
        Accounts.subject(row.username),
        "Token " + row.id + ": " + row.name + " (" + expiry + ")");
  }

  /** 256 random bits cannot be guessed, so they need neither salt nor a slow hash. */
  private static String hash(String secret) {
    return Sha256.of(secret.getBytes(UTF_8));
  }
}
