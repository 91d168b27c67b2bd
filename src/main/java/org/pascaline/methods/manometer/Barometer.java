package org.pascaline.methods.manometer;

import org.pascaline.instruments.PressureGauge;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Kind;
import org.pascaline.method.Parameter;
import org.pascaline.method.StandardError;

/** The gauge that reads the absolute pressure on the liquid's surface. */
final class Barometer {
  static final Parameter ERROR =
      StandardError.parameter(
          "barometerError",
          "Error of the barometer",
          Kind.Scalar.measured("kPa", -10, 10),
          "Reading less true pressure.");
  static final InstrumentRole<PressureGauge> ROLE =
      new InstrumentRole<>("barometer", "Barometer", PressureGauge.class, ERROR, false);

  private Barometer() {}
}
