package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.COVERAGE_FACTOR;
import static org.pascaline.methods.gauge.Declarations.METER_ERROR;
import static org.pascaline.methods.gauge.Declarations.REFERENCE;
import static org.pascaline.methods.gauge.Declarations.REFERENCE_ERROR;
import static org.pascaline.methods.gauge.Declarations.REFERENCE_OFFSET;
import static org.pascaline.methods.gauge.Declarations.REFERENCE_SCALE;
import static org.pascaline.methods.gauge.Declarations.SERIES;
import static org.pascaline.methods.gauge.Declarations.TOLERANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.method.Parameter;
import org.pascaline.method.Procedure;
import org.pascaline.method.Result;
import org.pascaline.method.RunData;
import org.pascaline.method.Table;
import org.pascaline.methods.manometer.ReferenceManometer;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The method {@code gauge-comparison}. */
public final class GaugeComparison implements Method {

  @Override
  public String name() {
    return "gauge-comparison";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public String title() {
    return "Gauge comparison";
  }

  @Override
  public String description() {
    return "The device was compared with a reference at rising and falling pressures, after DKD-R"
        + " 6-1. The error is the mean reading less the reference pressure; in gauge mode"
        + " each cycle was zeroed on its first reading. The stated uncertainty is the"
        + " calculated one, or the least that the sequence and the laboratory's capability"
        + " allow if that is larger. A transmitter's reading is the pressure that its output"
        + " stands for on its nominal line.";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.of(
            Declarations.PARAMETERS,
            Schedule.PARAMETERS,
            BalanceRig.PARAMETERS,
            ReferenceManometer.PARAMETERS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Optional<Procedure> procedure() {
    return Optional.of(new ComparisonProcedure());
  }

  @Override
  public List<DataRole> dataRoles() {
    return List.of(REFERENCE, SERIES, Declarations.TEMPERATURE);
  }

  @Override
  public List<Output> outputs() {
    return List.of(new Output("error", "Error", Unit.of("bar")));
  }

  @Override
  public Findings evaluate(RunData run) {
    List<Stage> stages = Stage.of(run.measurements());
    Findings findings = new Findings();
    List<ErrorModel> models = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      try {
        models.add(new ErrorModel(run.measurements().get(i), stages.get(i), findings));
      } catch (Refusal refusal) {
        throw stages.size() == 1 ? refusal : refusal.at(stages.get(i).title("The readings"));
      }
    }
    // error_1 is the first point of the device as it is now.
    models.sort(Comparator.comparing(model -> model.stage.superseded()));

    int count = 0;
    for (ErrorModel model : models) {
      Readings readings = model.readings;
      for (int point = 0; point < readings.points(); point++) {
        String label = "Error at " + Rounded.inUnit(readings.reference(point), readings.unit(), 7);
        findings.quantity(
            "error_" + ++count, model.stage.title(label), readings.unit(), model.error(point));
      }
      warn(model, findings);
    }
    Inputs inputs = models.get(0).inputs;
    if (inputs.has(COVERAGE_FACTOR)) {
      findings.coverageFactor(inputs.quantity(COVERAGE_FACTOR).value());
    }
    findings.conclude(
        (quantities, conclusions) -> {
          int first = 0;
          for (ErrorModel model : models) {
            new Statement(model, quantities.subList(first, first + model.readings.points()))
                .addTo(conclusions);
            first += model.readings.points();
          }
        });
    return findings;
  }

  private static void warn(ErrorModel model, Findings findings) {
    Readings readings = model.readings;
    Inputs inputs = model.inputs;
    if (readings.points() < model.sequence.points) {
      findings.warn(
          "few-points",
          "Sequence "
              + model.sequence
              + " asks for "
              + model.sequence.points
              + " points, but there are "
              + readings.points()
              + ".");
    }
    if (model.reference(readings.points() - 1).standard() == 0) {
      findings.warn(
          "exact-reference", "The reference has no stated uncertainty, so the budgets lack it.");
    }
    if (inputs.has(REFERENCE_ERROR)
        && (inputs.has(REFERENCE_SCALE) || inputs.has(REFERENCE_OFFSET))) {
      findings.warn(
          "reference-twice",
          "The reference is corrected by its calibration, and again by a stated scale factor or"
              + " offset.");
    }
    if (model.characteristic.isTransmitter() && !inputs.has(METER_ERROR)) {
      findings.warn(
          "exact-meter", "No meter is named as a standard, so the budgets lack its uncertainty.");
    }
    if (inputs.has(TOLERANCE)
        && Math.abs(readings.deviceZero()) > inputs.quantity(TOLERANCE).value()) {
      findings.warn(
          "zero-offset",
          model.stage.title("When vented")
              + ", the device was off by "
              + Rounded.inUnit(readings.deviceZero(), readings.unit(), 3)
              + ", more than its tolerance. The errors are those after zeroing.");
    }
  }

  /** A transmitter's readings are the pressures that its output stands for. */
  @Override
  public Optional<CalibrationCurve> curve(Result result) {
    Table errors = result.table("errors").orElseThrow();
    List<CalibrationCurve.Point> points = new ArrayList<>();
    for (int row = 0; row < errors.rows(); row++) {
      points.add(
          new CalibrationCurve.Point(
              errors.column("mean").values()[row],
              errors.column("error").values()[row],
              2 * errors.column("stated").values()[row] / errors.column("k").values()[row]));
    }
    // A stuck pointer reads the same at two pressures, and has no curve.
    return points.stream().map(CalibrationCurve.Point::reading).distinct().count() < points.size()
        ? Optional.empty()
        : Optional.of(new CalibrationCurve(errors.column("error").unit(), 2, points));
  }
}
