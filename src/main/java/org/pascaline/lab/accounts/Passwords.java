package org.pascaline.lab.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.metrology.Refusal;

/** Password rules and hashing. */
final class Passwords {
  private static final int SHORTEST = 10;

  /** bcrypt ignores what comes after this many bytes. */
  private static final int LONGEST = 72;

  /** Each step doubles the work of a guess. Tests lower it. */
  private static final int COST = Integer.getInteger("pascaline.bcrypt-cost", 10);

  /** Checked where there is no account, so that the time taken does not tell. */
  static final String NOBODY = BcryptUtil.bcryptHash(UUID.randomUUID().toString(), COST);

  /**
   * For each hash, a quick digest of the password that last matched it. The API checks a password
   * with every request, and bcrypt is slow on purpose. Wrong guesses always pay in full.
   */
  private static final Map<String, String> MATCHED = new ConcurrentHashMap<>();

  private static final String PEPPER = UUID.randomUUID().toString();

  private Passwords() {}

  static String hash(@Nullable String password) {
    if (password == null || password.length() < SHORTEST) {
      throw new Refusal("The password needs at least " + SHORTEST + " characters.");
    }
    if (password.getBytes(UTF_8).length > LONGEST) {
      throw new Refusal("The password is longer than " + LONGEST + " bytes.");
    }
    return BcryptUtil.bcryptHash(password, COST);
  }

  static boolean matches(@Nullable String password, String hash) {
    if (password == null || password.getBytes(UTF_8).length > LONGEST) {
      return false;
    }
    String digest = Sha256.ofFields(List.of(PEPPER, hash, password));
    if (!digest.equals(MATCHED.get(hash)) && !BcryptUtil.matches(password, hash)) {
      return false;
    }
    MATCHED.put(hash, digest);
    return true;
  }
}
