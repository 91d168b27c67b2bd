package org.pascaline.methods.ultrasonic;

import static org.pascaline.methods.ultrasonic.Property.ADIABATIC_COMPRESSIBILITY;
import static org.pascaline.methods.ultrasonic.Property.DEBYE_TEMPERATURE;
import static org.pascaline.methods.ultrasonic.Property.DENSITY;
import static org.pascaline.methods.ultrasonic.Property.EXPANSION;
import static org.pascaline.methods.ultrasonic.Property.FREE_PATH_LENGTH;
import static org.pascaline.methods.ultrasonic.Property.HEAT_CAPACITY;
import static org.pascaline.methods.ultrasonic.Property.HEAT_CAPACITY_RATIO;
import static org.pascaline.methods.ultrasonic.Property.ISOTHERMAL_COMPRESSIBILITY;
import static org.pascaline.methods.ultrasonic.Property.NONLINEARITY;
import static org.pascaline.methods.ultrasonic.Property.SOUND_SPEED;
import static org.pascaline.methods.ultrasonic.Property.SURFACE_TENSION;
import static org.pascaline.methods.ultrasonic.Property.VAN_DER_WAALS_B;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pascaline.method.Findings;
import org.pascaline.method.Plot;
import org.pascaline.method.Table;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Rounded;

/** The tables, plots and doubts of a grid. */
final class GridReport {
  /** Of the value: a larger expanded uncertainty says that the data hardly support it. */
  private static final double POOR = 0.2;

  private final Grid grid;
  private final List<Point> points;
  private final List<Surface> surfaces;
  private final PropertyTable table;
  private final Findings findings;

  GridReport(Grid grid, List<Surface> surfaces, PropertyTable table, Findings findings) {
    this.grid = grid;
    this.points = grid.points();
    this.surfaces = surfaces;
    this.table = table;
    this.findings = findings;
  }

  /** A page is too narrow for all properties, so the certificate takes them in parts. */
  void tables() {
    table(
        "acoustic",
        "Speed of sound v, density ρ and compressibilities κ",
        true,
        SOUND_SPEED,
        DENSITY,
        ADIABATIC_COMPRESSIBILITY,
        ISOTHERMAL_COMPRESSIBILITY);
    table(
        "molecular",
        "Heat capacity ratio γ; free path Lf, van der Waals' b, surface tension σ and Debye"
            + " temperature θD, whose empirical relations are taken as exact",
        true,
        HEAT_CAPACITY_RATIO,
        FREE_PATH_LENGTH,
        VAN_DER_WAALS_B,
        SURFACE_TENSION,
        DEBYE_TEMPERATURE);
    if (grid.checksTemperatureSlope()) {
      table(
          "thermal",
          "Expansion α, heat capacity cp and nonlinearity B/A",
          true,
          EXPANSION,
          HEAT_CAPACITY,
          NONLINEARITY);
    }
    table("properties", "All properties", false, Property.values());

    List<Table.Column> columns = place();
    for (Surface surface : surfaces) {
      Property property = surface.property;
      columns.add(Table.Column.of(property.key, property.label, property.unit, surface.measured()));
      columns.add(
          Table.Column.of(
              property.key + "Residual", "Residual", property.unit, surface.residuals()));
    }
    findings.table(
        new Table(
            "points",
            "Measured points",
            false,
            columns,
            points.stream().map(Point::name).toList()));
    coefficients();
  }

  void plots() {
    for (Surface surface : surfaces) {
      Property property = surface.property;
      plot(
          property.key,
          property.label + ", as measured",
          true,
          property,
          Plot.Style.POINTS,
          surface.measured(),
          new double[0]);
    }
    for (Property property : EnumSet.range(ADIABATIC_COMPRESSIBILITY, NONLINEARITY)) {
      if (Arrays.stream(table.values(property)).anyMatch(Double::isFinite)) {
        plot(
            property.key,
            property.label,
            !property.needsTemperatureSlope(),
            property,
            Plot.Style.LINE,
            table.values(property),
            table.expanded(property));
      }
    }
    for (Surface surface : surfaces) {
      Property property = surface.property;
      plot(
          property.key + "Residuals",
          property.label
              + ": residuals, s = "
              + Rounded.inUnit(surface.scatter(), property.unit, 2),
          false,
          property,
          Plot.Style.POINTS,
          surface.residuals(),
          new double[0]);
    }
  }

  void doubts() {
    if (!grid.checksTemperatureSlope()) {
      findings.warn(
          "poorly-supported",
          "Four isotherms cannot check a slope in temperature. Thermal expansion, heat capacity and"
              + " B/A rest on it: they are indicative only, and are not certified.");
    }
    for (Property property : Property.values()) {
      double[] values = table.values(property);
      double[] expanded = table.expanded(property);
      long poor =
          IntStream.range(0, values.length)
              .filter(i -> !(expanded[i] <= POOR * Math.abs(values[i])))
              .count();
      if (poor > 0) {
        findings.warn(
            "poorly-supported",
            property.label
                + ": at "
                + poor
                + " of "
                + values.length
                + " points the data give no value, or one"
                + " that is uncertain by more than "
                + Math.round(100 * POOR)
                + " %.");
      }
    }
    double[] ratios = table.values(HEAT_CAPACITY_RATIO);
    double[] doubts = table.expanded(HEAT_CAPACITY_RATIO);
    IntStream.range(0, ratios.length)
        .filter(i -> ratios[i] + doubts[i] < 1)
        .mapToObj(points::get)
        .findFirst()
        .ifPresent(
            point ->
                findings.warn(
                    "inconsistent",
                    "The heat capacity ratio is below 1, first at "
                        + Shown.state(point.p(), point.t())
                        + ", which no liquid allows. The densities rise too slowly for these speeds"
                        + " of sound."));
  }

  private void table(String name, String title, boolean certified, Property... properties) {
    List<Table.Column> columns = place();
    for (Property property : properties) {
      Table.Column column =
          Table.Column.of(property.key, property.symbol, property.unit, table.values(property));
      columns.add(column);
      columns.add(column.expanded(table.expanded(property)));
    }
    findings.table(new Table(name, title, certified, columns));
  }

  private List<Table.Column> place() {
    return new ArrayList<>(
        List.of(
            Table.Column.of(
                "pressure", "p", Shown.MEGAPASCAL, points.stream().mapToDouble(Point::p).toArray()),
            Table.Column.of(
                "temperature",
                "t",
                Shown.CELSIUS,
                points.stream().mapToDouble(Point::t).toArray())));
  }

  private void coefficients() {
    List<Table.Column> columns = new ArrayList<>();
    for (Surface surface : surfaces) {
      Property property = surface.property;
      List<Estimate> estimates =
          surface.coefficients().stream().limit(Grid.COEFFICIENTS).map(Estimate::of).toList();
      Table.Column column =
          Table.Column.of(
              property.key,
              property.label,
              property.unit,
              estimates.stream().mapToDouble(Estimate::value).toArray());
      columns.add(column);
      columns.add(column.expanded(estimates.stream().mapToDouble(Estimate::expanded).toArray()));
    }
    findings.table(
        new Table(
            "coefficients",
            "Cubic surfaces, with x (pressure) and y (temperature) from −1 to 1 over "
                + grid.range(),
            false,
            columns,
            List.of("1", "x", "y", "x²", "xy", "y²", "x³", "x²y", "xy²", "y³")));
  }

  private void plot(
      String name,
      String title,
      boolean certified,
      Property property,
      Plot.Style style,
      double[] y,
      double[] band) {
    List<Plot.Series> series = new ArrayList<>();
    int from = 0;
    for (List<Point> isotherm : grid.isotherms()) {
      int to = from + isotherm.size();
      series.add(
          new Plot.Series(
              Rounded.inUnit(
                  Math.rint(10 * Shown.CELSIUS.fromSi(Grid.temperature(isotherm))) / 10 + 273.15,
                  Shown.CELSIUS,
                  4),
              style,
              isotherm.stream().mapToDouble(Point::p).toArray(),
              Arrays.copyOfRange(y, from, to),
              band.length == 0 ? band : Arrays.copyOfRange(band, from, to)));
      from = to;
    }
    findings.plot(
        new Plot(
            name,
            title,
            certified,
            Plot.Axis.linear("Pressure", Shown.MEGAPASCAL),
            Plot.Axis.linear(property.symbol, property.unit),
            series,
            List.of()));
  }
}
