package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pascaline.api.Client.AUDITOR;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.io.StringReader;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.Json;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Witness;

/** The trail's search, export and check. What a test does to the database, it undoes. */
@QuarkusTest
class AuditTest {
  private static final String AWKWARD = "=1+1,\"µ\"\r\n<b>😀";

  @Inject AuditTrail audit;
  @Inject EntityManager database;
  @Inject Objector objector;

  private final String person = "person-" + UUID.randomUUID();

  /** A witness that objects only while a test wants it to. */
  @Singleton
  static class Objector implements Witness {
    volatile List<String> objections = List.of();

    @Override
    public List<String> contradictions() {
      return objections;
    }
  }

  /** Returns the number of the last. */
  private long record(int entries) {
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              for (int i = 0; i < entries; i++) {
                audit.record(person, "tested", "entry " + i, AWKWARD);
              }
              return audit.head().number();
            });
  }

  private void execute(String sql) {
    QuarkusTransaction.requiringNew().run(() -> database.createNativeQuery(sql).executeUpdate());
  }

  private static JsonNode check() {
    return Client.json(AUDITOR.post("audit/check").statusCode(200));
  }

  /** Tampers with one entry or beside it, and gives the causes that the check then names. */
  private List<String> found(long number, String tampering) {
    execute("create table kept as select * from audit_entry where id = " + number);
    execute(tampering);
    try {
      JsonNode verdict = check();
      assertThat(verdict.get("intact").asBoolean()).isFalse();
      return verdict.get("firstBreaks").findValuesAsText("cause");
    } finally {
      execute("delete from audit_entry where id in (999999999, " + number + ")");
      execute("insert into audit_entry select * from kept");
      execute("drop table kept");
    }
  }

  @Test
  void editedDeletedRehashedAndInsertedEntriesAreNamed() {
    long n = record(3) - 1;
    String where = " where id = " + n;
    for (String edit :
        List.of(
            "detail = 'x'",
            "username = 'x'",
            "action = 'x'",
            "subject = 'x'",
            "made_at = made_at + interval '1' second")) {
      assertThat(found(n, "update audit_entry set " + edit + where))
          .singleElement()
          .asString()
          .startsWith("Entry " + n + " does not match");
    }
    assertThat(found(n, "delete from audit_entry" + where))
        .containsExactly("Entry " + n + " is missing.");

    AuditEntry e = audit.entry(n).orElseThrow();
    String rehashed =
        new AuditEntry(n, e.at(), e.username(), e.action(), e.subject(), "x", "")
            .hashAfter(audit.entry(n - 1).orElseThrow().hash());
    assertThat(found(n, "update audit_entry set detail = 'x', hash = '" + rehashed + "'" + where))
        .singleElement()
        .asString()
        .contains("entry " + n + " was changed and hashed anew");

    assertThat(
            found(
                n,
                "insert into audit_entry select 999999999, made_at, username, action, subject,"
                    + " detail, hash from kept"))
        .singleElement()
        .asString()
        .contains("999999999 was inserted");
    assertThat(check().get("intact").asBoolean()).isTrue();
  }

  @Test
  void aCutOffTailIsNamed() {
    long last = record(1);
    execute("create table tail as select * from audit_entry where id = " + last);
    execute("delete from audit_entry where id = " + last);
    try {
      assertThat(check().findValuesAsText("cause"))
          .containsExactly("Entry " + last + " is missing from the end of the trail.");
    } finally {
      execute("insert into audit_entry select * from tail");
      execute("drop table tail");
    }
    assertThat(check().get("intact").asBoolean()).isTrue();
  }

  @Test
  void aWitnessIsHeard() {
    objector.objections = List.of("Certificate 1 disagrees.");
    try {
      JsonNode verdict = check();
      assertThat(verdict.get("intact").asBoolean()).isFalse();
      assertThat(verdict.get("contradictions").toString()).contains("Certificate 1 disagrees.");
    } finally {
      objector.objections = List.of();
    }
  }

  @Test
  void theChainCanBeRecomputedFromItsExport() throws NoSuchAlgorithmException {
    long last = record(501);
    List<String> lines =
        new String(AUDITOR.download("audit/export?format=jsonl"), UTF_8).lines().toList();
    assertThat(lines).hasSizeGreaterThanOrEqualTo((int) last);
    String previous = "";
    for (String line : lines) {
      JsonNode entry = Json.parse(line);
      assertThat(entry.get("previous").asText()).isEqualTo(previous);
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (String field :
          List.of("previous", "number", "at", "username", "action", "subject", "detail")) {
        String text = entry.get(field).asText();
        digest.update((text.getBytes(UTF_8).length + ":" + text).getBytes(UTF_8));
      }
      previous = HexFormat.of().formatHex(digest.digest());
      assertThat(entry.get("hash").asText()).isEqualTo(previous);
    }
  }

  @Test
  void searchAndCsvFollowTheFilter() throws IOException {
    record(2);
    String mine = "?person=" + person;
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    assertThat(AUDITOR.read("audit" + mine + "&from=" + today.minusDays(1) + "&to=" + today))
        .hasSize(2);
    assertThat(AUDITOR.read("audit" + mine + "&search=ENTRY 1")).hasSize(1);
    assertThat(AUDITOR.read("audit" + mine + "&from=" + today.plusDays(1))).isEmpty();
    assertThat(AUDITOR.read("audit" + mine + "&to=" + today.minusDays(2))).isEmpty();
    for (String bad : List.of("from=1.2.2026", "from=2026-02-01&to=2026-01-01", "format=xml")) {
      AUDITOR.get("audit/export?" + bad).statusCode(400);
    }
    List<CSVRecord> rows =
        CSVFormat.RFC4180
            .parse(new StringReader(new String(AUDITOR.download("audit/export" + mine), UTF_8)))
            .getRecords();
    assertThat(rows)
        .extracting(row -> row.get(5))
        .containsExactly("detail", "'" + AWKWARD, "'" + AWKWARD);
  }

  @Test
  void aSearchFindsWhatTheExportFindsPageByPage() {
    // The export reads every entry; the search skips blocks of them.
    for (int round = 0; round < 3; round++) {
      record(150);
      QuarkusTransaction.requiringNew()
          .run(
              () ->
                  IntStream.range(0, 270)
                      .forEach(i -> audit.record("between", "waited", "nothing", "")));
    }
    for (String filter :
        List.of(
            "person=" + person,
            "search=" + person + " tested entry 14",
            "search=Y 149",
            "search=😀",
            "search=%_",
            "person=between&search=wait")) {
      List<String> exported =
          new String(AUDITOR.download("audit/export?format=jsonl&" + filter), UTF_8)
              .lines()
              .map(line -> Json.parse(line).get("number").asText())
              .collect(Collectors.toCollection(ArrayList::new));
      Collections.reverse(exported);
      List<String> paged = new ArrayList<>();
      for (int offset = 0; offset == paged.size(); offset += 170) {
        paged.addAll(
            AUDITOR
                .read("audit?limit=170&offset=" + offset + "&" + filter)
                .findValuesAsText("number"));
      }
      assertThat(paged).as(filter).isEqualTo(exported);
    }
    assertThat(AUDITOR.read("audit?limit=500&person=" + person)).hasSize(450);
  }
}
