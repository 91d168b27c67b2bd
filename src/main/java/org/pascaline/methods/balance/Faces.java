package org.pascaline.methods.balance;

import java.util.Locale;
import org.pascaline.method.Inputs;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;

/**
 * Where the cylinder is loaded outside the gap, and where it is held.
 *
 * @param sealRadius out to which the pressure acts on the inlet face
 */
record Faces(double jacketStart, double jacketEnd, double sealRadius, Held held) {
  /** A jacket of full length, a free inlet face and a held outlet face. */
  static final Faces PLAIN = new Faces(0, Double.POSITIVE_INFINITY, 0, Held.OUTLET);

  static Faces of(Inputs inputs, Assembly assembly) {
    double length = assembly.length();
    double start = stated(inputs, Declarations.JACKET_START, 0);
    double end = stated(inputs, Declarations.JACKET_END, length);
    if (start >= end || end > length * (1 + 1e-9)) {
      throw new Refusal("The jacket must end after it starts, and within the engagement length.")
          .at("jacketStart, jacketEnd");
    }
    double bore = assembly.piston().outerRadius();
    double outside = assembly.cylinder().get(assembly.cylinder().size() - 1).outerRadius();
    double seal = stated(inputs, Declarations.SEAL_RADIUS, bore);
    if (seal < bore || seal > outside * (1 + 1e-9)) {
      throw new Refusal("The seal must lie between the bore and the cylinder's outer radius.")
          .at("sealRadius");
    }
    Held held = Held.valueOf(inputs.choice(Declarations.HELD_FACE).toUpperCase(Locale.ROOT));
    if (held != Held.OUTLET && inputs.has(Declarations.SEAL_RADIUS)) {
      throw new Refusal("A held inlet face cannot take the pressure too. Leave one of them out.")
          .at("sealRadius, heldFace");
    }
    return new Faces(
        start,
        stated(inputs, Declarations.JACKET_END, PLAIN.jacketEnd),
        stated(inputs, Declarations.SEAL_RADIUS, PLAIN.sealRadius),
        held);
  }

  private static double stated(Inputs inputs, Parameter parameter, double otherwise) {
    return inputs.has(parameter) ? inputs.quantity(parameter).value() : otherwise;
  }
}
