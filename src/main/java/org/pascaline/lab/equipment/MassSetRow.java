package org.pascaline.lab.equipment;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "mass_set")
class MassSetRow extends PanacheEntityBase {
  @Id Long calibrationId;
  String content;
}
