package org.pascaline.lab.certificates;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "certificate")
class CertificateRow extends PanacheEntityBase {
  @Id String number;
  long runId;
  Instant issuedAt;

  @Column(name = "pdf_sha256")
  String pdfSha256;

  @Nullable String statusToken;
  @Nullable String statusLink;

  Certificate certificate() {
    return new Certificate(number, runId, issuedAt, pdfSha256);
  }
}
