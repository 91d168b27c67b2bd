package org.pascaline.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pascaline.metrology.uncertainty.Uncertain.exact;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

class LiquidTest {
  private final Liquid liquid =
      Liquid.KIND
          .reader()
          .read(
              new Liquid(
                      "Oil",
                      new Liquid.Range(0, 200e6, 290, 330),
                      surface(1e-3, 1800, 300, -40),
                      surface(2e-4, 980, 45, -14, -6))
                  .content(),
              "fluid",
              "Oil");

  private static List<Uncertain> surface(double relative, double... first) {
    Input scale = new Input("scale", "Scale", Unit.ONE, 1, Spread.standard(relative));
    List<Uncertain> all = new ArrayList<>();
    for (int i = 0; i < Liquid.COEFFICIENTS; i++) {
      all.add(scale.times(i < first.length ? first[i] : 0));
    }
    return all;
  }

  @Test
  void aStoredLiquidGivesItsPropertiesWithTheirCorrelations() {
    Uncertain p = exact(150e6);
    Uncertain t = exact(300);
    double density = 980 + 22.5 + 7 - 1.5;
    double adiabatic = 1 / (density * 1970 * 1970);
    assertThat(liquid.density(p, t).value()).isCloseTo(density, withinPercentage(1e-9));
    assertThat(liquid.expansion(p, t).value()).isCloseTo(0.7 / density, withinPercentage(1e-9));
    assertThat(liquid.isothermalCompressibility(p, t).value())
        .isCloseTo(39e-8 / density, withinPercentage(1e-9));
    assertThat(liquid.isothermalCompressibility(p, t).standard()).isLessThan(1e-22);
    assertThat(liquid.adiabaticCompressibility(p, t).standard())
        .isCloseTo(adiabatic * Math.hypot(2e-3, 2e-4), withinPercentage(1e-6));
  }

  @Test
  void aPointOutsideTheRangeIsRefusedByName() {
    assertThatThrownBy(() -> liquid.soundSpeed(exact(250e6), exact(300)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("Oil", "250 MPa", "outside the fluid's range", "200 MPa");
    assertThatThrownBy(() -> liquid.density(exact(1e6), exact(289))).isInstanceOf(Refusal.class);
  }
}
