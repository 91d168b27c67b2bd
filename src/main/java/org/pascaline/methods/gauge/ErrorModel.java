package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.DECISION_RULE;
import static org.pascaline.methods.gauge.Declarations.INDICATION;
import static org.pascaline.methods.gauge.Declarations.METER_ERROR;
import static org.pascaline.methods.gauge.Declarations.REFERENCE_ERROR;
import static org.pascaline.methods.gauge.Declarations.REFERENCE_OFFSET;
import static org.pascaline.methods.gauge.Declarations.REFERENCE_SCALE;
import static org.pascaline.methods.gauge.Declarations.RESOLUTION;
import static org.pascaline.methods.gauge.Declarations.SEQUENCE;
import static org.pascaline.methods.gauge.Declarations.SERIES;
import static org.pascaline.methods.gauge.Declarations.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pascaline.method.Correction;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;

/** The measurement model of one stage: the mean reading less the pressure at the device. */
final class ErrorModel {
  final Inputs inputs;
  final Stage stage;
  final Sequence sequence;
  final Characteristic characteristic;
  final Readings readings;

  private final List<Uncertain> references = new ArrayList<>();
  private final List<Uncertain> means = new ArrayList<>();

  /** The findings take the warnings of a rig that is the reference. */
  ErrorModel(Measurement measurement, Stage stage, Findings findings) {
    this.stage = stage;
    inputs = measurement.inputs();
    if (inputs.has(TOLERANCE) != inputs.has(DECISION_RULE)) {
      throw new Refusal("A statement of conformity needs both \"tolerance\" and \"decisionRule\".");
    }
    Optional<Rig> rig = Rig.of(inputs);
    if (rig.isEmpty() && !inputs.has(REFERENCE_SCALE) && !inputs.has(REFERENCE_ERROR)) {
      throw new Refusal(
          "The input \"referenceScale\" ("
              + REFERENCE_SCALE.label()
              + ") is missing. State it, or choose a standard as the reference.");
    }
    sequence = Sequence.valueOf(inputs.choice(SEQUENCE));
    sequence.requireSeries(measurement.channels(SERIES).size());
    characteristic = Characteristic.of(inputs);
    Columns columns = new Columns(measurement, characteristic, rig, findings);
    readings = new Readings(columns, characteristic, inputs);
    Head head = new Head(inputs);
    for (int point = 0; point < readings.points(); point++) {
      references.add(
          point == 0 && readings.isZeroed()
              ? Uncertain.exact(0)
              : head.atDevice(
                  rig.isPresent()
                      ? columns.generated(point).minus(readings.referenceZero())
                      : atReference(point)));
      means.add(meanReading(point));
    }
  }

  /** The pressure at the device. */
  Uncertain reference(int point) {
    return references.get(point);
  }

  Uncertain error(int point) {
    return means.get(point).minus(reference(point));
  }

  /** A transmitter's mean output, with its zero. */
  Uncertain output(int point) {
    return means
        .get(point)
        .plus(readings.deviceZero())
        .times(characteristic.slope())
        .plus(characteristic.atZero());
  }

  private Uncertain atReference(int point) {
    Uncertain pressure = Uncertain.exact(readings.reference(point));
    if (inputs.has(REFERENCE_SCALE)) {
      pressure = inputs.quantity(REFERENCE_SCALE).times(pressure);
    }
    if (inputs.has(REFERENCE_OFFSET)) {
      pressure = pressure.plus(inputs.quantity(REFERENCE_OFFSET));
    }
    if (inputs.has(REFERENCE_ERROR)) {
      Correction standard = inputs.correction(REFERENCE_ERROR);
      double zero = readings.referenceZero();
      // Zeroing takes the error at the zero away, but none of the certificate's uncertainty.
      double gone =
          readings.isZeroed() && standard.covers(zero) ? standard.errorAt(zero).value() : 0;
      pressure = pressure.minus(standard.errorAt(readings.reference(point) + zero)).plus(gone);
    }
    return pressure;
  }

  private Uncertain meanReading(int point) {
    double resolution =
        inputs.quantity(RESOLUTION).value() * (inputs.choice(INDICATION).equals("digital") ? 1 : 2);
    Uncertain reading =
        rectangle("resolution", "Resolution", resolution)
            .plus(rectangle("zeroDrift", "Zero drift", readings.zeroDrift()))
            .plus(rectangle("hysteresis", "Hysteresis", readings.hysteresis(point)))
            .plus(readings.mean(point));
    if (readings.hasRepeat()) {
      reading =
          reading.plus(rectangle("repeatability", "Repeatability", readings.repeatability(point)));
    }
    if (readings.hasRemounting()) {
      reading =
          reading.plus(
              rectangle("reproducibility", "Reproducibility", readings.reproducibility(point)));
    }
    if (characteristic.isTransmitter() && inputs.has(METER_ERROR)) {
      // The readings are corrected already.
      Uncertain meter = inputs.correction(METER_ERROR).errorAt(readings.meanSignal(point));
      reading = reading.minus(meter.minus(meter.value()).over(characteristic.slope()));
    }
    return reading;
  }

  /** Rounds away what binary arithmetic leaves of a difference between equal readings. */
  double tidy(double difference) {
    return Math.abs(difference) < 1e-6 * inputs.quantity(RESOLUTION).value() ? 0 : difference;
  }

  private Input rectangle(String name, String label, double fullWidth) {
    return new Input(
        name,
        label,
        readings.unit(),
        0,
        Spread.within(Distribution.RECTANGULAR, tidy(fullWidth) / 2));
  }
}
