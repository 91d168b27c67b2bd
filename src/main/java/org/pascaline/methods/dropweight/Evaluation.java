package org.pascaline.methods.dropweight;

import static org.pascaline.methods.dropweight.Declarations.GAIN_ERROR;
import static org.pascaline.methods.dropweight.Declarations.INDEX;
import static org.pascaline.methods.dropweight.Declarations.PATH;
import static org.pascaline.methods.dropweight.Declarations.PRESSURE_SCALE;
import static org.pascaline.methods.dropweight.Declarations.REFERENCE_ERROR;
import static org.pascaline.methods.dropweight.Declarations.RESPONSE;
import static org.pascaline.methods.dropweight.Declarations.STATIC_CURVE;
import static org.pascaline.methods.dropweight.Declarations.STATIC_PATH;
import static org.pascaline.methods.dropweight.Declarations.STATIC_PRESSURE;
import static org.pascaline.methods.dropweight.Declarations.STRENGTH;
import static org.pascaline.methods.dropweight.Declarations.TEMPERATURE;
import static org.pascaline.methods.dropweight.Declarations.VIBROMETER_SCALE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.method.RunData;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Dimension;
import org.pascaline.metrology.units.Rounded;

/** From a run's ramp and drops to its findings. */
final class Evaluation {
  /** Assumed: fluids whose indices differ by more are different fluids. */
  private static final double SAME_INDEX = 0.005;

  /** Assumed, in kelvins. */
  private static final double SAME_TEMPERATURE = 1;

  private final RunData run;
  private final Findings findings = new Findings();

  private Evaluation(RunData run) {
    this.run = run;
  }

  static Findings of(RunData run) {
    Evaluation evaluation = new Evaluation(run);
    evaluation.evaluate();
    return evaluation.findings;
  }

  private void evaluate() {
    Optional<StaticFit> fit = ramp().map(StaticFit::new);
    if (fit.isPresent() == run.inputs().has(STATIC_CURVE)) {
      throw new Refusal(
          fit.isPresent()
              ? "The run has both a static ramp and a stored static curve. Leave one out."
              : "There is no static curve. Give the columns \"staticPressure\" and \"staticPath\","
                  + " or choose a stored \"staticCurve\".");
    }
    StaticCurve curve =
        fit.map(StaticFit::curve)
            .orElseGet(() -> run.inputs().stored(STATIC_CURVE, StaticCurve.KIND));
    List<Drop> drops = drops(curve);
    if (!drops.isEmpty()) {
      Drop highest =
          Collections.max(drops, Comparator.comparingDouble(drop -> drop.peak().value()));
      new DropReport(run.inputs(), findings).report(highest, drops);
      ResultPlots.of(highest, drops).forEach(findings::plot);
    } else {
      findings.headline(
          "staticPath",
          "Optical path at " + Shown.pressure(curve.top()),
          Shown.MICROMETRE,
          curve.at(curve.top()));
    }
    fit.ifPresent(
        found -> {
          findings.table(ResultTables.staticCurve(curve, drops.isEmpty()));
          ResultPlots.of(found, drops.isEmpty()).forEach(findings::plot);
          findings.offer(StaticCurve.KIND, curve.json());
          Inputs inputs = run.inputs();
          if (!drops.isEmpty()
              && inputs.choice(Declarations.CELL_TREATMENT).equals(Gauge.RESCALED)) {
            findings.warn(
                "cell-rescaled",
                "The cell's expansion is rescaled with the fluid, which makes the pressures of a"
                    + " real cell up to about 0.6 % too high. The budget holds that;"
                    + " \"cellTreatment\": \"separate\" corrects it.");
          }
          if (Stream.of(PRESSURE_SCALE, REFERENCE_ERROR).noneMatch(inputs::has)) {
            findings.warn(
                "unstated-uncertainty",
                "The static reference has no stated uncertainty, so the budget leaves it out.");
          }
        });
  }

  /** Records that inherit the run's static columns all hold the same ramp. */
  private Optional<Measurement> ramp() {
    List<Measurement> ramps =
        run.measurements().stream()
            .filter(one -> one.has(STATIC_PRESSURE) || one.has(STATIC_PATH))
            .toList();
    for (Measurement other : ramps) {
      for (DataRole role : List.of(STATIC_PRESSURE, STATIC_PATH)) {
        if (!Arrays.equals(other.channel(role).values(), ramps.get(0).channel(role).values())) {
          throw new Refusal(
              "Records "
                  + ramps.get(0).number()
                  + " and "
                  + other.number()
                  + " hold different static ramps. Exclude one.");
        }
      }
    }
    return ramps.stream().findFirst();
  }

  private List<Drop> drops(StaticCurve curve) {
    List<Measurement> records =
        run.measurements().stream()
            .filter(
                one ->
                    one.has(PATH)
                        || one.has(RESPONSE)
                        || one.has(STRENGTH)
                        || !one.has(STATIC_PATH))
            .toList();
    Uncertain pathGain = pathGain(curve);
    List<Drop> drops = new ArrayList<>();
    for (Measurement record : records) {
      String where = records.size() > 1 ? "In record " + record.number() : "";
      try {
        checkFluid(curve, record.inputs());
        Drop drop =
            new Drop(record, new Gauge(curve, record.inputs()), pathGain, records.size() > 1);
        drops.add(drop);
        if (!units(drop).equals(units(drops.get(0)))) {
          throw new Refusal("All drops must record the same transducers.");
        }
        warnOf(drop, where.isEmpty() ? "The" : where + ", the");
      } catch (Refusal refusal) {
        throw where.isEmpty() ? refusal : refusal.at(where);
      }
    }
    return drops;
  }

  private static List<Dimension> units(Drop drop) {
    return drop.transducers().stream().map(one -> one.unit().dimension()).toList();
  }

  /** The path has a channel of its own, whose error must not cancel that of the transducer's. */
  private Uncertain pathGain(StaticCurve curve) {
    Inputs inputs = run.inputs();
    if (!inputs.has(GAIN_ERROR)) {
      return Uncertain.exact(1);
    }
    Uncertain error =
        inputs
            .correction(GAIN_ERROR)
            .relativeErrorAt(
                curve.at(curve.top() / 2).value() / inputs.quantity(VIBROMETER_SCALE).value());
    return Uncertain.exact(1)
        .over(
            new Input(
                    "gainError.path",
                    GAIN_ERROR.label() + ", path",
                    Shown.PERCENT,
                    error.value(),
                    Spread.standard(error.standard()))
                .plus(1));
  }

  /** Refuses a static curve that was taken with another fluid. */
  static void requireSameFluid(StaticCurve curve, Inputs inputs) {
    double index = inputs.quantity(INDEX).value();
    if (Math.abs(index - curve.index()) > SAME_INDEX) {
      throw new Refusal(
          "The static curve is for another fluid: its refractive index is "
              + Rounded.digits(curve.index(), 5)
              + ", not "
              + Rounded.digits(index, 5)
              + ".");
    }
  }

  private void checkFluid(StaticCurve curve, Inputs inputs) {
    requireSameFluid(curve, inputs);
    if (Math.abs(inputs.quantity(TEMPERATURE).value() - curve.temperature()) > SAME_TEMPERATURE) {
      findings.warn(
          "other-temperature",
          "The static curve was taken at "
              + Rounded.inUnit(curve.temperature(), Shown.CELSIUS, 4)
              + ", more than 1 K from a drop's temperature. The budget does not hold what that"
              + " changes.");
    }
  }

  private void warnOf(Drop drop, String the) {
    Pulse pulse = drop.pulse();
    pulse
        .lossAfter()
        .ifPresent(
            sample ->
                findings.warn(
                    "cavitation",
                    the
                        + " vibrometer loses its signal after the pulse, at "
                        + pulse.time(sample)
                        + ": the fluid cavitates. The pulse itself is unharmed. Restrain the"
                        + " piston, and let the bubbles clear before the next drop."));
    if (pulse.isLostBefore()) {
      findings.warn(
          "early-dropout",
          the + " signal is lost for a time before the pulse. The baseline is taken after that.");
    }
    if (!pulse.isMonitored()) {
      findings.warn(
          "no-signal-strength",
          "Without the signal strength, a dropout is found only if the path jumps or turns noisy.");
    }
    if (drop.gauge().adiabat().isExtrapolated(drop.peak().value())) {
      findings.warn(
          "heating-extrapolated",
          "Ardia's polynomial is used outside the range in which the paper tried it: up to 400 MPa,"
              + " and within 5 K of 20 °C.");
    }
  }
}
