package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.PISTON_TEMPERATURE;
import static org.pascaline.methods.gauge.Declarations.THERMOMETER_ERROR;

import java.util.List;
import java.util.stream.Stream;
import org.pascaline.method.Bench;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.MassSet;
import org.pascaline.method.Parameter;
import org.pascaline.methods.crossfloat.ReferenceBalance;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.formula.Model;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** A pressure balance as the reference. Its reading is the true mass of the load; 0 is vented. */
final class BalanceRig implements Rig {
  static final List<Parameter> PARAMETERS =
      Stream.concat(ReferenceBalance.PARAMETERS.stream(), Stream.of(PISTON_TEMPERATURE)).toList();

  /** Loads are chosen for this temperature, so that each series has the same ones. */
  private static final double ROOM = 293.15;

  private final Inputs inputs;
  private final ReferenceBalance balance;

  BalanceRig(Inputs inputs) {
    this.inputs = inputs;
    balance =
        ReferenceBalance.of(inputs, inputs.quantity(Declarations.GRAVITY))
            .orElseThrow(
                () -> new Refusal("\"pistonTemperatureError\" needs a \"referenceBalance\"."));
    if (!inputs.choice(Declarations.MODE).equals("gauge")) {
      throw new Refusal("The reference balance makes gauge pressures only.")
          .at("inputs.pressureMode");
    }
  }

  MassSet.Loading loadFor(double pressure) {
    return pressure == 0 ? MassSet.Loading.NONE : balance.loadFor(pressure, ROOM);
  }

  @Override
  public String name() {
    return "reference balance";
  }

  @Override
  public Unit unit() {
    return Unit.of("kg");
  }

  @Override
  public void check(Schedule schedule) {
    double previous = 0;
    for (int point = 1; point < schedule.points().size(); point++) {
      try {
        double pressure = roughPressure(loadFor(schedule.points().get(point)).kilograms(), ROOM);
        if (pressure <= previous) {
          throw new Refusal("The mass set has no load between this point and the one before.");
        }
        previous = pressure;
      } catch (Refusal refusal) {
        throw refusal.at("Point " + (point + 1));
      }
    }
  }

  @Override
  public void check(Bench bench) {
    if (bench.find(ComparisonProcedure.SOURCE).isPresent()) {
      throw new Refusal("A balance is brought to float by hand. Leave the pressure source empty.");
    }
  }

  @Override
  public List<?> marks(Schedule schedule) {
    return schedule.points().stream().map(this::loadFor).toList();
  }

  @Override
  public double roughPressure(double kilograms, double kelvins) {
    return kilograms == 0
        ? 0
        : balance
            .pressure(kilograms, Uncertain.exact(Double.isNaN(kelvins) ? ROOM : kelvins))
            .value();
  }

  @Override
  public Model model(Findings findings) {
    Uncertain stated =
        inputs.has(PISTON_TEMPERATURE) ? inputs.quantity(PISTON_TEMPERATURE) : Uncertain.exact(0);
    if (stated.standard() == 0 && !inputs.has(THERMOMETER_ERROR)) {
      findings.warn(
          "exact-thermometer",
          "The piston's temperature has no stated uncertainty, so the budgets lack it.");
    }
    return (kilograms, kelvins) ->
        balance.pressure(
            kilograms, inputs.corrected(Uncertain.exact(kelvins), THERMOMETER_ERROR).minus(stated));
  }
}
