package org.pascaline.methods.crossfloat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.pascaline.formats.Json;
import org.pascaline.instruments.Reading;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.DataRole;
import org.pascaline.method.MassSet;
import org.pascaline.method.Plot;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** Leads the operator from one equilibrium to the next, and keeps each as a measurement. */
final class FloatSeries {
  /** What is set by hand: two loads in kilograms, and 1 while the balances are connected. */
  static final String REFERENCE_LOAD = "referenceLoad";

  static final String TEST_LOAD = "testLoad";
  static final String CONNECTED = "connected";

  private static final Unit PRESSURE = Unit.of("MPa");
  private static final Unit CELSIUS = Unit.of("°C");

  private final FloatPlan plan;
  private final Bench bench;
  private final Acquisition acquisition;
  private final Trimming trimming;
  private final NavigableMap<Double, Double> areas = new TreeMap<>();
  private MassSet.Loading onReference = MassSet.Loading.NONE;
  private MassSet.Loading onTest = MassSet.Loading.NONE;
  private double area;

  FloatSeries(FloatPlan plan, Bench bench, Acquisition acquisition) {
    this.plan = plan;
    this.bench = bench;
    this.acquisition = acquisition;
    trimming = new Trimming(plan, bench, acquisition);
    area = plan.nominalArea();
  }

  void run() {
    int count = plan.pressures.size();
    for (int point = acquisition.keptBefore(); point < count; point++) {
      double pressure = plan.pressures.get(point);
      acquisition.step(
          "Equilibrium "
              + (point + 1)
              + " of "
              + count
              + ", at "
              + Rounded.inUnit(pressure, PRESSURE, 6),
          (double) point / count);
      double expected = load(pressure);
      double kilograms = trimming.balance(onTest, expected);
      keep(point + 1, kilograms);
      area = plan.area(onReference, kilograms);
      areas.put(plan.pressureAtTest(onReference).value(), area);
      show();
    }
  }

  /** Has both balances loaded, and returns the mass that the test balance is expected to need. */
  private double load(double pressure) {
    MassSet.Loading reference = plan.referencePieces(pressure);
    double expected = plan.testMass(reference, area);
    MassSet.Loading test = plan.testPieces(expected);
    String request =
        (areas.isEmpty() ? "Start from vented, unloaded balances." : "Let both pistons rest.")
            + "\nReference: "
            + change(reference, onReference)
            + "\nTest balance: "
            + (test.pieces().isEmpty()
                ? "Load about " + Rounded.inUnit(expected, Unit.of("kg"), 6) + "."
                : change(test, onTest))
            + "\nRaise the pressure to "
            + Rounded.inUnit(pressure, PRESSURE, 4)
            + ", and spin the masses.";
    // A simulated rig shows the first request, and then loads itself.
    if (areas.isEmpty() || !acquisition.isSimulated()) {
      bench.operator().carryOut(request);
    }
    onReference = reference;
    onTest = test;
    acquisition.byHand(REFERENCE_LOAD, reference.kilograms());
    return expected;
  }

  private static String change(MassSet.Loading wanted, MassSet.Loading present) {
    return wanted.changeFrom(present)
        + (present.pieces().isEmpty() ? "" : " It then carries " + wanted.describe() + ".");
  }

  private void keep(int number, double testKilograms) {
    Map<DataRole, Reading> row = new LinkedHashMap<>();
    put(row, Declarations.REFERENCE_MASS, onReference.kilograms(), Unit.of("kg"));
    put(row, Declarations.TEST_MASS, testKilograms, Unit.of("kg"));
    put(
        row,
        Declarations.REFERENCE_TEMPERATURE,
        bench.get(FloatProcedure.REFERENCE_THERMOMETER).temperature(),
        CELSIUS);
    put(
        row,
        Declarations.TEST_TEMPERATURE,
        bench.get(FloatProcedure.TEST_THERMOMETER).temperature(),
        CELSIUS);
    if (FloatProcedure.readsRoom(plan.inputs)) {
      put(
          row,
          Declarations.AIR_PRESSURE,
          bench.get(FloatProcedure.BAROMETER).pressure(),
          Unit.of("hPa"));
      put(
          row,
          Declarations.AIR_TEMPERATURE,
          bench.get(FloatProcedure.AIR_THERMOMETER).temperature(),
          CELSIUS);
      put(row, Declarations.HUMIDITY, bench.get(FloatProcedure.HYGROMETER).value(), Unit.of("%"));
    }
    String file = String.format(Locale.ROOT, "equilibrium-%02d.csv", number);
    ObjectNode data = Json.object();
    StringJoiner headings = new StringJoiner(",", "", "\n");
    StringJoiner cells = new StringJoiner(",", "", "\n");
    row.forEach(
        (role, reading) -> {
          data.set(role.name(), DataRole.column(file, role.label()));
          headings.add(role.label() + " [" + reading.unit().symbol() + "]");
          cells.add(String.format(Locale.ROOT, "%.9f", reading.unit().fromSi(reading.value())));
        });
    ObjectNode inputs =
        Json.object().put(Declarations.REFERENCE_PIECES.name(), onReference.describe());
    if (!onTest.pieces().isEmpty()) {
      inputs.put(
          Declarations.TEST_PIECES.name(),
          onTest.describe()
              + ", and a trim of "
              + Trimming.grams(testKilograms - onTest.kilograms()));
    }
    acquisition.keep(inputs, data, file, (headings.toString() + cells).getBytes(UTF_8));
  }

  private void put(Map<DataRole, Reading> row, DataRole role, double value, Unit unit) {
    row.put(role, new Reading(role.label(), value, unit));
    acquisition.reading(role.label(), value, unit);
  }

  private void show() {
    acquisition.show(
        new Plot(
            "area",
            "Area so far, uncorrected",
            false,
            Plot.Axis.linear("Pressure", PRESSURE),
            Plot.Axis.linear("Area", AreaLine.AREA),
            List.of(
                Plot.Series.of(
                    "Measured",
                    Plot.Style.POINTS,
                    areas.keySet().stream().mapToDouble(x -> x).toArray(),
                    areas.values().stream().mapToDouble(y -> y).toArray())),
            List.of()));
  }
}
