package org.pascaline.lab.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.metrology.Refusal;

/** A backup in which every file has the hash that is listed for it. */
public final class BackupFile implements AutoCloseable {
  static final String SUMS = "SHA256SUMS";
  static final String FOLDER = "folder/";
  private static final int MOST_BYTES_AT_ONCE = 4 << 20;
  private static final Pattern SUM = Pattern.compile("([0-9a-f]{64})  (\\S+)");
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private final ZipFile zip;
  private final Manifest manifest;

  /** Takes a table's rows, each with its values by column. A null is absent. */
  interface Rows<E extends Exception> {
    void take(Map<String, String> row) throws E;
  }

  private BackupFile(ZipFile zip) {
    this.zip = zip;
    if (zip.getEntry(SUMS) == null && zip.stream().noneMatch(BackupFile::isTable)) {
      throw new Refusal(zip.getName() + " is no backup of Pascaline.");
    }
    checkHashes();
    manifest = Manifest.read(bytes(Manifest.FILE));
  }

  /** Reads all of it once. */
  public static BackupFile open(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new Refusal("There is no readable file " + file + ".");
    }
    ZipFile zip;
    try {
      zip = new ZipFile(file.toFile());
    } catch (ZipException e) {
      throw new Damaged(file + " is cut short, or is no ZIP file.", e);
    }
    try {
      return new BackupFile(zip);
    } catch (RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  public Manifest manifest() {
    return manifest;
  }

  /** What is wrong with the stored contents and the audit trail. It was so in the database. */
  public List<String> faults() {
    return RecordCheck.faultsOf(this);
  }

  /** The files of the data folder, by name. */
  Map<String, byte[]> belongings() {
    Map<String, byte[]> files = new TreeMap<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getName().startsWith(FOLDER) && !entry.isDirectory()) {
        String name = entry.getName().substring(FOLDER.length());
        if (!DataFolder.isBelonging(name)) {
          throw new Damaged(entry.getName() + " has no place in a data folder.");
        }
        files.put(name, bytes(entry.getName()));
      }
    }
    return files;
  }

  /** In the order of the primary key. */
  <E extends Exception> void read(String table, Rows<E> rows) throws E {
    Manifest.Part part = manifest.table(table);
    String file = Manifest.Part.fileOf(table);
    long count = 0;
    try (JsonParser json = JSON.createParser(stream(file))) {
      while (json.nextToken() != null) {
        count++;
        Map<String, String> row = new HashMap<>();
        for (String column : part.columns()) {
          if (json.nextToken() == JsonToken.VALUE_STRING) {
            row.put(column, json.getText());
          }
        }
        if (json.nextToken() != JsonToken.END_ARRAY) {
          throw new Damaged(file + " has other columns in line " + count + ".");
        }
        rows.take(row);
      }
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      throw new Damaged(file + " cannot be read in line " + count + ".", e);
    }
    if (count != part.rows()) {
      throw new Damaged(file + " has " + count + " rows, not " + part.rows() + ".");
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static boolean isTable(ZipEntry entry) {
    return entry.getName().matches(Manifest.Part.fileOf("\\w+"));
  }

  private void checkHashes() {
    Set<String> listed = new HashSet<>(Set.of(SUMS));
    for (String line : new String(bytes(SUMS), UTF_8).lines().toList()) {
      Matcher sum = SUM.matcher(line);
      if (!sum.matches()) {
        throw new Damaged(SUMS + " cannot be read.");
      }
      if (!hashOf(sum.group(2)).equals(sum.group(1))) {
        throw new Damaged(sum.group(2) + " does not match its hash in " + SUMS + ".");
      }
      listed.add(sum.group(2));
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (!entry.isDirectory() && !listed.remove(entry.getName())) {
        throw new Damaged(entry.getName() + " has no hash in " + SUMS + ".");
      }
    }
  }

  private String hashOf(String name) {
    MessageDigest digest = Sha256.digest();
    try (InputStream in = new DigestInputStream(stream(name), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new Damaged(name + " cannot be unpacked.", e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private byte[] bytes(String name) {
    try (InputStream in = stream(name)) {
      byte[] bytes = in.readNBytes(MOST_BYTES_AT_ONCE);
      if (in.read() >= 0) {
        throw new Damaged(name + " is too large.");
      }
      return bytes;
    } catch (IOException e) {
      throw new Damaged(name + " cannot be unpacked.", e);
    }
  }

  private InputStream stream(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new Damaged(name + " is missing.");
    }
    return zip.getInputStream(entry);
  }
}
