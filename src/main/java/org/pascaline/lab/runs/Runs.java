package org.pascaline.lab.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Slice;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.storage.Contents;
import org.pascaline.method.Method;
import org.pascaline.method.Result;
import org.pascaline.method.ResultReader;

/** Reads runs, for anyone who is signed in. */
@ApplicationScoped
@Transactional
public class Runs {
  @Inject RunStore store;
  @Inject Listing listing;
  @Inject Contents contents;
  @Inject AuditTrail audit;

  public Run get(long id) {
    return store.read(id).run();
  }

  /** The runs in one of the states whose number, customer or device has the text; newest first. */
  public List<RunSummary> search(String text, Set<RunState> states, Slice slice) {
    return listing.search(text, states, slice);
  }

  /** The runs in one of the states that the person did, or did not, work on; oldest first. */
  public List<RunSummary> byWorker(Actor actor, boolean worked, Set<RunState> states, Slice slice) {
    return listing.byWorker(actor, worked, states, slice);
  }

  /** The instruments of the method's latest run on the bench, by role. */
  public Map<String, Long> latestInstruments(Method method) {
    return RunRow.<RunRow>find(
            "method = ?1 and source = ?2 order by method, source, id desc",
            method.name(),
            Source.BENCH)
        .firstResultOptional()
        .map(row -> row.run().plan().instruments())
        .orElse(Map.of());
  }

  public Result result(Run run) {
    return ResultReader.read(contents.read(resultName(run)));
  }

  /** The JSON of a result, which a run may have had only earlier. */
  public byte[] resultFile(String sha256) {
    return contents.read(sha256);
  }

  /** The next few numbers of runs, for going through all of them. */
  public List<Long> after(long id) {
    return RunRow.getEntityManager()
        .createQuery("select id from RunRow where id > ?1 order by id", Long.class)
        .setParameter(1, id)
        .setMaxResults(Slice.LONGEST)
        .getResultList();
  }

  public byte[] file(Run run, String name) {
    return contents.read(run.file(name).sha256());
  }

  /** The run's steps in the audit trail, oldest first. */
  public List<AuditEntry> history(Run run) {
    return audit.about(RunStore.subject(run.id()));
  }

  /** A ZIP of {@code run.json} and the raw files, from which the result can be computed again. */
  public byte[] archive(Run run) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(Uploads.RUN_FILE));
      zip.write(run.runFile().toPrettyString().getBytes(UTF_8));
      for (RawFile file : run.files()) {
        zip.putNextEntry(new ZipEntry(file.name()));
        zip.write(contents.read(file.sha256()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String resultName(Run run) {
    String name = run.resultSha256();
    if (name == null) {
      throw new Missing((run.title() + " has no result. " + run.remark()).strip());
    }
    return name;
  }
}
