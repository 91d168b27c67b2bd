package org.pascaline.methods;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.method.Inputs;
import org.pascaline.method.MassSet;
import org.pascaline.methods.crossfloat.ReferenceBalance;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Uncertain;

/**
 * The pieces of a mass set that make a wanted pressure on a calibrated balance.
 *
 * @param kilograms their true mass
 * @param pascals the gauge pressure that they make at 20 °C
 */
public record LoadAdvice(List<String> pieces, double kilograms, double pascals) {
  /** The type of the stored results that are balances. */
  public static final String BALANCE = ReferenceBalance.CALIBRATION.type();

  // Assumptions. They move the pressure by a few parts in 10⁵, and enter no result.
  private static final double AIR = 1.2;
  private static final double SURFACE_TENSION = 0.031;
  private static final double TEMPERATURE = 293.15;

  /** The balance and the masses are inputs as in {@code run.json}; the numbers are in SI. */
  public static LoadAdvice of(JsonNode balance, JsonNode masses, double pressure, double gravity) {
    if (!(gravity >= 9.7 && gravity <= 9.9 && pressure > 0)) {
      throw new Refusal("Give a pressure above 0, and a local gravity from 9.7 to 9.9 m/s².");
    }
    ObjectNode plan = Json.object();
    plan.set("referenceBalance", balance);
    plan.set("massSet", masses);
    plan.set("airDensity", StatedQuantity.json(AIR, "kg/m3"));
    plan.set("surfaceTension", StatedQuantity.json(SURFACE_TENSION, "N/m"));
    ReferenceBalance rig =
        ReferenceBalance.of(
                Inputs.read(ReferenceBalance.PARAMETERS, plan), Uncertain.exact(gravity))
            .orElseThrow();
    MassSet.Loading loading = rig.loadFor(pressure, TEMPERATURE);
    return new LoadAdvice(
        loading.pieces().stream().map(MassSet.Piece::name).toList(),
        loading.kilograms(),
        rig.pressure(loading.kilograms(), Uncertain.exact(TEMPERATURE)).value());
  }
}
