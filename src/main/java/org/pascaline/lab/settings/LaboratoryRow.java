package org.pascaline.lab.settings;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "laboratory")
class LaboratoryRow extends PanacheEntityBase {
  /** The table has one row. */
  static final int ONLY = 1;

  @Id int id;
  String name;
  String address;
  boolean demo;
  String country = "";
  String contact = "";
  String place = "";
  String accreditation = "";
  String traceability = "";
  String publicAddress = "";

  @Column(name = "logo_sha256")
  String logoSha256 = "";

  Letterhead letterhead() {
    return new Letterhead(country, contact, place, accreditation, traceability, publicAddress);
  }

  void set(Letterhead letterhead) {
    country = letterhead.country();
    contact = letterhead.contact();
    place = letterhead.place();
    accreditation = letterhead.accreditation();
    traceability = letterhead.traceability();
    publicAddress = letterhead.publicAddress();
  }
}
