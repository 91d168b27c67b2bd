package org.pascaline.lab.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pascaline.certificate.DigitalCertificate;
import org.pascaline.certificate.seal.BareSignature;
import org.pascaline.certificate.seal.Pades;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.formats.Json;
import org.pascaline.lab.Time;
import org.pascaline.lab.approval.Approvals;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.certificates.Certificates;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.runs.StoredResults;
import org.pascaline.lab.runs.UsedInstrument;
import org.pascaline.lab.settings.Seals;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.lab.traceability.Chain;
import org.pascaline.lab.traceability.Chains;
import org.pascaline.method.Release;
import org.pascaline.metrology.Refusal;

/** Gathers all that stands behind a certificate, for anyone who is signed in. */
@ApplicationScoped
public class Evidence {
  @Inject Runs runs;
  @Inject Certificates certificates;
  @Inject Approvals approvals;
  @Inject StoredResults storedResults;
  @Inject Chains chains;
  @Inject AuditTrail audit;
  @Inject Seals seals;
  @Inject Records records;
  @Inject ObjectMapper mapper;

  /** Files are read one at a time, while they are written. */
  public interface Zip {
    void writeTo(OutputStream out) throws IOException;
  }

  public static String fileName(Certificate certificate) {
    return "evidence-" + certificate.number() + ".zip";
  }

  /** Refuses now what can be known before the first byte is sent. */
  public Zip of(Run run) {
    Certificate certificate = certificates.require(run);
    return pack(run, certificate, certificates.pdf(certificate));
  }

  private Zip pack(Run run, Certificate certificate, byte[] pdf) {
    Seal seal = seals.current();
    Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
    files.put(Layout.PDF, () -> pdf);
    DigitalCertificate.embeddedIn(pdf).ifPresent(xml -> files.put(Layout.XML, xml::xml));
    files.put(Layout.SIGNED_CONTENT, run::signedContent);
    files.put(Layout.SIGNATURES, () -> json(approvals.signatures(run)));
    files.put(Layout.STANDARDS, () -> json(standards(run)));
    files.put(Layout.TRAIL, () -> json(trail(run)));
    addRun(files, "", run, requireNonNull(run.resultSha256()));
    files.put(Layout.SIGNER, () -> seal.signer().chainPem().getBytes(UTF_8));

    return out -> {
      ObjectNode manifest =
          Json.object()
              .put("format", Layout.FORMAT)
              .put("software", Release.NAME)
              .put("madeAt", Time.now().toString())
              .put("certificate", certificate.number())
              .put("issuedAt", certificate.issuedAt().toString())
              .put("status", certificates.statusOf(run).word());
      try (Packer zip = new Packer(out)) {
        files.forEach(
            (name, source) -> {
              byte[] bytes = source.get();
              manifest.withObject("files").put(name, Sha256.of(bytes));
              zip.add(name, bytes);
            });
        byte[] text = json(manifest);
        zip.add(Layout.MANIFEST, text);
        zip.add(Layout.SIGNATURE, BareSignature.sign(text, seal));
      }
    };
  }

  /** Checks the run's evidence as {@code pascaline verify} does, and the records behind it. */
  public Verdict verify(Run run) {
    Certificate certificate = certificates.require(run);
    Verdict verdict;
    try {
      byte[] pdf = certificates.pdf(certificate);
      verdict = verify(pack(run, certificate, pdf), ownKeys(pdf));
    } catch (Refusal damaged) {
      verdict = new Verdict(List.of(), List.of(), List.of(requireNonNull(damaged.getMessage())));
    }
    return new Verdict(
        verdict.passed(),
        verdict.notes(),
        Stream.concat(verdict.faults().stream(), records.contradictions(run).stream()).toList());
  }

  private static Verdict verify(Zip zip, List<X509Certificate> trusted) {
    try {
      Path file = Files.createTempFile("evidence", ".zip");
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
          zip.writeTo(out);
        }
        return Verification.of(file, trusted);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<X509Certificate> ownKeys(byte[] pdf) {
    return Stream.concat(
            Stream.of(seals.current().signer()), Pades.verify(pdf).filter(seals::isOwn).stream())
        .map(Signer::certificate)
        .toList();
  }

  /** A source may have been corrected after its result was saved; only that result is left then. */
  private void addRun(
      Map<String, Supplier<byte[]>> files, String folder, Run run, String resultSha256) {
    if (files.putIfAbsent(folder + Layout.RESULT, () -> runs.resultFile(resultSha256)) != null
        || !resultSha256.equals(run.resultSha256())) {
      return;
    }
    files.put(folder + Layout.RUN, () -> run.runFile().toString().getBytes(UTF_8));
    run.files()
        .forEach(
            file ->
                files.put(folder + Layout.DATA + file.name(), () -> runs.file(run, file.name())));
    storedResults
        .origins(run)
        .forEach(origin -> addSource(files, runs.get(origin.run()), origin.resultSha256()));
    for (Chain.Link link : chains.of(run.id()).standards()) {
      Optional.ofNullable(link.source())
          .map(source -> runs.get(source.run()))
          .ifPresent(source -> addSource(files, source, requireNonNull(source.resultSha256())));
    }
  }

  private void addSource(Map<String, Supplier<byte[]>> files, Run source, String resultSha256) {
    addRun(
        files,
        Layout.SOURCES + "run-" + source.id() + "-" + resultSha256.substring(0, 8) + "/",
        source,
        resultSha256);
  }

  private ObjectNode standards(Run run) {
    ObjectNode json = Json.object();
    for (UsedInstrument used :
        Stream.concat(run.instruments().stream(), run.plan().massSets().stream()).toList()) {
      InstrumentData data = used.data();
      ObjectNode entry =
          json.withArray("instruments")
              .addObject()
              .put("role", used.role())
              .put("name", data.name())
              .put("serial", data.serial())
              .put("certificate", data.certificate())
              .put("due", Objects.toString(data.due(), null))
              .put("uncertainty", data.uncertainty());
      used.calibrationCurve().ifPresent(curve -> entry.set("calibration", curve.json()));
    }
    return json.set("traceability", mapper.valueToTree(chains.of(run.id())));
  }

  /** Other runs' entries lie between these, so each comes with the hash before it. */
  private List<ObjectNode> trail(Run run) {
    return runs.history(run).stream()
        .map(
            entry ->
                mapper
                    .<ObjectNode>valueToTree(entry)
                    .put(
                        "previous",
                        audit.entry(entry.number() - 1).map(AuditEntry::hash).orElse("")))
        .toList();
  }

  private byte[] json(Object value) {
    return mapper.valueToTree(value).toPrettyString().getBytes(UTF_8);
  }
}
