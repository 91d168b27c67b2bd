package org.pascaline.instruments;

import java.util.List;
import java.util.Optional;
import org.pascaline.metrology.units.Unit;

/**
 * A connected instrument. Its methods take and give SI values, and throw {@link InstrumentFault}.
 */
public interface Instrument extends AutoCloseable {
  /**
   * What the instrument says it is; empty if its protocol has no way to ask. It changes nothing.
   */
  String identity();

  /** What it measures now, for people to check it. This never sets, moves or fires anything. */
  default List<Reading> readings() {
    return List.of();
  }

  @Override
  void close();

  /** The unit in which the operator types its readings; empty if it is connected. Asks nothing. */
  default Optional<Unit> typedIn() {
    return Optional.empty();
  }
}
