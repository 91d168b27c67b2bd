package org.pascaline.api;

import static java.util.Objects.requireNonNull;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Forbidden;

/** Who made the current request. */
@ApplicationScoped
class Caller {
  @Inject SecurityIdentity identity;

  Actor actor() {
    return requireNonNull(identity.getAttribute(Credentials.ACTOR));
  }

  /**
   * Refuses a token, for deeds by which a stolen one could outlive its revocation.
   *
   * @param deed completes "cannot ..."
   */
  Actor byPassword(String deed) {
    if (identity.<Boolean>getAttribute(Credentials.BY_TOKEN)) {
      throw new Forbidden("An API token cannot " + deed + ". Use your password.");
    }
    return actor();
  }
}
