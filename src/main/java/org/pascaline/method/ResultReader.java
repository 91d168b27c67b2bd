package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pascaline.formats.Json;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.BudgetLine;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.MonteCarloSummary;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.units.Unit;

/** Reads back what {@link ResultJson} wrote, in this release or any earlier one. */
public final class ResultReader {
  private ResultReader() {}

  public static Result read(byte[] bytes) {
    JsonNode json = Json.parse(bytes);
    return new Result(
        text(json, "method"),
        json.path("methodVersion").asInt(),
        named(json.path("quantities"), ResultReader::quantity),
        named(json.path("tables"), ResultReader::table),
        named(json.path("plots"), ResultReader::plot),
        each(json.path("warnings"), w -> new Warning(text(w, "code"), text(w, "message"))),
        each(
            json.path("offers"),
            o -> new Offer(text(o, "type"), text(o, "noun"), o.path("content"))));
  }

  private static Quantity quantity(String name, JsonNode json) {
    Estimate estimate =
        new Estimate(
            number(json.path("value")),
            number(json.path("standard")),
            dof(json),
            number(json.path("coverage")),
            number(json.path("k")),
            each(json.path("budget"), ResultReader::line),
            json.path("correlationShare").asDouble());
    return new Quantity(
        name,
        text(json, "label"),
        unit(json),
        json.path("headline").asBoolean(),
        estimate,
        json.has("monteCarlo") ? monteCarlo(json.path("monteCarlo")) : null);
  }

  private static MonteCarloSummary monteCarlo(JsonNode json) {
    JsonNode histogram = json.path("histogram");
    return new MonteCarloSummary(
        json.path("trials").asInt(),
        json.path("seed").asLong(),
        number(json.path("coverage")),
        number(json.path("mean")),
        number(json.path("standard")),
        number(json.path("low")),
        number(json.path("high")),
        number(json.path("shortestLow")),
        number(json.path("shortestHigh")),
        number(json.path("tolerance")),
        number(json.path("dLow")),
        number(json.path("dHigh")),
        number(json.path("noise")),
        json.path("validated").asBoolean(),
        json.path("stable").asBoolean(),
        new MonteCarloSummary.Histogram(
            histogram.path("from").asDouble(),
            histogram.path("to").asDouble(),
            each(histogram.path("counts"), JsonNode::asInt)));
  }

  private static BudgetLine line(JsonNode json) {
    return new BudgetLine(
        text(json, "input"),
        text(json, "label"),
        unit(json),
        number(json.path("value")),
        new Spread(
            number(json.path("standard")),
            Distribution.named(text(json, "distribution")),
            dof(json),
            json.path("shape").asDouble()),
        number(json.path("sensitivity")));
  }

  private static Table table(String name, JsonNode json) {
    List<Table.Column> columns = new ArrayList<>();
    for (JsonNode column : json.path("columns")) {
      int index = columns.size();
      double[] values =
          json.path("rows").valueStream().mapToDouble(row -> number(row.path(index))).toArray();
      columns.add(
          new Table.Column(
              text(column, "name"),
              text(column, "label"),
              unit(column),
              values,
              column.path("uncertaintyOf").textValue(),
              column.path("roundedLike").textValue(),
              column.has("places") ? column.path("places").asInt() : null));
    }
    return new Table(
        name,
        text(json, "title"),
        json.path("certified").asBoolean(),
        columns,
        each(json.path("rowLabels"), JsonNode::asText));
  }

  private static Plot plot(String name, JsonNode json) {
    return new Plot(
        name,
        text(json, "title"),
        json.path("certified").asBoolean(),
        axis(json.path("x")),
        axis(json.path("y")),
        each(json.path("series"), ResultReader::series),
        each(json.path("markers"), m -> new Plot.Marker(number(m.path("x")), text(m, "label"))));
  }

  private static Plot.Axis axis(JsonNode json) {
    return new Plot.Axis(text(json, "label"), unit(json), json.path("logarithmic").asBoolean());
  }

  private static Plot.Series series(JsonNode json) {
    return new Plot.Series(
        text(json, "label"),
        Plot.Style.valueOf(text(json, "style").toUpperCase(Locale.ROOT)),
        numbers(json.path("x")),
        numbers(json.path("y")),
        numbers(json.path("expanded")));
  }

  private static Unit unit(JsonNode json) {
    Unit unit = Unit.of(text(json, "displayUnit"));
    return json.path("difference").asBoolean() ? unit.difference() : unit;
  }

  private static double dof(JsonNode json) {
    return json.path("dof").asDouble(Double.POSITIVE_INFINITY);
  }

  private static double number(JsonNode json) {
    return json.asDouble(Double.NaN);
  }

  private static double[] numbers(JsonNode json) {
    return json.valueStream().mapToDouble(ResultReader::number).toArray();
  }

  private static String text(JsonNode json, String field) {
    return json.path(field).asText();
  }

  private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
    return array.valueStream().map(reader).toList();
  }

  private static <T> List<T> named(JsonNode object, BiFunction<String, JsonNode, T> reader) {
    return object.propertyStream().map(e -> reader.apply(e.getKey(), e.getValue())).toList();
  }
}
