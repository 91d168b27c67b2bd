package org.pascaline.methods.crossfloat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.ExampleMasses;
import org.pascaline.method.Inputs;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

public class ReferenceBalanceTest {
  private static final Uncertain GRAVITY = Uncertain.exact(9.81);

  /** A0 = 10 mm², λ = 10⁻⁶/MPa and α = 9·10⁻⁶/K, from 1 to 20 MPa; A0 and λ share one input. */
  public static ObjectNode plan() {
    Input shared = new Input("line", "Line", Unit.ONE, 0, Spread.standard(1));
    BalanceCalibration calibration =
        new BalanceCalibration(
            shared.times(1e-10).plus(1e-5),
            shared.times(-1e-12).plus(1e-12),
            Uncertain.exact(9e-6),
            1e6,
            20e6);
    ObjectNode plan = Json.object();
    plan.putObject("referenceBalance").set("content", calibration.json());
    plan.set("massSet", ExampleMasses.input(5, 5, 5, 5, 2, 2, 1, 0.5, 0.2, 0.2, 0.1));
    plan.set("airDensity", StatedQuantity.json(1.2, "kg/m3"));
    plan.set("surfaceTension", StatedQuantity.json(0.03, "N/m"));
    return plan;
  }

  private static Optional<ReferenceBalance> of(JsonNode plan) {
    return ReferenceBalance.of(Inputs.read(ReferenceBalance.PARAMETERS, plan), GRAVITY);
  }

  @Test
  void solvesTheEquationOfTheBalance() {
    double force = 10.2 * 9.81 * (1 - 1.2 / 7920) + 0.03 * Math.sqrt(4 * Math.PI * 1e-5);
    double expected = 0;
    for (int i = 0; i < 10; i++) {
      expected = force / (1e-5 * (1 + 1e-12 * expected) * (1 + 9e-6 * 2));
    }
    Uncertain pressure = of(plan()).orElseThrow().pressure(10.2, Uncertain.exact(295.15));
    assertThat(pressure.value()).isCloseTo(expected, withinPercentage(1e-10));
    // At 10 MPa the errors of A0 and λ cancel, and the masses and their buoyancy are left.
    assertThat(pressure.standard() / expected)
        .isCloseTo(Math.hypot(1e-6, 1.2 * 10 / 7920 / 7920), withinPercentage(0.1));
  }

  @Test
  void saysWhichPiecesToLoad() {
    assertThat(of(plan()).orElseThrow().loadFor(10e6, 293.15).describe())
        .isEqualTo("Piston, P1, P5, P6, P8, P9");
  }

  @Test
  void refusesWhatItIsNotCalibratedFor() {
    ReferenceBalance balance = of(plan()).orElseThrow();
    assertThatThrownBy(() -> balance.loadFor(22e6, 293.15))
        .hasMessageContaining("from 1 MPa to 20 MPa");
    assertThatThrownBy(() -> balance.pressure(22.5, Uncertain.exact(293.15)))
        .hasMessageContaining("is calibrated from");
    assertThatThrownBy(() -> of(plan().without("massSet"))).hasMessageContaining("\"massSet\"");
    assertThat(of(Json.object())).isEmpty();
  }
}
