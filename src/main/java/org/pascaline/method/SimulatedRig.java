package org.pascaline.method;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.pascaline.formats.Json;

/** Simulated instruments that share one forward model of a rig. */
public interface SimulatedRig extends AutoCloseable {
  /** The serial number of every simulated instrument begins so. */
  String SERIAL_PREFIX = "SIM-";

  /**
   * One simulated instrument, as the equipment register holds it.
   *
   * @param role the name of the role that it is meant for, or a name of its own for a spare
   * @param expanded its uncertainty for k = 2, in {@code unit}; 0 where it is no standard
   * @param settings of its driver, by name
   */
  record Device(
      String role,
      String name,
      String serial,
      String driver,
      String address,
      double expanded,
      String unit,
      Map<String, String> settings) {
    /** With the driver's own settings. */
    public Device(
        String role,
        String name,
        String serial,
        String driver,
        String address,
        double expanded,
        String unit) {
      this(role, name, serial, driver, address, expanded, unit, Map.of());
    }
  }

  List<Device> devices();

  /** The inputs that a plan for this rig needs beyond the method's suggestions. */
  default ObjectNode examplePlan() {
    return Json.object();
  }

  /** Does what an operator does by hand before a run, such as changing the gas. */
  void setUp(Inputs plan);

  /** Does what an operator does by hand during a run, as {@link Acquisition#byHand} says. */
  default void byHand(String what, double value) {}

  @Override
  void close();
}
