package org.pascaline.lab.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.pascaline.lab.storage.Contents;

/** A running run's traffic log, which grows in parts and becomes a file when the run ends. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class StoredTraffic {
  /** In characters. H2 keeps much longer rows in memory. */
  private static final int LONGEST_PART = 8000;

  private static final int PARTS_AT_ONCE = 200;

  @Inject EntityManager database;
  @Inject Contents contents;

  /** Even with no text it shows that the database answers. */
  void append(long run, String text) {
    int from = 0;
    do {
      int to = Math.min(text.length(), from + LONGEST_PART);
      if (to < text.length() && Character.isLowSurrogate(text.charAt(to))) {
        to++;
      }
      database
          .createNativeQuery(
              "insert into run_traffic (run_id, text) select id, ?2 from run where id = ?1 and ?2"
                  + " <> ''")
          .setParameter(1, run)
          .setParameter(2, text.substring(from, to))
          .executeUpdate();
      from = to;
    } while (from < text.length());
  }

  /** Empty if nothing was logged. The log is never in memory as a whole. */
  Optional<RawFile> toFile(long run, String name) {
    if (after(run, 0).isEmpty()) {
      return Optional.empty();
    }
    Contents.Stored stored =
        contents.store(
            out -> {
              for (List<Object[]> parts = after(run, 0);
                  !parts.isEmpty();
                  parts = after(run, (Long) parts.get(parts.size() - 1)[0])) {
                for (Object[] part : parts) {
                  out.write(part[1].toString().getBytes(UTF_8));
                }
              }
            });
    database
        .createNativeQuery("delete from run_traffic where run_id = ?1")
        .setParameter(1, run)
        .executeUpdate();
    return Optional.of(new RawFile(name, stored.sha256(), stored.length()));
  }

  private List<Object[]> after(long run, long part) {
    List<?> rows =
        database
            .createNativeQuery(
                "select id, text from run_traffic where run_id = ?1 and id > ?2 order by run_id,"
                    + " id")
            .setParameter(1, run)
            .setParameter(2, part)
            .setMaxResults(PARTS_AT_ONCE)
            .getResultList();
    return rows.stream().map(Object[].class::cast).toList();
  }
}
