package org.pascaline.lab.certificates;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pascaline.certificate.CertificateContent;
import org.pascaline.certificate.CertificateContent.Fact;
import org.pascaline.certificate.CertificateContent.Signatory;
import org.pascaline.certificate.CertificateContent.Standard;
import org.pascaline.certificate.CertificatePdf;
import org.pascaline.certificate.Imprint;
import org.pascaline.certificate.Issuance;
import org.pascaline.certificate.Logo;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunFacts;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.settings.Laboratory;
import org.pascaline.lab.settings.Letterhead;
import org.pascaline.lab.settings.Seals;
import org.pascaline.lab.settings.Settings;
import org.pascaline.method.Result;

/** Puts a run into the words of a certificate. */
@ApplicationScoped
class CertificateWriter {
  @Inject Runs runs;
  @Inject Settings settings;
  @Inject Seals seals;

  /** Sealed, with its XML, unless the number is empty: then it is a draft. */
  byte[] write(Run run, String number, List<Signatory> signatories, Issuance issuance) {
    CertificateContent content = content(run, number, signatories, issuance);
    return number.isEmpty()
        ? CertificatePdf.render(content)
        : CertificatePdf.sealed(content, seals.current(), Time.now());
  }

  private CertificateContent content(
      Run run, String number, List<Signatory> signatories, Issuance issuance) {
    Result result = runs.result(run);
    Laboratory laboratory = settings.laboratory();
    RunPlan plan = run.plan();
    Map<String, String> conditions = RunFacts.conditions(run);
    conditions.put("Ambient conditions", Objects.toString(plan.ambient(), "Not recorded"));
    conditions.putAll(run.statements().facts());
    return new CertificateContent(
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
        run.evaluatedBy(),
        imprint(),
        run.customerContact(),
        issuance);
  }

  private Imprint imprint() {
    Letterhead letterhead = settings.letterhead();
    return new Imprint(
        letterhead.country(),
        letterhead.contact(),
        letterhead.place(),
        letterhead.accreditation(),
        letterhead.traceability(),
        settings.logo().map(Logo::stored));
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
