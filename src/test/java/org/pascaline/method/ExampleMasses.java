package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;

/** Mass sets for tests. */
public final class ExampleMasses {
  private ExampleMasses() {}

  /** A whole input: a piston of 0.5 kg and those pieces, named P1 and on, each with u = 1 ppm. */
  public static ObjectNode input(double... kilograms) {
    ObjectNode content = Json.object();
    content.set("density", StatedQuantity.json(7920, "kg/m3").put("standard", 10));
    ArrayNode pieces = content.putArray("pieces");
    add(pieces, "Piston", 0.5).put("fixed", true);
    for (int i = 0; i < kilograms.length; i++) {
      add(pieces, "P" + (i + 1), kilograms[i]);
    }
    return Json.object().put("name", "Set").set("content", content);
  }

  private static ObjectNode add(ArrayNode pieces, String name, double kilograms) {
    return pieces
        .addObject()
        .put("name", name)
        .set("mass", StatedQuantity.json(kilograms, "kg").put("standard", 1e-6 * kilograms));
  }

  public static MassSet of(double... kilograms) {
    return read(input(kilograms));
  }

  static MassSet read(JsonNode input) {
    return (MassSet) MassSet.KIND.read(input, "set", "Set", "set");
  }
}
