package org.pascaline.methods.balance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.pascaline.method.Headway;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/**
 * One load, solved on two meshes. The fine one gives the values. The coarse one gives the mesh
 * error and, with each uncertain input varied in turn, the sensitivities.
 */
record Solution(State fine, State coarse, Map<Input, State> varied) {

  static List<Solution> of(Inputs inputs, Fluid fluid, List<Load> loads, Headway headway) {
    List<Input> used = new ArrayList<>();
    Assembly assembly =
        Assembly.of(
            inputs,
            input -> {
              used.add(input);
              return input.value();
            });
    Profile profile = Profile.of(inputs);
    Faces faces = Faces.of(inputs, assembly);
    Mesher mesher = new Mesher(1, profile, faces);
    List<Input> uncertain = used.stream().filter(input -> input.standard() > 0).toList();
    // The two meshes weigh about as much as two inputs each.
    double passes = 4.0 + uncertain.size();

    Flow coarse = new Flow(mesher.gap(assembly), fluid);
    List<State> states = new ArrayList<>();
    for (Load load : loads) {
      headway.report("Coarse mesh at " + load.label(), 2.0 * states.size() / loads.size() / passes);
      states.add(coarse.solve(load));
    }

    Flow fine = new Flow(new Mesher(2, profile, faces).gap(assembly), fluid);
    List<Solution> solutions = new ArrayList<>();
    for (State state : states) {
      headway.report(
          "Fine mesh at " + state.load().label(),
          (2 + 2.0 * solutions.size() / loads.size()) / passes);
      solutions.add(new Solution(fine.solveNear(state), state, new LinkedHashMap<>()));
    }

    for (Input input : uncertain) {
      Assembly changed =
          Assembly.of(inputs, each -> each.value() + (each.equals(input) ? step(input) : 0));
      Flow flow = new Flow(mesher.gap(changed), fluid);
      for (int i = 0; i < loads.size(); i++) {
        headway.report(
            "Varying: " + input.label(),
            (4 + uncertain.indexOf(input) + (double) i / loads.size()) / passes);
        solutions.get(i).varied.put(input, flow.solveNear(states.get(i)));
      }
    }
    return solutions;
  }

  /** A Poisson ratio may be zero, so its step is not relative. */
  static double step(Input input) {
    return 1e-4 * (input.name().endsWith(Declarations.POISSON.name()) ? 1 : input.value());
  }

  /** How far a result moves when the elements are halved. */
  double meshError(ToDoubleFunction<State> result) {
    return Math.abs(result.applyAsDouble(fine) - result.applyAsDouble(coarse));
  }

  /** A result to first order in the inputs, with the mesh error as a standard uncertainty. */
  Uncertain linearised(String name, Unit unit, ToDoubleFunction<State> result) {
    Uncertain sum =
        new Input(name + ".meshError", "Mesh error", unit, 0, Spread.standard(meshError(result)))
            .plus(result.applyAsDouble(fine));
    for (Map.Entry<Input, State> entry : varied.entrySet()) {
      Input input = entry.getKey();
      double change = result.applyAsDouble(entry.getValue()) - result.applyAsDouble(coarse);
      sum = sum.plus(input.minus(input.value()).times(change / step(input)));
    }
    return sum;
  }
}
