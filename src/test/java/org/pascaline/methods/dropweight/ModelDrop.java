package org.pascaline.methods.dropweight;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.pascaline.formats.Json;
import org.pascaline.method.Result;
import org.pascaline.method.RunData;
import org.pascaline.method.RunFile;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.BudgetLine;
import org.pascaline.metrology.uncertainty.Estimate;

/** A forward model that shares no code with the method: a ramp and a drop, as files. MPa and µm. */
public final class ModelDrop {
  static final String INPUTS =
      """
      {"refractiveIndex": {"value": 1.449, "unit": "1", "standard": 0.001},
       "isothermalCompressibility": {"value": 0.46, "unit": "1/GPa", "standard": 0.01},
       "thermalExpansion": {"value": 0.0008, "unit": "1/K", "standard": 2e-5},
       "temperature": {"value": 20, "unit": "°C", "standard": 0.2},
       "compressionHeating": "ardia", "cellTreatment": "separate",
       "staticPressureScale": {"value": 1, "unit": "1", "standard": 0.0005}}
      """;

  final ObjectNode inputs = (ObjectNode) Json.parse(INPUTS);
  final Map<String, byte[]> files = new HashMap<>();
  final Random random;

  double peak = 300;
  double width = 4.5e-3;
  double interval = 4e-6;
  double before = 2e-3;
  double length = 10e-3;
  double index = 1.449;
  double kappa = 0.46e-3;
  double alpha = 8e-4;
  double celsius = 20;
  double heatingScale = 1;
  double referenceScale = 1;
  double cell = 0.201;
  double pathError;
  double hysteresis;
  double top = 400;
  double noise = 0.1;
  double polarity = 1;
  double sensitivity = 0.012;
  double bow;
  double resonance = 10.5e3;
  double ringing = 0.01;
  double rail = Double.POSITIVE_INFINITY;
  double darkFrom = 1;
  double darkUntil = 1;
  boolean withStrength = true;
  int transducers = 1;
  DoubleUnaryOperator adiabatic = this::ardia;
  DoubleUnaryOperator isothermal = p -> kappa * p;

  ModelDrop(long seed) {
    random = new Random(seed);
  }

  /** A drop of that many samples, read and ready to be evaluated. */
  public static RunData ofLength(int samples) {
    ModelDrop model = new ModelDrop(1);
    model.interval = model.length / samples;
    return new RunFile(model.run()).read(new DropWeight(), model.files::get);
  }

  /** Eq. 10 by Simpson's rule, which is exact for it. */
  private double ardia(double p) {
    DoubleUnaryOperator slope =
        x ->
            0.0775689
                - 0.000070866 * celsius
                + 0.00011502 * x
                + 1.82827e-8 * celsius * celsius
                - 2.3313e-7 * x * x
                - 1.9837e-8 * celsius * x;
    double warming =
        p
            / 6
            * (slope.applyAsDouble(0.101325)
                + 4 * slope.applyAsDouble(0.101325 + p / 2)
                + slope.applyAsDouble(0.101325 + p));
    return kappa * p - alpha * heatingScale * warming;
  }

  private double indexAt(double compression) {
    double k = Math.exp(compression) * (index * index - 1) / (index * index + 2);
    return Math.sqrt(3 / (1 - k) - 2);
  }

  double rescaling(double p) {
    return (indexAt(isothermal.applyAsDouble(p)) - index)
        / (indexAt(adiabatic.applyAsDouble(p)) - index);
  }

  private static double fluid(double p) {
    return 1800 * Math.log1p(p / 130);
  }

  ModelDrop with(String changes) {
    inputs.setAll((ObjectNode) Json.parse("{" + changes.replace('\'', '"') + "}"));
    return this;
  }

  ObjectNode run() {
    StringBuilder ramp = new StringBuilder("Pressure [bar],Path [mm]\n");
    for (int i = 0; i <= 100; i++) {
      double p = top * i / 100;
      ramp.append(10 * p / referenceScale)
          .append(',')
          .append(
              polarity
                  * (7 + fluid(p) + cell * (index - 1) * p + 0.15 * random.nextGaussian())
                  / 1000)
          .append('\n');
    }
    StringBuilder drop = new StringBuilder("Path [nm],Strength [mV],A [µV],B [µV]\n");
    double lostCount = 0;
    for (int i = 0; i < Math.round(length / interval); i++) {
      double t = i * interval - before;
      double p = t > 0 && t < width ? peak * Math.sin(Math.PI * t / width) : 0;
      double path =
          p < 1e-6
              ? 0
              : (fluid(p) / rescaling(p) + cell * (index - 1) * p)
                  * (1
                      + pathError
                      + (t < width / 2 ? 0.5 : -0.5)
                          * hysteresis
                          * Math.min(1, 4 * Math.abs(Math.cos(Math.PI * t / width))));
      boolean dark = t >= darkFrom && t < darkUntil;
      lostCount += dark ? 3 * random.nextGaussian() : 0;
      double felt =
          p * (1 + bow * p / peak)
              + (t > 0
                  ? ringing * peak * Math.exp(-t / 6e-4) * Math.sin(2 * Math.PI * resonance * t)
                  : 0);
      drop.append(
              Math.round(
                  1e3 * (polarity * (path + lostCount) - 340 + noise * random.nextGaussian())))
          .append(',')
          .append(Math.round((dark ? 20 : 1000) + 10 * random.nextGaussian()))
          .append(',')
          .append(
              Math.round(
                  1e6 * Math.min(rail, sensitivity * felt + 0.3 + 1e-3 * random.nextGaussian())))
          .append(',')
          .append(Math.round(1e6 * (-0.005 * felt + 1e-3 * random.nextGaussian())))
          .append('\n');
    }
    files.put("ramp.csv", ramp.toString().getBytes(UTF_8));
    files.put("drop.csv", drop.toString().getBytes(UTF_8));
    ObjectNode run = Json.object().put("method", "drop-weight").set("inputs", inputs);
    ObjectNode data = run.putObject("data");
    data.putObject("staticPressure").put("file", "ramp.csv").put("column", "Pressure");
    data.putObject("staticPath").put("file", "ramp.csv").put("column", "Path");
    data.set("path", column("Path"));
    if (withStrength) {
      data.set("signalStrength", column("Strength"));
    }
    Stream.of("A", "B")
        .limit(transducers)
        .forEach(name -> data.withArrayProperty("response").add(column(name)));
    return run;
  }

  private ObjectNode column(String name) {
    return Json.object().put("file", "drop.csv").put("column", name).put("interval", interval);
  }

  Result evaluate(ObjectNode run) {
    return new RunFile(run).evaluate(new DropWeight(), files::get);
  }

  Result evaluate() {
    return evaluate(run());
  }

  static Estimate estimate(Result result, String name) {
    return result.quantity(name).orElseThrow(() -> new AssertionError("No " + name)).estimate();
  }

  static double value(Result result, String name) {
    return estimate(result, name).value();
  }

  static List<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  static List<String> budget(Result result, String name) {
    return estimate(result, name).budget().stream().map(BudgetLine::input).toList();
  }
}
