package org.pascaline.lab.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;

@Entity
@Table(name = "account")
class AccountRow extends PanacheEntityBase {
  @Id String username;
  String name;
  String passwordHash;

  /** Names of {@link Role}s, between commas. */
  String roles;

  boolean enabled;
  int sessionEpoch;

  SignIn signIn() {
    return new SignIn(username, sessionEpoch);
  }

  /** Ends the account's open sessions too. */
  void replacePassword(@Nullable String password) {
    passwordHash = Passwords.hash(password);
    sessionEpoch++;
  }

  Account account() {
    Set<Role> held = EnumSet.noneOf(Role.class);
    Pattern.compile(",").splitAsStream(roles).map(Role::valueOf).forEach(held::add);
    return new Account(username, name, Collections.unmodifiableSet(held), enabled);
  }

  Actor actor() {
    return new Actor(username, name, account().roles());
  }

  Map<String, String> facts() {
    return new TreeMap<>(
        Map.of(
            "Name",
            name,
            "Roles",
            roles.toLowerCase(Locale.ROOT),
            "Enabled",
            enabled ? "yes" : "no"));
  }
}
