package org.pascaline.lab.traceability;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.register.Device;
import org.pascaline.lab.runs.Listing;
import org.pascaline.lab.runs.Planning;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.settings.Settings;
import org.pascaline.method.Quantity;
import org.pascaline.method.Result;
import org.pascaline.methods.Methods;

/** A device's runs: those planned with it, and those that only name its customer and number. */
@ApplicationScoped
@Transactional
public class DeviceHistories {
  /** Each result is read whole, so only the latest are. */
  private static final int MOST_RESULTS = 12;

  @Inject EntityManager database;
  @Inject Runs runs;
  @Inject Listing listing;
  @Inject Settings settings;
  @Inject Planning planning;

  /**
   * What is known of a device.
   *
   * @param runs the latest measurement first, after those still to come
   * @param due null without an interval or a certificate
   */
  public record History(List<RunEntry> runs, @Nullable LocalDate due) {}

  public History of(Device device) {
    List<RunEntry> all = runsOf(device);
    Integer months = device.intervalMonths();
    LocalDate last = certified(all).findFirst().map(RunEntry::measuredOn).orElse(null);
    return new History(all, last == null || months == null ? null : last.plusMonths(months));
  }

  /** Plans one of its runs again. One from before it was registered takes its entry and limit. */
  public Run repeat(Actor actor, Device device, long run) {
    return planning.plan(actor, runs.get(run).plan().again().of(device));
  }

  /** For each method, the drift of its error curve, or else of each of its headlines. */
  public List<Drift> drift(Device device) {
    Map<String, List<Drift.Dated<Result>>> byMethod = new LinkedHashMap<>();
    for (RunEntry entry : certified(runsOf(device)).limit(MOST_RESULTS).toList()) {
      Result result = runs.result(runs.get(entry.run()));
      byMethod
          .computeIfAbsent(entry.method(), method -> new ArrayList<>())
          .add(new Drift.Dated<>(entry.certificate(), requireNonNull(entry.measuredOn()), result));
    }
    List<Drift> drifts = new ArrayList<>();
    byMethod.forEach(
        (method, results) ->
            Drift.ofCurves(taken(results, Methods.named(method)::curve))
                .ifPresentOrElse(drifts::add, () -> drifts.addAll(headlines(results))));
    return drifts;
  }

  private static List<Drift> headlines(List<Drift.Dated<Result>> results) {
    List<Drift> drifts = new ArrayList<>();
    for (Quantity newest : results.get(0).value().quantities()) {
      if (newest.headline()) {
        Predicate<Quantity> alike = q -> q.unit().dimension().equals(newest.unit().dimension());
        drifts.add(Drift.ofQuantity(taken(results, r -> r.quantity(newest.name()).filter(alike))));
      }
    }
    return drifts;
  }

  private static <T> List<Drift.Dated<T>> taken(
      List<Drift.Dated<Result>> results, Function<Result, Optional<T>> part) {
    List<Drift.Dated<T>> taken = new ArrayList<>();
    for (Drift.Dated<Result> dated : results) {
      part.apply(dated.value())
          .ifPresent(
              value -> taken.add(new Drift.Dated<>(dated.certificate(), dated.day(), value)));
    }
    return taken;
  }

  private Stream<RunEntry> certified(List<RunEntry> all) {
    boolean demo = settings.laboratory().demo();
    return all.stream().filter(run -> run.state() == RunState.ISSUED && (demo || !run.simulated()));
  }

  private List<RunEntry> runsOf(Device device) {
    return database
        .createQuery(
            RunEntry.SELECT + "where r.id in ?1 order by r.measuredOn desc nulls first, r.id desc",
            RunEntry.class)
        .setParameter(1, listing.runsOf(device))
        .getResultList();
  }
}
