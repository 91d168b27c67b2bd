package org.pascaline.lab.equipment;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An instrument as it stands today.
 *
 * @param data its entry, with the certificate of the calibration in force if there is one
 */
public record Standing(InstrumentData data, @Nullable Calibration inForce) {
  /** When it was found to have left the calibration in force, if it was. */
  public @Nullable LocalDate outOfToleranceOn() {
    return inForce == null ? null : inForce.outOfToleranceOn();
  }
}
