package org.pascaline.lab.accounts;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Time;

/**
 * An API token, without its secret.
 *
 * @param expiresOn the last day on which it works; null if there is none
 * @param lastUsedAt to the minute; null if never
 */
public record Token(
    long id,
    String username,
    String name,
    Instant createdAt,
    @Nullable LocalDate expiresOn,
    @Nullable Instant lastUsedAt) {
  public boolean hasExpired() {
    return expiresOn != null && expiresOn.isBefore(Time.today());
  }
}
