package org.pascaline.lab.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "api_token")
class TokenRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  String username;
  String name;
  String sha256;
  Instant createdAt;
  @Nullable LocalDate expiresOn;
  @Nullable Instant lastUsedAt;

  Token token() {
    return new Token(id, username, name, createdAt, expiresOn, lastUsedAt);
  }
}
