package org.pascaline.methods.ultrasonic;

import static org.pascaline.methods.ultrasonic.Declarations.CALIBRATED_PATH;
import static org.pascaline.methods.ultrasonic.Declarations.OF_SCAN;
import static org.pascaline.methods.ultrasonic.Declarations.PATH_LENGTH;
import static org.pascaline.methods.ultrasonic.Declarations.RECEIVED;
import static org.pascaline.methods.ultrasonic.Declarations.SENT;
import static org.pascaline.methods.ultrasonic.Declarations.TEMPERATURE;
import static org.pascaline.methods.ultrasonic.Declarations.WATER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pascaline.method.Archive;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Inputs;
import org.pascaline.method.Measurement;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.method.Parameter;
import org.pascaline.method.Procedure;
import org.pascaline.method.RunData;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Distribution;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Rounded;

/** The method {@code sound-speed}. */
public final class SoundSpeed implements Method {
  private static final Output SPEED = new Output("soundSpeed", "Speed of sound", Shown.SPEED);
  private static final Output TIME =
      new Output("timeOfFlight", "Time of flight", Shown.MICROSECOND);
  private static final Output PATH = new Output("pathLength", "Path length", Shown.MILLIMETRE);

  @Override
  public String name() {
    return "sound-speed";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public String title() {
    return "Speed of sound";
  }

  @Override
  public String description() {
    return "An ultrasonic burst was sent through the sample. Its time of flight was found by"
        + " cross-correlating the sent and the received pulse, and the speed of sound is the path"
        + " length over that time, after Kiełczyński et al. (2015). In pure water the known speed"
        + " (Marczak, 1997) gives the path length instead.";
  }

  @Override
  public List<Parameter> parameters() {
    return OF_SCAN;
  }

  @Override
  public List<DataRole> dataRoles() {
    return List.of(SENT, RECEIVED);
  }

  @Override
  public List<Output> outputs() {
    return List.of(SPEED, TIME, PATH);
  }

  @Override
  public String measurementName() {
    return "scan";
  }

  @Override
  public Optional<Procedure> procedure() {
    return Optional.of(new ScanProcedure());
  }

  /** Refuses inputs that leave open whether the path is known or sought. */
  static void checkPath(Inputs inputs) {
    if (!inputs.flag(WATER)) {
      new Cell(inputs).path();
    } else if (inputs.has(PATH_LENGTH) || inputs.has(CALIBRATED_PATH)) {
      throw new Refusal("A calibration in water finds the path length. Leave the stated one out.");
    }
  }

  @Override
  public Findings evaluate(RunData run) {
    Findings findings = new Findings();
    List<Uncertain> times = new ArrayList<>();
    List<Uncertain> paths = new ArrayList<>();
    List<Uncertain> temperatures = new ArrayList<>();
    boolean water = run.inputs().flag(WATER);
    boolean several = run.measurements().size() > 1;
    double period = 0;
    double noise = 0;
    for (Measurement measurement : run.measurements()) {
      Inputs inputs = measurement.inputs();
      if (inputs.flag(WATER) != water) {
        throw new Refusal("\"water\" holds for a whole run, and not for one scan.");
      }
      checkPath(inputs);
      Cell cell = new Cell(inputs);
      String suffix = several ? ", scan " + measurement.number() : "";
      Scan scan = scan(measurement, several, findings);
      if (times.isEmpty()) {
        findings.plot(scan.signals(suffix, true));
        findings.plot(scan.correlation(suffix));
        period = scan.period();
      }
      noise = StrictMath.hypot(noise, scan.spread().standard());
      times.add(
          cell.timeOfFlight(
              new Input(
                  "correlation" + (several ? "_" + measurement.number() : ""),
                  "Time between the pulses" + suffix,
                  Shown.NANOSECOND,
                  scan.time(),
                  scan.spread())));
      if (water || inputs.has(TEMPERATURE)) {
        temperatures.add(cell.temperature(inputs.quantity(TEMPERATURE)));
      }
      if (!water) {
        paths.add(cell.path());
      }
    }
    Uncertain time = several ? mean(times, noise / times.size(), period, findings) : times.get(0);
    if (water) {
      Uncertain speed = Cell.speedInWater(Uncertain.mean(temperatures));
      Uncertain path = speed.times(time);
      findings.headline(PATH.name(), PATH.label(), Shown.MILLIMETRE, path);
      findings.quantity(SPEED.name(), "Speed of sound in water", Shown.SPEED, speed);
      findings.offer(Cell.PATH, Archive.write(List.of(path)));
      warnIfExact(temperatures.get(0), "temperature", findings);
    } else {
      findings.headline(SPEED.name(), SPEED.label(), Shown.SPEED, Uncertain.mean(paths).over(time));
      warnIfExact(paths.get(0), "path length", findings);
    }
    findings.headline(TIME.name(), TIME.label(), Shown.MICROSECOND, time);
    if (!temperatures.isEmpty()) {
      findings.quantity("temperature", "Temperature", Shown.CELSIUS, Uncertain.mean(temperatures));
    }
    return findings;
  }

  private static Scan scan(Measurement measurement, boolean named, Findings findings) {
    String place = "In scan " + measurement.number();
    try {
      Scan scan = Scan.of(measurement);
      scan.warnings()
          .forEach(w -> findings.warn(w.code(), (named ? place + ": " : "") + w.message()));
      return scan;
    } catch (Refusal refusal) {
      throw named ? refusal.at(place) : refusal;
    }
  }

  /** Repeated scans add the part of their scatter that their noise does not explain. */
  private static Uncertain mean(
      List<Uncertain> times, double noise, double period, Findings findings) {
    double[] values = times.stream().mapToDouble(Uncertain::value).sorted().toArray();
    double range = values[values.length - 1] - values[0];
    if (range > period / 4) {
      findings.warn(
          "cycle-slip",
          "The scans differ by "
              + Rounded.digits(range / period, 2)
              + " cycles. One may have slipped, or the sample has changed between them.");
    }
    double scatter = Spread.typeA(values).standard();
    Spread excess =
        new Spread(
            Math.sqrt(Math.max(0, scatter * scatter - noise * noise)),
            Distribution.T,
            values.length - 1);
    return Uncertain.mean(times)
        .plus(new Input("repeatability", "Scatter of the scans", Shown.NANOSECOND, 0, excess));
  }

  private static void warnIfExact(Uncertain value, String what, Findings findings) {
    if (value.standard() == 0) {
      findings.warn(
          "unstated-uncertainty", "The " + what + " states no uncertainty, and is taken as exact.");
    }
  }
}
