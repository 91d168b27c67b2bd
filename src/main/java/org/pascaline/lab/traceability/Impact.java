package org.pascaline.lab.traceability;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pascaline.formats.sheets.Sheet;

/**
 * What depended on a standard.
 *
 * @param runs those with a certificate, and those on their way to one; the direct ones first
 */
public record Impact(List<Dependent> runs) {

  /**
   * One run.
   *
   * @param through the standards between it and the one in question; none if it used that itself
   * @param calibrates the standards whose calibration it has become
   */
  public record Dependent(RunEntry entry, List<Standard> through, List<Standard> calibrates) {}

  /** A standard under one of our certificates. */
  public record Standard(long instrument, String title, String certificate) {}

  /** For the letters to customers. */
  public List<Sheet> sheets() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Certificate",
            "Run",
            "State",
            "Measured on",
            "Customer",
            "Device",
            "Serial number",
            "Through"));
    for (Dependent dependent : runs) {
      RunEntry run = dependent.entry();
      rows.add(
          List.of(
              run.certificate(),
              run.run(),
              run.state().label(),
              Objects.toString(run.measuredOn(), ""),
              run.customer(),
              run.device(),
              run.deviceSerial(),
              String.join(" → ", dependent.through().stream().map(Standard::title).toList())));
    }
    return List.of(new Sheet("Dependent runs", rows));
  }
}
