package org.pascaline.lab.approval;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "approval_policy")
class PolicyRow extends PanacheEntityBase {
  /** The table has one row. */
  static final int ONLY = 1;

  @Id int id;
  boolean reviewerSignsOff;
}
