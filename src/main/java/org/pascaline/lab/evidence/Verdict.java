package org.pascaline.lab.evidence;

import java.util.List;

/**
 * The outcome of a verification, in sentences.
 *
 * @param notes what could not be checked, or is for the reader to judge
 * @param faults each names its file or its record
 */
public record Verdict(List<String> passed, List<String> notes, List<String> faults) {
  public boolean isVerified() {
    return faults.isEmpty();
  }
}
