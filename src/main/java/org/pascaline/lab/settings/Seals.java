package org.pascaline.lab.settings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.servers.Servers;
import org.pascaline.metrology.Refusal;

/** Keeps the laboratory's key. It is not in the database: who can rewrite that cannot seal. */
@ApplicationScoped
public class Seals {
  private static final Logger LOG = Logger.getLogger(Seals.class);
  private static final String SUBJECT = "seal";

  @Inject Settings settings;
  @Inject AuditTrail audit;
  @Inject Servers servers;

  @Inject
  @ConfigProperty(name = "pascaline.data")
  String folder;

  @Inject
  @ConfigProperty(name = "pascaline.seal.password")
  Optional<String> password;

  private volatile @Nullable Seal seal;

  /** A laboratory that has none gets a self-signed one. Refuses if the key cannot be read. */
  public Seal current() {
    Seal known = seal;
    return known != null ? known : load(settings.laboratory().name());
  }

  private synchronized Seal load(String laboratory) {
    Seal loaded = file().readOrCreate(() -> Seal.selfSigned(laboratory, Time.now()));
    seal = loaded;
    return loaded;
  }

  /**
   * Opens or makes the key at a start, and enters it in the audit trail unless it is the last one
   * there. The server starts without it, so that an administrator can install another.
   */
  @Transactional
  public void open() {
    Signer signer;
    try {
      signer = current().signer();
    } catch (Refusal refusal) {
      LOG.warn(refusal.getMessage());
      return;
    }
    Optional<String> last = lastRecorded();
    // A server may begin with a copy of a seal that the laboratory knows.
    boolean known = last.isEmpty() ? isRecorded(signer) : last.get().equals(signer.fingerprint());
    if (!known) {
      last.ifPresent(old -> LOG.warn("The seal is no longer the one with the fingerprint " + old));
      record(AuditTrail.SERVER, last.isEmpty() ? "created" : "changed", signer);
    }
  }

  /** Takes the laboratory's own key. Its password is not kept. */
  @Transactional
  public Signer install(Actor actor, byte[] pkcs12, String itsPassword) {
    actor.require(Role.ADMINISTRATOR, "change the laboratory's seal");
    Seal own = Seal.read(pkcs12, itsPassword);
    own.requireFit(Time.now());
    return replace(actor, own);
  }

  /** Makes a self-signed key in the laboratory's present name. */
  @Transactional
  public Signer renew(Actor actor) {
    actor.require(Role.ADMINISTRATOR, "change the laboratory's seal");
    return replace(actor, Seal.selfSigned(settings.laboratory().name(), Time.now()));
  }

  /** The entry comes first, since a file that cannot be written takes it back. */
  private Signer replace(Actor actor, Seal next) {
    record(actor.username(), "changed", next.signer());
    synchronized (this) {
      file().replace(next);
      seal = next;
    }
    return next.signer();
  }

  private void record(String username, String action, Signer signer) {
    audit.record(
        username,
        action,
        SUBJECT,
        heading()
            + "Subject: "
            + signer.subject()
            + "\nFingerprint: "
            + lastRecorded().map(old -> old + " → ").orElse("")
            + signer.fingerprint());
  }

  /**
   * Whether it is the present key, or one that the audit trail brought in: another server's, or an
   * earlier one.
   */
  public boolean isOwn(Signer signer) {
    return isRecorded(signer) || signer.certificate().equals(current().signer().certificate());
  }

  private boolean isRecorded(Signer signer) {
    return audit.about(SUBJECT).stream()
        .anyMatch(entry -> entry.detail().endsWith(signer.fingerprint()));
  }

  /** Each server on a shared database has its own seal, and its entries begin with its name. */
  private String heading() {
    return servers.isShared() ? "Server: " + servers.name() + "\n" : "";
  }

  /** An entry ends with the fingerprint of the key that it brought in. */
  private Optional<String> lastRecorded() {
    List<AuditEntry> entries =
        audit.about(SUBJECT).stream()
            .filter(entry -> entry.detail().startsWith(heading()))
            .toList();
    return entries.stream()
        .skip(Math.max(0, entries.size() - 1))
        .map(entry -> entry.detail().substring(entry.detail().lastIndexOf(' ') + 1))
        .findFirst();
  }

  private SealFile file() {
    return new SealFile(Path.of(folder), password);
  }
}
