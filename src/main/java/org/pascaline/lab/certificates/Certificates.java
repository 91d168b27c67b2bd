package org.pascaline.lab.certificates;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.pascaline.certificate.CertificateContent.Signatory;
import org.pascaline.certificate.DigitalCertificate;
import org.pascaline.certificate.Issuance;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Time;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.runs.Amendment;
import org.pascaline.lab.runs.Differences;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.settings.OwnAddress;
import org.pascaline.lab.settings.Settings;
import org.pascaline.lab.storage.Contents;
import org.pascaline.lab.storage.Counters;

/** Makes and reads certificates. */
@ApplicationScoped
@Transactional
public class Certificates {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int TOKEN_BYTES = 16;

  @Inject CertificateWriter writer;
  @Inject Runs runs;
  @Inject Differences differences;
  @Inject Settings settings;
  @Inject Contents contents;
  @Inject Counters counters;
  @Inject AuditTrail audit;
  @Inject EntityManager database;

  @Inject OwnAddress ownAddress;

  /** All that a holder of the status link may know. */
  public record Notice(String number, Status status, boolean simulated) {}

  public Optional<Certificate> of(Run run) {
    return row(run).map(CertificateRow::certificate);
  }

  public Certificate require(Run run) {
    return of(run).orElseThrow(() -> new Missing(run.title() + " has no certificate."));
  }

  public byte[] pdf(Certificate certificate) {
    return contents.read(certificate.pdfSha256());
  }

  /** The Digital Calibration Certificate, as the sealed PDF carries it. */
  public byte[] xml(Certificate certificate) {
    return DigitalCertificate.embeddedIn(pdf(certificate))
        .orElseThrow(
            () -> new Missing("Certificate " + certificate.number() + " was issued without XML."))
        .xml();
  }

  /** Where its QR code leads; empty if it was issued without one. */
  public Optional<String> statusLink(Run run) {
    return row(run).map(row -> row.statusLink);
  }

  public Status statusOf(Run run) {
    return switch (run.state()) {
      case ISSUED -> Status.VALID;
      case SUPERSEDED -> Status.SUPERSEDED;
      case WITHDRAWN -> Status.WITHDRAWN;
      default -> throw new Missing(run.title() + " has no certificate.");
    };
  }

  /** For anyone who has the end of a status link. */
  public Optional<Notice> notice(String token) {
    return CertificateRow.<CertificateRow>find("statusToken", token)
        .firstResultOptional()
        .map(
            row -> {
              Run run = runs.get(row.runId);
              return new Notice(row.number, statusOf(run), run.simulated());
            });
  }

  /** Says so if fewer or more certificates are stored than numbers were given. */
  public List<String> gaps() {
    Object[] counts =
        (Object[])
            database
                .createNativeQuery(
                    "select latest, (select count(*) from certificate) from counter where name ="
                        + " 'certificate'")
                .getSingleResult();
    return counts[0].equals(counts[1])
        ? List.of()
        : List.of(
            counts[0]
                + " certificate numbers were given, but "
                + counts[1]
                + " certificates are stored.");
  }

  /** How the certificate would look, marked as a draft and without a number. */
  public byte[] draft(Run run, List<Signatory> signatories) {
    return writer.write(run, "", signatories, issuance(run, "", ""));
  }

  /** Takes the next number and stores the PDF, within the transaction of the sign-off. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Certificate issue(Run run, List<Signatory> signatories) {
    CertificateRow row = new CertificateRow();
    long serial = counters.next(Counters.Counter.CERTIFICATE);
    row.number = String.format(Locale.ROOT, "%d-%05d", Time.today().getYear(), serial);
    row.runId = run.id();
    row.issuedAt = Time.now();
    byte[] token = new byte[TOKEN_BYTES];
    RANDOM.nextBytes(token);
    row.statusToken = HexFormat.of().formatHex(token);
    String address = settings.publicAddress();
    String link = (address.isEmpty() ? ownAddress.get() : address) + "status/" + row.statusToken;
    row.statusLink = link;
    AuditEntry head = audit.head();
    row.pdfSha256 =
        contents.store(
            writer.write(
                run,
                row.number,
                signatories,
                issuance(run, link, head.number() + ":" + head.hash())));
    row.persist();
    return row.certificate();
  }

  private Issuance issuance(Run run, String link, String head) {
    Amendment amendment = run.amendment();
    return new Issuance(
        run.contentSha256(),
        Objects.toString(run.resultSha256(), ""),
        link,
        head,
        amendment == null ? "" : amendment.certificate(),
        amendment == null ? "" : amendment.reason() + "\n" + differences.ofAmendment(run));
  }

  private static Optional<CertificateRow> row(Run run) {
    return CertificateRow.<CertificateRow>find("runId", run.id()).firstResultOptional();
  }
}
