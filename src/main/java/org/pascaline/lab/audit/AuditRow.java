package org.pascaline.lab.audit;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "audit_entry")
class AuditRow extends PanacheEntityBase {
  @Id long id;
  Instant madeAt;
  String username;
  String action;
  String subject;
  String detail;
  String hash;

  AuditEntry entry() {
    return new AuditEntry(id, madeAt, username, action, subject, detail, hash);
  }
}
