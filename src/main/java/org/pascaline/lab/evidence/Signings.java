package org.pascaline.lab.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.pascaline.formats.Json;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.metrology.Refusal;

/** Checks that what people signed is what the evidence holds, and that the audit trail says so. */
final class Signings {
  // Places in the list of Run.signedContent.
  private static final int RUN_FILE = 7;
  private static final int RESULT = 8;

  private final Container zip;
  private final Report report;

  Signings(Container zip, Report report) {
    this.zip = zip;
    this.report = report;
  }

  void check(String certificate) {
    if (report.check(Layout.SIGNED_CONTENT, this::checkContent)
        && report.check(Layout.SIGNATURES, this::checkSignatures)) {
      report.pass(
          "The operator, the reviewer and the auditor signed exactly these inputs, raw data and"
              + " result.");
    }
    if (report.check(Layout.TRAIL, () -> checkTrail(certificate))) {
      report.pass("Each entry of the run's audit trail has its hash, and one issues this PDF.");
    }
  }

  private void checkContent() {
    List<String> fields = Sha256.fieldsOf(zip.read(Layout.SIGNED_CONTENT));
    if (fields.size() <= RESULT) {
      throw new Refusal("It is too short.");
    }
    requireSigned(Layout.RUN, fields.get(RUN_FILE).equals(new String(zip.read(Layout.RUN), UTF_8)));
    requireSigned(Layout.RESULT, fields.get(RESULT).equals(Sha256.of(zip.read(Layout.RESULT))));
    for (String name : zip.names()) {
      if (name.startsWith(Layout.DATA) && !name.equals(Layout.RUN)) {
        requireSigned(
            name,
            Collections.indexOfSubList(
                    fields,
                    List.of(name.substring(Layout.DATA.length()), Sha256.of(zip.read(name))))
                > RESULT);
      }
    }
  }

  private void requireSigned(String name, boolean signed) {
    if (!signed) {
      report.fault(name, "It is not what was signed.");
    }
  }

  private void checkSignatures() {
    JsonNode signatures = Json.parse(zip.read(Layout.SIGNATURES));
    if (!signatures
        .findValuesAsText("meaning")
        .containsAll(List.of("SUBMITTED", "REVIEWED", "SIGNED_OFF"))) {
      throw new Refusal("A signature is missing.");
    }
    String content = Sha256.of(zip.read(Layout.SIGNED_CONTENT));
    if (!signatures
        .valueStream()
        .allMatch(one -> one.path("contentSha256").asText().equals(content))) {
      throw new Refusal("A signature is for other content than " + Layout.SIGNED_CONTENT + ".");
    }
  }

  private void checkTrail(String certificate) {
    String issue = Certificate.describe(certificate, Sha256.of(zip.read(Layout.PDF)));
    boolean issued = false;
    for (JsonNode json : Json.parse(zip.read(Layout.TRAIL))) {
      AuditEntry entry =
          new AuditEntry(
              json.path("number").asLong(),
              Instant.parse(json.path("at").asText()),
              json.path("username").asText(),
              json.path("action").asText(),
              json.path("subject").asText(),
              json.path("detail").asText(),
              json.path("hash").asText());
      if (!entry.hashAfter(json.path("previous").asText()).equals(entry.hash())) {
        report.fault(Layout.TRAIL, "Entry " + entry.number() + " does not have its hash.");
      }
      issued |= entry.action().equals("issued") && entry.detail().startsWith(issue);
    }
    if (!issued) {
      throw new Refusal("No entry issues this PDF.");
    }
  }
}
