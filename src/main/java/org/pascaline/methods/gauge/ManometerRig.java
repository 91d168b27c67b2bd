package org.pascaline.methods.gauge;

import static org.pascaline.methods.gauge.ComparisonProcedure.INTERFEROMETER;

import java.util.List;
import org.pascaline.method.Bench;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.methods.manometer.ReferenceManometer;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.formula.Model;
import org.pascaline.metrology.units.Unit;

/** The liquid column manometer as the reference. Its reading is the difference of height. */
final class ManometerRig implements Rig {
  private final Inputs inputs;
  private final ReferenceManometer manometer;

  ManometerRig(Inputs inputs) {
    this.inputs = inputs;
    manometer = ReferenceManometer.of(inputs);
  }

  /** The height for a pressure, roughly. */
  double heightAt(double pressure) {
    double level = roughPressure(0, Double.NaN);
    return (pressure - level) / (roughPressure(1, Double.NaN) - level);
  }

  @Override
  public String name() {
    return "reference manometer";
  }

  @Override
  public Unit unit() {
    return Unit.of("mm");
  }

  @Override
  public void check(Schedule schedule) {
    if (schedule.points().stream().anyMatch(point -> Math.abs(point) > ReferenceManometer.RANGE)) {
      throw new Refusal("The points go beyond the manometer's range of 2 kPa.");
    }
  }

  @Override
  public void check(Bench bench) {
    ReferenceManometer.requireLength(
        INTERFEROMETER,
        bench
            .find(INTERFEROMETER)
            .orElseThrow(
                () ->
                    new Refusal(
                        "The reference manometer needs an instrument in the role"
                            + " \"Interferometer\".")));
    ReferenceManometer.requireNoController(
        inputs.choice(Declarations.MODE).equals("absolute"),
        bench.find(ComparisonProcedure.SOURCE));
  }

  @Override
  public List<?> marks(Schedule schedule) {
    return schedule.points().stream().map(this::heightAt).toList();
  }

  @Override
  public double roughPressure(double height, double kelvins) {
    return manometer.roughPressure(height, kelvins);
  }

  @Override
  public Model model(Findings findings) {
    return manometer.model(Declarations.THERMOMETER_ERROR, findings)::pressure;
  }
}
