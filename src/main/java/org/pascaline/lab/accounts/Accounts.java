package org.pascaline.lab.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Changes;
import org.pascaline.lab.storage.Counters;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** The administrator's management of accounts. */
@ApplicationScoped
@Transactional
public class Accounts {
  private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._@-]{0,63}");

  @Inject AuditTrail audit;
  @Inject Authentication authentication;
  @Inject Counters counters;
  @Inject Throttle throttle;
  @Inject Tokens tokens;

  public List<Account> list(Actor actor) {
    actor.require(Role.ADMINISTRATOR, "see the accounts");
    return all();
  }

  public Account create(Actor actor, Account account, @Nullable String password) {
    administer(actor);
    String username = normal(Typed.required("The user name", account.username()));
    if (!isUsername(username)) {
      throw new Refusal("A user name has up to 64 of the letters a to z, digits and . _ @ -");
    }
    if (AccountRow.findById(username) != null) {
      throw new Conflict("There is already an account named " + username + ".");
    }
    AccountRow row = new AccountRow();
    row.username = username;
    row.passwordHash = Passwords.hash(password);
    fill(row, account);
    row.persist();
    throttle.lift(username);
    audit.record(
        actor.username(), "created", subject(username), Changes.between(Map.of(), row.facts()));
    return row.account();
  }

  /** Changes the name, the roles and whether the account is enabled. */
  public Account change(Actor actor, Account account) {
    administer(actor);
    AccountRow row = row(account.username());
    Map<String, String> before = row.facts();
    fill(row, account);
    if (all().stream().noneMatch(a -> a.enabled() && a.roles().contains(Role.ADMINISTRATOR))) {
      throw new Conflict("The laboratory needs at least one enabled administrator.");
    }
    String changes = Changes.between(before, row.facts());
    if (!changes.isEmpty()) {
      audit.record(actor.username(), "changed", subject(row.username), changes);
    }
    return row.account();
  }

  /** Ends the sessions and tokens of whoever knew the old one, and lifts the wait. */
  public void resetPassword(Actor actor, String username, @Nullable String password) {
    administer(actor);
    AccountRow row = row(username);
    row.replacePassword(password);
    throttle.lift(row.username);
    tokens.revokeAll(actor, row.username);
    audit.record(actor.username(), "reset the password", subject(row.username), "");
  }

  public void changeOwnPassword(Actor actor, @Nullable String current, @Nullable String password) {
    changePassword(actor, current, password);
  }

  /** Ends all of the person's sessions, and gives what lets one go on. */
  public SignIn changePassword(Actor actor, @Nullable String current, @Nullable String password) {
    authentication.confirm(actor, current);
    counters.next(Counters.Counter.ACCOUNTS);
    AccountRow row = row(actor.username());
    row.replacePassword(password);
    audit.record(actor.username(), "changed the password", subject(actor.username()), "");
    return row.signIn();
  }

  static boolean isUsername(String text) {
    return USERNAME.matcher(text).matches();
  }

  static String normal(String username) {
    return username.strip().toLowerCase(Locale.ROOT);
  }

  static String subject(String username) {
    return "account " + username;
  }

  /** Administrators take turns, so that two of them cannot disable each other at once. */
  private void administer(Actor actor) {
    actor.require(Role.ADMINISTRATOR, "manage accounts");
    counters.next(Counters.Counter.ACCOUNTS);
  }

  private static List<Account> all() {
    return AccountRow.<AccountRow>list("order by username").stream()
        .map(AccountRow::account)
        .toList();
  }

  private static AccountRow row(String username) {
    return AccountRow.<AccountRow>findByIdOptional(normal(username))
        .orElseThrow(() -> new Missing("There is no account " + Spelling.quote(username) + "."));
  }

  private static void fill(AccountRow row, Account account) {
    row.name = Typed.required("The name", account.name());
    if (account.roles().isEmpty()) {
      throw new Refusal("An account needs at least one role.");
    }
    row.roles = account.roles().stream().sorted().map(Role::name).collect(Collectors.joining(","));
    if (row.enabled && !account.enabled()) {
      // Enabling it again must not bring its sessions back.
      row.sessionEpoch++;
    }
    row.enabled = account.enabled();
  }
}
