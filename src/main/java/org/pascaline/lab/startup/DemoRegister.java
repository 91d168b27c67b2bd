package org.pascaline.lab.startup;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.register.Customer;
import org.pascaline.lab.register.CustomerData;
import org.pascaline.lab.register.Customers;
import org.pascaline.lab.register.DeviceData;
import org.pascaline.lab.register.Devices;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.Source;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.method.Samples;
import org.pascaline.metrology.units.Unit;

/** The demo's customer, its devices and a standard with a past. All values are made up. */
@ApplicationScoped
class DemoRegister {
  private static final Actor ADMINISTRATOR = Demo.actor(Role.ADMINISTRATOR);
  private static final String METHOD = "gauge-comparison";
  private static final Unit BAR = Unit.of("bar");

  @Inject Customers customers;
  @Inject Devices devices;
  @Inject Equipment equipment;
  @Inject Calibrations calibrations;
  @Inject DemoRuns examples;

  /** The devices are those that the example runs name. */
  void fill() {
    long customer = customers.add(ADMINISTRATOR, new CustomerData("Example customer", "", "")).id();
    for (String serial : List.of("A-1001", "A-1002", "A-1003")) {
      devices.add(ADMINISTRATOR, new DeviceData(customer, "Example device", serial, null, 12, ""));
    }
    long reference =
        equipment
            .add(
                ADMINISTRATOR, InstrumentData.unconnected("Example reference gauge", "R-100"), true)
            .id();
    for (int year = 1; year <= 3; year++) {
      LocalDate day = Time.today().plusDays(30).minusYears(4 - year);
      calibrations.add(
          ADMINISTRATOR,
          reference,
          new Calibration.Values(
              "DEMO-R-100-" + year, day, day.plusYears(1), curve(year), BAR.toSi(0.002), null),
          null);
    }
    addWorkingGauge(reference);
  }

  /** A run whose certificate, once issued, can become a standard's calibration. */
  private void addWorkingGauge(long reference) {
    String name = "Example working gauge";
    String serial = "W-200";
    Customer owner = customers.add(ADMINISTRATOR, new CustomerData("Our own laboratory", "", ""));
    long device =
        devices.add(ADMINISTRATOR, new DeviceData(owner.id(), name, serial, null, null, "")).id();
    equipment.add(ADMINISTRATOR, InstrumentData.unconnected(name, serial), true);
    ObjectNode inputs = Json.parse(Samples.read(METHOD + "/run.json")).withObject("inputs");
    examples.submitted(
        new RunPlan(
            METHOD,
            Source.FILES,
            owner.name(),
            "",
            name,
            serial,
            null,
            Time.today(),
            inputs.without("referenceScale"),
            Map.of("reference", reference),
            device,
            null));
  }

  /** A bowed curve whose slope grows from year to year. */
  private static CalibrationCurve curve(int year) {
    List<CalibrationCurve.Point> points = new ArrayList<>();
    for (int bar = 0; bar <= 100; bar += 20) {
      double error = 1.5e-5 * year * bar + 1e-6 * bar * (100 - bar);
      points.add(
          new CalibrationCurve.Point(BAR.toSi(bar), BAR.toSi(error), BAR.toSi(0.001 + 2e-5 * bar)));
    }
    return new CalibrationCurve(BAR, 2, points);
  }
}
