package org.pascaline.lab.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.runs.Differences;
import org.pascaline.lab.runs.Evaluations;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.Runs;

/** What a reviewer must know beside the run itself: what has changed. */
@ApplicationScoped
@Transactional
public class Reviews {
  @Inject Runs runs;
  @Inject Differences differences;

  /**
   * What has happened since a run was last returned.
   *
   * @param returned the entry with the comment
   * @param results old and new values, one to a line
   */
  public record Rework(AuditEntry returned, List<AuditEntry> steps, String results) {}

  /** Empty if it was never returned. */
  public Optional<Rework> sinceReturn(Run run) {
    List<AuditEntry> history = runs.history(run);
    int last = history.stream().map(AuditEntry::action).toList().lastIndexOf("returned");
    if (last < 0) {
      return Optional.empty();
    }
    String before =
        history.subList(0, last).stream()
            .flatMap(entry -> Evaluations.resultNamedBy(entry).stream())
            .reduce((earlier, later) -> later)
            .orElseThrow();
    return Optional.of(
        new Rework(
            history.get(last),
            List.copyOf(history.subList(last + 1, history.size())),
            differences.ofResults(before, run)));
  }
}
