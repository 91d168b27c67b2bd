package org.pascaline.lab.runs;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "stored_result")
class StoredResultRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  String type;
  String name;
  long runId;

  @Column(name = "result_sha256")
  String resultSha256;

  String content;
  boolean retired;

  StoredResults.Entry entry() {
    return new StoredResults.Entry(id, type, name, runId, retired);
  }
}
