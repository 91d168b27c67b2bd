package org.pascaline.methods.crossfloat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.MassSet;
import org.pascaline.method.Parameter;
import org.pascaline.method.StoredKind;
import org.pascaline.metrology.uncertainty.Uncertain;

/** A calibrated pressure balance with its mass set, as the source of a known gauge pressure. */
public final class ReferenceBalance {
  /** What a cross-float offers. */
  public static final StoredKind<?> CALIBRATION = BalanceCalibration.KIND;

  private static final Parameter BALANCE =
      part("referenceBalance", "calibration", CALIBRATION, "A0, λ and α from its cross-float.");
  private static final Parameter MASSES = part("massSet", "mass set", MassSet.KIND, "Its weights.");
  private static final Parameter AIR = like(Declarations.AIR_DENSITY);
  private static final Parameter TENSION = like(Declarations.SURFACE_TENSION);

  /** The inputs that a method declares to take a balance as its reference. */
  public static final List<Parameter> PARAMETERS = List.of(BALANCE, MASSES, AIR, TENSION);

  private final BalanceCalibration calibration;
  private final MassSet masses;
  private final Balance balance;

  private ReferenceBalance(Inputs plan, Uncertain gravity) {
    calibration = plan.stored(BALANCE, BalanceCalibration.KIND);
    masses = plan.stored(MASSES, MassSet.KIND);
    balance =
        new Balance(
            masses::mass,
            Balance.weightOfAKilogram(gravity, plan.quantity(AIR), masses.density()),
            plan.quantity(TENSION),
            calibration.expansion());
  }

  /** Empty if the plan states none of the {@link #PARAMETERS}; refuses if it lacks some. */
  public static Optional<ReferenceBalance> of(Inputs plan, Uncertain gravity) {
    return PARAMETERS.stream().anyMatch(plan::has)
        ? Optional.of(new ReferenceBalance(plan, gravity))
        : Optional.empty();
  }

  /** The gauge pressure at its reference level; refuses one outside its calibration. */
  public Uncertain pressure(double kilograms, Uncertain kelvins) {
    Uncertain pressure =
        balance.pressure(
            new Load(kilograms, kelvins), calibration.area(), calibration.distortion());
    calibration.requireCovers(pressure.value());
    return pressure;
  }

  /** The pieces that come nearest to a pressure. */
  public MassSet.Loading loadFor(double pascals, double kelvins) {
    calibration.requireCovers(pascals);
    return masses.loadFor(
        balance.kilogramsFor(
            pascals, calibration.area().value(), calibration.distortion().value(), kelvins));
  }

  private static Parameter like(Parameter own) {
    return part(own.name(), own.label().toLowerCase(Locale.ROOT), own.kind(), own.help());
  }

  private static Parameter part(String name, String label, Kind kind, String help) {
    return new Parameter(name, "Reference balance: " + label, kind, help).optional().advanced();
  }
}
