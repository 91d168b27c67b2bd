package org.pascaline.lab.evidence;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pascaline.certificate.DigitalCertificate;
import org.pascaline.certificate.Issuance;
import org.pascaline.certificate.seal.Pades;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.lab.approval.Approvals;
import org.pascaline.lab.approval.Signature;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Witness;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.certificates.Certificates;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.settings.Seals;
import org.pascaline.metrology.Refusal;

/** Holds the rows of signed runs against their signatures, their seals and the audit trail. */
@ApplicationScoped
class Records implements Witness {
  private static final Set<RunState> SIGNED =
      Set.of(
          RunState.SUBMITTED,
          RunState.REVIEWED,
          RunState.ISSUED,
          RunState.SUPERSEDED,
          RunState.WITHDRAWN);

  @Inject Runs runs;
  @Inject Approvals approvals;
  @Inject Certificates certificates;
  @Inject AuditTrail audit;
  @Inject Seals seals;

  @Override
  public List<String> contradictions() {
    List<String> found = new ArrayList<>(certificates.gaps());
    for (List<Long> page = runs.after(0);
        !page.isEmpty();
        page = runs.after(page.get(page.size() - 1))) {
      for (long id : page) {
        Run run = runs.get(id);
        List<String> against = contradictions(run);
        // A step that was taken meanwhile is no contradiction.
        if (!against.isEmpty() && runs.get(id).revision() == run.revision()) {
          found.addAll(against);
        }
      }
    }
    return found;
  }

  List<String> contradictions(Run run) {
    Report report = new Report();
    List<AuditEntry> history = runs.history(run);
    report.check(run.title(), () -> checkState(run, history));
    if (SIGNED.contains(run.state())) {
      report.check(run.title(), () -> checkSignatures(run, history));
    }
    if (run.state().hasCertificate()) {
      report.check(run.title(), () -> checkCertificate(run, history));
    }
    report.check(
        run.title(),
        () -> {
          run.files().forEach(file -> runs.file(run, file.name()));
          Optional.ofNullable(run.resultSha256()).ifPresent(runs::resultFile);
        });
    return report.verdict().faults();
  }

  private static void checkState(Run run, List<AuditEntry> history) {
    RunState last = null;
    for (AuditEntry entry : history) {
      for (RunState state : RunState.values()) {
        if (state.label().equalsIgnoreCase(entry.action())) {
          last = state;
        }
      }
    }
    if (last != run.state()
        && (SIGNED.contains(run.state()) || (last != null && SIGNED.contains(last)))) {
      throw new Refusal(
          "It is "
              + run.state().label().toLowerCase(Locale.ROOT)
              + ", but the audit trail does not say so.");
    }
  }

  private void checkSignatures(Run run, List<AuditEntry> history) {
    List<Signature> signatures = approvals.signatures(run);
    if (signatures.isEmpty() || !Signature.allCover(signatures, run)) {
      throw new Refusal("It is no longer what was signed.");
    }
    int start = history.stream().map(AuditEntry::action).toList().lastIndexOf("submitted");
    List<AuditEntry> steps =
        history.subList(Math.max(0, start), history.size()).stream()
            .filter(entry -> entry.action().matches("submitted|reviewed|issued|withdrawn"))
            .toList();
    if (steps.size() != signatures.size()
        || !IntStream.range(0, steps.size())
            .allMatch(i -> signatures.get(i).isRecordedBy(steps.get(i)))) {
      throw new Refusal("Its signatures are not those of the audit trail.");
    }
  }

  private void checkCertificate(Run run, List<AuditEntry> history) {
    Certificate certificate = certificates.require(run);
    String issue = Certificate.describe(certificate.number(), certificate.pdfSha256());
    if (history.stream()
        .noneMatch(entry -> entry.action().equals("issued") && entry.detail().startsWith(issue))) {
      throw new Refusal(
          "Certificate " + certificate.number() + " is not the one that the audit trail issues.");
    }
    Optional<String> link = certificates.statusLink(run);
    byte[] pdf = certificates.pdf(certificate);
    Optional<Signer> signer = Pades.verify(pdf);
    if (link.isEmpty() && signer.isEmpty()) {
      // An earlier release issued it.
      return;
    }
    if (signer.filter(seals::isOwn).isEmpty()) {
      throw new Refusal(
          "Certificate " + certificate.number() + " is not sealed with a key of this laboratory.");
    }
    Issuance sealed =
        DigitalCertificate.embeddedIn(pdf)
            .orElseThrow(() -> new Refusal("Its certificate has no XML."))
            .issuance();
    if (!sealed.contentSha256().equals(run.contentSha256())
        || !sealed.statusLink().equals(link.orElse(""))) {
      throw new Refusal("It is not what certificate " + certificate.number() + " seals.");
    }
    String[] head = sealed.auditHead().split(":", 2);
    if (audit
        .entry(Long.parseLong(head[0]))
        .filter(entry -> entry.hash().equals(head[1]))
        .isEmpty()) {
      throw new Refusal(
          "The audit trail was rewritten at or before entry "
              + head[0]
              + ": certificate "
              + certificate.number()
              + " seals another hash for it.");
    }
  }
}
