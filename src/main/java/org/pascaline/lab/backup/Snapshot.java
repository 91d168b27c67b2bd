package org.pascaline.lab.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pascaline.formats.Json;
import org.pascaline.lab.Time;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.method.Release;
import org.pascaline.metrology.Refusal;

/** Writes a database as it is at one instant, row by row, and locks nothing meanwhile. */
final class Snapshot {
  /** Fetched at once. A row of bytes has up to 1 MiB. */
  private static final int ROWS = 200;

  private static final int ROWS_OF_BYTES = 8;

  private final Connection connection;
  private final Catalogue catalogue;
  private final ZipOutputStream zip;
  private final MessageDigest digest = Sha256.digest();
  private final OutputStream entry;
  private final StringBuilder sums = new StringBuilder();

  private Snapshot(Connection connection, OutputStream out) throws SQLException {
    this.connection = connection;
    catalogue = new Catalogue(connection);
    zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    entry = new DigestOutputStream(zip, digest);
  }

  /** Leaves the stream open, and the connection as it was. */
  static void write(Connection connection, DataFolder folder, OutputStream out)
      throws IOException, SQLException {
    new Snapshot(connection, out).isolated(folder);
  }

  private void isolated(DataFolder folder) throws IOException, SQLException {
    int isolation = connection.getTransactionIsolation();
    // H2's repeatable read would take each table's snapshot only when it is first read.
    connection.setTransactionIsolation(
        catalogue.isEmbedded()
            ? Connection.TRANSACTION_SERIALIZABLE
            : Connection.TRANSACTION_REPEATABLE_READ);
    streamResults(true);
    connection.setAutoCommit(false);
    try {
      writeAll(folder);
    } finally {
      connection.rollback();
      connection.setAutoCommit(true);
      streamResults(false);
      connection.setTransactionIsolation(isolation);
    }
  }

  private void streamResults(boolean lazily) throws SQLException {
    if (catalogue.isEmbedded()) {
      catalogue.execute("set lazy_query_execution " + lazily);
    }
  }

  private void writeAll(DataFolder folder) throws IOException, SQLException {
    List<List<String>> laboratory =
        catalogue.tableNames().contains("laboratory")
            ? catalogue.query("select name, case when demo then 'demo' else '' end from laboratory")
            : List.of();
    if (laboratory.isEmpty()) {
      throw new Refusal("No laboratory has been set up in this database.");
    }
    String madeAt = Time.now().toString();
    for (Path file : folder.belongings()) {
      add(BackupFile.FOLDER + file.getFileName(), Files.readAllBytes(file));
    }
    List<Manifest.Part> parts = new ArrayList<>();
    for (Table table : catalogue.tables()) {
      parts.add(add(table));
    }
    Manifest manifest =
        new Manifest(
            Manifest.FORMAT,
            Release.VERSION,
            madeAt,
            catalogue.schema(),
            laboratory.get(0).get(0),
            !laboratory.get(0).get(1).isEmpty(),
            parts);
    add(Manifest.FILE, manifest.bytes());
    add(BackupFile.SUMS, sums.toString().getBytes(UTF_8));
    zip.finish();
  }

  private void add(String name, byte[] bytes) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    entry.write(bytes);
    sum(name);
  }

  private Manifest.Part add(Table table) throws IOException, SQLException {
    String file = Manifest.Part.fileOf(table.name());
    zip.putNextEntry(new ZipEntry(file));
    long rows = writeRows(table);
    sum(file);
    Map<String, Long> next = new TreeMap<>();
    for (Table.Column column : table.columns()) {
      if (column.identity()) {
        next.put(column.name(), catalogue.next(table, column));
      }
    }
    return new Manifest.Part(table.name(), table.columnNames(), rows, next);
  }

  private long writeRows(Table table) throws IOException, SQLException {
    List<Table.Column> columns = table.columns();
    String select =
        "select "
            + catalogue.quoted(table.columnNames())
            + " from "
            + catalogue.quoted(table.name())
            + (table.key().isEmpty() ? "" : " order by " + catalogue.quoted(table.key()));
    long rows = 0;
    try (Statement statement = connection.createStatement();
        JsonGenerator json = Json.generator(entry).setRootValueSeparator(null)) {
      statement.setFetchSize(
          columns.stream().anyMatch(column -> column.kind() == Kind.BYTES) ? ROWS_OF_BYTES : ROWS);
      try (ResultSet row = statement.executeQuery(select)) {
        for (; row.next(); rows++) {
          json.writeStartArray();
          for (int i = 0; i < columns.size(); i++) {
            json.writeString(columns.get(i).kind().read(row, i + 1));
          }
          json.writeEndArray();
          json.writeRaw('\n');
        }
      }
    }
    return rows;
  }

  private void sum(String name) {
    sums.append(HexFormat.of().formatHex(digest.digest())).append("  ").append(name).append('\n');
  }
}
