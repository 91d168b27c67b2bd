package org.pascaline.instruments.drivers;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Connection;
import org.pascaline.instruments.Driver;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.Meter;
import org.pascaline.instruments.PressureGauge;
import org.pascaline.instruments.PressureSource;
import org.pascaline.instruments.Reading;
import org.pascaline.instruments.Setting;
import org.pascaline.instruments.Thermometer;
import org.pascaline.instruments.Valve;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** Instruments without a connection, which the person at the bench reads and works. */
final class ManualEntry {
  private static final Setting PRESSURE = typedIn("kPa");
  private static final Setting SET_POINT = typedIn("MPa");
  private static final Setting TEMPERATURE = typedIn("°C");
  private static final Setting ANY = typedIn("V");

  static final List<Driver> ALL =
      List.of(
          driver(
              "gauge",
              "absolute pressure gauge",
              PressureGauge.class,
              List.of(PRESSURE),
              c -> new Gauge(c.attendant(), Settings.unit(c, PRESSURE))),
          driver(
              "thermometer",
              "thermometer",
              Thermometer.class,
              List.of(TEMPERATURE),
              c -> new Glass(c.attendant(), Settings.unit(c, TEMPERATURE))),
          driver(
              "meter",
              "meter",
              Meter.class,
              List.of(ANY),
              c -> new Display(c.attendant(), Settings.read(c, ANY, Unit::of))),
          driver(
              "source",
              "pressure source",
              PressureSource.class,
              List.of(SET_POINT),
              c -> new Source(c.attendant(), Settings.unit(c, SET_POINT))),
          driver("valve", "valve", Valve.class, List.of(), c -> new Tap(c.attendant())));

  private ManualEntry() {}

  private static Setting typedIn(String fallback) {
    return Settings.text("unit", "Unit", "In which the operator types a reading.", fallback);
  }

  private static <T extends Instrument> Driver driver(
      String id, String what, Class<T> type, List<Setting> settings, Function<Connection, T> make) {
    Consumer<Connection> checker =
        connection -> {
          if (!connection.address().isBlank()) {
            throw new Refusal("An instrument that is worked by hand has no address. Clear it.");
          }
          // Making one reads its settings, and asks nothing.
          make.apply(connection).close();
        };
    return new Driver("manual-" + id, "Manual entry: " + what, type, "", settings, checker, make);
  }

  /** Looking at such an instrument must not put questions to anybody. */
  private abstract static class ByHand implements Instrument {
    final Attendant attendant;

    ByHand(Attendant attendant) {
      this.attendant = attendant;
    }

    @Override
    public String identity() {
      return "";
    }

    @Override
    public List<Reading> readings() {
      return List.of();
    }

    @Override
    public void close() {}

    /** A slip of the finger costs a second question, not the run. */
    double ask(String request, Unit unit, double lowest) {
      double value = attendant.read(request, unit);
      while (!Double.isFinite(value) || value < lowest) {
        value = attendant.read(Rounded.inUnit(value, unit, 7) + " cannot be. " + request, unit);
      }
      return value;
    }
  }

  /** One whose readings are typed in a unit. */
  private abstract static class ReadByHand extends ByHand {
    final Unit unit;

    ReadByHand(Attendant attendant, Unit unit) {
      super(attendant);
      this.unit = unit;
    }

    @Override
    public Optional<Unit> typedIn() {
      return Optional.of(unit);
    }
  }

  private static final class Gauge extends ReadByHand implements PressureGauge {
    Gauge(Attendant attendant, Unit unit) {
      super(attendant, unit);
    }

    @Override
    public double pressure() {
      return ask("Type the absolute pressure.", unit, 0);
    }
  }

  private static final class Glass extends ReadByHand implements Thermometer {
    Glass(Attendant attendant, Unit unit) {
      super(attendant, unit);
    }

    @Override
    public double temperature() {
      return ask("Type the temperature.", unit, Double.MIN_VALUE);
    }
  }

  private static final class Display extends ReadByHand implements Meter {
    Display(Attendant attendant, Unit unit) {
      super(attendant, unit);
    }

    @Override
    public double value() {
      return ask("Type the reading.", unit, Double.NEGATIVE_INFINITY);
    }

    @Override
    public Unit unit() {
      return unit;
    }
  }

  private static final class Tap extends ByHand implements Valve {
    Tap(Attendant attendant) {
      super(attendant);
    }

    @Override
    public void open() {
      attendant.carryOut("Open the valve.");
    }

    @Override
    public void shut() {
      attendant.carryOut("Shut the valve.");
    }
  }

  /** Procedures poll a source, so polls are answered from what the person last said. */
  private static final class Source extends ReadByHand implements PressureSource {
    /** Of the set point. */
    private static final double TOLERANCE = 0.005;

    /** NaN while it is not known, as after a request that was broken off. */
    private volatile double pressure = Double.NaN;

    private volatile boolean vented;

    Source(Attendant attendant, Unit unit) {
      super(attendant, unit);
    }

    @Override
    public double pressure() {
      if (Double.isNaN(pressure)) {
        pressure = ask("Type the gauge pressure.", unit, Double.NEGATIVE_INFINITY);
      }
      return pressure;
    }

    @Override
    public void control(double setPoint) {
      forget();
      String request =
          "Set " + Rounded.inUnit(setPoint, unit, 7) + " (gauge), and type what the gauge shows.";
      double shown = attendant.read(request, unit);
      while (!(Math.abs(shown - setPoint) <= TOLERANCE * Math.abs(setPoint))) {
        shown =
            attendant.read(
                Rounded.inUnit(shown, unit, 7) + " is more than 0.5 % off. " + request, unit);
      }
      pressure = shown;
    }

    @Override
    public void hold() {
      attendant.carryOut("Shut off the supply, and leave the pressure as it is.");
    }

    @Override
    public void vent() {
      forget();
      attendant.carryOut("Shut off the supply, and vent until the gauge shows zero.");
      pressure = 0;
      vented = true;
    }

    @Override
    public boolean isVented() {
      return vented;
    }

    private void forget() {
      vented = false;
      pressure = Double.NaN;
    }
  }
}
