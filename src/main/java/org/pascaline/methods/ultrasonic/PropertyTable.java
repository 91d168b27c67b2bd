package org.pascaline.methods.ultrasonic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Coverage;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/**
 * Every property at every point, with its expanded uncertainty. A thousand separate budgets would
 * each walk through both fits, so the chain rule is split at the {@link State}.
 */
final class PropertyTable {
  private static final int[][] ORDERS = {{0, 0}, {1, 0}, {0, 1}};

  private final Grid grid;
  private final List<List<Uncertain>> surfaces;
  private final Uncertain molarMass;

  /** Of both surfaces and the molar mass: what each uncertain input contributes. */
  private final double[][] contributions;

  private final List<Input> inputs;
  private final Map<Double, Double> factors = new HashMap<>();
  private final Map<Property, double[]> values = new EnumMap<>(Property.class);
  private final Map<Property, double[]> expanded = new EnumMap<>(Property.class);

  PropertyTable(Grid grid, Surface speed, Surface density, Uncertain molarMass) {
    this.grid = grid;
    this.molarMass = molarMass;
    surfaces = List.of(speed.coefficients(), density.coefficients());
    List<Map<Input, Double>> sensitivities =
        Stream.concat(surfaces.stream().flatMap(List::stream), Stream.of(molarMass))
            .map(Uncertain::sensitivities)
            .toList();
    inputs = sensitivities.stream().flatMap(one -> one.keySet().stream()).distinct().toList();
    contributions =
        sensitivities.stream()
            .map(
                one ->
                    inputs.stream()
                        .mapToDouble(x -> one.getOrDefault(x, 0.0) * x.spread().standard())
                        .toArray())
            .toArray(double[][]::new);
    List<Point> points = grid.points();
    for (Property property : Property.values()) {
      values.put(property, new double[points.size()]);
      expanded.put(property, new double[points.size()]);
    }
    for (int row = 0; row < points.size(); row++) {
      fill(row, points.get(row));
    }
  }

  /** In the order of the grid's points; NaN where it has no meaning. */
  double[] values(Property property) {
    return requireNonNull(values.get(property));
  }

  double[] expanded(Property property) {
    return requireNonNull(expanded.get(property));
  }

  /** With the whole model behind it, for budgets. */
  State stateAt(Point point) {
    List<Uncertain> components = new ArrayList<>();
    for (List<Uncertain> surface : surfaces) {
      for (int[] order : ORDERS) {
        double[] terms = grid.terms(point, order[0], order[1]);
        components.add(
            IntStream.range(0, terms.length)
                .mapToObj(k -> surface.get(k).times(terms[k]))
                .reduce(Uncertain::plus)
                .orElseThrow());
      }
    }
    components.add(molarMass);
    return State.of(point.t(), components);
  }

  private void fill(int row, Point point) {
    double[][] terms =
        Arrays.stream(ORDERS)
            .map(order -> grid.terms(point, order[0], order[1]))
            .toArray(double[][]::new);
    List<Input> standIns = new ArrayList<>();
    List<double[]> behind = new ArrayList<>();
    for (int surface = 0; surface < surfaces.size(); surface++) {
      for (double[] derivative : terms) {
        double value = 0;
        double[] sum = new double[inputs.size()];
        for (int k = 0; k < derivative.length; k++) {
          value += derivative[k] * surfaces.get(surface).get(k).value();
          addTo(sum, contributions[surface * derivative.length + k], derivative[k]);
        }
        standIns.add(new Input("", "", Unit.ONE, value, Spread.NONE));
        behind.add(sum);
      }
    }
    standIns.add(new Input("", "", Unit.ONE, molarMass.value(), Spread.NONE));
    behind.add(contributions[contributions.length - 1]);
    State state = State.of(point.t(), standIns);
    if (!(state.speed().value() > 0 && state.density().value() > 0)) {
      throw new Refusal(
          "The fitted speed or density is not positive at "
              + point.name()
              + ". Check the columns.");
    }
    for (Property property : Property.values()) {
      if (!property.existsAt(state)) {
        values(property)[row] = Double.NaN;
        expanded(property)[row] = Double.NaN;
        continue;
      }
      Uncertain model = property.of(state);
      double[] sum = new double[inputs.size()];
      model
          .sensitivities()
          .forEach((standIn, slope) -> addTo(sum, behind.get(standIns.indexOf(standIn)), slope));
      values(property)[row] = model.value();
      expanded(property)[row] = expand(sum);
    }
  }

  /** Welch-Satterthwaite, where the inputs of one fit share one estimate of variance. */
  private double expand(double[] parts) {
    Map<Input, Double> estimated = new LinkedHashMap<>();
    double variance = 0;
    for (int i = 0; i < parts.length; i++) {
      variance += parts[i] * parts[i];
      if (Double.isFinite(inputs.get(i).spread().dof())) {
        estimated.merge(inputs.get(i).eldest(), parts[i] * parts[i], Double::sum);
      }
    }
    if (variance == 0) {
      return 0;
    }
    double reciprocal = 0;
    for (Map.Entry<Input, Double> entry : estimated.entrySet()) {
      double share = entry.getValue() / variance;
      reciprocal += share * share / entry.getKey().spread().dof();
    }
    // Beyond 1000, two digits of the degrees of freedom fix k to five.
    double dof = Math.floor((1 + 1e-9) / reciprocal);
    double step = dof < 1e3 ? 1 : dof < 1e4 ? 100 : 1e4;
    double rounded = dof > 1e6 ? Double.POSITIVE_INFINITY : step * Math.floor(dof / step);
    return Math.sqrt(variance)
        * factors.computeIfAbsent(rounded, n -> Coverage.factor(Coverage.DEFAULT, n));
  }

  private static void addTo(double[] sum, double[] parts, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * parts[i];
    }
  }
}
