package org.pascaline.instruments.simulator;

import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Polytec OFV-5000 with one decoder of each kind. Their ranges are the simulator's own. */
public final class PolytecSimulator extends LineProtocol {
  private final String name;
  private final IntSupplier signalLevel;
  private String displacement = "50nm/V";
  private String velocity = "125mm/s/V";
  private boolean focused;

  public PolytecSimulator(IntSupplier signalLevel) {
    this("", signalLevel);
  }

  /** The serial number follows the name, so that the register can tell who answers. */
  public PolytecSimulator(String serial, IntSupplier signalLevel) {
    super("\n");
    this.name = ("SIMULATED OFV-5000 " + serial).strip();
    this.signalLevel = signalLevel;
  }

  @Override
  @Nullable String answer(String header, String argument) {
    displacement =
        selected(header, "DISPLDEC", displacement, "50nm/V", "5um/V", "100um/V", "500um/V");
    velocity = selected(header, "VELODEC", velocity, "5mm/s/V", "125mm/s/V", "1m/s/V");
    focused |= header.equals("SET,SENSORHEAD,0,AUTOFOCUS,SEARCH");
    return switch (header) {
      case "GETDEVINFO,CONTROLLER,0,NAME" -> name;
      case "GET,DISPLDEC,0,RANGE" -> displacement;
      case "GET,VELODEC,0,RANGE" -> velocity;
      case "GET,SIGNALLEVEL,0,VALUE" -> Integer.toString(signalLevel.getAsInt());
      case "GET,SENSORHEAD,0,AUTOFOCUSRESULT" -> focused ? "Found" : "Not Found";
      default -> null;
    };
  }

  private static String selected(String command, String decoder, String present, String... ranges) {
    return Stream.of(ranges)
        .filter(range -> command.equalsIgnoreCase("SET," + decoder + ",0,RANGE," + range))
        .findFirst()
        .orElse(present);
  }
}
