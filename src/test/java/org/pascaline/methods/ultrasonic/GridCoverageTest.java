package org.pascaline.methods.ultrasonic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pascaline.method.Result;
import org.pascaline.metrology.units.Unit;

/** From raw readings, with every true input drawn from its stated distribution. */
class GridCoverageTest {
  private static final int RUNS = 200;
  private static final List<String> NAMES =
      List.of(
          "soundSpeed",
          "density",
          "adiabaticCompressibility",
          "isothermalCompressibility",
          "heatCapacityRatio",
          "expansion");
  private static final String COLUMNS =
      Stream.of("resistance", "temperature", "timeOfFlight", "travel")
          .map(
              role ->
                  "'"
                      + role
                      + "': {'file': 'f', 'column': '"
                      + role.replace("timeOfFlight", "flight")
                      + "'}")
          .collect(Collectors.joining(", "));

  private final SplittableRandom random = new SplittableRandom(1);
  private final StringBuilder inputs = new StringBuilder();

  /** States an input, and gives a true value for it in SI. */
  private double draw(String name, double value, double standard, String unit) {
    inputs.append(
        ", '"
            + name
            + "': {'value': "
            + value
            + ", 'standard': "
            + standard
            + ", 'unit': '"
            + unit
            + "'}");
    return Unit.of(unit).toSi(random.nextGaussian(value, standard));
  }

  @Test
  void theIntervalsHoldTheTruth() {
    int[] held = new int[NAMES.size()];
    for (int run = 0; run < RUNS; run++) {
      inputs.setLength(0);
      double path = draw("pathLength", 10.278, 0.01, "mm");
      double vented = draw("manganinResistance", 100, 0.0002, "Ω");
      double coefficient = draw("manganinCoefficient", 0.024, 0.00002, "1/GPa");
      double filled = draw("pycnometerDensity", 930, 0.1, "kg/m3");
      double volume = draw("sampleVolume", 22, 0.04, "cm3");
      double area = Math.PI / 4 * Math.pow(draw("pistonDiameter", 16, 0.003, "mm"), 2);
      double expansion = draw("cellExpansion", 16, 1, "ppm/K");
      double compression = draw("pathCompression", 2, 0.5, "ppm/MPa");
      double distension = draw("chamberDistension", 10, 1, "ppm/MPa");
      double thermometer = draw("thermometerError", 0.1, 0.05, "K");
      double multimeter = draw("multimeterError", 0.001, 0.0002, "Ω");
      double caliper = draw("travelError", 0.02, 0.005, "mm");
      StringBuilder csv =
          new StringBuilder("resistance [Ω],temperature [K],flight [µs],travel [mm]\n");
      for (double warming = 0; warming <= 40; warming += 10) {
        for (double load = 0; load <= 200e6; load += 50e6) {
          double time =
              path * (1 + expansion * warming - compression * load) / speed(load, warming);
          double left =
              volume
                  / relativeDensity(load, warming)
                  / (1 + 3 * expansion * warming + distension * load);
          csv.append(vented * (1 + coefficient * load) + multimeter + random.nextGaussian(0, 3e-5))
              .append(',')
              .append(293.15 + warming + thermometer + random.nextGaussian(0, 0.003))
              .append(',')
              .append(1e6 * time + random.nextGaussian(0, 0.001))
              .append(',')
              .append(1e3 * ((volume - left) / area + caliper) + random.nextGaussian(0, 0.01))
              .append('\n');
        }
      }
      Result result = Runs.grid(inputs.toString(), COLUMNS, csv.toString());
      int row = random.nextInt(25);
      double load = Runs.column(result, "pressure")[row] - 101_325;
      double warming = Runs.column(result, "temperature")[row] - 293.15;
      double relative = relativeDensity(load, warming);
      double adiabatic = 1 / (filled * relative * Math.pow(speed(load, warming), 2));
      double isothermal =
          (relativeDensity(load + 1e3, warming) - relativeDensity(load - 1e3, warming))
              / 2e3
              / relative;
      double[] truth = {
        speed(load, warming),
        filled * relative,
        adiabatic,
        isothermal,
        isothermal / adiabatic,
        (relativeDensity(load, warming - 0.5) - relativeDensity(load, warming + 0.5)) / relative
      };
      for (int i = 0; i < truth.length; i++) {
        double error = Math.abs(Runs.column(result, NAMES.get(i))[row] - truth[i]);
        held[i] += error <= Runs.column(result, NAMES.get(i) + "Expanded")[row] ? 1 : 0;
      }
    }
    for (int i = 0; i < held.length; i++) {
      System.out.printf("Coverage of %s: %.1f %%%n", NAMES.get(i), 100.0 * held[i] / RUNS);
      assertThat(100.0 * held[i] / RUNS).as(NAMES.get(i)).isBetween(92.0, 99.0);
    }
  }

  private static double speed(double load, double warming) {
    double p = load / 1e6;
    return 1470 + 3.7 * p - 0.005 * p * p + 4e-6 * p * p * p - 2.8 * warming + 0.005 * p * warming;
  }

  private static double relativeDensity(double load, double warming) {
    double p = load / 1e6;
    return 1 + 6.7e-4 * p - 1.4e-6 * p * p + 2e-9 * p * p * p - 8e-4 * warming + 1e-6 * p * warming;
  }
}
