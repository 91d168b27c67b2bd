package org.pascaline.methods.manometer;

import static org.pascaline.methods.manometer.FlotationInputs.CHAMBER_PRESSURE;
import static org.pascaline.methods.manometer.FlotationInputs.DENSITY;
import static org.pascaline.methods.manometer.FlotationInputs.DEPTH;
import static org.pascaline.methods.manometer.FlotationInputs.EXPANSION;
import static org.pascaline.methods.manometer.FlotationInputs.INHOMOGENEITY;
import static org.pascaline.methods.manometer.FlotationInputs.INSTABILITY;
import static org.pascaline.methods.manometer.FlotationInputs.LIQUID_COMPRESSIBILITY;
import static org.pascaline.methods.manometer.FlotationInputs.LIQUID_EXPANSION;
import static org.pascaline.methods.manometer.FlotationInputs.LOGGED_HEIGHT;
import static org.pascaline.methods.manometer.FlotationInputs.LOGGED_TEMPERATURE;
import static org.pascaline.methods.manometer.FlotationInputs.REFERENCE_PRESSURE;
import static org.pascaline.methods.manometer.FlotationInputs.REFERENCE_TEMPERATURE;
import static org.pascaline.methods.manometer.FlotationInputs.RISING;
import static org.pascaline.methods.manometer.FlotationInputs.SINKING;
import static org.pascaline.methods.manometer.FlotationInputs.SURFACE_PRESSURE;
import static org.pascaline.methods.manometer.FlotationInputs.THERMOMETER;
import static org.pascaline.methods.manometer.FlotationInputs.WINDOW_ONLY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.method.Parameter;
import org.pascaline.method.Procedure;
import org.pascaline.method.RunData;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The method {@code flotation-density}. */
public final class FlotationDensity implements Method {
  private static final Output LIQUID =
      new Output("liquidDensity", "Density of the liquid", Shown.DENSITY);

  /** In kelvins: five times the paper's window. */
  private static final double WIDE_WINDOW = 0.1;

  /** In m/s². Local gravity would change the density by less than a part in 10⁸. */
  private static final double STANDARD_GRAVITY = 9.80665;

  @Override
  public String name() {
    return "flotation-density";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public String title() {
    return "Liquid density by flotation";
  }

  @Override
  public String description() {
    return "The temperature was found at which a sphere of known density neither rises nor sinks"
        + " in the liquid, after Ehlers (2022). The liquid's density is stated for that"
        + " temperature, taken as exact, and for the pressure at the liquid's surface.";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(FlotationInputs.PARAMETERS.stream(), SearchPlan.PARAMETERS.stream())
        .toList();
  }

  @Override
  public Optional<Procedure> procedure() {
    return Optional.of(new FlotationProcedure());
  }

  @Override
  public List<DataRole> dataRoles() {
    return List.of(LOGGED_HEIGHT, LOGGED_TEMPERATURE);
  }

  @Override
  public boolean needsData() {
    return false;
  }

  @Override
  public List<Output> outputs() {
    return List.of(LIQUID);
  }

  @Override
  public Findings evaluate(RunData run) {
    if (run.measurements().size() > 1) {
      throw new Refusal("A run holds one flotation. Exclude the others, or give each its own run.");
    }
    Measurement measurement = run.measurements().get(0);
    Inputs inputs = measurement.inputs();
    Findings findings = new Findings();
    Uncertain temperature = reading(measurement, findings);
    Uncertain thermometer = thermometerError(inputs, temperature.value());
    temperature = temperature.minus(thermometer);
    for (Parameter error : List.of(INHOMOGENEITY, INSTABILITY)) {
      temperature = inputs.has(error) ? temperature.minus(inputs.quantity(error)) : temperature;
    }
    Uncertain compressibility = Sphere.compressibility(inputs);
    Flotation flotation = flotation(inputs, temperature, thermometer, compressibility);

    String state =
        " at "
            + Rounded.inUnit(flotation.kelvins(), Shown.CELSIUS, 6)
            + " and "
            + Rounded.inUnit(flotation.pascals(), Unit.of("kPa"), 6);
    findings.headline(LIQUID.name(), LIQUID.label() + state, Shown.DENSITY, flotation.density());
    findings.quantity("flotationTemperature", "Flotation temperature", Shown.CELSIUS, temperature);
    findings.quantity(
        "standardCompressibility",
        "Compressibility of the standard",
        Unit.of("1/GPa"),
        compressibility);
    findings.table(FlotationBudget.of(Estimate.of(flotation.density())), List.of(LIQUID.name()));
    findings.offer(Flotation.KIND, flotation.content());
    if (inputs.quantity(DENSITY).standard() == 0) {
      findings.warn(
          "exact-standard",
          "The standard's density has no stated uncertainty, so the budget lacks it.");
    }
    if (flotation.thermometerError().standard() == 0) {
      findings.warn(
          "exact-thermometer",
          "The thermometer has no stated uncertainty, so the budget lacks it.");
    }
    return findings;
  }

  /** Refuses a sphere and a liquid for which there is no flotation to find. */
  static void checkExpansions(Inputs inputs) {
    if (inputs.quantity(LIQUID_EXPANSION).value() <= inputs.quantity(EXPANSION).value()) {
      throw new Refusal(
          "\"liquidExpansion\" must exceed \"standardExpansion\", or warming cannot sink the"
              + " sphere.");
    }
  }

  private static Uncertain thermometerError(Inputs inputs, double reading) {
    Thermometers registered = new Thermometers(inputs, Thermometers.ERRORS);
    if (!registered.areNamed()) {
      return inputs.has(THERMOMETER) ? inputs.quantity(THERMOMETER) : Uncertain.exact(0);
    }
    Thermometers.refuseStatedError(inputs);
    return registered.errorAt(reading);
  }

  private static Uncertain atSphere(Inputs inputs, Uncertain surface) {
    if (inputs.has(CHAMBER_PRESSURE) == inputs.has(DEPTH)) {
      throw new Refusal("State either \"chamberPressure\" or \"immersionDepth\".");
    }
    return inputs.has(DEPTH)
        ? surface.plus(
            inputs.quantity(DEPTH).times(inputs.quantity(DENSITY).value() * STANDARD_GRAVITY))
        : inputs.corrected(inputs.quantity(CHAMBER_PRESSURE), Barometer.ERROR);
  }

  private static Flotation flotation(
      Inputs inputs, Uncertain temperature, Uncertain thermometer, Uncertain compressibility) {
    checkExpansions(inputs);
    Input expansion = inputs.quantity(LIQUID_EXPANSION);
    Uncertain surface = inputs.corrected(inputs.quantity(SURFACE_PRESSURE), Barometer.ERROR);
    Uncertain chamber = atSphere(inputs, surface);
    if (chamber.value() < surface.value()) {
      throw new Refusal(
          "\"chamberPressure\" is below \"surfacePressure\", but the sphere is under the surface."
              + " Both are absolute pressures.");
    }
    Uncertain stated = Uncertain.exact(temperature.value());
    Uncertain equation4 =
        Uncertain.exact(1)
            .minus(
                inputs
                    .quantity(EXPANSION)
                    .times(stated.minus(inputs.quantity(REFERENCE_TEMPERATURE))))
            .plus(compressibility.times(chamber.minus(inputs.quantity(REFERENCE_PRESSURE))))
            .minus(inputs.quantity(LIQUID_COMPRESSIBILITY).times(chamber.minus(surface)));
    // If the sphere truly floated in warmer liquid, the liquid is denser at the stated temperature.
    Uncertain toStated = expansion.times(temperature.minus(stated)).plus(1);
    return new Flotation(
        inputs.quantity(DENSITY).times(equation4).times(toStated),
        stated.value(),
        surface.value(),
        expansion,
        inputs.quantity(LIQUID_COMPRESSIBILITY),
        thermometer);
  }

  /** What the thermometer shows when the sphere floats. */
  private static Uncertain reading(Measurement measurement, Findings findings) {
    Inputs inputs = measurement.inputs();
    boolean windowed = inputs.has(RISING) || inputs.has(SINKING);
    boolean logged = measurement.has(LOGGED_HEIGHT) || measurement.has(LOGGED_TEMPERATURE);
    if (logged && inputs.flag(WINDOW_ONLY)) {
      SinkingLog.plotOnly(measurement, findings);
    } else if (logged) {
      SinkingLog log = new SinkingLog(measurement);
      log.addTo(findings);
      Estimate zero = log.zero();
      if (windowed && Math.abs(zero.value() - middle(inputs).value()) > width(inputs) / 2) {
        findings.warn(
            "outside-window",
            "The log, which gives the result, puts the flotation temperature outside the stated"
                + " window.");
      }
      return deviation(new Spread(zero.standard(), Distribution.T, zero.dof())).plus(zero.value());
    }
    if (!windowed) {
      throw new Refusal(
          "State \"risingTemperature\" and \"sinkingTemperature\", or give logged heights and"
              + " temperatures.");
    }
    double width = width(inputs);
    if (width > WIDE_WINDOW) {
      findings.warn(
          "wide-window",
          "The window of the flotation temperature is "
              + Rounded.inUnit(width, Shown.MILLIKELVIN, 4)
              + " wide. Narrow it for a smaller uncertainty.");
    }
    return middle(inputs).plus(deviation(Spread.within(Distribution.RECTANGULAR, width / 2)));
  }

  private static Uncertain middle(Inputs inputs) {
    return Uncertain.mean(List.of(inputs.quantity(RISING), inputs.quantity(SINKING)));
  }

  private static double width(Inputs inputs) {
    double width = inputs.quantity(SINKING).value() - inputs.quantity(RISING).value();
    if (width < 1e-9) {
      throw new Refusal(
          "\"sinkingTemperature\" must be above \"risingTemperature\": the sphere rises in the"
              + " cold, dense liquid and sinks in the warm one, so these do not bracket the"
              + " flotation temperature.");
    }
    return width;
  }

  private static Input deviation(Spread spread) {
    return new Input(
        FlotationBudget.DEVIATION, "Flotation temperature deviation", Shown.MILLIKELVIN, 0, spread);
  }
}
