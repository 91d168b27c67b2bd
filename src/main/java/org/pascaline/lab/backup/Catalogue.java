package org.pascaline.lab.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pascaline.lab.database.Sql;

/** Asks a database for its tables, so that a migration needs no change to the backup. */
final class Catalogue {
  static final String HISTORY = "flyway_schema_history";

  private final Connection connection;
  private final boolean embedded;

  Catalogue(Connection connection) throws SQLException {
    this.connection = connection;
    embedded = connection.getMetaData().getDatabaseProductName().equals("H2");
  }

  boolean isEmbedded() {
    return embedded;
  }

  /** With Flyway's own. */
  List<String> tableNames() throws SQLException {
    return query(
            "select lower(table_name) from information_schema.tables"
                + " where table_schema = current_schema and table_type = 'BASE TABLE'")
        .stream()
        .map(row -> row.get(0))
        .sorted()
        .toList();
  }

  /** The number of the last migration. */
  int schema() throws SQLException {
    return (int)
        number(
            "select max(cast(\"version\" as integer)) from \"" + HISTORY + "\" where \"success\"");
  }

  /** Each comes after those that it refers to. A circle is cut at columns that may be null. */
  List<Table> tables() throws SQLException {
    List<Table> waiting = new ArrayList<>();
    for (String name : tableNames()) {
      if (!name.equals(HISTORY)) {
        waiting.add(describe(name));
      }
    }
    Map<String, Table> placed = new LinkedHashMap<>();
    while (!waiting.isEmpty()) {
      Table next =
          waiting.stream()
              .filter(
                  table ->
                      table.referringBeyond(placed.keySet()).stream()
                          .allMatch(Table.Column::nullable))
              .min(Comparator.comparing(table -> table.referringBeyond(placed.keySet()).size()))
              .orElseThrow(() -> new IllegalStateException("No order can load " + waiting));
      waiting.remove(next);
      placed.put(next.name(), next);
    }
    return List.copyOf(placed.values());
  }

  /** What an identity column gives out next. Deleted rows' numbers are not given again. */
  long next(Table table, Table.Column column) throws SQLException {
    String[] names = {stored(table.name()), stored(column.name())};
    if (embedded) {
      return number(
          "select identity_base from information_schema.columns where table_schema = current_schema"
              + " and table_name = ? and column_name = ?",
          names);
    }
    String sequence = query("select pg_get_serial_sequence(?, ?)", names).get(0).get(0);
    return number("select last_value + cast(is_called as integer) from " + sequence);
  }

  String quoted(String name) {
    return '"' + stored(name).replace("\"", "\"\"") + '"';
  }

  String quoted(List<String> names) {
    return names.stream().map(this::quoted).collect(Collectors.joining(", "));
  }

  void execute(String sql) throws SQLException {
    Sql.execute(connection, sql);
  }

  List<List<String>> query(String sql, String... parameters) throws SQLException {
    return Sql.rows(connection, sql, Catalogue::cells, (Object[]) parameters);
  }

  private static List<String> cells(ResultSet row) throws SQLException {
    List<String> cells = new ArrayList<>();
    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
      cells.add(row.getString(i));
    }
    return cells;
  }

  private long number(String sql, String... parameters) throws SQLException {
    return Long.parseLong(query(sql, parameters).get(0).get(0));
  }

  private Table describe(String name) throws SQLException {
    List<Table.Column> columns =
        query(
                "select lower(column_name), lower(data_type), is_nullable, is_identity from"
                    + " information_schema.columns where table_schema = current_schema and"
                    + " table_name = ? order by ordinal_position",
                stored(name))
            .stream()
            .map(
                row ->
                    new Table.Column(
                        row.get(0),
                        Kind.of(row.get(1), name + "." + row.get(0)),
                        row.get(2).equals("YES"),
                        row.get(3).equals("YES")))
            .toList();
    DatabaseMetaData about = connection.getMetaData();
    Map<Integer, String> key = new TreeMap<>();
    try (ResultSet row = about.getPrimaryKeys(null, connection.getSchema(), stored(name))) {
      while (row.next()) {
        key.put(row.getInt("KEY_SEQ"), lower(row, "COLUMN_NAME"));
      }
    }
    Map<String, String> references = new HashMap<>();
    try (ResultSet row = about.getImportedKeys(null, connection.getSchema(), stored(name))) {
      while (row.next()) {
        references.put(lower(row, "FKCOLUMN_NAME"), lower(row, "PKTABLE_NAME"));
      }
    }
    return new Table(name, columns, List.copyOf(key.values()), references);
  }

  private String stored(String name) {
    return embedded ? name.toUpperCase(Locale.ROOT) : name;
  }

  private static String lower(ResultSet row, String column) throws SQLException {
    return row.getString(column).toLowerCase(Locale.ROOT);
  }
}
