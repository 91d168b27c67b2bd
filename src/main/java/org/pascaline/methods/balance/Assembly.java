package org.pascaline.methods.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * A piston in its cylinder, undistorted, in SI. The elements take the bore's radius as the
 * piston's, since the theory is of first order in the gap over the radius.
 */
record Assembly(Layer piston, List<Layer> cylinder, double gap, double length) {

  /** Reads every input through the given function, so that a caller can list or vary them. */
  static Assembly of(Inputs inputs, ToDoubleFunction<Input> value) {
    double radius = value.applyAsDouble(inputs.quantity(Declarations.RADIUS));
    double gap = value.applyAsDouble(inputs.quantity(Declarations.GAP));
    Layer piston = layer(0, radius, inputs.group(Declarations.PISTON), value);
    List<Layer> cylinder = new ArrayList<>();
    double inner = radius;
    for (Inputs layer : inputs.groups(Declarations.LAYERS)) {
      double outer = value.applyAsDouble(layer.quantity(Declarations.OUTER_RADIUS));
      if (outer <= Math.max(1.001 * inner, radius + gap)) {
        throw new Refusal(
                "The layers overlap: this one ends at "
                    + Rounded.inUnit(outer, Unit.of("mm"), 6)
                    + ", but what lies inside it reaches "
                    + Rounded.inUnit(Math.max(inner, radius + gap), Unit.of("mm"), 6)
                    + ". List the layers from the bore outwards.")
            .at("cylinderLayers[" + cylinder.size() + "]");
      }
      cylinder.add(layer(inner, outer, layer, value));
      inner = outer;
    }
    if (gap > radius / 100) {
      throw new Refusal("The gap must be below a hundredth of the piston's radius.").at("gapWidth");
    }
    return new Assembly(
        piston, cylinder, gap, value.applyAsDouble(inputs.quantity(Declarations.LENGTH)));
  }

  private static Layer layer(
      double inner, double outer, Inputs material, ToDoubleFunction<Input> value) {
    return new Layer(
        inner,
        outer,
        value.applyAsDouble(material.quantity(Declarations.MODULUS)),
        value.applyAsDouble(material.quantity(Declarations.POISSON)));
  }

  /**
   * λ by Lamé's formulas: half the pressure all along the gap, a jacket of full length, and bonded
   * layers free of axial stress.
   */
  double lameCoefficient(double jacketRatio) {
    return lamePiston() / 2 + boreStrain(0.5, jacketRatio);
  }

  /** D/p0 by Lamé. */
  double lamePiston() {
    return (3 * piston.poissonRatio() - 1) / piston.youngModulus();
  }

  /** The gap at the inlet by Lamé, where the piston has the whole pressure on all sides. */
  double lameInlet(Load load) {
    double shrinking = (1 - 2 * piston.poissonRatio()) / piston.youngModulus();
    return gap
        + piston.outerRadius() * load.pressure() * (shrinking + boreStrain(1, load.jacketRatio()));
  }

  /** The same, with the piston's material in the cylinder's innermost layer. */
  Assembly withCoreAsPiston() {
    List<Layer> layers = new ArrayList<>(cylinder);
    Layer core = layers.get(0);
    layers.set(
        0,
        new Layer(
            core.innerRadius(), core.outerRadius(), piston.youngModulus(), piston.poissonRatio()));
    return new Assembly(piston, layers, gap, length);
  }

  /** Per pascal below the piston, of which these parts act in the bore and in the jacket. */
  private double boreStrain(double inBore, double jacketRatio) {
    // The hoop strain at a radius is perPressure × the pressure there + byJacket.
    double perPressure = 0;
    double byJacket = 0;
    for (int i = cylinder.size() - 1; i >= 0; i--) {
      Layer layer = cylinder.get(i);
      double ratio = Math.pow(layer.outerRadius() / layer.innerRadius(), 2);
      double own = (ratio + 1) / (ratio - 1) / layer.youngModulus();
      double across = 2 / (ratio - 1) / layer.youngModulus();
      double lateral = layer.poissonRatio() / layer.youngModulus();
      boolean outermost = i == cylinder.size() - 1;
      double contact = perPressure + own - lateral;
      byJacket = across * ratio * (outermost ? -jacketRatio : byJacket / contact);
      perPressure = own + lateral - (outermost ? 0 : across * across * ratio / contact);
    }
    return perPressure * inBore + byJacket;
  }
}
