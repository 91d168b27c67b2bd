package org.pascaline.lab.settings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pascaline.certificate.Logo;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Changes;
import org.pascaline.lab.storage.Contents;

/** Reads and changes the laboratory's settings. */
@ApplicationScoped
@Transactional
public class Settings {
  @Inject AuditTrail audit;
  @Inject Contents contents;
  @Inject Seals seals;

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
    seals.open();
  }

  /** Certificates that are already issued keep the old name. */
  public Laboratory rename(Actor actor, String name, String address) {
    actor.require(Role.ADMINISTRATOR, "change the laboratory's name and address");
    LaboratoryRow row = locked();
    Map<String, String> before = facts(row);
    row.name = Typed.required("The laboratory's name", name);
    row.address = Typed.paragraph("The laboratory's address", address);
    audit.record(actor.username(), "changed", "laboratory", Changes.between(before, facts(row)));
    return laboratory();
  }

  public Letterhead letterhead() {
    return row().letterhead();
  }

  /** Where the holder of a certificate reaches this server: empty, or a URL that ends in "/". */
  public String publicAddress() {
    return row().publicAddress;
  }

  public Letterhead changeLetterhead(Actor actor, Letterhead letterhead) {
    actor.require(Role.ADMINISTRATOR, "change the laboratory's letterhead");
    LaboratoryRow row = locked();
    Map<String, String> before = row.letterhead().facts();
    row.set(letterhead.checked());
    record(actor, before, row.letterhead().facts());
    return row.letterhead();
  }

  /** As it is printed, in PNG. */
  public Optional<byte[]> logo() {
    return Optional.of(row().logoSha256).filter(name -> !name.isEmpty()).map(contents::read);
  }

  /** Takes a PNG or JPEG file. */
  public void changeLogo(Actor actor, byte[] file) {
    actor.require(Role.ADMINISTRATOR, "change the laboratory's logo");
    byte[] png = Logo.read(file).png();
    setLogo(actor, locked(), contents.store(png));
  }

  public void removeLogo(Actor actor) {
    actor.require(Role.ADMINISTRATOR, "change the laboratory's logo");
    setLogo(actor, locked(), "");
  }

  private void setLogo(Actor actor, LaboratoryRow row, String sha256) {
    String before = row.logoSha256;
    row.logoSha256 = sha256;
    record(actor, Map.of("Logo", before), Map.of("Logo", sha256));
  }

  private void record(Actor actor, Map<String, String> before, Map<String, String> after) {
    if (!before.equals(after)) {
      audit.record(actor.username(), "changed", "laboratory", Changes.between(before, after));
    }
  }

  /** Before the laboratory is founded, one with nothing stated. */
  private static LaboratoryRow row() {
    return LaboratoryRow.<LaboratoryRow>findByIdOptional(LaboratoryRow.ONLY)
        .orElseGet(LaboratoryRow::new);
  }

  private static LaboratoryRow locked() {
    return LaboratoryRow.findById(LaboratoryRow.ONLY, LockModeType.PESSIMISTIC_WRITE);
  }

  private static Map<String, String> facts(LaboratoryRow row) {
    return new TreeMap<>(Map.of("Name", row.name, "Address", row.address));
  }
}
