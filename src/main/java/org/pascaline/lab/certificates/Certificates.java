package org.pascaline.lab.certificates;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pascaline.certificate.CertificateContent;
import org.pascaline.certificate.CertificateContent.Fact;
import org.pascaline.certificate.CertificateContent.Signatory;
import org.pascaline.certificate.CertificateContent.Standard;
import org.pascaline.certificate.CertificatePdf;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunFacts;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.settings.Laboratory;
import org.pascaline.lab.settings.Settings;
import org.pascaline.lab.storage.Contents;
import org.pascaline.lab.storage.Counters;
import org.pascaline.method.Result;

/** Makes and reads certificates. */
@ApplicationScoped
@Transactional
public class Certificates {
  @Inject Runs runs;
  @Inject Settings settings;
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
    return render(run, "", signatories);
  }

  /** Takes the next number and stores the PDF, within the transaction of the sign-off. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Certificate issue(Run run, List<Signatory> signatories) {
    CertificateRow row = new CertificateRow();
    long serial = counters.next(Counters.Counter.CERTIFICATE);
    row.number = String.format(Locale.ROOT, "%d-%05d", Time.today().getYear(), serial);
    row.runId = run.id();
    row.issuedAt = Time.now();
    row.pdfSha256 = contents.store(render(run, row.number, signatories));
    row.persist();
    return row.certificate();
  }

  private byte[] render(Run run, String number, List<Signatory> signatories) {
    Result result = runs.result(run);
    Laboratory laboratory = settings.laboratory();
    RunPlan plan = run.plan();
    Map<String, String> conditions = RunFacts.conditions(run);
    conditions.put("Ambient conditions", Objects.toString(plan.ambient(), "Not recorded"));
    return CertificatePdf.render(
        new CertificateContent(
            laboratory.name(),
            laboratory.address(),
            number,
            run.simulated(),
            Long.toString(run.id()),
            plan.customer(),
            plan.customerAddress(),
            plan.device(),
            plan.deviceSerial(),
            requireNonNull(plan.measuredOn()),
            Time.today(),
            run.method().title(),
            run.method().description(),
            conditions.entrySet().stream()
                .map(fact -> new Fact(fact.getKey(), fact.getValue()))
                .toList(),
            RunFacts.instruments(run).entrySet().stream()
                .map(used -> standard(used.getKey(), used.getValue()))
                .toList(),
            result,
            run.files().stream().map(file -> new Fact(file.name(), file.sha256())).toList(),
            signatories,
            run.evaluatedBy()));
  }

  private static Standard standard(String role, InstrumentData data) {
    return new Standard(
        role,
        data.name(),
        data.serial(),
        data.certificate(),
        Objects.toString(data.due(), ""),
        data.uncertainty());
  }
}
