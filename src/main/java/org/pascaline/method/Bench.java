package org.pascaline.method;

import java.util.Optional;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Instrument;

/** The instruments of one run. The caller closes them. */
public interface Bench {
  /**
   * The instrument in a role, connected on first use.
   *
   * @throws InstrumentFault if it cannot be reached
   */
  <T extends Instrument> T get(InstrumentRole<T> role);

  /** The same for a role that the run may have left empty. */
  default <T extends Instrument> Optional<T> find(InstrumentRole<T> role) {
    return Optional.of(get(role));
  }

  /** The person who does by hand what no instrument does, such as venting. */
  default Attendant operator() {
    return Attendant.ABSENT;
  }
}
