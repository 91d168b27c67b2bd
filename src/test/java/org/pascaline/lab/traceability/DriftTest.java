package org.pascaline.lab.traceability;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.method.Quantity;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Unit;

class DriftTest {
  private static final Unit PA = Unit.of("Pa");

  private static Drift.Dated<CalibrationCurve> curve(
      int year, Unit unit, double... readingsAndErrors) {
    List<CalibrationCurve.Point> points = new ArrayList<>();
    for (int i = 0; i < readingsAndErrors.length; i += 2) {
      points.add(new CalibrationCurve.Point(readingsAndErrors[i], readingsAndErrors[i + 1], 1));
    }
    return new Drift.Dated<>("K", LocalDate.of(year, 1, 1), new CalibrationCurve(unit, 2, points));
  }

  @Test
  void curvesAreComparedAtThePointsOfBothWithinTheRangeOfBoth() {
    Drift drift =
        Drift.ofCurves(
                List.of(
                    curve(2024, PA, 0, 0, 200, 20),
                    curve(2022, Unit.of("K"), 0, 0, 100, 99),
                    curve(2020, PA, 0, 0, 50, 9, 100, 10)))
            .orElseThrow();
    assertThat(drift.changes())
        .containsExactly(
            new Drift.Change("K", "K", 1461, 50.0, -4, 2 * Math.hypot(0.5, 0.5), -1.0));
  }

  private static Drift.Dated<Quantity> quantity(int year, double value, double standard, double k) {
    Estimate estimate = new Estimate(value, standard, 10, 0.95, k, List.of());
    return new Drift.Dated<>(
        "K" + year, LocalDate.of(year, 1, 1), new Quantity("q", "Q", PA, true, estimate));
  }

  @Test
  void aHeadlineChangesFromEachCertificateToTheNext() {
    Drift drift = Drift.ofQuantity(List.of(quantity(2024, 108, 3, 2), quantity(2020, 100, 4, 4)));
    assertThat(drift.changes())
        .containsExactly(new Drift.Change("K2020", "K2024", 1461, null, 8, 10, 2.0));
    assertThat(drift.plot().series().get(0).x()).containsExactly(2020, 2024);
  }

  @Test
  void curvesWithoutACommonRangeHaveNoChangeAndThoseOfOneDayNoRate() {
    var low = curve(2020, PA, 0, 0, 10, 1);
    assertThat(Drift.ofCurves(List.of(curve(2024, PA, 50, 0, 60, 1), low)).orElseThrow().changes())
        .isEmpty();
    assertThat(Drift.ofCurves(List.of(low, low)).orElseThrow().changes().get(0).perYear()).isNull();
  }
}
