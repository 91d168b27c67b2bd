package org.pascaline.methods.ultrasonic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Liquid;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.method.Parameter;
import org.pascaline.method.Procedure;
import org.pascaline.method.RunData;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;

/** The method {@code liquid-properties}. */
public final class LiquidProperties implements Method {
  private static final Set<Property> HEADLINES =
      Set.of(Property.SOUND_SPEED, Property.DENSITY, Property.ADIABATIC_COMPRESSIBILITY);

  @Override
  public String name() {
    return "liquid-properties";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public String title() {
    return "Liquid properties";
  }

  @Override
  public String description() {
    return "The speed of sound and the density of the liquid were measured along isotherms, and"
        + " each was fitted with a cubic surface in absolute pressure and temperature. The"
        + " tables give those surfaces at the measured points, and the properties that"
        + " follow from them, after Kiełczyński et al. (2015). They hold within the measured"
        + " range only.";
  }

  @Override
  public List<Parameter> parameters() {
    return Declarations.OF_GRID;
  }

  @Override
  public List<DataRole> dataRoles() {
    return Points.roles();
  }

  @Override
  public List<Output> outputs() {
    return Arrays.stream(Property.values()).map(p -> new Output(p.key, p.label, p.unit)).toList();
  }

  @Override
  public String measurementName() {
    return "point";
  }

  @Override
  public Optional<Procedure> procedure() {
    return Optional.of(new GridProcedure());
  }

  @Override
  public Findings evaluate(RunData run) {
    Findings findings = new Findings();
    Grid grid = Grid.of(Points.of(run, findings));
    Surface speed = new Surface(grid, Property.SOUND_SPEED, Point::soundSpeed, findings);
    Surface density = new Surface(grid, Property.DENSITY, Point::density, findings);
    PropertyTable table = new PropertyTable(grid, speed, density, molarMass(run));

    // The budgets are shown for one point, in the middle of the grid.
    List<Point> isotherm = grid.isotherms().get((grid.isotherms().size() - 1) / 2);
    Point middle = isotherm.get((isotherm.size() - 1) / 2);
    State state = table.stateAt(middle);
    for (Property property : Property.values()) {
      String label = property.label + " at " + Shown.state(middle.p(), middle.t());
      if (HEADLINES.contains(property)) {
        findings.headline(property.key, label, property.unit, property.of(state));
      } else if (property.existsAt(state)
          && (grid.checksTemperatureSlope() || !property.needsTemperatureSlope())) {
        findings.quantity(property.key, label, property.unit, property.of(state));
      }
    }
    warnIfExact(middle.soundSpeed(), "speeds of sound", Declarations.SOUND_SPEED_SCALE, findings);
    warnIfExact(middle.density(), "densities", Declarations.DENSITY_SCALE, findings);

    GridReport report = new GridReport(grid, List.of(speed, density), table, findings);
    report.tables();
    report.plots();
    report.doubts();
    findings.offer(
        Liquid.KIND,
        new Liquid(title(), grid.range(), speed.coefficients(), density.coefficients()).content());
    return findings;
  }

  private static Uncertain molarMass(RunData run) {
    List<Input> masses =
        run.measurements().stream().map(m -> m.inputs().quantity(Declarations.MOLAR_MASS)).toList();
    if (masses.stream().mapToDouble(Input::value).distinct().count() > 1) {
      throw new Refusal("The points differ in \"molarMass\", but a grid is of one liquid.");
    }
    return masses.get(0);
  }

  private static void warnIfExact(
      Uncertain value, String what, Parameter scale, Findings findings) {
    if (value.standard() == 0) {
      findings.warn(
          "unstated-uncertainty",
          "The "
              + what
              + " state no shared uncertainty, so the budgets hold only their scatter. Give \""
              + scale.name()
              + "\".");
    }
  }
}
