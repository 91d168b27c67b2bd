package org.pascaline.methods.manometer;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.PressureSource;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * The manometer as the source of a known pressure in another method, which declares {@code
 * pressureMode} and {@code gravity} itself.
 */
public final class ReferenceManometer {
  /** The end of its range, in pascals. */
  public static final double RANGE = 2000;

  /** A form always states a flag, and every plan would then name the manometer. */
  private static final Parameter SAME_THERMOMETER =
      new Parameter(
          ManometerInputs.SAME_THERMOMETER.name(),
          ManometerInputs.SAME_THERMOMETER.label(),
          new Kind.Choice(
              List.of(new Kind.Choice.Option("no", "No"), new Kind.Choice.Option("yes", "Yes"))),
          ManometerInputs.SAME_THERMOMETER.help());

  /** The inputs that a method declares to take the manometer as its reference. */
  public static final List<Parameter> PARAMETERS =
      Stream.of(
              ManometerInputs.BEFORE,
              ManometerInputs.AFTER,
              ManometerInputs.GAS_DENSITY,
              ManometerInputs.AMBIENT,
              ManometerInputs.RESIDUAL,
              ManometerInputs.HEIGHT_ERROR,
              ManometerInputs.HEIGHT_SCALE,
              SAME_THERMOMETER,
              ManometerInputs.THERMOMETER,
              ManometerInputs.COLUMN_DEVIATION,
              ManometerInputs.INTERFEROMETER_ERROR)
          .map(ReferenceManometer::part)
          .toList();

  /** Reads the difference of height. */
  public static final InstrumentRole<Meter> INTERFEROMETER =
      new InstrumentRole<>(
          "interferometer",
          "Interferometer",
          Meter.class,
          ManometerInputs.INTERFEROMETER_ERROR,
          false);

  private final Inputs plan;

  private ReferenceManometer(Inputs plan) {
    this.plan = plan;
  }

  /** A pressure for each height and temperature as they were read, in SI. */
  public interface Model {
    Uncertain pressure(double height, double kelvins);
  }

  /** Refuses a plan that lacks what must be known before the series. */
  public static ReferenceManometer of(Inputs plan) {
    plan.stored(ManometerInputs.BEFORE, Flotation.KIND);
    LiquidColumn.checkMode(
        plan,
        List.of(ManometerInputs.GAS_DENSITY, ManometerInputs.AMBIENT, ManometerInputs.RESIDUAL));
    return new ReferenceManometer(plan);
  }

  /**
   * Whether the plan accounts for the thermometer itself, so that its calibration is not needed.
   */
  public static boolean statesThermometer(Inputs plan) {
    return hasSameThermometer(plan) || plan.has(ManometerInputs.THERMOMETER);
  }

  private static boolean hasSameThermometer(Inputs plan) {
    return plan.has(SAME_THERMOMETER) && plan.choice(SAME_THERMOMETER).equals("yes");
  }

  /** Refuses a meter that reads no length. */
  public static void requireLength(InstrumentRole<Meter> role, Meter meter) {
    if (!meter.unit().dimension().equals(Shown.MILLIMETRE.dimension())) {
      throw new Refusal("It reads in " + meter.unit().symbol() + ", but must read a length.")
          .at(role.label());
    }
  }

  /** Refuses a controller in absolute mode, whose vent would blow the liquid out of the tube. */
  public static void requireNoController(boolean absolute, Optional<PressureSource> source) {
    if (absolute && source.isPresent()) {
      throw new Refusal(
          "In absolute mode, a source that vents would blow the liquid into the evacuated"
              + " column. Leave the pressure source empty, and set the pressures by hand.");
    }
  }

  /** Reads the zero of an interferometer, which counts from anywhere, with the columns level. */
  public static double zero(boolean absolute, Attendant operator, DoubleSupplier height) {
    if (absolute) {
      operator.carryOut("Evacuate both columns, and connect them.");
    }
    double zero = height.getAsDouble();
    if (absolute) {
      operator.carryOut("Separate the columns.");
    }
    return zero;
  }

  /** What somebody who vents it by hand is told. */
  public static void vent(Attendant operator) {
    operator.carryOut(
        "Shut off the supply. If the reference column is evacuated, connect the two columns. Then"
            + " vent.");
  }

  /** Good enough to steer by, without the density after. The temperature may be NaN. */
  public double roughPressure(double height, double kelvins) {
    return LiquidColumn.roughPressure(plan, height, kelvins);
  }

  /**
   * With the whole budget; refuses a plan that still lacks the density after.
   *
   * @param thermometer the input that the register fills with the thermometer's calibration
   * @param findings takes its warnings
   */
  public Model model(Parameter thermometer, Findings findings) {
    LiquidColumn column =
        new LiquidColumn(plan, List.of(thermometer), hasSameThermometer(plan), findings);
    return (height, kelvins) -> column.at(height, kelvins).pressure();
  }

  private static Parameter part(Parameter own) {
    Parameter part =
        new Parameter(
                own.name(),
                "Reference manometer: " + own.label().toLowerCase(Locale.ROOT),
                own.kind(),
                own.help())
            .optional()
            .advanced();
    return own.origin() == Parameter.Origin.STANDARD ? part.from(own.origin()) : part;
  }
}
