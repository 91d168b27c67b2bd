package org.pascaline.methods.balance;

import static org.pascaline.methods.balance.JacketDeclarations.LOGGING_INTERVAL;
import static org.pascaline.methods.balance.JacketDeclarations.LOGGING_TIME;
import static org.pascaline.methods.balance.JacketDeclarations.MASS_SET;
import static org.pascaline.methods.balance.JacketDeclarations.PLANNED_PRESSURES;
import static org.pascaline.methods.balance.JacketDeclarations.PLANNED_RATIOS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pascaline.method.Inputs;
import org.pascaline.method.MassSet;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * The loads and jacket pressures of a plan.
 *
 * @param ratios from the highest down, so that trim masses are only ever added
 * @param samples of the position in each fall
 * @param interval between them, in seconds
 */
record Schedule(List<Stage> stages, List<Double> ratios, int samples, double interval) {
  private static final Unit KILOGRAM = Unit.of("kg");

  /** One load: the pressure that it is meant to give, its mass and, from a set, its pieces. */
  record Stage(double pressure, double kilograms, Optional<MassSet.Loading> pieces) {

    /** What to put on, after another stage or on a balance whose load is not known. */
    String loading(Optional<Stage> previous) {
      String mass = Rounded.inUnit(kilograms, KILOGRAM, 6);
      return pieces
          .map(
              wanted ->
                  previous
                          .flatMap(Stage::pieces)
                          .map(before -> wanted.changeFrom(before) + " ")
                          .orElse("")
                      + "The load must be "
                      + wanted.describe()
                      + ": "
                      + mass
                      + ".")
          .orElse("Load " + mass + " in all, with piston and carrier.");
    }
  }

  static Schedule of(Inputs plan) {
    double[] rising = values(plan, PLANNED_RATIOS).sorted().toArray();
    try {
      Isobar.requireEnough(rising);
    } catch (Refusal refusal) {
      throw refusal.at(PLANNED_RATIOS.name());
    }
    List<Double> ratios = Arrays.stream(rising).boxed().sorted(Comparator.reverseOrder()).toList();
    double[] pressures = values(plan, PLANNED_PRESSURES).sorted().toArray();
    for (int i = 1; i < pressures.length; i++) {
      if (pressures[i] < 1.05 * pressures[i - 1]) {
        throw new Refusal("Any two must differ by at least 5 %.").at(PLANNED_PRESSURES.name());
      }
    }
    double interval = plan.quantity(LOGGING_INTERVAL).value();
    int samples = 1 + (int) Math.round(plan.quantity(LOGGING_TIME).value() / interval);
    if (samples < Fall.FEWEST_SAMPLES) {
      throw new Refusal(
              "A fall needs " + Fall.FEWEST_SAMPLES + " readings. Log for longer, or more often.")
          .at(LOGGING_TIME.name());
    }
    return new Schedule(
        values(plan, PLANNED_PRESSURES)
            .mapToObj(pressure -> stage(plan, pressure, ratios.get(0)))
            .toList(),
        ratios,
        samples,
        interval);
  }

  private static Stage stage(Inputs plan, double pressure, double ratio) {
    double wanted = Cells.digits(new Weighing(plan).massFor(pressure, ratio * pressure), 4);
    if (!plan.has(MASS_SET)) {
      return new Stage(pressure, wanted, Optional.empty());
    }
    MassSet.Loading pieces = plan.stored(MASS_SET, MassSet.KIND).loadFor(wanted);
    return new Stage(pressure, pieces.kilograms(), Optional.of(pieces));
  }

  static DoubleStream setPoints(Inputs plan) {
    return values(plan, PLANNED_PRESSURES)
        .flatMap(pressure -> values(plan, PLANNED_RATIOS).map(ratio -> ratio * pressure));
  }

  private static DoubleStream values(Inputs plan, Parameter list) {
    return plan.quantities(list).stream().mapToDouble(Input::value);
  }
}
