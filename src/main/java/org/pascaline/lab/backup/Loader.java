package org.pascaline.lab.backup;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pascaline.metrology.Refusal;

/** Puts a backup's rows into a database that has just been given the backup's schema. */
final class Loader {
  private static final int BATCH_ROWS = 1000;
  private static final int BATCH_CHARACTERS = 4 << 20;

  private final BackupFile backup;
  private final Connection connection;
  private final Catalogue catalogue;
  private int rows;
  private long characters;

  Loader(BackupFile backup, Connection connection) throws SQLException {
    this.backup = backup;
    this.connection = connection;
    catalogue = new Catalogue(connection);
  }

  /** The caller commits. */
  void load() throws SQLException {
    List<Table> tables = catalogue.tables();
    requireSameShape(tables);
    connection.setAutoCommit(false);
    // Migrations insert rows, which the backup has as they are now.
    for (int i = tables.size() - 1; i >= 0; i--) {
      catalogue.execute("delete from " + catalogue.quoted(tables.get(i).name()));
    }
    Map<Table, List<Table.Column>> postponed = new LinkedHashMap<>();
    Set<String> loaded = new HashSet<>();
    for (Table table : tables) {
      List<Table.Column> later = table.referringBeyond(loaded);
      insert(table, table.columns().stream().filter(column -> !later.contains(column)).toList());
      loaded.add(table.name());
      postponed.put(table, later);
    }
    for (Map.Entry<Table, List<Table.Column>> table : postponed.entrySet()) {
      link(table.getKey(), table.getValue());
      restartIdentities(table.getKey());
    }
  }

  private void requireSameShape(List<Table> tables) {
    Map<String, Set<String>> here = new TreeMap<>();
    tables.forEach(table -> here.put(table.name(), Set.copyOf(table.columnNames())));
    Map<String, Set<String>> there = new TreeMap<>();
    backup.manifest().tables().forEach(part -> there.put(part.name(), Set.copyOf(part.columns())));
    for (String name : Stream.concat(here.keySet().stream(), there.keySet().stream()).toList()) {
      if (!Objects.equals(here.get(name), there.get(name))) {
        throw new Refusal(
            "The backup's table "
                + name
                + " is not as schema "
                + backup.manifest().schema()
                + " has it.");
      }
    }
  }

  private void insert(Table table, List<Table.Column> columns) {
    String sql =
        "insert into %s (%s) values (%s)"
            .formatted(
                catalogue.quoted(table.name()),
                catalogue.quoted(columns.stream().map(Table.Column::name).toList()),
                String.join(", ", Collections.nCopies(columns.size(), "?")));
    forEachRow(table, sql, columns, row -> true);
  }

  /** Sets the references to rows that came later, such as an amendment's to its original. */
  private void link(Table table, List<Table.Column> columns) {
    if (columns.isEmpty()) {
      return;
    }
    List<Table.Column> key =
        table.columns().stream().filter(column -> table.key().contains(column.name())).toList();
    forEachRow(
        table,
        "update %s set %s where %s"
            .formatted(
                catalogue.quoted(table.name()), equated(columns, ", "), equated(key, " and ")),
        Stream.concat(columns.stream(), key.stream()).toList(),
        row -> columns.stream().anyMatch(column -> row.containsKey(column.name())));
  }

  private String equated(List<Table.Column> columns, String between) {
    return columns.stream()
        .map(column -> catalogue.quoted(column.name()) + " = ?")
        .collect(Collectors.joining(between));
  }

  private void forEachRow(
      Table table, String sql, List<Table.Column> values, Predicate<Map<String, String>> wanted) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      backup.read(
          table.name(),
          row -> {
            if (wanted.test(row)) {
              add(statement, values, row);
            }
          });
      flush(statement);
    } catch (SQLException e) {
      throw Backups.failure("Cannot load " + Manifest.Part.fileOf(table.name()), e);
    }
  }

  private void add(PreparedStatement statement, List<Table.Column> values, Map<String, String> row)
      throws SQLException {
    for (int i = 0; i < values.size(); i++) {
      String text = row.get(values.get(i).name());
      values.get(i).kind().bind(statement, i + 1, text);
      characters += text == null ? 0 : text.length();
    }
    statement.addBatch();
    if (++rows >= BATCH_ROWS || characters >= BATCH_CHARACTERS) {
      flush(statement);
    }
  }

  private void flush(PreparedStatement statement) throws SQLException {
    statement.executeBatch();
    // H2's file is not in its place yet, and would grow by the log of one long transaction.
    if (catalogue.isEmbedded()) {
      connection.commit();
    }
    rows = 0;
    characters = 0;
  }

  private void restartIdentities(Table table) throws SQLException {
    for (Map.Entry<String, Long> next : backup.manifest().table(table.name()).next().entrySet()) {
      catalogue.execute(
          "alter table "
              + catalogue.quoted(table.name())
              + " alter column "
              + catalogue.quoted(next.getKey())
              + " restart with "
              + next.getValue());
    }
  }
}
