package org.pascaline.metrology.fluids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.metrology.Refusal;

class SebacateTest {
  @Test
  void followsItsFormulas() {
    assertThat(Sebacate.density(100e6))
        .isCloseTo(912.6657 + 75.2097 - 16.4485 + 1.45625, within(1e-9));
    assertThat(Sebacate.viscosity(0)).isEqualTo(0.021554);
    // 1.190036^8.8101 = exp(8.8101 × 0.1739836)
    assertThat(Sebacate.viscosity(100e6)).isCloseTo(0.021554 * 4.63118, withinPercentage(0.001));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 500.1e6, Double.NaN})
  void aPressureBeyondTheDataIsRefused(double pascals) {
    assertThatThrownBy(() -> Sebacate.density(pascals)).hasMessageContaining("sebacate");
    assertThatThrownBy(() -> Sebacate.viscosity(pascals)).isInstanceOf(Refusal.class);
  }
}
