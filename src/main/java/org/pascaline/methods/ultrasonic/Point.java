package org.pascaline.methods.ultrasonic;

import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * One measured state of the liquid. Its values hold what the points share; their scatter is left to
 * the fit.
 *
 * @param name what messages call it, such as "row 20"
 */
record Point(
    String name,
    Uncertain pressure,
    Uncertain temperature,
    Uncertain soundSpeed,
    Uncertain density) {
  double p() {
    return pressure.value();
  }

  double t() {
    return temperature.value();
  }
}
