package org.pascaline.method;

import java.util.List;
import java.util.Optional;

/** How a method acquires its raw data on the bench. Implementations hold no state. */
public interface Procedure {
  /** The lowest and the highest of some readings, in SI. */
  record Span(double low, double high) {}

  List<InstrumentRole<?>> roles();

  /**
   * Whether the calibration of the instrument in a role with an error enters this plan's result.
   */
  default boolean isStandard(Inputs plan, InstrumentRole<?> role) {
    return role.error() != null;
  }

  /** Whether this plan needs an instrument in the role. */
  default boolean needs(Inputs plan, InstrumentRole<?> role) {
    return !role.isOptional();
  }

  /** What the plan asks the standard in a role to read, where that is known beforehand. */
  default Optional<Span> span(Inputs plan, InstrumentRole<?> role) {
    return Optional.empty();
  }

  /** Refuses a plan that the rig cannot or must not carry out. Touches no instrument. */
  void check(Inputs plan);

  /** Refuses instruments that cannot carry out the plan together. Sends nothing that acts. */
  default void check(Inputs plan, Bench bench) {}

  /** The highest pressure, in pascals, that the plan would have a source set; 0 for none. */
  double highestSetPoint(Inputs plan);

  /**
   * Carries out the plan. The {@link Supervisor} has checked the instruments, and calls {@link
   * #makeSafe} afterwards, however this ends.
   *
   * @throws Acquisition.Aborted from the acquisition, once the operator has asked to stop
   */
  void acquire(Inputs plan, Bench bench, Acquisition acquisition);

  /**
   * Brings the rig to its safe state from any state, trying every part even if one fails.
   *
   * @throws InstrumentFault if the safe state cannot be confirmed
   */
  void makeSafe(Bench bench);

  /**
   * Starts a simulated rig for this procedure on loopback sockets.
   *
   * @param seed of its noise
   */
  SimulatedRig simulate(long seed);
}
