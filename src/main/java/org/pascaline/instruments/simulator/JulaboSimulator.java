package org.pascaline.instruments.simulator;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A Julabo bath in remote mode. It starts at 20 °C, and while it runs it is at its set point. */
public final class JulaboSimulator extends LineProtocol {
  private final String serial;
  private double setPoint = 20;
  private double celsius = 20;
  private boolean running;

  public JulaboSimulator() {
    this("");
  }

  /** It names that serial number, by which the register knows it. */
  public JulaboSimulator(String serial) {
    super("\r\n");
    this.serial = serial;
  }

  /** Of the fluid, in kelvins, for the other instruments of a simulated rig. */
  public synchronized double temperature() {
    return celsius + 273.15;
  }

  @Override
  @Nullable String answer(String header, String argument) {
    if (header.equals("OUT_SP_00") && Double.isFinite(number(argument))) {
      setPoint = number(argument);
    } else if (header.equals("OUT_MODE_05")) {
      running = argument.equals("1");
    }
    if (running) {
      celsius = setPoint;
    }
    return switch (header) {
      case "VERSION" -> ("SIMULATED JULABO VERSION 1.0 " + serial).strip();
      case "IN_PV_00" -> String.format(Locale.ROOT, "%.2f", celsius);
      case "IN_SP_00" -> String.format(Locale.ROOT, "%.2f", setPoint);
      case "IN_MODE_05" -> running ? "1" : "0";
      default -> null;
    };
  }
}
