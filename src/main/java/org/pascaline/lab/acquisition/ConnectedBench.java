package org.pascaline.lab.acquisition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.runs.Manifold;
import org.pascaline.lab.runs.Run;
import org.pascaline.method.Bench;
import org.pascaline.method.InstrumentRole;
import org.pascaline.metrology.Refusal;

/**
 * The instruments of a run, or of the runs on one manifold, each connected when it is first needed
 * and checked against the register. The runs hold their entries, because the way to the safe state
 * must not need the database.
 */
final class ConnectedBench implements AutoCloseable {
  private final List<Run> runs;
  private final TrafficLog log;
  private final Function<String, Attendant> attendants;
  private final Attendant operator;
  private final Map<Long, Instrument> connected = new HashMap<>();

  /** The attendants are by the name of the instrument that asks. */
  ConnectedBench(
      List<Run> runs, TrafficLog log, Function<String, Attendant> attendants, Attendant operator) {
    this.runs = runs;
    this.log = log;
    this.attendants = attendants;
    this.operator = operator;
  }

  /** The instruments in the roles of one of the runs. */
  Bench of(Run run) {
    return new Bench() {
      @Override
      public <T extends Instrument> T get(InstrumentRole<T> role) {
        return find(role).orElseThrow();
      }

      @Override
      public <T extends Instrument> Optional<T> find(InstrumentRole<T> role) {
        return run.instrumentIn(role)
            .map(
                used ->
                    connected.computeIfAbsent(
                        used.instrumentId(), id -> connect(run, role, used.data())))
            .map(role.type()::cast);
      }

      @Override
      public Attendant operator() {
        return operator;
      }
    };
  }

  private Instrument connect(Run run, InstrumentRole<?> role, InstrumentData data) {
    boolean own = runs.size() > 1 && !Manifold.procedureOf(run).orElseThrow().isShared(role);
    Instrument instrument = null;
    try {
      instrument =
          data.connect(
              Manifold.pressureLimit(runs).pascals(),
              log.of(own ? role.name() + "-" + run.id() : role.name()),
              attendants.apply(data.name()));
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
