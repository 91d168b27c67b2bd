package org.pascaline.lab.register;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Slice;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Changes;

/**
 * The register of customers' devices. Everyone reads it; operators and administrators change it.
 */
@ApplicationScoped
@Transactional
public class Devices {
  private static final String ALL = "from DeviceRow d join fetch d.customer c where ";
  private static final String MATCHING =
      "lower(concat(c.name, ' ', d.name, ' ', d.serial, ' ', d.note)) like ?%d escape '!'";
  private static final int MOST_WORDS = 8;

  @Inject AuditTrail audit;
  @Inject Customers customers;

  public Device get(long id) {
    return row(id).device();
  }

  /** Those that have every word of the text in their customer, name, serial number or note. */
  public List<Device> search(String text, Slice slice) {
    return search(null, text, slice);
  }

  /** As {@link #search(String, Slice)}, among those of one customer if one is given. */
  public List<Device> search(@Nullable Long customer, String text, Slice slice) {
    List<Object> values = new ArrayList<>();
    StringJoiner where = new StringJoiner(" and ", ALL, " order by c.nameKey, d.serialKey");
    for (String word : text.strip().split("\\s+", MOST_WORDS)) {
      values.add(Slice.containing(word));
      where.add(MATCHING.replace("%d", Integer.toString(values.size())));
    }
    if (customer != null) {
      values.add(customer);
      where.add("c.id = ?" + values.size());
    }
    return devices(slice.of(DeviceRow.<DeviceRow>find(where.toString(), values.toArray())));
  }

  /** The customer's device with that serial number, whatever its case and spacing. */
  public Optional<Device> withSerial(long customer, String serial) {
    return DeviceRow.<DeviceRow>find(
            "customer.id = ?1 and serialKey = ?2", customer, Names.key(serial))
        .firstResultOptional()
        .map(DeviceRow::device);
  }

  public Device add(Actor actor, DeviceData data) {
    customers.takeTurn(actor);
    return save(actor, new DeviceRow(), "added", Map.of(), data);
  }

  /**
   * Changes a device. Runs keep what they were planned with.
   *
   * @param seen the revision that the person was looking at
   */
  public Device change(Actor actor, long id, int seen, DeviceData data) {
    customers.takeTurn(actor);
    DeviceRow row = row(id);
    if (seen != row.revision) {
      throw new Conflict("Someone else has changed this device. Open it again.");
    }
    return save(actor, row, "changed", row.device().facts(), data);
  }

  /** Its steps in the audit trail, oldest first. */
  public List<AuditEntry> history(Device device) {
    return audit.about(subject(device.id()));
  }

  private Device save(
      Actor actor, DeviceRow row, String action, Map<String, String> before, DeviceData data) {
    DeviceData checked = data.checked();
    Device twin = withSerial(checked.customerId(), checked.serial()).orElse(null);
    if (twin != null && !Objects.equals(twin.id(), row.id)) {
      throw new Conflict(
          twin.customer().name() + " has a device with this serial number: " + twin.title() + ".");
    }
    row.set(checked);
    row.persist();
    Device device = row.device();
    audit.record(
        actor.username(), action, subject(row.id), Changes.between(before, device.facts()));
    return device;
  }

  private static List<Device> devices(List<DeviceRow> rows) {
    return rows.stream().map(DeviceRow::device).toList();
  }

  private static DeviceRow row(long id) {
    return DeviceRow.<DeviceRow>findByIdOptional(id)
        .orElseThrow(() -> new Missing("There is no device " + id + "."));
  }

  private static String subject(long id) {
    return "device " + id;
  }
}
