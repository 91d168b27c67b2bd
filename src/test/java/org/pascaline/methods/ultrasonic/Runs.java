package org.pascaline.methods.ultrasonic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pascaline.formats.Channel;
import org.pascaline.formats.Json;
import org.pascaline.formats.TimeBase;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.method.Propagation;
import org.pascaline.method.Result;
import org.pascaline.method.RunData;
import org.pascaline.method.RunFile;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.Estimate;

/** Evaluates runs that a test writes. Single quotes in JSON stand for double ones. */
final class Runs {
  static final String TABLE =
      "'pressure': {'file': 'f', 'column': 'Pressure'}, 'temperature': {'file': 'f', 'column':"
          + " 'Temperature'}, 'soundSpeed': {'file': 'f', 'column': 'Sound speed'}, 'density':"
          + " {'file': 'f', 'column': 'Density'}";
  static final String MOLAR_MASS = "'molarMass': {'value': 654.97, 'unit': 'g/mol'}";

  private Runs() {}

  static ObjectNode json(String members) {
    return (ObjectNode) Json.parse("{" + members.replace('\'', '"') + "}");
  }

  static Result grid(String inputs, String data, String csv) {
    return new RunFile(json("'inputs': {" + MOLAR_MASS + inputs + "}, 'data': {" + data + "}"))
        .evaluate(new LiquidProperties(), name -> csv.getBytes(UTF_8));
  }

  /** Each pair of arrays is one scan. */
  static Result scans(String inputs, double interval, double[]... records) {
    Inputs stated = Inputs.read(Declarations.OF_SCAN, json(inputs));
    List<Measurement> scans = new ArrayList<>();
    for (int i = 0; i < records.length; i += 2) {
      TimeBase time = new TimeBase.Even(0, interval);
      scans.add(
          new Measurement(
              i / 2 + 1,
              stated,
              Map.of(
                  "sent",
                  List.of(new Channel("A", null, time, records[i])),
                  "received",
                  List.of(new Channel("B", null, time, records[i + 1])))));
    }
    return new SoundSpeed()
        .evaluate(new RunData(stated, scans, List.of()))
        .toResult("sound-speed", 1, Propagation.DEFAULT);
  }

  static Estimate estimate(Result result, String name) {
    return result.quantity(name).orElseThrow().estimate();
  }

  static double[] column(Result result, String name) {
    return result.table("properties").orElseThrow().column(name).values();
  }

  static List<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }
}
