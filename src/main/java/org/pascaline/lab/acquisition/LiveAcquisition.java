package org.pascaline.lab.acquisition;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.instruments.Reading;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.database.Outage;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.method.Acquisition;
import org.pascaline.method.CorrectedReading;
import org.pascaline.method.Plot;
import org.pascaline.method.ReadingGrid;
import org.pascaline.method.SimulatedRig;
import org.pascaline.metrology.units.Unit;

/**
 * What one running procedure has reported so far, and the request that it stop. The runs on one
 * manifold share it.
 */
final class LiveAcquisition {
  private static final int STEPS_SHOWN = 8;

  /** How many times faster than a real rig a simulated one settles. */
  private static final int SIMULATED_PACE = 300;

  /** Who asked to stop, and in which state that leaves the run. */
  record Stop(RunState outcome, String username, String remark) {
    static final Stop SHUTDOWN = interruption("The server stopped during the run.");
    static final Stop DATABASE = interruption("The database failed during the run.");

    static Stop interruption(String remark) {
      return new Stop(RunState.INTERRUPTED, AuditTrail.SERVER, remark);
    }
  }

  private final List<Long> ids;
  private final Map<Long, Part> parts = new HashMap<>();
  private final boolean simulated;
  private final RunTransitions transitions;
  private final Watchers watchers;
  private final Consumer<Handling> hands;
  private final TrafficLog log = new TrafficLog();
  private final Questions questions;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final AtomicReference<@Nullable Stop> stop = new AtomicReference<>();
  private final Deque<String> steps = new ArrayDeque<>();
  private final List<LiveGrid> grids = new CopyOnWriteArrayList<>();
  private final Pace pace = new Pace();
  private double fraction;
  private volatile boolean offTheRig;

  LiveAcquisition(
      List<Run> runs, RunTransitions transitions, Watchers watchers, Consumer<Handling> hands) {
    this.hands = hands;
    this.transitions = transitions;
    this.watchers = watchers;
    ids = runs.stream().map(Run::id).toList();
    simulated = runs.stream().allMatch(LiveAcquisition::isAllSimulated);
    questions = new Questions(ids, log.of("operator"), this::changed, this::checkForStop);
    runs.forEach(run -> parts.put(run.id(), new Part(run)));
  }

  private static boolean isAllSimulated(Run run) {
    return run.simulated()
        && run.instruments().stream()
            .allMatch(used -> used.data().serial().startsWith(SimulatedRig.SERIAL_PREFIX));
  }

  TrafficLog log() {
    return log;
  }

  Questions questions() {
    return questions;
  }

  /** Where the procedure reports for one of the runs. */
  Acquisition of(Run run) {
    return requireNonNull(parts.get(run.id()));
  }

  LiveGrid grid(long number) {
    return grids.stream()
        .filter(grid -> grid.number() == number && grid.isOpen())
        .findFirst()
        .orElseThrow(
            () -> new Conflict("That grid is closed. Correct the reading when the run has ended."));
  }

  synchronized Progress progress(long run) {
    Part part = requireNonNull(parts.get(run));
    return new Progress(
        List.copyOf(steps),
        fraction,
        List.copyOf(part.readings.values()),
        List.copyOf(part.plots.values()),
        stop.get() != null,
        questions.current(),
        grids.stream().filter(LiveGrid::isOpen).map(LiveGrid::state).toList(),
        ids.stream().filter(id -> id != run).toList(),
        pace.remaining(System.nanoTime()));
  }

  void requestStop(Stop request) {
    if (stop.compareAndSet(null, request)) {
      log.of("run").note(request.remark());
    }
    stopped.countDown();
    changed();
  }

  /** Its instruments are closed, and only its end remains to be stored. */
  void leaveTheRig() {
    offTheRig = true;
  }

  boolean isOffTheRig() {
    return offTheRig;
  }

  Optional<Stop> stop() {
    return Optional.ofNullable(stop.get());
  }

  /** Shows a step that no abort may skip. */
  synchronized void announce(String description) {
    if (!description.equals(steps.peekLast())) {
      steps.addLast(description);
      log.of("run").note(description);
    }
    if (steps.size() > STEPS_SHOWN) {
      steps.removeFirst();
    }
    changed();
  }

  private void changed() {
    ids.forEach(watchers::progressed);
  }

  private void checkForStop() {
    if (stop.get() != null) {
      throw new Acquisition.Aborted();
    }
  }

  /** Readings, plots and data are each run's own. */
  private final class Part implements Acquisition {
    private final Run run;
    private final Map<String, Reading> readings = new LinkedHashMap<>();
    private final Map<String, Plot> plots = new LinkedHashMap<>();

    Part(Run run) {
      this.run = run;
    }

    @Override
    public void step(String description, double progress) {
      synchronized (LiveAcquisition.this) {
        checkForStop();
        fraction = Math.max(0, Math.min(1, progress));
        pace.reached(fraction, System.nanoTime());
        announce(description);
      }
    }

    @Override
    public void pause(Duration duration) {
      try {
        if (stopped.await(duration.toNanos(), TimeUnit.NANOSECONDS)) {
          throw new Aborted();
        }
      } catch (InterruptedException e) {
        // The flag stays clear: the way to the safe state has waits of its own.
        requestStop(Stop.SHUTDOWN);
        throw new Aborted();
      }
    }

    @Override
    public boolean isSimulated() {
      return simulated;
    }

    @Override
    public void byHand(String what, double value) {
      if (simulated) {
        hands.accept(new Handling(run.method(), what, value));
      }
    }

    @Override
    public void dwell(Duration duration) {
      pause(simulated ? duration.dividedBy(SIMULATED_PACE) : duration);
    }

    @Override
    public void reading(String label, double value, Unit displayUnit) {
      synchronized (LiveAcquisition.this) {
        readings.put(label, new Reading(label, value, displayUnit));
      }
      watchers.progressed(run.id());
    }

    @Override
    public void show(Plot plot) {
      synchronized (LiveAcquisition.this) {
        plots.put(plot.name(), plot);
      }
      watchers.progressed(run.id());
    }

    @Override
    public boolean decide(String question) {
      return questions.decide(question);
    }

    @Override
    public ReadingGrid grid(
        ReadingGrid.Layout layout, BiConsumer<ReadingGrid.Cell, CorrectedReading> corrected) {
      List<Long> owners = layout.shared() ? ids : List.of(run.id());
      LiveGrid grid =
          new LiveGrid(layout, owners, questions, corrected, LiveAcquisition.this::changed);
      grids.add(grid);
      changed();
      return grid;
    }

    @Override
    public int keptBefore() {
      return run.measurements().size();
    }

    @Override
    public void keep(ObjectNode inputs, ObjectNode data, String fileName, byte[] file) {
      ObjectNode measurement = Json.object();
      measurement.set("inputs", inputs);
      measurement.set("data", data);
      try {
        transitions.keep(run.id(), measurement, fileName, file);
      } catch (RuntimeException e) {
        Logger logger = Logger.getLogger(LiveAcquisition.class);
        if (e instanceof Conflict || Outage.caused(e)) {
          logger.warnf("%s could not store %s", run.title(), fileName);
        } else {
          logger.errorf(e, "%s could not store %s", run.title(), fileName);
        }
        requestStop(Stop.DATABASE);
        throw new Aborted();
      }
    }
  }
}
