package org.pascaline.lab.backup;

import java.io.IOException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.ChainWalk;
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
    check.trail(backup);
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

  private void trail(BackupFile backup) {
    Map<String, String> counters = new HashMap<>();
    backup.read("counter", row -> counters.put(value(row, "name"), value(row, "latest")));
    ChainWalk walk = new ChainWalk(Long.parseLong(counters.getOrDefault("audit", "0")));
    backup.read(AUDIT, row -> walk.visit(entry(row)));
    walk.end().forEach(broken -> fault(AUDIT, broken.cause()));
  }

  private static AuditEntry entry(Map<String, String> row) {
    return new AuditEntry(
        Long.parseLong(value(row, "id")),
        Instant.parse(value(row, "made_at")),
        value(row, "username"),
        value(row, "action"),
        value(row, "subject"),
        value(row, "detail"),
        value(row, "hash"));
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
