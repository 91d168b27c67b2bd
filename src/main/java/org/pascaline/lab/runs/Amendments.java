package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;

/** An issued run never changes. It is amended by a copy, which is approved like any run. */
@ApplicationScoped
@Transactional
public class Amendments {
  @Inject RunStore store;

  /** The run that amends this one, whether issued or not. */
  public Optional<Run> of(Run original) {
    return RunRow.<RunRow>find("amends", original.id()).firstResultOptional().map(RunRow::run);
  }

  /** Copies an issued run with its raw data and its result. Its workers stay the copy's. */
  public Run open(Actor actor, Amendment amendment) {
    actor.require(Role.OPERATOR, "amend a certificate");
    RunRow original = store.lock(amendment.original(), null);
    of(original.run())
        .ifPresent(
            other -> {
              throw new Conflict(
                  other.title() + " amends certificate " + amendment.certificate() + " already.");
            });
    String reason = Typed.requiredParagraph("The reason", amendment.reason());
    RunRow copy = original.copy();
    copy.state = RunState.EVALUATED;
    copy.amends = original.id;
    copy.amendedCertificate = amendment.certificate();
    copy.amendmentReason = reason;
    copy.workers.add(actor.username());
    Run run =
        store.save(
            copy,
            actor.username(),
            "opened an amendment",
            "Of certificate "
                + amendment.certificate()
                + ": "
                + reason
                + "\n"
                + Evaluations.RESULT
                + copy.resultSha256);
    store.save(original, actor.username(), "began to amend it", run.title() + ": " + reason);
    return run;
  }
}
