package org.pascaline.lab.runs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.PressureLimit;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.ManifoldProcedure;

/** The rules for runs whose devices are served by one pressure sequence. */
public final class Manifold {
  /** The most devices on one manifold. */
  public static final int MOST = 16;

  private Manifold() {}

  /** The run's procedure, if that can serve several devices at once. */
  public static Optional<ManifoldProcedure> procedureOf(Run run) {
    return run.method()
        .procedure()
        .filter(procedure -> run.plan().source() == Source.BENCH)
        .filter(ManifoldProcedure.class::isInstance)
        .map(ManifoldProcedure.class::cast);
  }

  /** Why the two cannot be started together, if they cannot. */
  public static Optional<String> objection(Run one, Run other) {
    ManifoldProcedure procedure = procedureOf(one).orElse(null);
    if (procedure == null) {
      return Optional.of(one.title() + " takes one device at a time.");
    }
    String both = "Runs " + one.id() + " and " + other.id() + " cannot share a manifold: ";
    if (!one.plan().method().equals(other.plan().method()) || procedureOf(other).isEmpty()) {
      return Optional.of(both + "they differ in their method or their source of data.");
    }
    for (InstrumentRole<?> role : procedure.roles()) {
      Long id = one.plan().instruments().get(role.name());
      Long otherId = other.plan().instruments().get(role.name());
      if (procedure.isShared(role) && !Objects.equals(id, otherId)) {
        return Optional.of(both + "they differ in the role \"" + role.label() + "\".");
      }
      if (!procedure.isShared(role) && areOneInstrument(one, other, role)) {
        return Optional.of(both + "each needs its own instrument as \"" + role.label() + "\".");
      }
    }
    return procedure
        .difference(one.inputs(), other.inputs())
        .map(what -> both + "they differ in " + what + ".");
  }

  /** The lowest limit of all that is connected. */
  public static PressureLimit pressureLimit(List<Run> runs) {
    PressureLimit lowest = PressureLimit.NONE;
    for (Run run : runs) {
      PressureLimit own = run.pressureLimit();
      lowest =
          lowest.and(own.pascals(), own.owner() + (runs.size() > 1 ? " in run " + run.id() : ""));
    }
    return lowest;
  }

  /** Refuses runs that one sequence cannot serve, or not safely. */
  static void require(List<Run> runs) {
    PressureLimit limit = pressureLimit(runs);
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      for (Run earlier : runs.subList(0, i)) {
        objection(earlier, run)
            .ifPresent(
                objection -> {
                  throw new Conflict(objection);
                });
      }
      limit.require(run.method().procedure().orElseThrow().highestSetPoint(run.inputs()));
    }
  }

  /** Two entries with one address would give both devices the same readings. */
  private static boolean areOneInstrument(Run one, Run other, InstrumentRole<?> role) {
    UsedInstrument first = one.instrumentIn(role).orElse(null);
    UsedInstrument second = other.instrumentIn(role).orElse(null);
    if (first == null || second == null) {
      return false;
    }
    InstrumentData data = first.data();
    return first.instrumentId() == second.instrumentId()
        || (!data.address().isEmpty()
            && data.address().equalsIgnoreCase(second.data().address())
            && data.settings().equals(second.data().settings()));
  }
}
