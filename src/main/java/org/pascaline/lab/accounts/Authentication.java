package org.pascaline.lab.accounts;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.audit.AuditTrail;

/** Establishes who someone is. Every check of a password may throw {@link Throttled}. */
@ApplicationScoped
public class Authentication {
  private static final Logger LOG = Logger.getLogger(Authentication.class);

  @Inject AuditTrail audit;
  @Inject Throttle throttle;

  /** Tries under one name take turns, so each sees the failures of those before it. */
  private final List<Object> turns = Stream.generate(Object::new).limit(256).toList();

  /**
   * The person with that name and password. Success leaves the count of failures as it is, or a
   * program that polls the API would clear the way for someone who is guessing.
   */
  public Optional<Actor> check(String username, @Nullable String password) {
    return verify(username, password).map(AccountRow::actor);
  }

  /** As {@link #check}, at the start of a session in the browser. */
  public Optional<Actor> signIn(String username, String password) {
    return open(username, password).flatMap(this::current);
  }

  /** Signs in, and gives what the session is to keep. */
  public Optional<SignIn> open(String username, String password) {
    Optional<SignIn> signIn = verify(username, password).map(AccountRow::signIn);
    signIn
        .map(SignIn::username)
        .ifPresent(
            name ->
                QuarkusTransaction.requiringNew()
                    .run(
                        () -> {
                          throttle.lift(name);
                          audit.record(name, "signed in", Accounts.subject(name), "");
                        }));
    return signIn;
  }

  /** Refuses unless the person gives their own password once more. Call it before any lock. */
  public void confirm(Actor actor, @Nullable String password) {
    if (check(actor.username(), password).isEmpty()) {
      throw new Forbidden("The password is wrong.");
    }
    QuarkusTransaction.requiringNew().run(() -> throttle.lift(actor.username()));
  }

  /** Someone who has signed in, with the roles they hold now; empty once they are disabled. */
  @Transactional
  public Optional<Actor> current(String username) {
    return enabled(username).map(AccountRow::actor);
  }

  /** As {@link #current(String)}, and empty too if the account's sessions were ended since. */
  @Transactional
  public Optional<Actor> current(SignIn signIn) {
    return enabled(signIn.username())
        .filter(row -> row.signIn().equals(signIn))
        .map(AccountRow::actor);
  }

  private static Optional<AccountRow> enabled(String username) {
    return AccountRow.<AccountRow>findByIdOptional(username).filter(row -> row.enabled);
  }

  /** In transactions of its own: a failure must outlast the caller's, and bcrypt needs none. */
  private Optional<AccountRow> verify(String typed, @Nullable String password) {
    String username = Accounts.normal(typed);
    synchronized (turns.get(Math.floorMod(username.hashCode(), turns.size()))) {
      Optional<AccountRow> row =
          QuarkusTransaction.requiringNew()
              .call(
                  () -> {
                    throttle.requireNoWait(username);
                    return Accounts.isUsername(username)
                        ? AccountRow.<AccountRow>findByIdOptional(username)
                        : Optional.<AccountRow>empty();
                  });
      Optional<AccountRow> enabled = row.filter(r -> r.enabled);
      if (Passwords.matches(password, enabled.map(r -> r.passwordHash).orElse(Passwords.NOBODY))) {
        return enabled;
      }
      String action = enabled.isPresent() ? "gave a wrong password" : "tried a disabled account";
      // An unknown name is not logged, because people type passwords into that field.
      LOG.warnf(
          "Sign-in refused: %s", row.isPresent() ? username + " " + action : "unknown user name");
      QuarkusTransaction.requiringNew()
          .run(() -> throttle.count(username, row.isPresent(), action));
      return Optional.empty();
    }
  }
}
