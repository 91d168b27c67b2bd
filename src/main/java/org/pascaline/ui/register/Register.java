package org.pascaline.ui.register;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import jakarta.inject.Singleton;
import org.pascaline.lab.Actor;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.register.Customers;
import org.pascaline.lab.register.DeviceImport;
import org.pascaline.lab.register.Devices;
import org.pascaline.lab.traceability.Chains;
import org.pascaline.lab.traceability.DeviceHistories;
import org.pascaline.ui.shell.Session;

/** The services that the register's pages share with their parts. */
@Singleton
public record Register(
    Session session,
    Customers customers,
    Devices devices,
    DeviceImport deviceImport,
    DeviceHistories histories,
    Calibrations calibrations,
    Chains chains) {

  Actor actor() {
    return session.actor();
  }

  /** The actions, for those who may change customers and devices. */
  Component[] forEditors(Component... actions) {
    return Customers.mayChange(actor()) ? actions : new Component[0];
  }

  Button importButton(Runnable done) {
    return ImportDialog.button(session, "devices", deviceImport, done);
  }
}
