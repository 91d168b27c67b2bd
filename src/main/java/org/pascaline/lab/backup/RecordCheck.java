package org.pascaline.lab.backup;

import java.io.IOException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.storage.Contents;
import org.pascaline.lab.storage.Sha256;

/** Holds a backup's stored contents against their names, and its audit trail against its chain. */
final class RecordCheck {
  private static final int MOST_NAMED = 20;
  private static final String CONTENTS = "content_chunk";
  private static final String AUDIT = "audit_entry";

  private final List<String> faults = new ArrayList<>();
  private final MessageDigest digest = Sha256.digest();

  /** The first 64 bits of each content's name, which take a tenth of the memory. */
  private final LongStream.Builder stored = LongStream.builder();

  private String content = "";
  private long lastEntry;
  private String lastHash = "";

  private RecordCheck() {}

  /** At most 20, each with its file. */
  static List<String> faultsOf(BackupFile backup) {
    RecordCheck check = new RecordCheck();
    backup.read(CONTENTS, check::chunk);
    check.endContent();
    long[] names = check.stored.build().sorted().toArray();
    Map.of("run_file", "sha256", "certificate", "pdf_sha256", "run", "result_sha256")
        .forEach(
            (table, column) -> backup.read(table, row -> check.present(row.get(column), names)));
    backup.read(AUDIT, check::link);
    backup.read("counter", check::counter);
    return List.copyOf(check.faults);
  }

  private void chunk(Map<String, String> row) {
    if (!value(row, "sha256").equals(content)) {
      endContent();
      content = value(row, "sha256");
      stored.add(shortened(content));
    }
    try {
      digest.update(Contents.inflate(Base64.getDecoder().decode(value(row, "deflated"))));
    } catch (IOException e) {
      fault(CONTENTS, "A part of the stored data " + content + " cannot be unpacked.");
    }
  }

  private void endContent() {
    if (!content.isEmpty() && !HexFormat.of().formatHex(digest.digest()).equals(content)) {
      fault(CONTENTS, "The stored data " + content + " do not match their hash.");
    }
  }

  private void present(@Nullable String name, long[] names) {
    if (name != null && Arrays.binarySearch(names, shortened(name)) < 0) {
      fault(CONTENTS, "The stored data " + name + " are missing.");
    }
  }

  private void link(Map<String, String> row) {
    AuditEntry entry =
        new AuditEntry(
            Long.parseLong(value(row, "id")),
            Instant.parse(value(row, "made_at")),
            value(row, "username"),
            value(row, "action"),
            value(row, "subject"),
            value(row, "detail"),
            value(row, "hash"));
    if (entry.number() != lastEntry + 1) {
      fault(AUDIT, "Entry " + (lastEntry + 1) + " of the audit trail is missing.");
    } else if (!entry.hashAfter(lastHash).equals(entry.hash())) {
      fault(AUDIT, "Entry " + entry.number() + " of the audit trail does not match its hash.");
    }
    lastEntry = entry.number();
    lastHash = entry.hash();
  }

  private void counter(Map<String, String> row) {
    String latest = value(row, "latest");
    if (value(row, "name").equals("audit") && Long.parseLong(latest) != lastEntry) {
      fault(AUDIT, "The audit trail ends at entry " + lastEntry + ", not at " + latest + ".");
    }
  }

  private void fault(String table, String text) {
    if (faults.size() < MOST_NAMED) {
      faults.add(Manifest.Part.fileOf(table) + ": " + text);
    }
  }

  private static long shortened(String sha256) {
    return HexFormat.fromHexDigitsToLong(sha256.substring(0, Math.min(16, sha256.length())));
  }

  private static String value(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }
}
