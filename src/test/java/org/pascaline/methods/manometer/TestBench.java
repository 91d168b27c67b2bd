package org.pascaline.methods.manometer;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Meter;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Method;
import org.pascaline.method.SimulatedRig;
import org.pascaline.method.SimulatedSession;
import org.pascaline.metrology.units.Unit;

/** A session on a rig with a manometer, whose operator can be asked for its temperature. */
public class TestBench extends SimulatedSession {
  public TestBench(Method method, SimulatedRig rig) {
    super(method, rig);
    limit = 1e8;
  }

  /** Single quotes stand for double ones, and null takes an input out. */
  public void state(String changes) {
    plan.setAll((ObjectNode) Runs.json("{" + changes + "}"));
    plan.removeIf(JsonNode::isNull);
  }

  /** Does what the register does for the rig's standards. */
  void register() {
    for (InstrumentRole<?> role : method.procedure().orElseThrow().roles()) {
      device(role)
          .filter(device -> device.expanded() > 0)
          .ifPresent(
              device ->
                  plan.set(
                      requireNonNull(role.error()).name(),
                      StatedQuantity.json(0, device.unit())
                          .put("expanded", device.expanded())
                          .put("k", 2)));
    }
  }

  /** A meter that reads millimetres from a supplier of metres. */
  public static Meter length(boolean typed, DoubleSupplier metres) {
    return new Meter() {
      @Override
      public double value() {
        return metres.getAsDouble();
      }

      @Override
      public Unit unit() {
        return Shown.MILLIMETRE;
      }

      @Override
      public Optional<Unit> typedIn() {
        return Optional.of(unit()).filter(unit -> typed);
      }

      @Override
      public String identity() {
        return "";
      }

      @Override
      public void close() {}
    };
  }

  /** The operator is only ever asked for a temperature. */
  @Override
  public double read(String request, Unit unit) {
    requests.add(request);
    return unit.toSi(20.66);
  }
}
