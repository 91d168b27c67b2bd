package org.pascaline.lab.equipment;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Time;
import org.pascaline.method.CalibrationCurve;

/**
 * One dated calibration of a standard. Its values never change.
 *
 * @param pdfSha256 the name of its certificate's PDF, if that is kept
 * @param withdrawn why it was entered in error; empty if it stands
 * @param outOfToleranceOn when the standard was found to have left it, if it was
 * @param finding what was found then
 */
public record Calibration(
    long id,
    long instrumentId,
    Values values,
    @Nullable String pdfSha256,
    String withdrawn,
    @Nullable LocalDate outOfToleranceOn,
    String finding) {

  /**
   * What its certificate says.
   *
   * @param driftPerYear how far the error may move in a year, in SI or as a part like the errors
   * @param sourceRun the run of ours that is this calibration, if any
   */
  public record Values(
      String certificate,
      LocalDate calibratedOn,
      LocalDate due,
      CalibrationCurve curve,
      double driftPerYear,
      @Nullable Long sourceRun) {}

  /** For its PDF. */
  public String fileName() {
    return "certificate-" + values.certificate.replaceAll("[^\\p{L}\\p{N}.-]", "_") + ".pdf";
  }

  /** The curve, with the drift that may have built up by that day. */
  public CalibrationCurve curveOn(LocalDate day) {
    long days = Math.max(0, ChronoUnit.DAYS.between(values.calibratedOn, day));
    return values.curve.withDrift(values.driftPerYear * (double) days / Time.DAYS_IN_A_YEAR);
  }

  /** The entry with this certificate, its due date and its largest uncertainty. */
  public InstrumentData appliedTo(InstrumentData entry) {
    CalibrationCurve curve = values.curve;
    return new InstrumentData(
        entry.name(),
        entry.serial(),
        entry.driver(),
        entry.address(),
        entry.settings(),
        entry.knownIdentity(),
        entry.pressureLimit(),
        values.certificate,
        values.due,
        curve.errorUnit().fromSi(curve.expanded().getMax()),
        curve.k(),
        curve.errorUnit().symbol());
  }
}
