package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pascaline.formats.Fields;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.metrology.fluids.MoistAir;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * The air in the room during a run.
 *
 * @param temperature in kelvins
 * @param pressure in pascals
 * @param humidity relative, from 0 to 1
 */
public record Ambient(double temperature, double pressure, double humidity) {
  private static final Parameter TEMPERATURE =
      new Parameter(
          "temperature",
          "Room temperature",
          Kind.Scalar.setting("°C", -20, 60),
          "Of the air near the device.");
  private static final Parameter PRESSURE =
      new Parameter(
          "pressure",
          "Air pressure",
          Kind.Scalar.setting("hPa", 500, 1200),
          "As measured, not reduced to sea level.");
  private static final Parameter HUMIDITY =
      new Parameter(
          "humidity",
          "Relative humidity",
          Kind.Scalar.setting("%", 0, 100),
          "With the other two, it gives the air's density.");

  /** The fields of {@code ambient} in {@code run.json}. */
  public static final List<Parameter> PARAMETERS = List.of(TEMPERATURE, PRESSURE, HUMIDITY);

  /** Reads and checks the form that {@link #json} writes. */
  public static Ambient read(JsonNode json) {
    Fields fields = Fields.of(json, "ambient", PARAMETERS.stream().map(Parameter::name).toList());
    double[] values =
        PARAMETERS.stream()
            .mapToDouble(
                p ->
                    ((Kind.Scalar) p.kind())
                        .read(fields.get(p.name()), "", "", fields.placeOf(p.name()))
                        .value())
            .toArray();
    return new Ambient(values[0], values[1], values[2]);
  }

  /** As in {@code run.json}. */
  public ObjectNode json() {
    ObjectNode json = Json.object();
    values()
        .forEach(
            (parameter, value) -> {
              Unit unit = unitOf(parameter);
              json.set(
                  parameter.name(),
                  StatedQuantity.json(Math.rint(1e6 * unit.fromSi(value)) / 1e6, unit.symbol()));
            });
    return json;
  }

  /** "21.3 °C, 1002 hPa, 45 %". */
  @Override
  public String toString() {
    return values().entrySet().stream()
        .map(entry -> Rounded.inUnit(entry.getValue(), unitOf(entry.getKey()), 7))
        .collect(Collectors.joining(", "));
  }

  /** Adds the table {@code ambient}, and a warning where CIPM-2007 does not hold. */
  void addTo(Findings findings) {
    List<Table.Column> columns = new ArrayList<>();
    values()
        .forEach(
            (p, value) ->
                columns.add(Table.Column.of(p.name(), p.label(), unitOf(p), new double[] {value})));
    double density =
        MoistAir.density(
                Uncertain.exact(pressure), Uncertain.exact(temperature), Uncertain.exact(humidity))
            .value();
    // Room instruments support no further digit.
    columns.add(
        Table.Column.of(
            "airDensity",
            "Air density",
            Unit.of("kg/m3"),
            new double[] {Math.rint(1e4 * density) / 1e4}));
    findings.table(
        new Table(
            "ambient", "Ambient conditions, with the air density by CIPM-2007", true, columns));
    if (!MoistAir.holdsAt(pressure, temperature)) {
      findings.warn(
          "ambient-range",
          "The room, at "
              + this
              + ", was outside the range of CIPM-2007: 15 to 27 °C and 600 to 1100 hPa.");
    }
  }

  private Map<Parameter, Double> values() {
    Map<Parameter, Double> values = new LinkedHashMap<>();
    values.put(TEMPERATURE, temperature);
    values.put(PRESSURE, pressure);
    values.put(HUMIDITY, humidity);
    return values;
  }

  private static Unit unitOf(Parameter parameter) {
    return ((Kind.Scalar) parameter.kind()).unit();
  }
}
