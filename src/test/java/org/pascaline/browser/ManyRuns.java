package org.pascaline.browser;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Grows a stopped demo to years of work: copies of its ten reviewed runs, nearly all issued, five
 * to a device, each with eight entries in the audit trail. Their hashes are not sound.
 */
final class ManyRuns {
  /** Above the demo's own numbers. */
  static final int FIRST = 1000;

  private static final int BATCH = 2000;

  private final Statement sql;

  private ManyRuns(Statement sql) {
    this.sql = sql;
  }

  /** Adds the runs from {@code FIRST + from} to before {@code FIRST + to}. */
  static void add(Connection database, int from, int to) throws SQLException {
    try (Statement sql = database.createStatement()) {
      if (from == 0) {
        sql.execute(
            "create table model as select row_number() over (order by id) - 1 as place, id from run"
                + " where state = 'REVIEWED' and id < "
                + FIRST);
      }
      for (int start = from; start < to; start += BATCH) {
        new ManyRuns(sql).add(FIRST + start, FIRST + Math.min(to, start + BATCH) - 1);
      }
      sql.execute("alter table run alter column id restart with " + (FIRST + to));
      sql.execute("analyze");
    }
  }

  private void add(int first, int last) throws SQLException {
    String numbers = " from generate_series(" + first + ", " + last + ") g(n) ";
    String copies = numbers + "join model m on m.place = mod(n, 10) ";
    sql.execute(
        "insert into customer (id, revision, name, name_key, address, contact) select n, 1,"
            + " 'Customer ' || n, 'customer ' || n, '', ''"
            + numbers
            + "where mod(n, 100) = 0");
    sql.execute(
        "insert into device (id, revision, customer_id, name, serial, serial_key, interval_months,"
            + " note) select n, 1, n / 100 * 100, 'Gauge', 'S-' || n, 's-' || n, 12, ''"
            + numbers
            + "where mod(n, 5) = 0");
    copy(
        "run",
        "id",
        copies,
        Map.of(
            "state",
            "case when mod(n, 500) = 0 then 'EVALUATED' when mod(n, 500) = 1 then 'REVIEWED' else"
                + " 'ISSUED' end",
            "customer",
            "'Customer ' || (n / 100 * 100)",
            "device",
            "'Gauge'",
            "device_serial",
            "'S-' || (n / 5 * 5)",
            "device_id",
            "n / 5 * 5",
            "measured_on",
            "current_date - cast(mod(n, 330) as integer)"));
    for (String table : List.of("run_worker", "run_file", "signature")) {
      copy(table, "run_id", copies, Map.of());
    }
    String added = " from run where id between " + first + " and " + last;
    sql.execute(
        "insert into run_listing select id, state, lower('run ' || id || ' ' || customer || ' ' ||"
            + " device || ' ' || device_serial), cast(device_id as varchar), case when state ="
            + " 'ISSUED' then measured_on end"
            + added);
    sql.execute(
        "insert into certificate (number, run_id, issued_at, pdf_sha256) select '2020-' || id, id,"
            + " updated_at, result_sha256"
            + added
            + " and state = 'ISSUED'");
    sql.execute(
        "insert into audit_entry select (select latest from counter where name = 'audit') + 1 + 8 *"
            + " (n - "
            + first
            + ") + k, current_timestamp, 'operator', 'evaluated', 'run ' || n, 'Result SHA-256 ' ||"
            + " "
            + randomHash()
            + ", repeat('b', 64)"
            + numbers
            + "cross join generate_series(0, 7) h(k)");
    sql.execute(
        "update counter set latest = (select max(id) from audit_entry) where name = 'audit'");
  }

  /** The models' rows of a table, under the copies' numbers. */
  private void copy(String table, String key, String copies, Map<String, String> changed)
      throws SQLException {
    Map<String, String> values = new LinkedHashMap<>();
    try (ResultSet none = sql.executeQuery("select * from " + table + " where 1 = 0")) {
      ResultSetMetaData columns = none.getMetaData();
      for (int i = 1; i <= columns.getColumnCount(); i++) {
        String name = columns.getColumnName(i).toLowerCase(Locale.ROOT);
        values.put(name, changed.getOrDefault(name, "t." + name));
      }
    }
    values.remove("id");
    values.put(key, "n");
    sql.execute(
        "insert into "
            + table
            + " ("
            + String.join(", ", values.keySet())
            + ") select "
            + String.join(", ", values.values())
            + copies
            + "join "
            + table
            + " t on t."
            + key
            + " = m.id");
  }

  /** Hashes that differ, as real ones do, are the hardest text to search. */
  private String randomHash() throws SQLException {
    String uuid =
        sql.getConnection().getMetaData().getURL().startsWith("jdbc:h2")
            ? "random_uuid()"
            : "gen_random_uuid()";
    return "replace(cast(" + uuid + " as varchar) || cast(" + uuid + " as varchar), '-', '')";
  }
}
