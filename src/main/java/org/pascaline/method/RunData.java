package org.pascaline.method;

import java.util.List;
import org.pascaline.metrology.Warning;

/**
 * All that an evaluation may know.
 *
 * @param measurements at least one
 * @param warnings from reading the run and its files
 * @param headway is told how far a long evaluation is
 */
public record RunData(
    Inputs inputs, List<Measurement> measurements, List<Warning> warnings, Headway headway) {
  /** With nobody watching. */
  public RunData(Inputs inputs, List<Measurement> measurements, List<Warning> warnings) {
    this(inputs, measurements, warnings, Headway.NONE);
  }
}
