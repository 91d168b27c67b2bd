package org.pascaline.lab.traceability;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.equipment.Standing;
import org.pascaline.lab.runs.Listing;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.storage.Counters;
import org.pascaline.metrology.Refusal;

/** What falls due for calibration: standards in service, and customers' devices. */
@ApplicationScoped
@Transactional
public class DueDates {
  public static final int DAYS_AHEAD = 60;

  private static final int MOST_DAYS = 3660;

  @Inject EntityManager database;
  @Inject Equipment equipment;
  @Inject Calibrations calibrations;
  @Inject Listing listing;
  @Inject Counters counters;

  /** The devices' dates, and the counts that grow with whatever can change one. */
  private record Known(List<Long> counts, List<Due> devices) {}

  private volatile Known known = new Known(List.of(), List.of());

  /** Whose it is. */
  public enum Kind {
    STANDARD,
    DEVICE
  }

  /**
   * One thing to calibrate.
   *
   * @param id of the instrument or the device
   * @param customer empty for a standard
   * @param due for a standard that is out of tolerance, no later than the day of that finding
   */
  public record Due(
      Kind kind, long id, String title, String customer, LocalDate due, boolean outOfTolerance) {}

  /** All that is due within that many days, the longest overdue first. */
  public List<Due> within(int days) {
    if (days < 0 || days > MOST_DAYS) {
      throw new Refusal("The days must be 0 to " + MOST_DAYS + ".");
    }
    LocalDate horizon = Time.today().plusDays(days);
    return Stream.concat(standards().stream(), devices().stream())
        .filter(item -> !item.due().isAfter(horizon))
        .sorted(Comparator.comparing(Due::due).thenComparing(Due::title))
        .toList();
  }

  private List<Due> standards() {
    List<Due> all = new ArrayList<>();
    for (RegisteredInstrument entry : equipment.list()) {
      Standing standing = calibrations.standingOf(entry);
      LocalDate failed = standing.outOfToleranceOn();
      Stream.of(standing.data().due(), failed)
          .filter(day -> day != null && entry.inService())
          .min(Comparator.naturalOrder())
          .ifPresent(
              day ->
                  all.add(
                      new Due(
                          Kind.STANDARD,
                          entry.id(),
                          entry.data().title(),
                          "",
                          day,
                          failed != null)));
    }
    return all;
  }

  /** Every home page asks, and working them out takes a look at every run. */
  private List<Due> devices() {
    List<Long> counts =
        List.of(
            counters.latest(Counters.Counter.REGISTER),
            counters.latest(Counters.Counter.CERTIFICATE),
            listing.count(RunState.WITHDRAWN));
    Known now = known;
    if (!now.counts().equals(counts)) {
      now = new Known(counts, workOutDevices());
      known = now;
    }
    return now.devices();
  }

  /** As {@link DeviceHistories} has it for one, in two queries for all. */
  private List<Due> workOutDevices() {
    Map<String, LocalDate> latest = listing.lastCertified();
    List<Due> all = new ArrayList<>();
    for (Interval device :
        database
            .createQuery(
                "select d.id, c.name, d.name, d.serial, d.intervalMonths from DeviceRow d join"
                    + " d.customer c where d.intervalMonths is not null",
                Interval.class)
            .getResultList()) {
      Listing.keysOf(device.id(), device.customer(), device.serial()).stream()
          .map(latest::get)
          .filter(Objects::nonNull)
          .max(Comparator.naturalOrder())
          .ifPresent(
              day ->
                  all.add(
                      new Due(
                          Kind.DEVICE,
                          device.id(),
                          device.name() + ", no. " + device.serial(),
                          device.customer(),
                          day.plusMonths(device.months()),
                          false)));
    }
    return all;
  }

  record Interval(long id, String customer, String name, String serial, int months) {}
}
