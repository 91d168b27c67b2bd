package org.pascaline.lab.equipment;

import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.method.InstrumentRole;

/**
 * An entry of the register.
 *
 * @param revision grows with each change
 * @param leasedTo the run that is using it now
 * @param server the one that it is connected to; empty without an address or a shared database
 */
public record RegisteredInstrument(
    long id,
    int revision,
    InstrumentData data,
    boolean inService,
    @Nullable Long leasedTo,
    String server) {

  /** Of an instrument that belongs to no server. */
  public RegisteredInstrument(
      long id, int revision, InstrumentData data, boolean inService, @Nullable Long leasedTo) {
    this(id, revision, data, inService, leasedTo, "");
  }

  /** Whether its driver can do what the role asks. */
  public boolean canServe(InstrumentRole<?> role) {
    return !data.driver().isEmpty() && role.accepts(Drivers.named(data.driver()));
  }

  /** Whether it may be named in that role for data that were recorded without Pascaline. */
  public boolean canStandFor(InstrumentRole<?> role) {
    return data.driver().isEmpty() || canServe(role);
  }
}
