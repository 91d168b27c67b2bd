package org.pascaline.lab.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.sql.DatabaseMetaData;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Slice;
import org.pascaline.lab.Time;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.settings.Settings;
import org.pascaline.lab.storage.Sha256;
import org.pascaline.validation.CheckedExample;
import org.pascaline.validation.ExampleRunner;
import org.pascaline.validation.ValidationReport;

/** Validates the software on this installation. Everyone may run it and read its reports. */
@ApplicationScoped
public class Validations {
  @Inject AuditTrail audit;
  @Inject Settings settings;
  @Inject EntityManager database;

  /** It takes every core, and a run on the bench may need one. */
  private final Semaphore turn = new Semaphore(1);

  /** A report under its number. */
  public record Validation(long id, ValidationReport report) {
    public String fileName() {
      return "validation-" + id + ".pdf";
    }
  }

  /** Runs every example and keeps the report. It tells {@code stage} how far it is. */
  public Validation run(Actor actor, Consumer<String> stage) {
    if (!turn.tryAcquire()) {
      throw new Conflict("A validation is under way. Its report will be ready in a moment.");
    }
    try {
      return keep(actor, ExampleRunner.runAll(stage));
    } finally {
      turn.release();
    }
  }

  /** Newest first. */
  @Transactional
  public List<Validation> list(Slice slice) {
    return slice.of(ValidationRow.<ValidationRow>find("order by id desc")).stream()
        .map(ValidationRow::validation)
        .toList();
  }

  @Transactional
  public Validation get(long id) {
    return ValidationRow.<ValidationRow>findByIdOptional(id)
        .orElseThrow(() -> new Missing("There is no validation " + id + "."))
        .validation();
  }

  @Transactional
  Validation keep(Actor actor, List<CheckedExample> examples) {
    ValidationReport report =
        ValidationReport.of(
            examples,
            settings.laboratory().name(),
            Time.now(),
            actor.name() + " (" + actor.username() + ")",
            databaseProduct());
    ValidationRow row = new ValidationRow();
    row.report = report.json();
    row.persist();
    audit.record(
        actor.username(),
        "validated the software",
        "validation " + row.id,
        report.release()
            + ". "
            + report.verdict()
            + "\nReport SHA-256 "
            + Sha256.of(row.report.getBytes(UTF_8)));
    return new Validation(row.id, report);
  }

  private String databaseProduct() {
    return database
        .unwrap(org.hibernate.Session.class)
        .doReturningWork(
            connection -> {
              DatabaseMetaData about = connection.getMetaData();
              return about.getDatabaseProductName() + " " + about.getDatabaseProductVersion();
            });
  }
}
