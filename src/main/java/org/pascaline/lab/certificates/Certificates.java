package org.pascaline.lab.certificates;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pascaline.certificate.CertificateContent.Signatory;
import org.pascaline.certificate.Issuance;
import org.pascaline.lab.Time;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.storage.Contents;
import org.pascaline.lab.storage.Counters;

/** Makes and reads certificates. */
@ApplicationScoped
@Transactional
public class Certificates {

  @Inject CertificateWriter writer;
  @Inject Contents contents;
  @Inject Counters counters;

  public Optional<Certificate> of(Run run) {
    return CertificateRow.<CertificateRow>find("runId", run.id())
        .firstResultOptional()
        .map(CertificateRow::certificate);
  }

  public byte[] pdf(Certificate certificate) {
    return contents.read(certificate.pdfSha256());
  }

  /** How the certificate would look, marked as a draft and without a number. */
  public byte[] draft(Run run, List<Signatory> signatories) {
    return writer.write(run, "", signatories, Issuance.NONE);
  }

  /** Takes the next number and stores the PDF, within the transaction of the sign-off. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Certificate issue(Run run, List<Signatory> signatories) {
    CertificateRow row = new CertificateRow();
    long serial = counters.next(Counters.Counter.CERTIFICATE);
    row.number = String.format(Locale.ROOT, "%d-%05d", Time.today().getYear(), serial);
    row.runId = run.id();
    row.issuedAt = Time.now();
    row.pdfSha256 = contents.store(writer.write(run, row.number, signatories, Issuance.NONE));
    row.persist();
    return row.certificate();
  }
}
