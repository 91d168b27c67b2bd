package org.pascaline.instruments.simulator;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A Druck PACE with one gauge module, set to bar. */
public final class PaceSimulator extends LineProtocol {
  private static final double BAR = 1e5;
  private static final String SET_POINT = ":SOUR:PRES:LEV:IMM:AMPL";
  private static final String VENT = SET_POINT + ":VENT";

  /** The volume at the controller's outlet. Pressures are gauge, in pascals. */
  public interface Volume {
    double pressure();

    /** Starts a ramp that ends at exactly that pressure. */
    void rampTo(double pressure);

    /** Ends the ramp where it is. */
    void seal();

    /** Whether a vent has nothing left to let out. */
    default boolean isEmpty() {
      return pressure() <= 0;
    }

    /** The lowest set point that can be reached, which is below 0 only with a vacuum pump. */
    default double lowest() {
      return 0;
    }
  }

  private final String serial;
  private final double fullScale;
  private final Volume volume;
  private double setPoint;
  private boolean controlling;
  private boolean venting;

  /** Set points above the full scale, in pascals, are not taken. */
  public PaceSimulator(String serial, double fullScale, Volume volume) {
    super("\r\n");
    this.serial = serial;
    this.fullScale = fullScale;
    this.volume = volume;
  }

  @Override
  @Nullable String answer(String header, String argument) {
    if (!header.endsWith("?")) {
      set(header, number(argument));
      return null;
    }
    String name = header.substring(0, header.length() - 1);
    String value =
        switch (name) {
          case "*IDN" -> "SIMULATED,PACE5000," + serial + ",1.0";
          case ":UNIT:PRES" -> "BAR";
          case ":SENS:PRES:RANG" -> String.format(Locale.ROOT, "\"%.2fbarg\"", fullScale / BAR);
          case ":SENS:PRES" -> inBar(volume.pressure());
          case SET_POINT -> inBar(setPoint);
          case ":OUTP:STAT" -> controlling ? "1" : "0";
          case VENT -> !venting ? "0" : volume.isEmpty() ? "2" : "1";
          default -> null;
        };
    return value == null ? null : name + " " + value;
  }

  private void set(String header, double value) {
    if (header.equals(SET_POINT) && value * BAR >= volume.lowest() && value * BAR <= fullScale) {
      setPoint = value * BAR;
    } else if (header.equals(":OUTP:STAT")) {
      controlling = value == 1;
      venting &= !controlling;
    } else if (header.equals(VENT)) {
      venting = value == 1;
      controlling &= !venting;
    }
    if (venting || controlling) {
      volume.rampTo(venting ? 0 : setPoint);
    } else {
      volume.seal();
    }
  }

  private static String inBar(double pascals) {
    return String.format(Locale.ROOT, "%.7f", pascals / BAR);
  }
}
