package org.pascaline.lab.register;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.ListColumn;
import org.pascaline.formats.ListFile;
import org.pascaline.formats.ListRow;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Typed;
import org.pascaline.lab.equipment.PressureLimit;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** Imports customers with their devices, one device a row. */
@ApplicationScoped
public class DeviceImport implements ListImport {
  private static final ListColumn CUSTOMER =
      ListColumn.required("Customer", "Customer name", "Client", "Company");
  private static final ListColumn ADDRESS = ListColumn.optional("Address", "Customer address");
  private static final ListColumn CONTACT = ListColumn.optional("Contact");
  private static final ListColumn DEVICE = ListColumn.optional("Device", "Device name", "Model");
  private static final ListColumn SERIAL =
      ListColumn.optional("Serial number", "Serial", "Serial no.", "S/N");
  private static final ListColumn LIMIT = ListColumn.optional("Pressure limit", "Limit");
  private static final ListColumn INTERVAL =
      ListColumn.optional("Interval in months", "Interval", "Calibration interval");
  private static final ListColumn NOTE = ListColumn.optional("Note", "Notes", "Remark", "Comment");

  @Inject Customers customers;
  @Inject Devices devices;

  /** The device's customer has no id yet. */
  private record Entry(ListRow row, CustomerData customer, @Nullable DeviceData device) {}

  @Override
  public List<ListColumn> columns() {
    return List.of(CUSTOMER, ADDRESS, CONTACT, DEVICE, SERIAL, LIMIT, INTERVAL, NOTE);
  }

  @Override
  @Transactional
  public Imported bring(Actor actor, byte[] bytes, boolean trial) {
    customers.takeTurn(actor);
    ListFile file = ListFile.read(bytes, columns());
    Tally tally = new Tally();
    for (Entry entry : file.map(DeviceImport::read)) {
      tally.rows(
          1,
          () -> {
            Customer customer = enterCustomer(actor, entry.row(), entry.customer(), tally);
            if (entry.device() != null) {
              enterDevice(actor, entry.row(), customer, entry.device(), tally);
            }
          });
    }
    return tally.end(file, trial);
  }

  private static Entry read(ListRow row) {
    CustomerData customer =
        new CustomerData(
            row.text(CUSTOMER, text -> Typed.required("The customer", text)),
            row.text(ADDRESS, text -> Typed.paragraph("The address", text)),
            row.text(CONTACT, text -> Typed.paragraph("The contact", text)));
    // A name by itself is more likely a footer than a customer.
    if (Stream.of(DEVICE, SERIAL, LIMIT, INTERVAL, NOTE).noneMatch(row::has)
        && (row.has(ADDRESS) || row.has(CONTACT))) {
      return new Entry(row, customer, null);
    }
    return new Entry(
        row,
        customer,
        new DeviceData(
            0,
            row.text(DEVICE, text -> Typed.required("The device", text)),
            row.text(SERIAL, Tally::serial),
            row.amount(LIMIT, Tally::pressureLimit).orElse(null),
            row.amount(INTERVAL, DeviceImport::months).orElse(null),
            row.text(NOTE, text -> Typed.paragraph("The note", text))));
  }

  private static int months(ListRow.Amount amount) {
    if (!amount.unit().matches("(?i)(months?)?")) {
      throw new Refusal("Give the interval in months, not " + Spelling.quote(amount.unit()) + ".");
    }
    return DeviceData.months(amount.value());
  }

  private Customer enterCustomer(Actor actor, ListRow row, CustomerData stated, Tally tally) {
    Customer known = customers.named(stated.name()).orElse(null);
    if (known == null) {
      tally.added("Customer " + stated.name());
      return customers.add(actor, stated);
    }
    Tally.requireAgreement(row, ADDRESS, stated.address(), known.address());
    Tally.requireAgreement(row, CONTACT, stated.contact(), known.contact());
    CustomerData merged =
        new CustomerData(
            known.name(),
            either(known.address(), stated.address()),
            either(known.contact(), stated.contact()));
    if (merged.equals(known.data())) {
      return known;
    }
    tally.completed("Customer " + known.name());
    return customers.change(actor, known.id(), known.revision(), merged);
  }

  private void enterDevice(
      Actor actor, ListRow row, Customer customer, DeviceData stated, Tally tally) {
    Device known = devices.withSerial(customer.id(), stated.serial()).orElse(null);
    if (known == null) {
      tally.added(devices.add(actor, merged(customer, stated, stated)).title());
      return;
    }
    Tally.requireAgreement(row, DEVICE, stated.name(), known.name());
    Tally.requireAgreement(
        row,
        LIMIT,
        PressureLimit.describe(stated.pressureLimit()),
        PressureLimit.describe(known.pressureLimit()));
    Tally.requireAgreement(
        row,
        INTERVAL,
        Objects.toString(stated.intervalMonths(), ""),
        Objects.toString(known.intervalMonths(), ""));
    Tally.requireAgreement(row, NOTE, stated.note(), known.note());
    DeviceData merged = merged(customer, known.data(), stated);
    if (!merged.equals(known.data())) {
      tally.completed(devices.change(actor, known.id(), known.revision(), merged).title());
    }
  }

  private static DeviceData merged(Customer customer, DeviceData first, DeviceData second) {
    return new DeviceData(
        customer.id(),
        first.name(),
        first.serial(),
        first.pressureLimit() == null ? second.pressureLimit() : first.pressureLimit(),
        first.intervalMonths() == null ? second.intervalMonths() : first.intervalMonths(),
        either(first.note(), second.note()));
  }

  private static String either(String first, String second) {
    return first.isEmpty() ? second : first;
  }
}
