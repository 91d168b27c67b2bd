package org.pascaline.method;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.pascaline.formats.Json;
import org.pascaline.metrology.uncertainty.BudgetLine;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.MonteCarloSummary;
import org.pascaline.metrology.units.Unit;

/** Writes a {@link Result} as the JSON of the command line, the API and the database. */
public final class ResultJson {
  private final JsonGenerator json;

  private ResultJson(JsonGenerator json) {
    this.json = json;
  }

  /** Writes the result in SI units, and leaves the stream open. */
  public static void write(Result result, boolean withPlots, OutputStream out) {
    try (JsonGenerator json = Json.generator(out)) {
      new ResultJson(json).result(result, withPlots);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] bytes(Result result, boolean withPlots) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(result, withPlots, out);
    return out.toByteArray();
  }

  private void result(Result result, boolean withPlots) throws IOException {
    json.writeStartObject();
    json.writeStringField("method", result.method());
    json.writeNumberField("methodVersion", result.methodVersion());
    json.writeObjectFieldStart("quantities");
    for (Quantity quantity : result.quantities()) {
      quantity(quantity, withPlots);
    }
    json.writeEndObject();
    json.writeObjectFieldStart("tables");
    for (Table table : result.tables()) {
      table(table);
    }
    json.writeEndObject();
    if (withPlots) {
      json.writeObjectFieldStart("plots");
      for (Plot plot : result.plots()) {
        plot(plot);
      }
      json.writeEndObject();
    }
    json.writePOJOField("warnings", result.warnings());
    if (!result.offers().isEmpty()) {
      json.writePOJOField("offers", result.offers());
    }
    json.writeEndObject();
  }

  private void quantity(Quantity quantity, boolean withPlots) throws IOException {
    Estimate estimate = quantity.estimate();
    json.writeObjectFieldStart(quantity.name());
    json.writeStringField("label", quantity.label());
    json.writeBooleanField("headline", quantity.headline());
    number("value", estimate.value());
    unit(quantity.unit());
    number("standard", estimate.standard());
    number("dof", estimate.dof());
    number("coverage", estimate.coverage());
    number("k", estimate.k());
    number("expanded", estimate.expanded());
    if (estimate.correlationShare() != 0) {
      number("correlationShare", estimate.correlationShare());
    }
    json.writeArrayFieldStart("budget");
    for (BudgetLine line : estimate.budget()) {
      json.writeStartObject();
      json.writeStringField("input", line.input());
      json.writeStringField("label", line.label());
      number("value", line.value());
      unit(line.unit());
      number("standard", line.spread().standard());
      json.writeStringField("distribution", line.spread().distribution().word());
      if (line.spread().distribution().hasShape()) {
        number("shape", line.spread().shape());
      }
      number("dof", line.spread().dof());
      number("sensitivity", line.sensitivity());
      number("contribution", line.contribution());
      json.writeEndObject();
    }
    json.writeEndArray();
    MonteCarloSummary summary = quantity.monteCarlo();
    if (summary != null) {
      monteCarlo(summary, withPlots);
    }
    json.writeEndObject();
  }

  private void monteCarlo(MonteCarloSummary summary, boolean withPlots) throws IOException {
    json.writeObjectFieldStart("monteCarlo");
    json.writeNumberField("trials", summary.trials());
    json.writeNumberField("seed", summary.seed());
    number("coverage", summary.coverage());
    number("mean", summary.mean());
    number("standard", summary.standard());
    number("low", summary.low());
    number("high", summary.high());
    number("shortestLow", summary.shortestLow());
    number("shortestHigh", summary.shortestHigh());
    number("tolerance", summary.tolerance());
    number("dLow", summary.dLow());
    number("dHigh", summary.dHigh());
    number("noise", summary.noise());
    json.writeBooleanField("validated", summary.validated());
    json.writeBooleanField("stable", summary.stable());
    if (withPlots) {
      json.writePOJOField("histogram", summary.histogram());
    }
    json.writeEndObject();
  }

  private void table(Table table) throws IOException {
    json.writeObjectFieldStart(table.name());
    json.writeStringField("title", table.title());
    json.writeBooleanField("certified", table.certified());
    json.writeArrayFieldStart("columns");
    for (Table.Column column : table.columns()) {
      json.writeStartObject();
      json.writeStringField("name", column.name());
      json.writeStringField("label", column.label());
      unit(column.unit());
      if (column.roundedLike() != null) {
        json.writeStringField("roundedLike", column.roundedLike());
      }
      if (column.places() != null) {
        json.writeNumberField("places", column.places());
      }
      if (column.uncertaintyOf() != null) {
        json.writeStringField("uncertaintyOf", column.uncertaintyOf());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    if (!table.rowLabels().isEmpty()) {
      json.writePOJOField("rowLabels", table.rowLabels());
    }
    json.writeArrayFieldStart("rows");
    for (int row = 0; row < table.rows(); row++) {
      json.writeStartArray();
      for (Table.Column column : table.columns()) {
        number(column.values()[row]);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void plot(Plot plot) throws IOException {
    json.writeObjectFieldStart(plot.name());
    json.writeStringField("title", plot.title());
    json.writeBooleanField("certified", plot.certified());
    axis("x", plot.x());
    axis("y", plot.y());
    json.writeArrayFieldStart("series");
    for (Plot.Series series : plot.series()) {
      json.writeStartObject();
      json.writeStringField("label", series.label());
      json.writeStringField("style", series.style().name().toLowerCase(Locale.ROOT));
      numbers("x", series.x());
      numbers("y", series.y());
      numbers("expanded", series.expanded());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writePOJOField("markers", plot.markers());
    json.writeEndObject();
  }

  private void axis(String name, Plot.Axis axis) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("label", axis.label());
    unit(axis.unit());
    json.writeBooleanField("logarithmic", axis.logarithmic());
    json.writeEndObject();
  }

  private void unit(Unit unit) throws IOException {
    json.writeStringField("unit", unit.coherent().symbol());
    json.writeStringField("displayUnit", unit.symbol());
    // The symbol alone does not say whether °C stands for a temperature or a difference.
    if (unit.offset() != Unit.of(unit.symbol()).offset()) {
      json.writeBooleanField("difference", true);
    }
  }

  private void numbers(String name, double[] values) throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values) {
      number(value);
    }
    json.writeEndArray();
  }

  private void number(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value);
  }

  /** JSON has no infinity and no NaN. */
  private void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(value);
    } else {
      json.writeNull();
    }
  }
}
