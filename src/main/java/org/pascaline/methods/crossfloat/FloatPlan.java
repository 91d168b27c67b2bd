package org.pascaline.methods.crossfloat;

import static org.pascaline.method.Kind.Scalar.setting;

import java.util.Collections;
import java.util.List;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.MassSet;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** What a plan asks of the bench, and the loads that follow from it. */
final class FloatPlan {
  static final Parameter PRESSURES =
      planned(
          "pressures",
          "Pressures",
          new Kind.Scalars(setting("MPa", 0.01, 1000), 3, 100),
          "One equilibrium at each, in this order.");
  static final Parameter NOMINAL_AREA =
      planned(
          "testNominalArea",
          "Nominal area of the test balance",
          setting("mm2", 0.1, 10_000),
          "It gives the first load, and enters no result.");
  static final Parameter SMALLEST_TRIM =
      planned(
              "smallestTrim",
              "Smallest trim mass",
              setting("mg", 0.1, 10_000),
              "Trims are multiples of it.")
          .byDefault("{\"value\": 10, \"unit\": \"mg\"}")
          .advanced();
  static final Parameter FALL_TIME =
      planned(
              "fallTime",
              "Time for one fall rate",
              setting("s", 10, 600),
              "The position is read once a second.")
          .byDefault("{\"value\": 30, \"unit\": \"s\"}")
          .advanced();
  static final List<Parameter> PARAMETERS =
      List.of(PRESSURES, NOMINAL_AREA, SMALLEST_TRIM, FALL_TIME);

  // Loads are only proposed with these, and then measured.
  private static final double USUAL_AIR = 1.2;
  private static final double USUAL_TEMPERATURE = 293.15;

  /** The pieces of the test balance stay this part short, which leaves room for a trim. */
  private static final double ROOM_FOR_TRIM = 2e-3;

  final Inputs inputs;
  final List<Double> pressures;
  private final BalanceCalibration known;
  private final Balance reference;
  private final Balance test;

  /** Refuses a plan whose loads the mass sets cannot make. */
  FloatPlan(Inputs inputs) {
    this.inputs = inputs;
    pressures = inputs.quantities(PRESSURES).stream().map(Input::value).toList();
    known = Side.calibration(inputs);
    Uncertain air = Uncertain.exact(USUAL_AIR);
    inputs.stored(Declarations.REFERENCE_SET, MassSet.KIND);
    reference = Side.REFERENCE.balance(inputs, air);
    test = Side.TEST.balance(inputs, air);
    AreaLine.requireSpread(Collections.min(pressures), Collections.max(pressures));
    for (double pressure : pressures) {
      try {
        known.requireCovers(pressure);

        testPieces(testMass(referencePieces(pressure), nominalArea()));
      } catch (Refusal refusal) {
        throw refusal.at("At " + Rounded.inUnit(pressure, Unit.of("MPa"), 6));
      }
    }
  }

  private static Parameter planned(String name, String label, Kind kind, String help) {
    return new Parameter(name, label, kind, help).from(Parameter.Origin.PLANNED);
  }

  double nominalArea() {
    return inputs.quantity(NOMINAL_AREA).value();
  }

  MassSet.Loading referencePieces(double pressure) {
    return Side.REFERENCE
        .masses(inputs)
        .orElseThrow()
        .loadFor(
            reference.kilogramsFor(
                pressure, known.area().value(), known.distortion().value(), USUAL_TEMPERATURE));
  }

  /** None where the test balance has no mass set, and its whole load is typed. */
  MassSet.Loading testPieces(double kilograms) {
    return Side.TEST
        .masses(inputs)
        .map(set -> set.loadFor(kilograms * (1 - ROOM_FOR_TRIM)))
        .orElse(MassSet.Loading.NONE);
  }

  /** What a test balance of that area needs against the reference's load. */
  double testMass(MassSet.Loading against, double area) {
    return test.kilogramsFor(pressureAtTest(against).value(), area, 0, USUAL_TEMPERATURE);
  }

  /** The area that an equilibrium suggests. */
  double area(MassSet.Loading against, double kilograms) {
    return nominalArea() * kilograms / testMass(against, nominalArea());
  }

  Uncertain pressureAtTest(MassSet.Loading against) {
    Load load = new Load(against.kilograms(), Uncertain.exact(USUAL_TEMPERATURE));
    return Equilibrium.atTestLevel(
        inputs,
        reference.pressure(load, known.area(), known.distortion()),
        Uncertain.exact(USUAL_AIR),
        Uncertain.exact(1));
  }
}
