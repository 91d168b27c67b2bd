package org.pascaline.lab.evidence;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import org.pascaline.metrology.Refusal;

/** A verdict in the making. */
final class Report {
  private final List<String> passed = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  void pass(String text) {
    passed.add(plain(text));
  }

  void note(String text) {
    notes.add(plain(text));
  }

  void fault(String file, String text) {
    faults.add(plain(file + ": " + text));
  }

  boolean isClean() {
    return faults.isEmpty();
  }

  /** Whatever the check cannot read is a fault of that file. Returns whether it found none. */
  boolean check(String file, Runnable check) {
    int before = faults.size();
    try {
      check.run();
    } catch (Refusal | DateTimeException e) {
      fault(file, String.valueOf(e.getMessage()));
    }
    return faults.size() == before;
  }

  Verdict verdict() {
    return new Verdict(List.copyOf(passed), List.copyOf(notes), List.copyOf(faults));
  }

  /** Text from the ZIP must not forge a line of the verdict on a terminal. */
  private static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}]", " ");
  }
}
