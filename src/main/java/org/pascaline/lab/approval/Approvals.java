package org.pascaline.lab.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pascaline.certificate.CertificateContent.Signatory;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.Typed;
import org.pascaline.lab.accounts.Authentication;
import org.pascaline.lab.approval.Signature.Meaning;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.certificates.Certificates;
import org.pascaline.lab.runs.Amendment;
import org.pascaline.lab.runs.Amendments;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.traceability.Chain;
import org.pascaline.lab.traceability.Chains;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;

/**
 * The steps from an evaluated run to its certificate. Each takes {@code seen}, the revision that
 * the person was looking at, if known, so that nobody signs what they have not seen.
 */
@ApplicationScoped
@Transactional
public class Approvals {
  @Inject RunTransitions transitions;
  @Inject Runs runs;
  @Inject Certificates certificates;
  @Inject Chains chains;
  @Inject Authentication authentication;
  @Inject Amendments amendments;
  @Inject Policy policy;

  /** Freezes the run and hands it to the reviewers. */
  public Run submit(Actor actor, long id, @Nullable Integer seen) {
    actor.require(Role.OPERATOR, "submit a run");
    Run run = transitions.lock(id, seen);
    requireState(run, "submitted", RunState.EVALUATED, RunState.RETURNED);
    Signature signature = sign(actor, run, Meaning.SUBMITTED, "");
    return advance(
        actor, id, RunState.SUBMITTED, "Content SHA-256 " + run.contentSha256(), signature);
  }

  /**
   * Approves a submitted run.
   *
   * @param acknowledged the codes of the result's warnings, every one of them
   */
  public Run approve(
      Actor actor, long id, @Nullable Integer seen, Set<String> acknowledged, String comment) {
    actor.require(Role.REVIEWER, "review a run");
    Run run = transitions.lock(id, seen);
    requireState(run, "reviewed", RunState.SUBMITTED);
    requireFit(actor, run);
    List<String> codes =
        runs.result(run).warnings().stream().map(Warning::code).distinct().toList();
    List<String> open = codes.stream().filter(code -> !acknowledged.contains(code)).toList();
    if (!open.isEmpty()) {
      throw new Refusal(
          "Acknowledge each warning first. Still open: " + String.join(", ", open) + ".");
    }
    String remark = Typed.paragraph("The comment", comment);
    Signature signature = sign(actor, run, Meaning.REVIEWED, remark);
    String warnings = codes.isEmpty() ? "" : "\nAcknowledged: " + String.join(", ", codes);
    return advance(actor, id, RunState.REVIEWED, remark + warnings, signature);
  }

  /** Hands the run back to the operators. The reviewer may, or after the review the auditor. */
  public Run sendBack(Actor actor, long id, @Nullable Integer seen, String comment) {
    Run run = transitions.lock(id, seen);
    actor.require(
        run.state() == RunState.REVIEWED ? Role.AUDITOR : Role.REVIEWER, "return this run");
    requireState(run, "returned", RunState.SUBMITTED, RunState.REVIEWED);
    requireIndependent(actor, run);
    String remark = Typed.requiredParagraph("A comment that says what to correct", comment);
    sign(actor, run, Meaning.RETURNED, remark);
    return transitions.advance(actor, id, RunState.RETURNED, remark);
  }

  /** Signs a reviewed run off and issues its certificate. */
  public Run signOff(Actor actor, long id, @Nullable Integer seen, @Nullable String password) {
    actor.require(Role.AUDITOR, "sign a run off");
    authentication.confirm(actor, password);
    Run run = transitions.lock(id, seen);
    requireState(run, "signed off", RunState.REVIEWED);
    requireFit(actor, run);
    // Runs are locked before the counters that issuing takes.
    Optional<Run> original =
        Optional.ofNullable(run.amendment())
            .map(amendment -> transitions.lock(amendment.original(), null));
    Signature signature = sign(actor, run, Meaning.SIGNED_OFF, "");
    Certificate certificate = certificates.issue(run, signatories(run));
    original
        .filter(old -> old.state() == RunState.ISSUED)
        .ifPresent(
            old ->
                transitions.advance(
                    actor,
                    old.id(),
                    RunState.SUPERSEDED,
                    "By certificate " + certificate.number() + ", of run " + id + "."));
    return advance(
        actor,
        id,
        RunState.ISSUED,
        Certificate.describe(certificate.number(), certificate.pdfSha256()),
        signature);
  }

  /** Opens the run whose certificate is to replace this run's. */
  public Run amend(Actor actor, long id, String reason) {
    actor.require(Role.OPERATOR, "amend a certificate");
    return amendments.open(
        actor, new Amendment(id, certificates.require(runs.get(id)).number(), reason));
  }

  /** Withdraws a certificate for good. Its bytes stay. */
  public Run withdraw(Actor actor, long id, String reason, @Nullable String password) {
    actor.require(Role.AUDITOR, "withdraw a certificate");
    String why = Typed.requiredParagraph("The reason", reason);
    authentication.confirm(actor, password);
    Run run = transitions.lock(id, null);
    requireState(run, "withdrawn", RunState.ISSUED);
    return advance(actor, id, RunState.WITHDRAWN, why, sign(actor, run, Meaning.WITHDRAWN, why));
  }

  private Run advance(Actor actor, long id, RunState state, String detail, Signature signature) {
    return transitions.advance(actor, id, state, (detail + "\n" + signature.trace()).strip());
  }

  /** The certificate as it would be, with the signatures so far. */
  public byte[] draft(Run run) {
    return certificates.draft(run, signatories(run));
  }

  /** The signatures that hold: those since the run was last returned. */
  public List<Signature> signatures(Run run) {
    return signaturesOf(run.id());
  }

  private static List<Signature> signaturesOf(long run) {
    List<Signature> current = new ArrayList<>();
    for (SignatureRow row : SignatureRow.<SignatureRow>list("runId = ?1 order by id", run)) {
      current.add(row.signature());
      if (row.signature().meaning() == Meaning.RETURNED) {
        current.clear();
      }
    }
    return current;
  }

  /** Why this person may not take the run's next step although they hold the role, if so. */
  public Optional<String> objection(Actor actor, Run run) {
    if (run.workers().contains(actor.username())) {
      return Optional.of("You worked on this run, so someone else must review it and sign it off.");
    }
    if (isBarredAsReviewer(actor, run.id())) {
      return Optional.of("You reviewed this run, so someone else must sign it off.");
    }
    return Optional.empty();
  }

  boolean isBarredAsReviewer(Actor actor, long run) {
    return signaturesOf(run).stream()
            .anyMatch(earlier -> earlier.username().equals(actor.username()))
        && !policy.reviewerSignsOff();
  }

  private void requireIndependent(Actor actor, Run run) {
    Optional<String> objection = objection(actor, run);
    if (objection.isPresent()) {
      throw new Forbidden(objection.get());
    }
  }

  private void requireFit(Actor actor, Run run) {
    requireIndependent(actor, run);
    Chain chain = chains.of(run.id());
    for (Chain source : chain.above().toList()) {
      if (runs.get(source.run()).state() == RunState.WITHDRAWN) {
        throw new Conflict(
            run.title()
                + " rests on certificate "
                + source.certificate()
                + ", which is withdrawn. Return it to the operator.");
      }
    }
    for (Chain.Link link : chain.standards()) {
      if (link.outOfTolerance()) {
        throw new Conflict(
            run.title()
                + " used "
                + link.title()
                + ". "
                + link.doubt()
                + "\nReturn it to the operator.");
      }
    }
    if (!Signature.allCover(signatures(run), run)) {
      throw new Conflict(run.title() + " is no longer what was signed. Return it to the operator.");
    }
  }

  private static void requireState(Run run, String deed, RunState... allowed) {
    if (!List.of(allowed).contains(run.state())) {
      throw run.state().forbids(run.id(), deed);
    }
  }

  private List<Signatory> signatories(Run run) {
    return signatures(run).stream()
        .filter(signature -> signature.meaning() != Meaning.WITHDRAWN)
        .map(
            signature ->
                new Signatory(signature.meaning().caption(), signature.name(), signature.at()))
        .toList();
  }

  private static Signature sign(Actor actor, Run run, Meaning meaning, String comment) {
    SignatureRow row = new SignatureRow();
    row.runId = run.id();
    row.meaning = meaning.name();
    row.username = actor.username();
    row.name = actor.name();
    row.signedAt = Time.now();
    row.comment = comment;
    row.contentSha256 = run.contentSha256();
    row.persist();
    return row.signature();
  }
}
