package org.pascaline.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pascaline.api.Client.AUDITOR;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pascaline.Zips;
import org.pascaline.certificate.seal.BareSignature;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.formats.Json;
import org.pascaline.lab.Time;
import org.pascaline.lab.evidence.Verdict;
import org.pascaline.lab.evidence.Verification;
import org.pascaline.lab.settings.Seals;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.methods.Methods;

/** The evidence of a certificate, whole and changed. */
@QuarkusTest
class EvidenceTest {
  private static byte[] evidence;

  @Inject Seals seals;

  @BeforeEach
  void issueOnce() {
    if (evidence == null) {
      evidence = AUDITOR.download(Steps.issued(Steps.uploadPlan()) + "/evidence");
    }
  }

  private static Verdict verify(byte[] zip, X509Certificate... trusted) throws IOException {
    Path file = Files.createTempFile("evidence", ".zip");
    try {
      return Verification.of(Files.write(file, zip), List.of(trusted));
    } finally {
      Files.delete(file);
    }
  }

  /** Lists the files as they are now, and signs that, as a forger with a key would. */
  private static byte[] signedAnew(Map<String, byte[]> files, Seal seal) {
    files.put("signer.pem", seal.signer().pem().getBytes(UTF_8));
    ObjectNode manifest = (ObjectNode) Json.parse(files.get("manifest.json"));
    ObjectNode listed = manifest.putObject("files");
    files.keySet().stream()
        .filter(name -> !name.startsWith("manifest."))
        .forEach(name -> listed.put(name, Sha256.of(files.get(name))));
    files.put("manifest.json", manifest.toString().getBytes(UTF_8));
    files.put("manifest.sig", BareSignature.sign(files.get("manifest.json"), seal));
    return Zips.pack(files);
  }

  @Test
  void wholeEvidenceVerifiesAndNamesItsSigner() throws IOException {
    Signer own = seals.current().signer();
    Verdict verdict = verify(evidence);
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.passed())
        .anyMatch(line -> line.matches(".*all \\d{3,} numbers of result.json are identical."));
    assertThat(verdict.notes()).filteredOn(line -> line.contains(own.fingerprint())).hasSize(2);
    assertThat(verify(evidence, own.certificate()).faults()).isEmpty();
    assertThat(
            verify(evidence, Seal.selfSigned("Another", Time.now()).signer().certificate())
                .faults())
        .singleElement()
        .asString()
        .startsWith("manifest.json: It is signed by a key that is not trusted");
    assertThat(Zips.unpack(evidence).get("run/capture.csv")).isEqualTo(Steps.sample("capture.csv"));
    assertThat(verify(Zips.pack(Zips.unpack(evidence))).faults()).isEmpty();
  }

  @Test
  void aChangedMissingOrAddedFileIsNamed() throws IOException {
    Random random = new Random(1);
    for (String name : Zips.unpack(evidence).keySet()) {
      for (int trial = 0; trial < 4; trial++) {
        Map<String, byte[]> files = Zips.unpack(evidence);
        byte[] bytes = files.get(name);
        bytes[trial == 0 ? bytes.length - 1 : random.nextInt(bytes.length)] ^=
            (byte) (1 << random.nextInt(8));
        assertThat(verify(Zips.pack(files)).faults())
            .as(name)
            .anyMatch(fault -> fault.contains(name));
      }
      Map<String, byte[]> files = Zips.unpack(evidence);
      files.remove(name);
      assertThat(verify(Zips.pack(files)).faults())
          .as(name)
          .anyMatch(fault -> fault.contains(name));
    }
    Map<String, byte[]> files = Zips.unpack(evidence);
    files.put("../extra\n.txt", new byte[1]);
    assertThat(verify(Zips.pack(files)).faults())
        .containsExactly("../extra .txt: The manifest does not list it.");
  }

  @Test
  void aChangedByteOfTheZipItselfFails() throws IOException {
    // The first header, and the end: the last header, the directory and the comment.
    int[] places =
        IntStream.concat(
                IntStream.range(0, 45), IntStream.range(evidence.length - 150, evidence.length))
            .filter(place -> place % 2 == 0)
            .toArray();
    for (int place : places) {
      byte[] changed = evidence.clone();
      changed[place] ^= 1;
      assertThat(verify(changed).faults()).as("byte " + place).isNotEmpty();
    }
    for (int more : new int[] {-1, 1}) {
      assertThat(verify(Arrays.copyOf(evidence, evidence.length + more)).faults()).isNotEmpty();
    }
  }

  @Test
  void aNewManifestCannotCoverAChangeToWhatTheCertificateSeals() throws IOException {
    Seal forger = Seal.selfSigned("Forger", Time.now());
    Map<String, byte[]> files = Zips.unpack(evidence);
    ObjectNode result = (ObjectNode) Json.parse(files.get("result.json"));
    ObjectNode step = result.withObject("/quantities/pressureStep");
    step.put("value", step.get("value").asDouble() * (1 + 1e-7));
    files.put("result.json", result.toString().getBytes(UTF_8));
    assertThat(verify(signedAnew(files, forger)).faults())
        .contains("result.json: It is not what the sealed certificate names.")
        .anyMatch(
            fault ->
                fault.contains("quantities.pressureStep.value is")
                    && fault.contains("the raw data give"));

    files = Zips.unpack(evidence);
    files.put(
        "run/capture.csv",
        (new String(files.get("run/capture.csv"), UTF_8) + "\n").getBytes(UTF_8));
    assertThat(verify(signedAnew(files, forger)).faults())
        .containsExactly("run/capture.csv: It is not what was signed.");

    assertThat(
            verify(signedAnew(Zips.unpack(evidence), forger), forger.signer().certificate())
                .faults())
        .singleElement()
        .asString()
        .startsWith("certificate.pdf: It is signed by a key that is not trusted");

    files = Zips.unpack(evidence);
    files.put(
        "audit-trail.json",
        new String(files.get("audit-trail.json"), UTF_8)
            .replace("\"reviewer\"", "\"auditor\"")
            .getBytes(UTF_8));
    assertThat(verify(signedAnew(files, forger)).faults())
        .singleElement()
        .asString()
        .startsWith("audit-trail.json: Entry");
  }

  @Test
  void everyMethodsCertificateVerifiesWithTheResultsThatItTakes() {
    Set<String> methods = new HashSet<>();
    List<String> passed = new ArrayList<>();
    for (JsonNode entry : AUDITOR.read("runs?search=A-1001&state=REVIEWED&state=ISSUED")) {
      String run = "runs/" + entry.get("id");
      if (entry.get("state").asText().equals("REVIEWED")) {
        AUDITOR.post(run + "/sign-off", Steps.passwordOf(AUDITOR)).statusCode(200);
      }
      JsonNode verdict = AUDITOR.read(run + "/verification");
      assertThat(verdict.get("faults")).as(entry.toString()).isEmpty();
      verdict.get("passed").forEach(line -> passed.add(line.asText()));
      methods.add(entry.get("method").asText());
    }
    assertThat(methods).hasSameSizeAs(Methods.all());
    assertThat(passed).anyMatch(line -> line.matches(".*numbers of sources/run-.* are identical."));
  }
}
