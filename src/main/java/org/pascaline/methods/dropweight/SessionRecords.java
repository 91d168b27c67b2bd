package org.pascaline.methods.dropweight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pascaline.methods.dropweight.Declarations.AMBIENT_READING;
import static org.pascaline.methods.dropweight.Declarations.HEIGHT;
import static org.pascaline.methods.dropweight.Declarations.PATH;
import static org.pascaline.methods.dropweight.Declarations.RESPONSE;
import static org.pascaline.methods.dropweight.Declarations.STATIC_PATH;
import static org.pascaline.methods.dropweight.Declarations.STATIC_PRESSURE;
import static org.pascaline.methods.dropweight.Declarations.STRENGTH;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Digitizer;
import org.pascaline.method.Acquisition;
import org.pascaline.method.DataRole;
import org.pascaline.method.Plot;
import org.pascaline.metrology.units.Unit;

/**
 * Keeps what the ramp and the drops recorded, and shows it.
 *
 * @param scale of the vibrometer, in metres per volt
 */
record SessionRecords(Acquisition acquisition, double scale) {
  /** The readings up to step i. */
  void showRamp(double[] pressures, double[] paths, int i) {
    acquisition.reading("Static pressure", pressures[i] - pressures[0], Shown.MEGAPASCAL);
    acquisition.reading("Optical path", paths[i] - paths[0], Shown.MICROMETRE);
    acquisition.show(
        ResultPlots.plot(
            "staticCurve",
            "Static curve",
            false,
            ResultPlots.PRESSURE,
            ResultPlots.PATH,
            List.of(
                Plot.Series.of(
                    "Readings",
                    Plot.Style.POINTS,
                    Arrays.copyOf(pressures, i + 1),
                    Arrays.copyOf(paths, i + 1)))));
  }

  void keepRamp(double[] pressures, double[] paths) {
    ObjectNode data = Json.object();
    data.set(STATIC_PRESSURE.name(), DataRole.column("static.csv", "Static pressure"));
    data.set(STATIC_PATH.name(), DataRole.column("static.csv", "Static path"));
    acquisition.keep(
        Json.object()
            .set(AMBIENT_READING.name(), StatedQuantity.json(Math.rint(pressures[0]), "Pa")),
        data,
        "static.csv",
        csv("Static pressure [Pa],Static path [m]", List.of(pressures, paths)));
  }

  void keepDrop(int number, double height, List<Digitizer.Trace> traces) {
    Digitizer.Trace first = traces.get(0);
    traces.forEach(first::requireTimeBaseOf);
    String file = String.format(Locale.ROOT, "drop-%02d.csv", number);
    double[] times = first.times();
    double[] path = Arrays.stream(first.volts()).map(volts -> volts * scale).toArray();
    List<double[]> columns = new ArrayList<>(List.of(times, path, traces.get(1).volts()));
    StringBuilder header = new StringBuilder("Time [s],Optical path [m],Signal strength [V]");
    ObjectNode data = Json.object();
    data.set(PATH.name(), DataRole.column(file, "Optical path"));
    data.set(STRENGTH.name(), DataRole.column(file, "Signal strength"));
    List<Plot.Series> voltages =
        new ArrayList<>(
            List.of(
                Plot.Series.of("Signal strength", Plot.Style.LINE, times, traces.get(1).volts())));
    for (int i = 2; i < traces.size(); i++) {
      String name = "Transducer " + (i - 1);
      header.append(',').append(name).append(" [V]");
      columns.add(traces.get(i).volts());
      data.withArrayProperty(RESPONSE.name()).add(DataRole.column(file, name));
      voltages.add(Plot.Series.of(name, Plot.Style.LINE, times, traces.get(i).volts()));
    }
    acquisition.keep(
        Json.object().set(HEIGHT.name(), StatedQuantity.json(height, "m")),
        data,
        file,
        csv(header.toString(), columns));
    acquisition.show(
        ResultPlots.plot(
            "path",
            "Optical path, drop " + number,
            false,
            ResultPlots.TIME,
            ResultPlots.PATH,
            List.of(Plot.Series.of("Optical path", Plot.Style.LINE, times, path))));
    acquisition.show(
        ResultPlots.plot(
            "response",
            "Transducers and signal strength, drop " + number,
            false,
            ResultPlots.TIME,
            Plot.Axis.linear("Voltage", Unit.of("V")),
            voltages));
  }

  /** Ten digits keep every reading, and drop the dust of the conversion. */
  private static byte[] csv(String header, List<double[]> columns) {
    MathContext digits = new MathContext(10);
    StringBuilder csv = new StringBuilder(header);
    for (int row = 0; row < columns.get(0).length; row++) {
      char separator = '\n';
      for (double[] column : columns) {
        csv.append(separator)
            .append(new BigDecimal(column[row], digits).stripTrailingZeros().toPlainString());
        separator = ',';
      }
    }
    return csv.append('\n').toString().getBytes(UTF_8);
  }
}
