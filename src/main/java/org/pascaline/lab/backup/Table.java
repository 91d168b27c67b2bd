package org.pascaline.lab.backup;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A table as the database describes it. Names are in lower case.
 *
 * @param key the columns of its primary key
 * @param references the table that a column refers to, for each that does
 */
record Table(String name, List<Column> columns, List<String> key, Map<String, String> references) {
  record Column(String name, Kind kind, boolean nullable, boolean identity) {}

  List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  /** The columns that refer to a table which is not among these. */
  List<Column> referringBeyond(Set<String> tables) {
    return columns.stream()
        .filter(column -> references.containsKey(column.name()))
        .filter(column -> !tables.contains(references.get(column.name())))
        .toList();
  }
}
