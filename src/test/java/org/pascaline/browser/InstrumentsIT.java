package org.pascaline.browser;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.instruments.simulator.CoilSimulator;
import org.pascaline.instruments.simulator.LoopbackServer;
import org.pascaline.instruments.simulator.MensorSimulator;
import org.pascaline.lab.Role;

/** Connecting an instrument, and what everyone sees of a run that uses it. */
@ExtendWith(DemoInChromium.class)
class InstrumentsIT {
  private static Window add(Window administrator, String name, String driver) {
    administrator.follow("Instruments").press("Add an instrument").type("Name", name);
    administrator.field("Driver").fill(driver);
    administrator.role(AriaRole.OPTION, driver).click();
    return administrator;
  }

  private static void retire(Window administrator, String name) {
    administrator
        .follow("Instruments")
        .search(name)
        .follow(name)
        .sees("In the register")
        .press("Edit")
        .untick("In service");
    administrator.press("Save").lacksButton("Save");
  }

  @Test
  void anAdministratorAddsAnInstrumentAndTestsIt(DemoInChromium demo) {
    Window administrator = demo.signIn(Role.ADMINISTRATOR);
    try (LoopbackServer barometer =
        LoopbackServer.start(new MensorSimulator("4711", () -> 101_325))) {
      add(administrator, "Spare barometer", Drivers.named("mensor-cpt6100").title())
          .type("Serial number", "A-17")
          .type("Address", "TCPIP:127.0.0.1")
          .press("List the serial ports")
          .press("Save")
          .sees("TCPIP:127.0.0.1")
          .screenshot("instrument-dialog")
          .type("Address", barometer.address())
          .press("Save")
          .press("Test the connection")
          .sees("A run would not accept this instrument")
          .sees("101.325 kPa")
          .screenshot("instrument-doubt")
          .press("Record this identity")
          .sees("Connected")
          .screenshot("instrument-test");
    }
    administrator.sees("The test failed");
    retire(administrator, "Spare barometer");
    demo.signIn(Role.OPERATOR)
        .follow("Instruments")
        .screenshot("instruments")
        .search("Spare")
        .follow("Spare barometer")
        .sees("Test the connection")
        .lacksButton("Edit");
  }

  @Test
  void aRunAsksTheOperatorAndItsAlarmReachesEveryPage(DemoInChromium demo) {
    Window administrator = demo.signIn(Role.ADMINISTRATOR);
    Window operator = demo.signIn(Role.OPERATOR);
    Window auditor = demo.signIn(Role.AUDITOR).follow("Budgets");
    String run;
    try (LoopbackServer module = LoopbackServer.start(new CoilSimulator(open -> {}))) {
      add(administrator, "Spare valve", Drivers.named("modbus-valve").title())
          .type("Address", module.address())
          .press("Save")
          .sees("In the register");
      for (String kind : List.of("gauge", "thermometer")) {
        add(administrator, "Dial " + kind, Drivers.named("manual-" + kind).title())
            .type("Expanded uncertainty", "0.1")
            .type("Its unit", kind.equals("gauge") ? "kPa" : "K")
            .press("Save")
            .sees("In the register");
      }
      operator
          .press("Plan a run")
          .type("Customer", "Customer")
          .type("Device", "Transducer")
          .choose("Barometer", "Dial gauge")
          .choose("Thermometer", "Dial thermometer")
          .choose("Quick-acting valve", "Spare valve")
          .press("Save the plan")
          .press("Start")
          .sees("Type the absolute pressure")
          .screenshot("question");
      run = operator.page().url().replaceAll(".*/", "");
      operator.field("Reading").fill("98,93");
      operator.field("Reading").press("Enter");
      operator.sees("Type the temperature").sees("98.93 kPa");
    }
    auditor
        .sees("Waiting for an operator's answer")
        .screenshot("bench-bar")
        .press("Stop run " + run)
        .sees("ALARM, run " + run)
        .lacksButton("I have made it safe");
    operator
        .sees("Vent the tube by hand")
        .screenshot("alarm")
        .press("I have made it safe")
        .type("What you did", "Opened the bleed valve")
        .press("Clear the alarm")
        .sees("Made safe by Demo operator");
    PlaywrightAssertions.assertThat(auditor.page().getByText("ALARM")).hasCount(0);
    List.of("Spare valve", "Dial gauge", "Dial thermometer")
        .forEach(name -> retire(administrator, name));
  }
}
