package org.pascaline.methods.manometer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.Acquisition;
import org.pascaline.method.DataRole;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.units.Unit;

/** Readings as the bench keeps them: in a CSV file, and as measured inputs. */
final class Sheet {
  static final String HEIGHT = "Height";
  static final String TEMPERATURE = "Temperature";

  /**
   * One moment.
   *
   * @param key what the first column holds, such as the time
   * @param height NaN where it was not read
   */
  record Row(double key, double height, Thermometers.Pair thermometers) {}

  private final String heading;
  private final List<Row> rows = new ArrayList<>();

  /** The heading is that of the first column, with its SI unit. */
  Sheet(String heading) {
    this.heading = heading;
  }

  void add(Row row) {
    rows.add(row);
  }

  List<Row> rows() {
    return rows;
  }

  /** States a reading, which is in SI, in the unit. */
  static void state(ObjectNode inputs, Parameter parameter, double value, Unit unit) {
    inputs.set(
        parameter.name(), StatedQuantity.json(tidy(value, unit).doubleValue(), unit.symbol()));
  }

  /** Keeps the rows as the data roles {@code height} and {@code temperature}. */
  void keep(Acquisition acquisition, ObjectNode inputs, String file) {
    StringBuilder csv =
        new StringBuilder(heading)
            .append(
                ",Height [mm],Temperature [°C],First thermometer [°C],Second thermometer [°C]\n");
    for (Row row : rows) {
      Thermometers.Pair pair = row.thermometers();
      csv.append(
              String.join(
                  ",",
                  cell(row.key(), Unit.ONE),
                  cell(row.height(), Shown.MILLIMETRE),
                  cell(pair.mean(), Shown.CELSIUS),
                  cell(pair.first(), Shown.CELSIUS),
                  cell(pair.second(), Shown.CELSIUS)))
          .append('\n');
    }
    ObjectNode data = Json.object();
    data.set("height", DataRole.column(file, HEIGHT));
    data.set("temperature", DataRole.column(file, TEMPERATURE));
    acquisition.keep(inputs, data, file, csv.toString().getBytes(UTF_8));
  }

  private static String cell(double value, Unit unit) {
    return Double.isNaN(value) ? "" : tidy(value, unit).stripTrailingZeros().toPlainString();
  }

  /** Eleven digits keep the reading and drop the dust of a conversion. */
  private static BigDecimal tidy(double value, Unit unit) {
    return new BigDecimal(unit.fromSi(value), new MathContext(11));
  }
}
