package org.pascaline.method;

import java.util.List;
import java.util.Optional;

/** Carries out a procedure so that, however it ends, the rig is brought to its safe state. */
public final class Supervisor {

  /** How an acquisition ended. */
  public enum Ending {
    COMPLETE,
    /**
     * An instrument was absent, the wrong one or unfit for the plan, so nothing was sent that acts.
     */
    NOT_STARTED,
    ABORTED,
    FAULT
  }

  /**
   * What became of an acquisition.
   *
   * @param fault what ended it, unless it was complete or aborted
   * @param danger why the safe state is not confirmed, if it is not
   */
  public record Outcome(Ending ending, Optional<Throwable> fault, Optional<Throwable> danger) {}

  private Supervisor() {}

  /**
   * Checks every instrument, acquires, and makes the rig safe.
   *
   * @param securing is told just before the way to the safe state begins
   */
  public static Outcome carryOut(
      Procedure procedure, Inputs plan, Bench bench, Acquisition acquisition, Runnable securing) {
    return carryOut(procedure, List.of(new Station("", plan, bench, acquisition)), securing);
  }

  /** The same for one device, or for several if this is a {@link ManifoldProcedure}. */
  public static Outcome carryOut(Procedure procedure, List<Station> stations, Runnable securing) {
    Station first = stations.get(0);
    boolean started = false;
    Ending ending = Ending.COMPLETE;
    Throwable fault = null;
    try {
      for (Station station : stations) {
        for (InstrumentRole<?> role : procedure.roles()) {
          station.acquisition().step("Checking: " + role.label(), 0);
          station.bench().find(role);
        }
        procedure.check(station.plan(), station.bench());
      }
      started = true;
      if (stations.size() > 1) {
        ((ManifoldProcedure) procedure).acquire(stations);
      } else {
        procedure.acquire(first.plan(), first.bench(), first.acquisition());
      }
    } catch (Acquisition.Aborted aborted) {
      ending = Ending.ABORTED;
    } catch (RuntimeException | Error e) {
      if (!started) {
        // Commands meant for one instrument could make another do anything.
        return new Outcome(Ending.NOT_STARTED, Optional.of(e), Optional.empty());
      }
      ending = Ending.FAULT;
      fault = e;
    }
    securing.run();
    return new Outcome(ending, Optional.ofNullable(fault), makeSafe(procedure, first.bench()));
  }

  /** Returns why the safe state is not confirmed, if it is not. */
  public static Optional<Throwable> makeSafe(Procedure procedure, Bench bench) {
    try {
      procedure.makeSafe(bench);
      return Optional.empty();
    } catch (RuntimeException | Error e) {
      return Optional.of(e);
    }
  }
}
