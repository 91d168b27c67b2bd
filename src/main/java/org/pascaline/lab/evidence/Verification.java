package org.pascaline.lab.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pascaline.certificate.DigitalCertificate;
import org.pascaline.certificate.seal.BareSignature;
import org.pascaline.certificate.seal.Pades;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.formats.Json;
import org.pascaline.lab.certificates.Status;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.method.ResultReader;
import org.pascaline.metrology.Refusal;

/** Checks an evidence ZIP from its bytes alone: no server, no database, no network. */
public final class Verification {
  private final Container zip;
  private final List<X509Certificate> trusted;
  private final Report report = new Report();

  private Verification(Container zip, List<X509Certificate> trusted) {
    this.zip = zip;
    this.trusted = trusted;
  }

  /** Without trusted certificates, the verdict gives the signers' fingerprints to compare. */
  public static Verdict of(Path file, List<X509Certificate> trusted) {
    try (Container zip = new Container(file)) {
      return new Verification(zip, trusted).carryOut();
    } catch (IOException e) {
      Report report = new Report();
      report.fault(
          String.valueOf(file.getFileName()), "It is damaged, or no ZIP: " + e.getMessage() + ".");
      return report.verdict();
    }
  }

  private Verdict carryOut() throws IOException {
    // Nothing is evaluated that the manifest does not vouch for.
    if (report.check(Layout.MANIFEST, this::checkFiles)) {
      zip.checkPacking(report);
    }
    if (report.isClean()) {
      JsonNode manifest = Json.parse(zip.read(Layout.MANIFEST));
      report.check(Layout.PDF, () -> checkCertificate(manifest));
      new Signings(zip, report).check(manifest.path("certificate").asText());
      new Recomputation(zip, report).check();
      String status = manifest.path("status").asText();
      if (!status.equals(Status.VALID.word())) {
        report.note("The certificate is " + status + ".");
      }
    }
    return report.verdict();
  }

  private void checkFiles() {
    byte[] text = zip.read(Layout.MANIFEST);
    JsonNode manifest = Json.parse(text);
    JsonNode files = manifest.path("files");
    // A changed key would otherwise put the blame on the manifest.
    if (files.has(Layout.SIGNER) && !checkFile(Layout.SIGNER, files.path(Layout.SIGNER).asText())) {
      throw new Refusal("It does not agree with " + Layout.SIGNER + ".");
    }
    Signer signer = new Signer(Signer.certificatesIn(zip.read(Layout.SIGNER)));
    if (!BareSignature.holds(text, zip.read(Layout.SIGNATURE), signer)) {
      throw new Refusal("It has changed since it was signed, or " + Layout.SIGNATURE + " has.");
    }
    if (manifest.path("format").asInt() != Layout.FORMAT) {
      throw new Refusal(
          "It has a later format. Verify it with "
              + manifest.path("software").asText()
              + " or newer.");
    }
    files.properties().forEach(file -> checkFile(file.getKey(), file.getValue().asText()));
    Set<String> seen = new HashSet<>();
    for (String name : zip.names()) {
      if (!seen.add(name)) {
        report.fault(name, "It is there twice.");
      } else if (!files.has(name) && !List.of(Layout.MANIFEST, Layout.SIGNATURE).contains(name)) {
        report.fault(name, "The manifest does not list it.");
      }
    }
    if (report.isClean()) {
      report.pass(
          "All "
              + files.size()
              + " files are those of the signed manifest of certificate "
              + manifest.path("certificate").asText()
              + ".");
    }
    report.check(
        Layout.MANIFEST,
        () -> judge(Layout.MANIFEST, signer, Instant.parse(manifest.path("madeAt").asText())));
  }

  private boolean checkFile(String name, String sha256) {
    return report.check(
        name,
        () -> {
          if (!Sha256.of(zip.read(name)).equals(sha256)) {
            throw new Refusal("It has changed: its SHA-256 is not the manifest's.");
          }
        });
  }

  private void checkCertificate(JsonNode manifest) {
    byte[] pdf = zip.read(Layout.PDF);
    Signer signer = Pades.verify(pdf).orElse(null);
    DigitalCertificate digital = DigitalCertificate.embeddedIn(pdf).orElse(null);
    if (signer == null && digital == null && !zip.has(Layout.XML)) {
      report.note(
          "The certificate was issued without a seal and without XML. Compare its numbers with "
              + Layout.RESULT
              + " by eye.");
      return;
    }
    if (signer == null || digital == null) {
      throw new Refusal("Its seal or its XML is missing.");
    }
    judge(Layout.PDF, signer, Instant.parse(manifest.path("issuedAt").asText()));
    boolean agrees =
        report.check(
            Layout.XML,
            () -> {
              if (!Arrays.equals(digital.xml(), zip.read(Layout.XML))
                  || !digital.number().equals(manifest.path("certificate").asText())) {
                throw new Refusal(
                    "It is not the XML of the sealed certificate that the manifest names.");
              }
              requireSealed(Layout.SIGNED_CONTENT, digital.issuance().contentSha256());
              requireSealed(Layout.RESULT, digital.issuance().resultSha256());
              digital
                  .disagreements(ResultReader.read(zip.read(Layout.RESULT)))
                  .forEach(text -> report.fault(Layout.XML, text));
            });
    if (agrees) {
      report.pass("The sealed certificate has the numbers of " + Layout.RESULT + ".");
      report.note(
          "The audit trail's head at its issue was " + digital.issuance().auditHead() + ".");
    }
  }

  private void requireSealed(String name, String sha256) {
    if (!Sha256.of(zip.read(name)).equals(sha256)) {
      report.fault(name, "It is not what the sealed certificate names.");
    }
  }

  private void judge(String file, Signer signer, Instant at) {
    String who =
        signer.subject()
            + (signer.isSelfSigned() ? " (self-signed)" : "")
            + ", SHA-256 fingerprint "
            + signer.fingerprint();
    if (trusted.isEmpty()) {
      report.note(file + " is signed by " + who + ". Compare that with the laboratory's.");
    } else if (signer.isTrustedBy(trusted, at)) {
      report.pass(file + " is signed by a trusted key: " + who + ".");
    } else {
      report.fault(file, "It is signed by a key that is not trusted: " + who + ".");
    }
  }
}
