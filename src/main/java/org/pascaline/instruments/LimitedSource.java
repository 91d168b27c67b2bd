package org.pascaline.instruments;

import java.util.List;
import java.util.Optional;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** The last guard before a set point leaves, whatever the plan and the procedure say. */
record LimitedSource(PressureSource source, double limit) implements PressureSource {
  private static final Unit SHOWN = Unit.of("MPa");

  @Override
  public void control(double setPoint) {
    if (!Double.isFinite(setPoint) || setPoint > limit) {
      throw new InstrumentFault(
          "The set point of "
              + Rounded.inUnit(setPoint, SHOWN, 7)
              + " is above the limit of "
              + Rounded.inUnit(limit, SHOWN, 7)
              + ", and was not sent.");
    }
    source.control(setPoint);
  }

  @Override
  public double pressure() {
    return source.pressure();
  }

  @Override
  public void hold() {
    source.hold();
  }

  @Override
  public void vent() {
    source.vent();
  }

  @Override
  public boolean isVented() {
    return source.isVented();
  }

  @Override
  public String identity() {
    return source.identity();
  }

  @Override
  public List<Reading> readings() {
    return source.readings();
  }

  @Override
  public void close() {
    source.close();
  }

  @Override
  public Optional<Unit> typedIn() {
    return source.typedIn();
  }
}
