package org.pascaline.methods.ultrasonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pascaline.methods.ultrasonic.Runs.codes;
import static org.pascaline.methods.ultrasonic.Runs.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.method.Result;
import org.pascaline.metrology.uncertainty.Estimate;

class SoundSpeedTest {
  private static final String PATH =
      "'pathLength': {'value': 10.278, 'unit': 'mm', 'standard': 0.01}";

  private final SplittableRandom random = new SplittableRandom(1);
  private final ModelScan scan = new ModelScan();

  private static ModelScan any(SplittableRandom random) {
    ModelScan scan = new ModelScan();
    scan.shape = List.of(ModelScan.Shape.values()).get(random.nextInt(4));
    scan.frequency = 0.5e6 * Math.pow(100, random.nextDouble());
    scan.samplesInACycle = 4 * Math.pow(12, random.nextDouble());
    scan.cycles = random.nextInt(2, 13);
    scan.flight = scan.cycles * random.nextDouble(2.5, 8) + 5;
    scan.gain = random.nextBoolean() ? 0.2 : -0.2;
    scan.echo = random.nextDouble(-0.95, 0.95);
    scan.crosstalk = random.nextBoolean() ? 0 : random.nextDouble(-1, 1);
    scan.offset = random.nextDouble(-1, 1);
    scan.noise = 0.0002 * Math.pow(75, random.nextDouble());
    return scan;
  }

  @Test
  void findsTheDirectPulseWhateverTheBurstAndItsCompany() {
    int doubted = 0;
    for (int run = 0; run < Integer.getInteger("runs", 300); run++) {
      ModelScan any = any(random);
      Result result = any.evaluate(PATH + ", 'inverted': " + (any.gain < 0), random);
      Estimate time = estimate(result, "timeOfFlight");
      if (codes(result).contains("cycle-slip")) {
        doubted++;
      } else {
        assertThat(time.value())
            .as("run %d", run)
            .isCloseTo(any.seconds(), within(5 * time.standard() + 0.002 / any.frequency));
      }
    }
    assertThat(doubted).isLessThan(Integer.getInteger("runs", 300) / 20);
  }

  @Test
  void noiseAndCrosstalkAloneAreNoEcho() {
    for (int run = 0; run < Integer.getInteger("runs", 100); run++) {
      ModelScan any = any(random);
      any.gain = 0;
      any.smoothing = run % 2 == 0 ? 1 : 3;
      assertThatThrownBy(() -> any.evaluate(PATH, random), "run %d", run)
          .hasMessageStartingWith("No echo");
    }
    assertThatThrownBy(() -> Runs.scans(PATH, 1e-8, scan.sent(random), new double[900]))
        .hasMessageStartingWith("No echo");
    assertThatThrownBy(() -> scan.evaluate(PATH + window("received", 12, 16), random))
        .hasMessageStartingWith("No echo");
  }

  @Test
  void anUndeclaredInversionMayBeASlip() {
    scan.gain = -0.2;
    assertThat(codes(scan.evaluate(PATH, random))).containsExactly("cycle-slip");
  }

  @Test
  void aStrongerLaterEchoIsPassedOverAndNamed() {
    scan.echo = 1.5;
    Result result = scan.evaluate(PATH, random);
    assertThat(estimate(result, "timeOfFlight").value()).isCloseTo(scan.seconds(), within(1e-9));
    assertThat(codes(result)).containsExactly("ambiguous-echo");
  }

  @Test
  void oneRecordMayHoldBothPulses() {
    scan.crosstalk = 1;
    double[] record = scan.received(random);
    assertThat(estimate(Runs.scans(PATH, scan.interval(), record, record), "timeOfFlight").value())
        .isCloseTo(scan.seconds(), within(1e-9));
    String echoes = PATH + window("sent", 8, 9.7) + window("received", 21, 24);
    assertThat(
            estimate(Runs.scans(echoes, scan.interval(), record, record), "timeOfFlight").value())
        .isCloseTo(2 * scan.seconds(), within(2e-9));
  }

  @Test
  void theTimeBaseAndTheDelayCorrectTheTime() {
    String more =
        ", 'timeBaseError': {'value': 1, 'unit': '%'}, 'delay': {'value': 100, 'unit': 'ns'}";
    assertThat(estimate(scan.evaluate(PATH + more, random), "timeOfFlight").value())
        .isCloseTo(0.99 * scan.seconds() - 1e-7, within(1e-9));
  }

  @Test
  void repeatedScansAddTheirScatter() {
    double[] first = scan.received(random);
    scan.flight += 0.1;
    Estimate time =
        estimate(
            Runs.scans(
                PATH,
                scan.interval(),
                scan.sent(random),
                first,
                scan.sent(random),
                scan.received(random)),
            "timeOfFlight");
    assertThat(time.standard()).isCloseTo(10e-9, withinPercentage(5));
  }

  @Test
  void aPathCalibratedInWaterServesALaterScan() {
    // Bilaniuk and Wong give 1482.358 m/s at 20 °C.
    scan.flight = 10e-3 / 1482.358 * scan.frequency;
    Result water =
        scan.evaluate(
            "'water': true, 'temperature': {'value': 20, 'unit': '°C', 'standard': 0.1}", random);
    assertThat(estimate(water, "pathLength").value()).isCloseTo(10e-3, within(1e-6));
    scan.flight = 25;
    Estimate speed =
        estimate(
            scan.evaluate(
                "'calibratedPath': {'content': " + water.offers().get(0).content() + "}", random),
            "soundSpeed");
    assertThat(speed.value()).isCloseTo(2000, within(0.3));
    assertThat(speed.budget().get(0).input()).isEqualTo("calibratedPath.temperature");
  }

  @Test
  void badRecordsAreRefusedByName() {
    double[] sent = scan.sent(random);
    double[] received = scan.received(random);
    assertThatThrownBy(() -> Runs.scans(PATH, 1e-8, new double[900], received))
        .hasMessageContaining("No sent pulse");
    assertThatThrownBy(() -> Runs.scans(PATH, 1e-8, sent, Arrays.copyOf(received, 885)))
        .hasMessageContaining("ends within");
    assertThatThrownBy(() -> scan.evaluate(PATH + window("sent", 90, 95), random))
        .hasMessageContainingAll("sentWindow", "0 samples");
    assertThatThrownBy(() -> scan.evaluate("", random)).hasMessageContaining("pathLength");
    received[100] = Double.NaN;
    assertThatThrownBy(() -> Runs.scans(PATH, 1e-8, sent, received))
        .hasMessageContaining("overloaded sample at 1 µs");
  }

  @ParameterizedTest
  @CsvSource({"0.01, 1", "0, 1", "0, 8"})
  void theIntervalHoldsTheTruth(double pathUncertainty, int smoothing) {
    int runs = 400;
    int held = 0;
    scan.smoothing = smoothing;
    scan.crosstalk = 0.1;
    for (int run = 0; run < runs; run++) {
      double speed = random.nextDouble(1400, 2100);
      scan.flight =
          1e-3 * (10.278 + pathUncertainty * random.nextGaussian()) / speed * scan.frequency;
      Estimate found =
          estimate(scan.evaluate(PATH.replace("0.01", "" + pathUncertainty), random), "soundSpeed");
      held += Math.abs(found.value() - speed) <= found.expanded() ? 1 : 0;
    }
    System.out.printf(
        "Coverage of sound-speed, u(L) %s mm, smoothing %d: %.1f %%%n",
        pathUncertainty, smoothing, 100.0 * held / runs);
    assertThat(100.0 * held / runs).isBetween(92.0, 99.0);
  }

  private static String window(String which, double from, double to) {
    return ", '"
        + which
        + "Window': [{'value': "
        + from
        + ", 'unit': 'µs'}, {'value': "
        + to
        + ", 'unit': 'µs'}]";
  }
}
