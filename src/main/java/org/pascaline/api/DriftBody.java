package org.pascaline.api;

import java.util.List;
import org.pascaline.lab.traceability.Drift;

/** The changes of an error curve or of one quantity, in SI. */
record DriftBody(String name, String unit, List<Drift.Change> changes) {
  static DriftBody of(Drift drift) {
    return new DriftBody(
        drift.plot().name(), drift.plot().y().unit().coherent().symbol(), drift.changes());
  }
}
