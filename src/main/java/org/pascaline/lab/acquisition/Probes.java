package org.pascaline.lab.acquisition;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Reading;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Role;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.metrology.Refusal;

/** Tests connections to instruments that no run is using. A test only ever asks. */
@ApplicationScoped
public class Probes {
  private static final int LINES_KEPT = 200;

  /** A connection stays open this long, for the next look of a live reading. */
  private static final long IDLE_SECONDS = 5;

  /**
   * What a test found.
   *
   * @param fault why it failed; empty if it did not
   * @param doubt why a run would not accept this identity; empty if it would
   * @param traffic the latest lines
   */
  public record Finding(
      String fault, String identity, String doubt, List<Reading> readings, List<String> traffic) {}

  @Inject Equipment equipment;
  @Inject Relay relay;

  private final Map<Long, Probe> probes = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  public static boolean mayTest(Actor actor) {
    return actor.has(Role.OPERATOR) || actor.has(Role.ADMINISTRATOR);
  }

  /** Asks the instrument who it is and what it reads. */
  public Finding test(Actor actor, long id) {
    if (!mayTest(actor)) {
      throw new Forbidden("Only an operator or an administrator may test a connection.");
    }
    return relay.at(equipment.get(id).server(), new Order.Test(id)).orElseThrow();
  }

  Finding testHere(long id) {
    return probes.computeIfAbsent(id, known -> new Probe(equipment.get(known).id())).test();
  }

  /** Makes way for a run that has leased these instruments. */
  void close(Collection<Long> ids) {
    ids.stream().map(probes::get).filter(Objects::nonNull).forEach(Probe::disconnect);
  }

  @PreDestroy
  void stop() {
    timer.shutdownNow();
    probes.values().forEach(Probe::disconnect);
  }

  private final class Probe {
    private final long id;
    private final TrafficLog log = new TrafficLog();
    private final Deque<String> lines = new ArrayDeque<>();
    private @Nullable Instrument instrument;
    private @Nullable Future<?> idle;
    private int revision;

    Probe(long id) {
      this.id = id;
    }

    synchronized Finding test() {
      // Read under the lock, so that a run which has just begun is seen, or waits for this.
      RegisteredInstrument entry = equipment.requireFree(id);
      if (entry.data().driver().isEmpty()) {
        throw new Refusal("This instrument has no driver, so there is no connection to test.");
      }
      if (idle != null) {
        idle.cancel(false);
      }
      if (entry.revision() != revision) {
        disconnect();
        revision = entry.revision();
      }
      String identity = "";
      try {
        if (instrument == null) {
          instrument = entry.data().connect(0, log.of(entry.data().driver()), Attendant.ABSENT);
        }
        identity = instrument.identity();
        List<Reading> readings = instrument.readings();
        idle = timer.schedule(this::disconnect, IDLE_SECONDS, TimeUnit.SECONDS);
        return new Finding(
            "", identity, entry.data().doubtAbout(identity).orElse(""), readings, traffic());
      } catch (InstrumentFault fault) {
        disconnect();
        return new Finding(requireNonNull(fault.getMessage()), identity, "", List.of(), traffic());
      }
    }

    synchronized void disconnect() {
      if (instrument != null) {
        instrument.close();
        instrument = null;
      }
    }

    private List<String> traffic() {
      log.store(text -> text.lines().forEach(lines::addLast));
      while (lines.size() > LINES_KEPT) {
        lines.removeFirst();
      }
      return List.copyOf(lines);
    }
  }
}
