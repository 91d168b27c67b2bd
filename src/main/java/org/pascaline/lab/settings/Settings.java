package org.pascaline.lab.settings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Changes;

/** Reads and changes the laboratory's settings. */
@ApplicationScoped
@Transactional
public class Settings {
  @Inject AuditTrail audit;

  /** Empty until the first administrator has been created. */
  public Optional<Laboratory> find() {
    return LaboratoryRow.<LaboratoryRow>findByIdOptional(LaboratoryRow.ONLY)
        .map(row -> new Laboratory(row.name, row.address, row.demo));
  }

  public Laboratory laboratory() {
    return find().orElseThrow(() -> new Missing("The laboratory has not been set up yet."));
  }

  /** Creates the one laboratory of this database. */
  public void found(Actor administrator, Laboratory laboratory) {
    LaboratoryRow row = new LaboratoryRow();
    row.id = LaboratoryRow.ONLY;
    row.name = "";
    row.address = "";
    row.demo = laboratory.demo();
    row.persist();
    rename(administrator, laboratory.name(), laboratory.address());
  }

  /** Certificates that are already issued keep the old name. */
  public Laboratory rename(Actor actor, String name, String address) {
    actor.require(Role.ADMINISTRATOR, "change the laboratory's name and address");
    LaboratoryRow row = LaboratoryRow.findById(LaboratoryRow.ONLY, LockModeType.PESSIMISTIC_WRITE);
    Map<String, String> before = facts(row);
    row.name = Typed.required("The laboratory's name", name);
    row.address = Typed.paragraph("The laboratory's address", address);
    audit.record(actor.username(), "changed", "laboratory", Changes.between(before, facts(row)));
    return laboratory();
  }

  private static Map<String, String> facts(LaboratoryRow row) {
    return new TreeMap<>(Map.of("Name", row.name, "Address", row.address));
  }

  public String publicAddress() {
    return "";
  }
}
