package org.pascaline.lab.traceability;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.runs.RunState;

/**
 * A run as a history lists it.
 *
 * @param certificate its number; empty until it is issued
 */
public record RunEntry(
    long run,
    String certificate,
    RunState state,
    String method,
    @Nullable LocalDate measuredOn,
    String customer,
    String device,
    String deviceSerial,
    boolean simulated) {

  /** The start of a query for entries, in which the run is {@code r}. */
  static final String SELECT =
      "select distinct r.id, coalesce(c.number, ''), r.state, r.method, r.measuredOn, r.customer,"
          + " r.device, r.deviceSerial, r.simulated"
          + " from RunRow r left join CertificateRow c on c.runId = r.id ";
}
