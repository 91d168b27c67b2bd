package org.pascaline.lab.equipment;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.method.CalibrationCurve;

@Entity
@Table(name = "calibration")
class CalibrationRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  long instrumentId;
  String certificate;
  LocalDate calibratedOn;
  LocalDate due;
  String curve;
  double driftPerYear;
  @Nullable Long sourceRun;

  @Column(name = "pdf_sha256")
  @Nullable String pdfSha256;

  String withdrawn = "";
  @Nullable LocalDate outOfToleranceOn;
  String finding = "";

  Calibration calibration() {
    Calibration.Values values =
        new Calibration.Values(
            certificate,
            calibratedOn,
            due,
            CalibrationCurve.read(Json.parse(curve), ""),
            driftPerYear,
            sourceRun);
    return new Calibration(
        id, instrumentId, values, pdfSha256, withdrawn, outOfToleranceOn, finding);
  }
}
