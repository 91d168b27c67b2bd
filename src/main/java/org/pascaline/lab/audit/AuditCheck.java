package org.pascaline.lab.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import org.pascaline.lab.Actor;

/** Checks the whole chain of hashes, and asks every {@link Witness}. */
@ApplicationScoped
public class AuditCheck {
  private static final int PROGRESS_EVERY = 5000;

  @Inject Chain chain;
  @Inject AuditTrail audit;
  @Inject @Any Instance<Witness> witnesses;

  /** Where the chain is broken, and how. */
  public record Break(long number, String cause) {}

  /**
   * What a check found.
   *
   * @param head the hash of the last entry that was checked, whose number is {@code last}
   * @param firstBreaks at most 20 of the {@code breaks}
   * @param contradictions of records outside the trail
   */
  public record TrailVerdict(
      boolean intact,
      long entries,
      long last,
      String head,
      long breaks,
      List<Break> firstBreaks,
      List<String> contradictions) {}

  /** Checks, and records that it did. It tells {@code stage} how far it is. */
  public TrailVerdict run(Actor actor, Consumer<String> stage) {
    AuditTrail.requireReader(actor);
    Chain.End end = chain.end();
    ChainWalk walk = new ChainWalk(end.counted());
    for (Chain.Link link : chain.links(AuditFilter.ALL, end.last())) {
      if (walk.entries() % PROGRESS_EVERY == 0) {
        stage.accept("Checking entry " + (walk.entries() + 1) + " of " + end.last());
      }
      walk.visit(link.entry());
    }
    List<Break> firstBreaks = walk.end();
    stage.accept("Comparing with the records outside the trail");
    List<String> contradictions =
        witnesses.stream().flatMap(witness -> witness.contradictions().stream()).toList();
    boolean intact = walk.breaks() == 0 && contradictions.isEmpty();
    // A damaged end has nothing sound to chain this entry to.
    if (end.last() == end.counted()) {
      audit.record(
          actor.username(),
          "checked the audit trail",
          "audit trail",
          intact
              ? "Intact up to entry " + end.last() + ", hash " + walk.head()
              : "Not intact. Breaks: "
                  + walk.breaks()
                  + ". Contradictions: "
                  + contradictions.size()
                  + ".");
    }
    return new TrailVerdict(
        intact,
        walk.entries(),
        end.last(),
        walk.head(),
        walk.breaks(),
        firstBreaks,
        contradictions);
  }
}
