package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.Declarations.OUTPUT;
import static org.pascaline.methods.gauge.Declarations.OUTPUT_AT_END;
import static org.pascaline.methods.gauge.Declarations.OUTPUT_AT_START;
import static org.pascaline.methods.gauge.Declarations.RANGE_START;
import static org.pascaline.methods.gauge.Declarations.SPAN;

import org.pascaline.method.Inputs;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Unit;

/**
 * What a device should give at each pressure. All numbers are in SI.
 *
 * @param unit of its output
 * @param atZero its output at no pressure
 * @param slope its output for each pascal
 */
record Characteristic(Unit unit, boolean isTransmitter, double atZero, double slope) {
  static Characteristic of(Inputs inputs) {
    String output = inputs.choice(OUTPUT);
    boolean stated = inputs.has(OUTPUT_AT_START) || inputs.has(OUTPUT_AT_END);
    if (output.equals("pressure")) {
      if (stated) {
        throw new Refusal(
                "Only a transmitter has a nominal output. Choose its kind, or leave that out.")
            .at("inputs.output");
      }
      return new Characteristic(inputs.quantity(SPAN).unit(), false, 0, 1);
    }
    Unit unit =
        Unit.of(
            switch (output) {
              case "current" -> "mA";
              case "voltage" -> "V";
              default -> "mV/V";
            });
    boolean loop = output.equals("current") && !stated;
    double start = unit.toSi(loop ? 4 : inputs.quantity(OUTPUT_AT_START).value());
    double end = unit.toSi(loop ? 20 : inputs.quantity(OUTPUT_AT_END).value());
    if (start == end) {
      throw new Refusal("The output must differ between the ends of the range.")
          .at("inputs.outputAtEnd");
    }
    double slope = (end - start) / inputs.quantity(SPAN).value();
    return new Characteristic(
        unit, true, start - slope * inputs.quantity(RANGE_START).value(), slope);
  }

  double pressureOf(double signal) {
    return (signal - atZero) / slope;
  }

  double signalAt(double pressure) {
    return atZero + slope * pressure;
  }
}
