package org.pascaline.lab.acquisition;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.runs.Run;
import org.pascaline.method.Bench;
import org.pascaline.method.InstrumentRole;
import org.pascaline.metrology.Refusal;

/**
 * A run's instruments, each connected when it is first needed and checked against the register. The
 * run holds their entries, because the way to the safe state must not need the database.
 */
final class ConnectedBench implements Bench, AutoCloseable {
  private final Run run;
  private final TrafficLog log;
  private final Function<String, Attendant> attendants;
  private final Map<String, Instrument> connected = new HashMap<>();

  /** The attendants are by the name of the instrument that asks. */
  ConnectedBench(Run run, TrafficLog log, Function<String, Attendant> attendants) {
    this.run = run;
    this.log = log;
    this.attendants = attendants;
  }

  @Override
  public <T extends Instrument> T get(InstrumentRole<T> role) {
    return role.type().cast(connected.computeIfAbsent(role.name(), name -> connect(role)));
  }

  @Override
  public <T extends Instrument> Optional<T> find(InstrumentRole<T> role) {
    return run.instrumentIn(role).map(used -> get(role));
  }

  private Instrument connect(InstrumentRole<?> role) {
    InstrumentData data = run.instrumentIn(role).orElseThrow().data();
    Instrument instrument = null;
    try {
      instrument =
          data.connect(
              run.pressureLimit().pascals(), log.of(role.name()), attendants.apply(data.name()));
      Optional<String> doubt = data.doubtAbout(instrument.identity());
      if (doubt.isPresent()) {
        throw new InstrumentFault(doubt.get());
      }
      return instrument;
    } catch (InstrumentFault | Refusal fault) {
      if (instrument != null) {
        instrument.close();
      }
      throw new InstrumentFault(
          role.label() + " (" + data.name() + "): " + fault.getMessage(), fault);
    }
  }

  @Override
  public void close() {
    connected.values().forEach(Instrument::close);
  }
}
