package org.pascaline.lab.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Plain statements, for the work that goes on outside Hibernate and its transactions. */
public final class Sql {
  /** Reads the current row. */
  public interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private Sql() {}

  public static <T> List<T> rows(Connection on, String sql, Reader<T> reader, Object... values)
      throws SQLException {
    try (PreparedStatement statement = on.prepareStatement(sql)) {
      bind(statement, values);
      try (ResultSet found = statement.executeQuery()) {
        List<T> rows = new ArrayList<>();
        while (found.next()) {
          rows.add(reader.read(found));
        }
        return rows;
      }
    }
  }

  /** The answer to a query for one truth value. */
  public static boolean holds(Connection on, String sql, Object... values) throws SQLException {
    return rows(on, sql, row -> row.getBoolean(1), values).contains(true);
  }

  /** Returns how many rows it changed. */
  public static int execute(Connection on, String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = on.prepareStatement(sql)) {
      bind(statement, values);
      statement.execute();
      return statement.getUpdateCount();
    }
  }

  private static void bind(PreparedStatement statement, Object... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
  }
}
