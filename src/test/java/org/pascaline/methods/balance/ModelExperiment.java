package org.pascaline.methods.balance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.pascaline.formats.Json;
import org.pascaline.method.Inputs;
import org.pascaline.method.Result;
import org.pascaline.method.RunData;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.metrology.uncertainty.Input;

/** A jacket experiment on the sample's assembly or a changed one, made by the finite elements. */
public final class ModelExperiment {
  final ObjectNode run = (ObjectNode) Json.parse(Samples.read("balance-jacket/run.json"));
  final ObjectNode inputs = run.withObject("inputs");
  final List<String> rows = new ArrayList<>();
  String heading = "Pressure [MPa],Jacket pressure [MPa],Effective area [mm2],Fall rate [µm/s]";

  /** The sample's assembly, to be solved under the highest load of the sample with a new mesh. */
  public static DoubleSupplier oneState() {
    ModelExperiment experiment = new ModelExperiment().sleeved();
    return () -> experiment.flow(2).solve(new Load(400e6, 0.1)).effectiveArea();
  }

  /** Four pressures by five jacket pressures, on two layers with eight uncertain inputs. */
  public static RunData ofThePapersSize() {
    return new ModelExperiment().sleeved().measure(1, 1, 190, 250, 330, 400).read();
  }

  ModelExperiment sleeved() {
    ArrayNode layers = inputs.withArray("cylinderLayers");
    ObjectNode sleeve = layers.get(0).deepCopy();
    sleeve.withObject("youngModulus").put("value", 200);
    sleeve.withObject("poissonRatio").put("value", 0.29);
    ((ObjectNode) layers.get(0)).withObject("outerRadius").put("value", 6);
    layers.add(sleeve);
    return this;
  }

  /** Without uncertainties, which is quicker. */
  ModelExperiment exact() {
    inputs.findParents("standard").forEach(input -> ((ObjectNode) input).remove("standard"));
    return this;
  }

  ModelExperiment with(String changes) {
    inputs.setAll((ObjectNode) Json.parse("{" + changes.replace('\'', '"') + "}"));
    return this;
  }

  Flow flow(int refinement) {
    Inputs read = Inputs.read(JacketDeclarations.PARAMETERS, inputs);
    Assembly assembly = Assembly.of(read, Input::value);
    return new Flow(
        new Mesher(refinement, Profile.of(read), Faces.of(read, assembly)).gap(assembly),
        Fluid.of(read));
  }

  /** A noise of 1 is 0.3 % in the fall rates and 10⁻⁶ in the areas. */
  ModelExperiment measure(long seed, double noise, double... megapascals) {
    SplittableRandom random = new SplittableRandom(seed);
    Flow flow = flow(2);
    for (double pressure : megapascals) {
      for (int step = 0; step < 5; step++) {
        State state = flow.solve(new Load(1e6 * pressure, step / 20.0));
        inputs.withObject("zeroPressureArea").put("value", 1e6 * state.gap().zeroPressureArea());
        rows.add(
            String.format(
                Locale.ROOT,
                "%.0f,%.2f,%.7f,%.5f",
                pressure,
                pressure * step / 20,
                1e6 * state.effectiveArea() * (1 + noise * 1e-6 * random.nextGaussian()),
                1e6 * state.fallRate() * (1 + noise * 3e-3 * random.nextGaussian())));
      }
    }
    return this;
  }

  ModelExperiment cell(int row, int column, String text) {
    String[] cells = rows.get(row).split(",", -1);
    cells[column] = text;
    rows.set(row, String.join(",", cells));
    return this;
  }

  byte[] csv() {
    return (heading + "\n" + String.join("\n", rows) + "\n").getBytes(UTF_8);
  }

  RunData read() {
    return new RunFile(run).read(new BalanceJacket(), name -> csv());
  }

  Result evaluate() {
    return new RunFile(run).evaluate(new BalanceJacket(), name -> csv());
  }
}
