package org.pascaline.methods.balance;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * What was measured under one load and one jacket pressure, in SI.
 *
 * @param place what a message calls it
 * @param area only its change with the jacket pressure enters the result
 * @param temperature NaN where it was not logged
 */
record Point(
    String place,
    double pressure,
    Uncertain jacket,
    Uncertain area,
    Uncertain fallRate,
    double temperature) {

  /** The uncertain inputs that it rests on, such as the errors of standards. */
  Stream<Input> inputs() {
    return Stream.of(jacket, area, fallRate)
        .flatMap(value -> value.sensitivities().keySet().stream())
        .filter(input -> input.standard() > 0);
  }

  /** As it would be if that input were larger by the step. */
  Point varied(Input input, double step) {
    UnaryOperator<Uncertain> moved =
        value -> value.plus(step * value.sensitivities().getOrDefault(input, 0.0));
    return new Point(
        place,
        pressure,
        moved.apply(jacket),
        moved.apply(area),
        moved.apply(fallRate),
        temperature);
  }

  Point with(double otherArea, double otherFallRate) {
    return new Point(
        place,
        pressure,
        jacket,
        Uncertain.exact(otherArea),
        Uncertain.exact(otherFallRate),
        temperature);
  }
}
