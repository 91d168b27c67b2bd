package org.pascaline.lab.validation;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;
import org.pascaline.validation.ValidationReport;

@Entity
@Immutable
@Table(name = "validation")
class ValidationRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  /** A {@link ValidationReport}, as JSON. */
  String report;

  Validations.Validation validation() {
    return new Validations.Validation(id, ValidationReport.read(report));
  }
}
