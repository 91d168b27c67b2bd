package org.pascaline.lab.backup;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pascaline.metrology.Refusal;

/** What a column holds, and the text that keeps its values exactly in either database. */
enum Kind {
  TEXT(Types.VARCHAR, String.class, text -> text),
  BOOLEAN(Types.BOOLEAN, Boolean.class, Boolean::valueOf),
  INTEGER(Types.BIGINT, Long.class, Long::valueOf),
  DOUBLE(Types.DOUBLE, Double.class, Double::valueOf),
  DECIMAL(Types.NUMERIC, BigDecimal.class, BigDecimal::new),
  DATE(Types.DATE, LocalDate.class, LocalDate::parse),
  INSTANT(
      Types.TIMESTAMP_WITH_TIMEZONE,
      OffsetDateTime.class,
      text -> Instant.parse(text).atOffset(ZoneOffset.UTC)),
  UUID(Types.OTHER, UUID.class, java.util.UUID::fromString),
  BYTES(Types.VARBINARY, byte[].class, text -> Base64.getDecoder().decode(text));

  private final int sqlType;
  private final Class<?> javaType;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
  private final Function<String, Object> parser;

  Kind(int sqlType, Class<?> javaType, Function<String, Object> parser) {
    this.sqlType = sqlType;
    this.javaType = javaType;
    this.parser = parser;
  }

  /** By the name in information_schema. */
  static Kind of(String type, String column) {
    return switch (type) {
      case "character varying", "character", "text" -> TEXT;
      case "boolean" -> BOOLEAN;
      case "smallint", "integer", "bigint" -> INTEGER;
      case "double precision" -> DOUBLE;
      case "numeric" -> DECIMAL;
      case "date" -> DATE;
      case "timestamp with time zone" -> INSTANT;
      case "uuid" -> UUID;
      case "bytea", "binary varying" -> BYTES;
      default -> throw new Refusal("A backup cannot hold " + column + ", of type " + type + ".");
    };
  }

  @Nullable String read(ResultSet row, int column) throws SQLException {
    Object value =
        switch (this) {
          // PostgreSQL's driver gives these only through their own getters.
          case BYTES -> row.getBytes(column);
          case INTEGER -> row.getObject(column);
          default -> row.getObject(column, javaType);
        };
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    if (value instanceof OffsetDateTime time) {
      return time.toInstant().toString();
    }
    return value == null ? null : value.toString();
  }

  void bind(PreparedStatement statement, int parameter, @Nullable String text) throws SQLException {
    if (text == null) {
      statement.setNull(parameter, sqlType);
    } else {
      statement.setObject(parameter, parser.apply(text));
    }
  }
}
