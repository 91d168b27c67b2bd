package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.STAGE;

import java.util.List;
import org.pascaline.method.Measurement;
import org.pascaline.metrology.Refusal;

/**
 * The state of the device during one set of series.
 *
 * @param words "as found" or "as left"; empty if the run does not say
 * @param superseded whether the device was adjusted afterwards
 */
record Stage(String words, boolean superseded) {
  /** The stage of each measurement, in their order. */
  static List<Stage> of(List<Measurement> measurements) {
    List<String> stated =
        measurements.stream()
            .map(Measurement::inputs)
            .map(inputs -> inputs.has(STAGE) ? inputs.choice(STAGE).replace('-', ' ') : "")
            .toList();
    if (stated.size() == 1) {
      return List.of(new Stage(stated.get(0), false));
    }
    if (!stated.stream().sorted().toList().equals(List.of("as found", "as left"))) {
      throw new Refusal(
          "A gauge comparison takes one set of series, or two with the \"stage\" as-found and"
              + " as-left. Exclude the other measurements, or give each a run of its own.");
    }
    return stated.stream().map(words -> new Stage(words, words.equals("as found"))).toList();
  }

  /** The name of a table or a plot. The plain one belongs to the device as it is now. */
  String name(String plain) {
    return superseded ? plain + "AsFound" : plain;
  }

  String title(String plain) {
    return words.isEmpty() ? plain : plain + ", " + words;
  }
}
