package org.pascaline.methods.shocktube;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pascaline.methods.shocktube.Declarations.RESPONSE;
import static org.pascaline.methods.shocktube.Declarations.SIDE_WALL;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Digitizer.Trace;
import org.pascaline.method.Acquisition;
import org.pascaline.method.DataRole;
import org.pascaline.method.Plot;
import org.pascaline.metrology.units.Unit;

/** Keeps what one shot recorded, and shows it. */
record ShotRecord(Acquisition acquisition, int number) {
  private static final String SIDE_WALL_COLUMN = "Side wall";
  private static final String RESPONSE_COLUMN = "Transducer";

  void keep(ObjectNode inputs, Trace sideWall, Trace response) {
    String file = String.format(Locale.ROOT, "shot-%02d.csv", number);
    ObjectNode data = Json.object();
    data.set(SIDE_WALL.name(), DataRole.column(file, SIDE_WALL_COLUMN));
    data.set(RESPONSE.name(), DataRole.column(file, RESPONSE_COLUMN));
    acquisition.keep(inputs, data, file, csv(sideWall, response));
    acquisition.show(plot(SIDE_WALL, sideWall));
    acquisition.show(plot(RESPONSE, response));
  }

  private Plot plot(DataRole role, Trace trace) {

    return new Plot(
        role.name(),
        role.label() + ", shot " + number,
        false,
        Plot.Axis.linear("Time", Unit.of("ms")),
        Plot.Axis.linear("Voltage", Unit.of("V")),
        List.of(Plot.Series.of(role.label(), Plot.Style.LINE, trace.times(), trace.volts())),
        List.of());
  }

  /** Seven digits tell apart all the codes of a 16-bit digitizer. */
  private static byte[] csv(Trace sideWall, Trace response) {
    sideWall.requireTimeBaseOf(response);
    BigDecimal start = decimal(response.start(), 10);
    BigDecimal interval = decimal(response.interval(), 10);
    StringBuilder csv =
        new StringBuilder("Time [s]," + SIDE_WALL_COLUMN + " [V]," + RESPONSE_COLUMN + " [V]\n");
    for (int i = 0; i < response.volts().length; i++) {
      csv.append(start.add(interval.multiply(BigDecimal.valueOf(i))).toPlainString())
          .append(',')
          .append(decimal(sideWall.volts()[i], 7).toPlainString())
          .append(',')
          .append(decimal(response.volts()[i], 7).toPlainString())
          .append('\n');
    }
    return csv.toString().getBytes(UTF_8);
  }

  /** Twelve digits keep the reading and drop the dust of the conversion. */
  static ObjectNode stated(double value, String unit) {
    return StatedQuantity.json(decimal(Unit.of(unit).fromSi(value), 12).doubleValue(), unit);
  }

  private static BigDecimal decimal(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
  }
}
