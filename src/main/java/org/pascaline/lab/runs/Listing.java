package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Slice;
import org.pascaline.lab.register.Device;

/** Finds runs among very many, without reading their inputs. */
@ApplicationScoped
@Transactional
public class Listing {
  @Inject EntityManager database;

  /**
   * A device's runs are those planned with it, and those that only name its customer and number.
   */
  public static List<String> keysOf(long device, String customer, String serial) {
    return List.of(Long.toString(device), keyOf(customer, serial));
  }

  static String keyOf(String customer, String serial) {
    return (customer + "\n" + serial).toLowerCase(Locale.ROOT);
  }

  public List<Long> runsOf(Device device) {
    return database
        .createQuery("select runId from ListingRow where deviceKey in ?1", Long.class)
        .setParameter(1, keysOf(device.id(), device.customer().name(), device.serial()))
        .getResultList();
  }

  /** By a device's key, the latest day of measurement among its valid certificates. */
  public Map<String, LocalDate> lastCertified() {
    Map<String, LocalDate> latest = new HashMap<>();
    for (Object[] row :
        database
            .createQuery(
                "select deviceKey, max(certifiedOn) from ListingRow group by deviceKey",
                Object[].class)
            .getResultList()) {
      if (row[1] instanceof LocalDate day) {
        latest.put((String) row[0], day);
      }
    }
    return latest;
  }

  public long count(RunState state) {
    return ListingRow.count("state", state);
  }

  List<RunSummary> search(String text, Set<RunState> states, Slice slice) {
    boolean anyState = states.size() == RunState.values().length;
    // H2 takes the order from an index only if the query names that index's first column.
    TypedQuery<Long> query =
        database
            .createQuery(
                "select runId from ListingRow where words like ?1 escape '!'"
                    + (anyState ? "" : " and state in ?2")
                    + (states.size() == 1 ? " order by state, runId desc" : " order by runId desc"),
                Long.class)
            .setParameter(1, Slice.containing(text));
    return summaries(slice, anyState ? query : query.setParameter(2, states), "desc");
  }

  List<RunSummary> byWorker(Actor actor, boolean worked, Set<RunState> states, Slice slice) {
    return summaries(
        slice,
        database
            .createQuery(
                "select r.id from RunRow r where r.state in ?1 and ?2 "
                    + (worked ? "" : "not ")
                    + "member of r.workers order by r.id",
                Long.class)
            .setParameter(1, states)
            .setParameter(2, actor.username()),
        "asc");
  }

  private List<RunSummary> summaries(Slice slice, TypedQuery<Long> ids, String order) {
    List<Long> found =
        ids.setFirstResult(slice.offset()).setMaxResults(slice.limit()).getResultList();
    return found.isEmpty()
        ? List.of()
        : database
            .createQuery(
                "select id, method, state, customer, device, deviceSerial, simulated, updatedAt"
                    + " from RunRow where id in ?1 order by id "
                    + order,
                RunSummary.class)
            .setParameter(1, found)
            .getResultList();
  }
}
