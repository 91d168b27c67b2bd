package org.pascaline.methods.balance;

import static org.pascaline.method.Kind.Scalar.measured;
import static org.pascaline.method.Kind.Scalar.setting;

import java.util.List;
import java.util.stream.Stream;
import org.pascaline.method.Inputs;
import org.pascaline.method.Kind;
import org.pascaline.method.Kind.Choice.Option;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Unit;

/** The inputs of {@code balance-model}, among them those that describe any assembly. */
final class Declarations {
  static final Unit MEGAPASCAL = Unit.of("MPa");
  static final Unit PER_MEGAPASCAL = Unit.of("ppm/MPa");
  static final Unit SQUARE_MILLIMETRE = Unit.of("mm²");

  static final Unit MICROMETRE = Unit.of("µm");
  static final Unit SPEED = Unit.of("µm/s");

  static final Parameter RADIUS =
      new Parameter("pistonRadius", "Piston radius", measured("mm", 0.2, 50), "Without load.");
  static final Parameter GAP =
      new Parameter(
          "gapWidth",
          "Gap width",
          measured("µm", 0.02, 20),
          "The bore's radius less the piston's, without load.");
  static final Parameter LENGTH =
      new Parameter(
          "engagementLength", "Engagement length", measured("mm", 2, 200), "Of the cylinder.");

  static final Parameter MODULUS =
      new Parameter("youngModulus", "Young's modulus", measured("GPa", 10, 1500), "Isotropic.");
  static final Parameter POISSON =
      new Parameter(
          "poissonRatio",
          "Poisson ratio",
          measured("1", 0, 0.45),
          "About 0.22 for tungsten carbide and 0.29 for steel.");
  static final Parameter OUTER_RADIUS =
      new Parameter(
          "outerRadius", "Outer radius", measured("mm", 0.2, 200), "The next layer starts here.");
  static final Parameter PISTON =
      new Parameter("piston", "Piston", new Kind.Group(List.of(MODULUS, POISSON)), "Its material.");
  static final Parameter LAYERS =
      new Parameter(
          "cylinderLayers",
          "Cylinder layer",
          new Kind.Groups(new Kind.Group(List.of(OUTER_RADIUS, MODULUS, POISSON)), 1, 4),
          "Bonded to each other, from the bore outwards.");

  static final Parameter JACKET_START =
      section("jacketStart", "Start of the jacket", "From the inlet; else at the inlet.");
  static final Parameter JACKET_END =
      section("jacketEnd", "End of the jacket", "From the inlet; else at the outlet.");
  static final Parameter SEAL_RADIUS =
      section(
          "sealRadius",
          "Radius of the inlet's seal",
          "The pressure acts on the cylinder's inlet face out to here; else that face is free.");

  static final Parameter HELD_FACE =
      new Parameter(
              "heldFace",
              "Held face",
              new Kind.Choice(
                  List.of(
                      new Option("outlet", "The outlet face"),
                      new Option("inlet", "The inlet face"),
                      new Option("both", "Both end faces"))),
              "Where the cylinder cannot move axially.")
          .byDefault("\"outlet\"")
          .advanced();

  static final Parameter POSITION =
      new Parameter("position", "Position", setting("mm", 0, 200), "From the inlet.");
  static final Parameter PISTON_DEVIATION = deviation("piston", "Piston");
  static final Parameter BORE_DEVIATION = deviation("bore", "Bore");
  static final Parameter PROFILE =
      new Parameter(
              "profile",
              "Measured profile",
              new Kind.Groups(
                  new Kind.Group(List.of(POSITION, PISTON_DEVIATION, BORE_DEVIATION)), 2, 100),
              "From the inlet to the outlet. Without it the gap is constant.")
          .optional()
          .advanced();

  static final Parameter FLUID =
      new Parameter(
              "fluid",
              "Fluid",
              new Kind.Choice(
                  List.of(
                      new Option("sebacate", "Sebacate at 20 °C"),
                      new Option("table", "From a table"))),
              "Sebacate's data end at 500 MPa.")
          .suggesting("\"sebacate\"");
  static final Parameter FLUID_PRESSURE =
      new Parameter("pressure", "Pressure", setting("MPa", 0, 2000), "Gauge pressure.");
  static final Parameter DENSITY =
      new Parameter("density", "Density", setting("kg/m³", 300, 3000), "At that pressure.");
  static final Parameter VISCOSITY =
      new Parameter("viscosity", "Viscosity", setting("Pa s", 1e-5, 1e7), "Dynamic viscosity.");
  static final Parameter FLUID_TABLE =
      new Parameter(
              "fluidTable",
              "Fluid's table",
              new Kind.Groups(new Kind.Group(List.of(FLUID_PRESSURE, DENSITY, VISCOSITY)), 2, 200),
              "At rising pressures, from zero.")
          .optional()
          .advanced();

  static final Parameter PRESSURES =
      new Parameter(
          "pressures",
          "Pressures",
          new Kind.Scalars(setting("MPa", 0.01, 1000), 1, 12),
          "Gauge pressures below the piston.");
  static final Parameter JACKET_RATIOS =
      new Parameter(
              "jacketRatios",
              "Jacket ratios",
              new Kind.Scalars(setting("1", 0, 1), 1, 6),
              "Jacket pressure over pressure; 0 is free deformation.")
          .byDefault("[0]");

  static final List<Parameter> ASSEMBLY =
      List.of(
          RADIUS,
          GAP,
          LENGTH,
          PISTON,
          LAYERS,
          JACKET_START,
          JACKET_END,
          SEAL_RADIUS,
          HELD_FACE,
          PROFILE,
          FLUID,
          FLUID_TABLE);

  static final List<Parameter> PARAMETERS =
      Stream.concat(ASSEMBLY.stream(), Stream.of(PRESSURES, JACKET_RATIOS)).toList();

  private Declarations() {}

  private static Parameter section(String name, String label, String help) {
    return new Parameter(name, label, setting("mm", 0, 200), help).optional().advanced();
  }

  private static Parameter deviation(String name, String label) {
    return new Parameter(
        name, label, setting("µm", -20, 20), "The radius here, less the stated one.");
  }

  static double[] column(List<Inputs> rows, Parameter column) {
    return rows.stream().mapToDouble(row -> row.quantity(column).value()).toArray();
  }

  /** A column that must rise from row to row. */
  static double[] rising(List<Inputs> rows, Parameter column, Parameter table) {
    double[] values = column(rows, column);
    for (int i = 1; i < values.length; i++) {
      if (values[i] <= values[i - 1]) {
        throw new Refusal("The " + column.name() + " must rise from row to row.")
            .at(table.name() + "[" + i + "]");
      }
    }
    return values;
  }
}
