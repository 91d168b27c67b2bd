package org.pascaline.lab.register;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.pascaline.lab.Missing;

@Entity
@Table(name = "customer")
class CustomerRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  int revision;
  String name;
  String nameKey;
  String address;
  String contact;

  static CustomerRow of(long id) {
    return CustomerRow.<CustomerRow>findByIdOptional(id)
        .orElseThrow(() -> new Missing("There is no customer " + id + "."));
  }

  void set(CustomerData data) {
    revision++;
    name = data.name();
    nameKey = Names.key(name);
    address = data.address();
    contact = data.contact();
  }

  Customer customer() {
    return new Customer(id, revision, name, address, contact);
  }
}
