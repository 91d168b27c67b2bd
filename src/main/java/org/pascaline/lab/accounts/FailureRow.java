package org.pascaline.lab.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "sign_in_failure")
class FailureRow extends PanacheEntityBase {
  @Id String nameSha256;
  boolean realAccount;
  int failures;
  Instant latestAt;
}
