package org.pascaline.method;

import java.util.List;
import java.util.Optional;

/** A procedure that can serve several devices at once. Each device has a run of its own. */
public interface ManifoldProcedure extends Procedure {
  /** Whether one instrument fills this role for all devices. The safe state needs only those. */
  boolean isShared(InstrumentRole<?> role);

  /** What keeps one sequence from serving both plans, such as "the points"; empty if nothing. */
  Optional<String> difference(Inputs one, Inputs other);

  /** Carries out plans that do not differ, and keeps each device's data with its own run. */
  void acquire(List<Station> stations);

  @Override
  default void acquire(Inputs plan, Bench bench, Acquisition acquisition) {
    acquire(List.of(new Station("", plan, bench, acquisition)));
  }
}
