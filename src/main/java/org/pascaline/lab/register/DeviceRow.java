package org.pascaline.lab.register;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "device")
class DeviceRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  int revision;

  @ManyToOne(optional = false)
  @JoinColumn(name = "customer_id")
  CustomerRow customer;

  String name;
  String serial;
  String serialKey;
  @Nullable Double pressureLimit;
  @Nullable Integer intervalMonths;
  String note;

  void set(DeviceData data) {
    customer = CustomerRow.of(data.customerId());
    revision++;
    name = data.name();
    serial = data.serial();
    serialKey = Names.key(serial);
    pressureLimit = data.pressureLimit();
    intervalMonths = data.intervalMonths();
    note = data.note();
  }

  Device device() {
    return new Device(
        id, revision, customer.customer(), name, serial, pressureLimit, intervalMonths, note);
  }
}
