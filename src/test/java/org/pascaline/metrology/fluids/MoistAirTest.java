package org.pascaline.metrology.fluids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.metrology.uncertainty.Uncertain;

class MoistAirTest {
  /** Against the approximation of OIML R 111-1, E.3-1, which is good to 2·10⁻⁴ of the value. */
  @ParameterizedTest
  @CsvSource({"1013.25, 20, 50", "950, 23, 40", "1050, 18, 30", "1000, 25, 70"})
  void agreesWithAnIndependentFormula(double hectopascals, double celsius, double percent) {
    double expected =
        (0.34848 * hectopascals - 0.009 * percent * Math.exp(0.061 * celsius)) / (273.15 + celsius);
    Uncertain density =
        MoistAir.density(
            Uncertain.exact(100 * hectopascals),
            Uncertain.exact(celsius + 273.15),
            Uncertain.exact(percent / 100));
    assertThat(density.value()).isCloseTo(expected, withinPercentage(0.02));
  }
}
