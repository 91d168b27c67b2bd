package org.pascaline.lab.register;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Changes;
import org.pascaline.lab.storage.Counters;
import org.pascaline.metrology.Spelling;

/** The register of customers. Everyone reads it; operators and administrators change it. */
@ApplicationScoped
@Transactional
public class Customers {
  private static final String MATCHING =
      "lower(concat(name, ' ', address, ' ', contact)) like ?1 escape '!'";

  @Inject AuditTrail audit;
  @Inject Counters counters;

  /** Whether the person may change customers and devices. */
  public static boolean mayChange(Actor actor) {
    return actor.has(Role.OPERATOR) || actor.has(Role.ADMINISTRATOR);
  }

  public Customer get(long id) {
    return CustomerRow.of(id).customer();
  }

  /** Those whose name, address or contact has the text, by name. */
  public List<Customer> search(String text, Slice slice) {
    return slice
        .of(CustomerRow.<CustomerRow>find(MATCHING + " order by nameKey", Slice.containing(text)))
        .stream()
        .map(CustomerRow::customer)
        .toList();
  }

  /** The one of that name, whatever its case and spacing. */
  public Optional<Customer> named(String name) {
    return CustomerRow.<CustomerRow>find("nameKey", Names.key(name))
        .firstResultOptional()
        .map(CustomerRow::customer);
  }

  public Customer add(Actor actor, CustomerData data) {
    takeTurn(actor);
    return save(actor, new CustomerRow(), "added", Map.of(), data);
  }

  /**
   * Changes a customer. Runs keep the name and address that they were planned with.
   *
   * @param seen the revision that the person was looking at
   */
  public Customer change(Actor actor, long id, int seen, CustomerData data) {
    takeTurn(actor);
    CustomerRow row = CustomerRow.of(id);
    if (seen != row.revision) {
      throw new Conflict("Someone else has changed this customer. Open it again.");
    }
    return save(actor, row, "changed", row.customer().data().facts(), data);
  }

  /** Its steps in the audit trail, oldest first. */
  public List<AuditEntry> history(Customer customer) {
    return audit.about(subject(customer.id()));
  }

  /** Refuses whoever may not change the register, and waits until nobody else is doing so. */
  void takeTurn(Actor actor) {
    if (!mayChange(actor)) {
      throw new Forbidden("Only an operator or an administrator may change customers and devices.");
    }
    counters.next(Counters.Counter.REGISTER);
  }

  private Customer save(
      Actor actor, CustomerRow row, String action, Map<String, String> before, CustomerData data) {
    CustomerData checked = data.checked();
    Customer twin = named(checked.name()).orElse(null);
    if (twin != null && !Objects.equals(twin.id(), row.id)) {
      throw new Conflict(
          "There is a customer "
              + Spelling.quote(twin.name())
              + " already. For another site, add its town to the name.");
    }
    row.set(checked);
    row.persist();
    audit.record(
        actor.username(), action, subject(row.id), Changes.between(before, checked.facts()));
    return row.customer();
  }

  private static String subject(long id) {
    return "customer " + id;
  }
}
