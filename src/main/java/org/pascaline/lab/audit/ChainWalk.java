package org.pascaline.lab.audit;

import java.util.ArrayList;
import java.util.List;

/** Follows the entries of a trail in the order of their numbers, and notes where it is broken. */
public final class ChainWalk {
  private static final int MOST_NAMED = 20;

  private final long counted;
  private final List<AuditCheck.Break> first = new ArrayList<>();
  private long expected = 1;
  private long entries;
  private long breaks;
  private String previous = "";
  private String head = "";

  /** For a trail that has given out that many numbers. */
  public ChainWalk(long counted) {
    this.counted = counted;
  }

  public void visit(AuditEntry entry) {
    long number = entry.number();
    entries++;
    head = entry.hash();
    if (number < 1 || number > counted) {
      add(number, "Entry " + number + " was inserted: its number was never given out.");
      return;
    }
    // After a gap there is no hash to start from, and the gap is reported already.
    if (!missingUpTo(number - 1, ".") && !entry.hashAfter(previous).equals(entry.hash())) {
      add(
          number,
          "Entry "
              + number
              + " does not match its hash: it was changed"
              + (number == 1
                  ? "."
                  : ", or entry " + (number - 1) + " was changed and hashed anew."));
    }
    previous = entry.hash();
    expected = number + 1;
  }

  /** Ends the walk, and gives the first 20 breaks. */
  public List<AuditCheck.Break> end() {
    missingUpTo(counted, " from the end of the trail.");
    return List.copyOf(first);
  }

  long entries() {
    return entries;
  }

  long breaks() {
    return breaks;
  }

  String head() {
    return head;
  }

  private boolean missingUpTo(long number, String where) {
    if (number < expected) {
      return false;
    }
    add(
        expected,
        (number == expected
                ? "Entry " + number + " is"
                : "Entries " + expected + " to " + number + " are")
            + " missing"
            + where);
    return true;
  }

  private void add(long number, String cause) {
    if (++breaks <= MOST_NAMED) {
      first.add(new AuditCheck.Break(number, cause));
    }
  }
}
